//! A screenshot in place of a level file.

use puzzlescope_screenshot::{Level, read_file};
use puzzlescope_solver::{MAX_FILE_BYTES, Puzzle};

use crate::output::note;

/// The text of the level in a picture, and a note if some units are in doubt.
pub(crate) fn transcribe(file: &[u8]) -> Result<(Vec<u8>, Option<String>), String> {
    if file.len() > MAX_FILE_BYTES {
        return Err(format!("the picture is larger than {} MB", MAX_FILE_BYTES >> 20));
    }
    let seen = read_file(file).map_err(|refusal| refusal.to_string())?;
    let text = seen.to_text();
    match puzzlescope_solver::Level::from_text(Puzzle::IN_SCREENSHOTS, &text) {
        Ok(_) => Ok((text.into_bytes(), doubts(&seen))),
        Err(error) => {
            note(&text);
            Err(format!(
                "the picture was read as above, but {}; correct that text and give it as the file",
                error.message
            ))
        }
    }
}

fn doubts(seen: &Level) -> Option<String> {
    let tubes = (1_u32..).zip(&seen.tubes).filter(|(_, tube)| tube.units.iter().any(|unit| unit.is_doubtful));
    let numbers: Vec<_> = tubes.map(|(number, _)| number.to_string()).collect();
    (!numbers.is_empty()).then(|| format!("Check these tubes against the picture: {}.", numbers.join(", ")))
}
