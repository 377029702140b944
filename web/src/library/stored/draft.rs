//! A level being edited, as it outlasts a reload.

use puzzlescope_solver::Puzzle;

use super::{Fault, Record, Writer, read_level};

/// The first release kept every puzzle's draft in one item, and parted its texts with this.
const FIRST_SEPARATOR: char = '\u{1e}';

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct KeptDraft {
    /// Empty if nothing has been drawn or typed.
    pub(crate) text: String,
    /// The text of the level that was present, which is the draft's last valid version.
    pub(crate) beside: String,
    pub(crate) is_unfinished: bool,
    /// What the sketch holds and its text does not, such as unused colours.
    pub(crate) memo: String,
    /// The setting of the tools, once one has been used.
    pub(crate) setting: Option<u32>,
}

impl KeptDraft {
    /// Whether there is a draft, and the board with this text is its last valid version, under whatever title.
    pub(crate) fn is_beside(&self, board: &str) -> bool {
        let heading = self.beside.strip_suffix(board).filter(|_| !self.text.is_empty());
        heading.is_some_and(|it| it.is_empty() || (it.starts_with("Title: ") && it.lines().count() == 1))
    }

    pub(crate) fn write(&self) -> String {
        let mut writer = Writer::new("draft");
        writer
            .field("text", &self.text)
            .field("beside", &self.beside)
            .field("unfinished", &self.is_unfinished)
            .field("memo", &self.memo)
            .optional("setting", self.setting);
        writer.finish()
    }

    pub(crate) fn read(stored: &str) -> Result<Self, Fault> {
        let record = Record::read_as("draft", stored)?;
        Ok(Self {
            text: record.needed("text")?,
            beside: record.needed("beside")?,
            is_unfinished: record.needed("unfinished")?,
            memo: record.needed("memo")?,
            setting: record.optional("setting")?,
        })
    }

    /// From the first release's item: for each of its puzzles in turn, `text` and then `beside`.
    pub(crate) fn read_first_version(puzzle: Puzzle, stored: &str) -> Option<Self> {
        let mut texts = stored.split(FIRST_SEPARATOR).skip(2 * puzzle as usize).map(str::to_owned);
        let (text, beside) = (texts.next().filter(|text| !text.is_empty())?, texts.next()?);
        let is_unfinished = read_level(puzzle, None, &text).is_err();
        Some(Self { text, beside, is_unfinished, ..Self::default() })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_first_releases_drafts_open_and_are_written_back_whole() {
        let stored = ["", "", "####\n#@$#\n", "#####\n#@$.#\n#####\n", "", "", "", ""].join("\u{1e}");
        let drafts: Vec<_> =
            Puzzle::ALL.iter().map(|&puzzle| KeptDraft::read_first_version(puzzle, &stored)).collect();
        let draft = drafts[1].clone().unwrap();
        assert_eq!((draft.text.as_str(), draft.is_unfinished), ("####\n#@$#\n", true));
        assert_eq!(drafts.iter().flatten().count(), 1);
        assert_eq!(KeptDraft::read(&draft.write()), Ok(draft));
    }
}
