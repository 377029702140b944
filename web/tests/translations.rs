//! Every sentence in the sources has a translation that takes the same arguments, and no other is kept.
#![cfg(not(target_arch = "wasm32"))]

mod sources;

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use proc_macro2::{TokenStream, TokenTree};

fn collect_templates(tokens: TokenStream, found: &mut BTreeSet<String>) {
    let tokens: Vec<_> = tokens.into_iter().collect();
    for (at, token) in tokens.iter().enumerate() {
        let TokenTree::Group(group) = token else { continue };
        if let [.., TokenTree::Ident(name), TokenTree::Punct(bang)] = &tokens[..at]
            && (name == "t" || name == "text")
            && bang.as_char() == '!'
            && let Some(first) = group.stream().into_iter().next()
            && let Ok(template) = syn::parse2::<syn::LitStr>(first.into())
        {
            found.insert(template.value());
        }
        collect_templates(group.stream(), found);
    }
}

/// The templates of the page and the core, and the titles of the built-in levels.
fn sentences(root: &Path) -> BTreeSet<String> {
    let mut found = BTreeSet::new();
    for file in ["web/src", "crates/solver/src", "crates/puzzles/src", "levels"]
        .iter()
        .flat_map(|folder| sources::files_under(&root.join(folder)))
    {
        let text = String::from_utf8_lossy(&fs::read(&file).unwrap()).into_owned();
        if file.extension().is_some_and(|extension| extension == "txt") {
            found.extend(text.lines().next().and_then(|line| line.strip_prefix("Title: ")).map(String::from));
        } else if file.extension().is_some_and(|extension| extension == "rs") && !file.ends_with("tests.rs") {
            collect_templates(text.parse().unwrap(), &mut found);
        }
    }
    found
}

#[test]
fn vietnamese_is_complete() {
    let package = Path::new(env!("CARGO_MANIFEST_DIR"));
    let catalogue = polib::po_file::parse(&package.join("../crates/cli/locales/vi.po")).unwrap();
    for message in catalogue.messages() {
        let gaps = [message.msgid(), message.msgstr().unwrap()].map(|text| text.matches('{').count());
        assert!(
            message.is_translated() && gaps[0] == gaps[1],
            "mend the translation of {:?}",
            message.msgid()
        );
    }
    let translated: BTreeSet<_> = catalogue.messages().map(|message| message.msgid().to_owned()).collect();
    let wanted = sentences(&package.join(".."));
    let (missing, unused): (Vec<_>, Vec<_>) =
        (wanted.difference(&translated).collect(), translated.difference(&wanted).collect());
    assert!(
        missing.is_empty() && unused.is_empty(),
        "add to vi.po: {missing:#?}\nremove from it: {unused:#?}"
    );
}
