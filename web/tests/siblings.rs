//! No view loses the focus, or a fold's or a box's state, because something comes or goes after it.
//!
//! Yew pairs unkeyed children from the last one back. A block that gives now one node and now none therefore has every
//! sibling before it built again. `if`, `for … in` and `<>…</>` are always one node.
#![cfg(not(target_arch = "wasm32"))]

mod sources;

use std::fs;
use std::path::Path;

use proc_macro2::{Delimiter, TokenStream, TokenTree};

const STATEFUL: [&str; 7] = ["button", "canvas", "details", "dialog", "input", "select", "textarea"];
/// The calls that end an expression for an `Option`.
const OPTIONAL: [&str; 6] = ["and_then", "filter", "flatten", "map", "then", "then_some"];

fn is(token: &TokenTree, text: &str) -> bool {
    !matches!(token, TokenTree::Group(_)) && token.to_string() == text
}

fn varies(block: &[TokenTree]) -> bool {
    matches!(block, [first, ..] if is(first, "for"))
        || matches!(block, [.., dot, call, _] if is(dot, ".") && OPTIONAL.iter().any(|name| is(call, name)))
}

/// A function may give any view. A macro gives text.
fn calls_a_function(block: &[TokenTree]) -> bool {
    let gives_text =
        ["format", "sentence", "show"].iter().any(|name| block.first().is_some_and(|it| is(it, name)));
    let is_icon = matches!(block, [.., dot, call, _] if is(dot, ".") && is(call, "view"));
    matches!(block, [.., TokenTree::Ident(_), TokenTree::Group(_)]) && !gives_text && !is_icon
}

/// Adds the blocks of `markup` that vary after a sibling with state, and says whether it has any state itself.
fn check_markup(markup: TokenStream, faults: &mut Vec<String>) -> bool {
    // For each open element, whether a child so far has state.
    let (mut open, mut tokens, mut is_branch) = (vec![false], markup.into_iter(), false);
    while let Some(token) = tokens.next() {
        let mut has_state = false;
        match token {
            TokenTree::Group(block) if block.delimiter() == Delimiter::Brace => {
                let inside: Vec<_> = block.stream().into_iter().collect();
                if std::mem::take(&mut is_branch) {
                    has_state = check_markup(block.stream(), faults);
                } else {
                    faults.extend((varies(&inside) && open[open.len() - 1]).then(|| block.to_string()));
                    has_state = calls_a_function(&inside) && !varies(&inside);
                }
            }
            _ if ["if", "else", "for"].iter().any(|word| is(&token, word)) => is_branch = true,
            _ if is(&token, "<") && !is_branch => {
                let mut depth = 1;
                let is_in_tag = |token: &TokenTree| {
                    depth += i32::from(is(token, "<")) - i32::from(is(token, ">"));
                    depth > 0
                };
                let tag: Vec<_> = tokens.by_ref().take_while(is_in_tag).collect();
                let name = tag.first().map(TokenTree::to_string).unwrap_or_default();
                has_state = name.starts_with(char::is_uppercase) || STATEFUL.contains(&name.as_str());
                if name == "/" {
                    has_state = open.len() > 1 && open.pop() == Some(true);
                } else if !tag.last().is_some_and(|last| is(last, "/")) {
                    *open.last_mut().unwrap() |= std::mem::take(&mut has_state);
                    open.push(false);
                }
            }
            _ => {}
        }
        *open.last_mut().unwrap() |= has_state;
    }
    open[0]
}

fn faults_in(code: TokenStream) -> Vec<String> {
    let (tokens, mut faults): (Vec<_>, _) = (code.into_iter().collect(), Vec::new());
    for (index, token) in tokens.iter().enumerate() {
        let TokenTree::Group(group) = token else { continue };
        if matches!(&tokens[..index], [.., name, bang] if is(name, "html") && is(bang, "!")) {
            check_markup(group.stream(), &mut faults);
        }
        faults.extend(faults_in(group.stream()));
    }
    faults
}

#[test]
fn a_block_whose_length_varies_follows_no_sibling_with_state() {
    let mut faults = Vec::new();
    for file in sources::files_under(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src")) {
        let found = faults_in(fs::read_to_string(&file).unwrap().parse().unwrap());
        faults.extend(found.iter().map(|block| format!("{}: {block:.70}", file.display())));
    }
    assert!(faults.is_empty(), "wrap each in <>…</>:\n{}", faults.join("\n"));
}

#[test]
fn such_blocks_are_told_from_safe_ones() {
    let count = |markup: &str| faults_in(format!("html! {{ <div>{markup}</div> }}").parse().unwrap()).len();
    for unsafe_markup in
        ["<Field />{ note.map(view) }", "<p><input /></p>{ for rows }", "{ form(a) }{ b.then(c) }"]
    {
        assert_eq!(count(unsafe_markup), 1, "{unsafe_markup}");
    }
    for safe in ["{ note.map(view) }<Field />", "<Field /><>{ for rows }</>", "<Field /> if a < b { <p /> }"]
    {
        assert_eq!(count(safe), 0, "{safe}");
    }
}
