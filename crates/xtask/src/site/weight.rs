//! What the site weighs on the wire.

use std::fs;
use std::io::Write;
use std::path::PathBuf;

use anyhow::Result;
use flate2::Compression;
use flate2::write::GzEncoder;

use super::parts::Parts;

/// The first load is every file that is in no part, and the largest of the puzzles' own solvers.
pub(super) fn print(files: &[PathBuf], parts: &Parts) -> Result<()> {
    let row = |bytes: usize, name: &str| println!("{:>8.1} KB  {name}", bytes as f64 / 1000.0);
    let base = gzipped_size(files.iter().filter(|&file| !parts.values().flatten().any(|own| own == file)))?;
    row(base, "page and worker");
    let mut largest_solver = 0;
    for (name, files) in parts {
        let size = gzipped_size(files)?;
        row(size, &format!("+ {name}"));
        if name.starts_with("solver_") {
            largest_solver = largest_solver.max(size);
        }
    }
    row(base + largest_solver, "first load, gzipped, with the largest solver");
    row(gzipped_size(files)?, "whole site, gzipped");
    Ok(())
}

fn gzipped_size<'a>(files: impl IntoIterator<Item = &'a PathBuf>) -> Result<usize> {
    let size = |file| {
        let mut encoder = GzEncoder::new(Vec::new(), Compression::default());
        encoder.write_all(&fs::read(file)?)?;
        Ok(encoder.finish()?.len())
    };
    files.into_iter().map(size).sum()
}
