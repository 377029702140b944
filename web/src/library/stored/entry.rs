//! One stored item, without the body that holds a run's answer or a collection's levels.

use std::rc::Rc;

use puzzlescope_solver::{Level, Puzzle, Report, Settings, write_moves};

use super::{Fault, KeptDraft, Record, Run, Writer, fingerprint_of_text, read_level, write_answer};
use crate::library::line::{Help, Line, Maker, Makers};

const HELP: [(&str, Help); 3] = [("none", Help::None), ("hints", Help::Hints), ("borrowed", Help::Borrowed)];

/// A level as text, which is parsed only when it is wanted.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct WrittenLevel {
    pub(crate) fingerprint: u64,
    pub(crate) puzzle: Puzzle,
    pub(crate) title: Option<String>,
    pub(crate) text: Rc<str>,
}

impl WrittenLevel {
    pub(crate) fn new(level: &Level) -> Self {
        Self::from_parts(level.board.puzzle(), level.title.clone(), &level.board.to_text())
    }

    pub(crate) fn from_parts(puzzle: Puzzle, title: Option<String>, text: &str) -> Self {
        Self { puzzle, title, fingerprint: fingerprint_of_text(puzzle, text), text: text.into() }
    }

    pub(crate) fn read(&self) -> Result<Level, Fault> {
        read_level(self.puzzle, self.title.clone(), &self.text)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Kind {
    Run(Box<Run>),
    /// A position saved to come back to.
    Position,
    /// One of "my levels".
    Level,
    /// The entry's own level is the collection's first.
    Collection {
        id: String,
        name: String,
        count: u64,
    },
    /// The moves played finish the level at this cost.
    Best(u64),
    /// The moves played are a solution that came in the level's file.
    Solution,
    /// A search proved that the level's cheapest solution costs this.
    Optimum(u64),
    /// An unfinished game. Picking its level goes on with it.
    Game,
    /// A draft, with what its sketch holds beyond its text. That text is the entry's level, though it may be none.
    Draft(String),
    /// So many searches of a batch, of so many in all. The entry's own level is its first.
    Batch {
        finished: u64,
        total: u64,
    },
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Entry {
    /// Where it is stored. Keys sort by time.
    pub(crate) key: String,
    /// Milliseconds since 1970.
    pub(crate) time: u64,
    pub(crate) kind: Kind,
    pub(crate) level: WrittenLevel,
    /// The moves from the level's start, in the puzzle's notation.
    pub(crate) played: String,
    pub(crate) help: Help,
    /// `help` does not say, once it is `Borrowed`.
    pub(crate) is_hinted: bool,
    pub(crate) makers: Makers,
    /// The id of the pack that the level came from.
    pub(crate) pack: String,
    /// The name of the collection that the level came from, and its number there.
    pub(crate) source: Option<(String, usize)>,
    /// The body, for as long as it is not in storage.
    pub(crate) unstored: Option<Rc<str>>,
}

impl Entry {
    /// An entry that has yet to be given its key and its time.
    pub(crate) fn new(kind: Kind, level: WrittenLevel) -> Self {
        Self {
            key: String::new(),
            time: 0,
            kind,
            level,
            played: String::new(),
            help: Help::None,
            is_hinted: false,
            makers: Makers::default(),
            pack: String::new(),
            source: None,
            unstored: None,
        }
    }

    /// What lies beyond the line's place is left out.
    pub(crate) fn of_line(kind: Kind, line: &Line) -> Self {
        Self {
            played: write_moves(&line.played()),
            help: line.help(),
            is_hinted: line.is_hinted,
            makers: line.cut(line.place()).makers().clone(),
            ..Self::new(kind, line.written().clone())
        }
    }

    pub(crate) fn of_run(line: &Line, settings: &Settings, report: &Report) -> Self {
        Self {
            unstored: report.solution.as_ref().map(|solution| write_answer(&solution.moves).into()),
            ..Self::of_line(Kind::Run(Box::new(Run::new(settings, report))), line)
        }
    }

    pub(crate) fn of_draft(puzzle: Puzzle, draft: &KeptDraft) -> Self {
        let title =
            draft.text.lines().next().and_then(|line| line.strip_prefix("Title: ")).map(str::to_owned);
        Self::new(Kind::Draft(draft.memo.clone()), WrittenLevel::from_parts(puzzle, title, &draft.text))
    }

    /// Whether the two are the same thing, saved at different times. No two runs or batches are.
    pub(crate) fn repeats(&self, other: &Self) -> bool {
        let is_same_kind = match (&self.kind, &other.kind) {
            (Kind::Run(_) | Kind::Batch { .. }, _) => !self.key.is_empty() && self.key == other.key,
            (Kind::Collection { id, .. }, Kind::Collection { id: other_id, .. }) => id == other_id,
            (kind, other_kind) => kind == other_kind,
        };
        is_same_kind && (&self.level, &self.played, self.help) == (&other.level, &other.played, other.help)
    }

    pub(crate) fn line(&self) -> Result<Line, Fault> {
        self.line_from(Line::new(self.level.read()?))
    }

    /// As `line`, on the level of `known`, which need then not be read again.
    pub(crate) fn line_on(&self, known: &Line) -> Option<Line> {
        (self.level.fingerprint == known.written().fingerprint)
            .then(|| self.line_from(known.afresh()).ok())?
    }

    fn line_from(&self, mut start: Line) -> Result<Line, Fault> {
        start.read(&self.played, Maker::Player).map_err(|_| Fault::Damaged)?;
        Ok(start.made_by(self.makers.clone(), self.is_hinted))
    }

    pub(crate) fn write(&self) -> String {
        let mut writer = Writer::new(match self.kind {
            Kind::Run(_) => "run",
            Kind::Position => "position",
            Kind::Level => "level",
            Kind::Collection { .. } => "collection",
            Kind::Best(_) => "best",
            Kind::Solution => "solution",
            Kind::Optimum(_) => "optimum",
            Kind::Game => "game",
            Kind::Draft(_) => "drawing",
            Kind::Batch { .. } => "batch",
        });
        writer
            .field("time", &self.time)
            .field("puzzle", &self.level.puzzle.id())
            .optional("title", self.level.title.as_ref())
            .field("level", &self.level.text)
            .field("played", &self.played)
            .field("help", &HELP[self.help as usize].0)
            .optional("hinted", self.is_hinted.then_some(true))
            .optional("makers", Some(&self.makers).filter(|_| self.help == Help::Borrowed))
            .optional("pack", Some(&self.pack).filter(|pack| self.kind == Kind::Game || !pack.is_empty()));
        if let Some((name, number)) = &self.source {
            writer.field("collection", name).field("number", number);
        }
        match &self.kind {
            Kind::Run(run) => run.write(&mut writer),
            Kind::Position | Kind::Level | Kind::Solution | Kind::Game => {}
            Kind::Collection { id, name, count } => {
                _ = writer.field("id", id).field("name", name).field("count", count)
            }
            Kind::Best(cost) | Kind::Optimum(cost) => _ = writer.field("cost", cost),
            Kind::Draft(memo) => _ = writer.field("memo", memo),
            Kind::Batch { finished, total } => _ = writer.field("finished", finished).field("total", total),
        }
        writer.finish()
    }

    pub(crate) fn read(key: String, text: &str) -> Result<Self, Fault> {
        let record = Record::read(text)?;
        let kind = match record.kind {
            "run" => Kind::Run(Box::new(Run::read(&record)?)),
            "position" => Kind::Position,
            "level" => Kind::Level,
            "collection" => Kind::Collection {
                id: record.needed("id")?,
                name: record.needed("name")?,
                count: record.needed("count")?,
            },
            "best" => Kind::Best(record.needed("cost")?),
            "solution" => Kind::Solution,
            "optimum" => Kind::Optimum(record.needed("cost")?),
            "game" => Kind::Game,
            "drawing" => Kind::Draft(record.needed("memo")?),
            "batch" => Kind::Batch { finished: record.needed("finished")?, total: record.needed("total")? },
            _ => return Err(Fault::Newer),
        };
        let puzzle = record.known("puzzle", |id| id.parse().ok())?;
        let help = record.known("help", |id| Some(HELP.iter().find(|(own, _)| *own == id)?.1))?;
        // An item that does not say which moves were borrowed has none that count as the player's.
        let unnamed = Makers::all(if help == Help::Borrowed { Maker::Other } else { Maker::Player });
        Ok(Self {
            key,
            time: record.needed("time")?,
            kind,
            level: WrittenLevel::from_parts(puzzle, record.text("title"), &record.needed::<String>("level")?),
            played: record.needed("played")?,
            help,
            is_hinted: record.optional("hinted")?.unwrap_or(help == Help::Hints),
            makers: record.optional("makers")?.unwrap_or(unnamed),
            pack: record.text("pack").unwrap_or_default(),
            source: record.text("collection").zip(record.optional("number")?),
            unstored: None,
        })
    }
}
