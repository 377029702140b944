//! Tells the service worker which files make up this build.

use std::fs;
use std::hash::{DefaultHasher, Hasher};
use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};

const SERVICE_WORKER: &str = "service-worker.js";
const BLANK: &str = r#"const RELEASE = { build: "", files: [] };"#;

pub(super) fn stamp(dist: &Path, build: &str, files: &[PathBuf]) -> Result<()> {
    let names: Vec<_> = files
        .iter()
        .filter_map(|file| Some(file.strip_prefix(dist).ok()?.to_str()?.replace('\\', "/")))
        .collect();
    let path = dist.join(SERVICE_WORKER);
    let stamped = stamped(&fs::read_to_string(&path)?, build, &names)?;
    // Browsers update a service worker only if its bytes change, so a change to any file must change them.
    let mut contents = DefaultHasher::new();
    files.iter().try_for_each(|file| fs::read(file).map(|bytes| contents.write(&bytes)))?;
    Ok(fs::write(path, format!("{stamped}// {:016x}\n", contents.finish()))?)
}

fn stamped(script: &str, build: &str, names: &[String]) -> Result<String> {
    ensure!(script.contains(BLANK), "{SERVICE_WORKER} has no line `{BLANK}`");
    let files: Vec<_> =
        names.iter().filter(|name| ![SERVICE_WORKER, "index.html"].contains(&name.as_str())).collect();
    let release = serde_json::json!({ "build": build, "files": files });
    Ok(script.replace(BLANK, &format!("const RELEASE = {release};")))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_release_names_its_build_and_its_files() {
        let names =
            ["index.html", "puzzlescope-web-1f.js", "service-worker.js", "worker.js"].map(String::from);
        let expected = r#"{"build":"puzzlescope-web-1f","files":["puzzlescope-web-1f.js","worker.js"]}"#;
        assert_eq!(
            stamped(BLANK, "puzzlescope-web-1f", &names).unwrap(),
            format!("const RELEASE = {expected};")
        );
        assert!(stamped("", "puzzlescope-web-1f", &names).is_err());
    }
}
