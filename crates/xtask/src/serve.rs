//! Serves the built site on localhost.

use std::fs;
use std::net::Ipv4Addr;
use std::path::{Path, PathBuf};

use anyhow::{Result, anyhow};
use tiny_http::{Header, Response, ResponseBox, Server};

pub(crate) fn listen(port: u16) -> Result<Server> {
    Server::http((Ipv4Addr::LOCALHOST, port))
        .map_err(|error| anyhow!("cannot listen on port {port}: {error}; choose another with --port"))
}

pub(crate) fn serve(server: &Server, folder: &Path) {
    println!("Puzzlescope is at http://{}/ (Ctrl-C stops it)", server.server_addr());
    for request in server.incoming_requests() {
        let response = response_for(folder, request.url());
        if let Err(error) = request.respond(response) {
            eprintln!("warning: a response was cut short: {error}");
        }
    }
}

fn response_for(folder: &Path, url: &str) -> ResponseBox {
    let found = file_for(folder, url).and_then(|file| Some((fs::read(&file).ok()?, content_type(&file))));
    let Some((body, content_type)) = found else {
        return Response::from_string("Not found").with_status_code(404).boxed();
    };
    let header = |name: &str, value: &str| Header::from_bytes(name, value).expect("the header is ASCII");
    Response::from_data(body)
        .with_header(header("Content-Type", content_type))
        .with_header(header("Cache-Control", "no-cache"))
        .boxed()
}

/// The file that `url` names, unless it could lie outside `folder`.
fn file_for(folder: &Path, url: &str) -> Option<PathBuf> {
    let path = url.split('?').next()?.strip_prefix('/')?;
    path.split('/').try_fold(folder.to_owned(), |parent, name| match name {
        "" => Some(parent.join("index.html")),
        _ if name.starts_with('.') || name.contains(['\\', ':']) => None,
        _ => Some(parent.join(name)),
    })
}

fn content_type(file: &Path) -> &'static str {
    match file.extension().and_then(|extension| extension.to_str()) {
        Some("css") => "text/css; charset=utf-8",
        Some("html") => "text/html; charset=utf-8",
        Some("js") => "text/javascript; charset=utf-8",
        Some("json") => "application/json",
        Some("png") => "image/png",
        Some("svg") => "image/svg+xml",
        Some("wasm") => "application/wasm",
        Some("webmanifest") => "application/manifest+json",
        _ => "application/octet-stream",
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn addresses_name_files_of_the_site() {
        let site = Path::new("site");
        assert_eq!(file_for(site, "/?from=class"), Some(site.join("index.html")));
        assert_eq!(file_for(site, "/snippets/a.js?v=2"), Some(site.join("snippets").join("a.js")));
    }

    #[test]
    fn nothing_outside_the_site_is_served() {
        for url in ["/../notes", "/a/../../notes", "/a\\..\\..\\notes", "/C:notes", "notes"] {
            assert_eq!(file_for(Path::new("site"), url), None, "{url}");
        }
    }

    #[test]
    fn a_missing_file_is_not_found() {
        let status = |url| response_for(crate::paths::root(), url).status_code().0;
        assert_eq!([status("/Cargo.toml"), status("/missing.js"), status("/crates")], [200, 404, 404]);
    }
}
