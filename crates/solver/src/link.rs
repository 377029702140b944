//! The fragment of an address, which holds everything needed to show the same page again.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use puzzlescope_puzzles::answers::Notation;
use serde::{Deserialize, Serialize};

use crate::catalogue::{unknown_name, with_puzzle};
use crate::{
    Board, LONGEST_TITLE, Level, Move, Parameter, Settings, Text, Verdict, check_answer, text, write_moves,
};

const VERSION: u32 = 1;

/// The longest link, and the most that one of its packed parts may expand to.
const MOST_BYTES: usize = 2 << 20;

/// Whoever opens a link did not choose its limits, so they can be no higher than these.
const CEILINGS: [(Parameter, f64); 2] = [(Parameter::TimeLimit, 600.0), (Parameter::MaxMemory, 1024.0)];

/// What the page is showing.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[cfg_attr(not(feature = "exhaustive"), non_exhaustive)]
pub enum Mode {
    /// A person plays.
    #[default]
    Play,
    /// One search runs.
    Solve,
    /// Several searches race.
    Compare,
    /// One search is stepped through.
    Inspect,
    /// The level is changed.
    Edit,
}

impl Mode {
    const ALL: [Self; 5] = [Self::Play, Self::Solve, Self::Compare, Self::Inspect, Self::Edit];

    /// Its name in links.
    pub fn id(self) -> &'static str {
        ["play", "solve", "compare", "inspect", "edit"][self as usize]
    }
}

impl std::str::FromStr for Mode {
    type Err = Text;

    fn from_str(id: &str) -> Result<Self, Text> {
        Self::ALL
            .into_iter()
            .find(|mode| mode.id() == id)
            .ok_or_else(|| unknown_name(id, Self::ALL.map(Self::id)))
    }
}

/// The state of the page, as a link carries it.
///
/// ```
/// use puzzlescope_solver::{Link, Puzzle, Recipe, generate};
///
/// let link = Link::new(generate(&Recipe::new(Puzzle::Bloxorz, 1))?);
/// assert!(link.to_fragment().starts_with("#v=1&"));
/// assert_eq!(Link::from_fragment(&link.to_fragment()), Ok(link));
/// # Ok::<(), puzzlescope_solver::Text>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Link {
    /// The level, with its goal.
    pub level: Level,
    /// The mode.
    pub mode: Mode,
    /// The moves from the level's start to the position shown.
    pub played: Vec<Move>,
    /// The algorithms with their settings.
    pub contestants: Vec<Settings>,
    /// A solution from the position shown.
    pub solution: Option<Vec<Move>>,
    /// What the mode is showing, as up to eight names and values that only the mode understands.
    pub view: Vec<(String, String)>,
}

/// zlib rather than bare deflate, because its checksum shows a link that was cut or mistyped.
fn pack(text: &str) -> String {
    URL_SAFE_NO_PAD.encode(miniz_oxide::deflate::compress_to_vec_zlib(text.as_bytes(), 6))
}

fn unpack(packed: &str) -> Result<String, Text> {
    let cut = || text!("part of it is missing or mistyped");
    // A chat app takes the full stop or bracket after a link for a part of it.
    let packed =
        packed.trim_end_matches(|symbol: char| !symbol.is_ascii_alphanumeric() && !"-_".contains(symbol));
    let bytes = URL_SAFE_NO_PAD.decode(packed).map_err(|_| cut())?;
    let bytes =
        miniz_oxide::inflate::decompress_to_vec_zlib_with_limit(&bytes, MOST_BYTES).map_err(|error| {
            if error.status == miniz_oxide::inflate::TINFLStatus::HasMoreOutput { too_large() } else { cut() }
        })?;
    String::from_utf8(bytes).map_err(|_| cut())
}

fn too_large() -> Text {
    text!("it holds more than {} MB", MOST_BYTES >> 20)
}

/// Reads packed moves and plays them on `board`.
fn replay(board: &mut Board, packed: &str) -> Result<Vec<Move>, Text> {
    let written = unpack(packed)?;
    // Run lengths would be a second way to expand, and no link is written with them.
    let is_step = |symbol: char| symbol.is_ascii_alphabetic() || ('↖'..='↙').contains(&symbol);
    if with_puzzle!(board.puzzle(), B => B::MOVES_ARE_SYMBOLS) && !written.chars().all(is_step) {
        return Err(text!("part of it is missing or mistyped"));
    }
    let moves = board.read_moves(&written).map_err(|error| error.message)?;
    match check_answer(board, &moves) {
        Verdict::Illegal { cause, .. } => Err(cause),
        _ => Ok(moves),
    }
}

impl Link {
    /// The most contestants a link carries.
    pub const MOST_CONTESTANTS: usize = 8;

    /// The longest fragment that is read, and the longest text of a level or of moves in one.
    #[doc(hidden)]
    pub const MOST_BYTES: usize = MOST_BYTES;

    /// A link that opens `level`, ready to play.
    pub fn new(level: Level) -> Self {
        Self {
            level,
            mode: Mode::Play,
            played: Vec::new(),
            contestants: Vec::new(),
            solution: None,
            view: Vec::new(),
        }
    }

    /// The fragment, from its `#` on. A solution too long to be read back is left out.
    pub fn to_fragment(&self) -> String {
        self.to_fragment_around(&Self::pack_level(&self.level.board.to_text()))
    }

    /// The fragment, or why [`Link::from_fragment`] could not read all of it back.
    #[doc(hidden)]
    pub fn checked_fragment(&self) -> Result<String, Text> {
        let level = self.level.board.to_text();
        let moves = [Some(&self.played), self.solution.as_ref()].into_iter().flatten();
        let fits =
            moves.map(|moves| write_moves(moves).len()).chain([level.len()]).all(|bytes| bytes <= MOST_BYTES);
        let fragment = fits.then(|| self.to_fragment_around(&Self::pack_level(&level)));
        let fragment = fragment.filter(|fragment| fragment.len() <= MOST_BYTES).ok_or_else(|| {
            text!("This is too large for a link, which holds {} MB. Send it as a file.", MOST_BYTES >> 20)
        })?;
        self.check_contestants().map(|()| fragment)
    }

    fn check_contestants(&self) -> Result<(), Text> {
        if self.contestants.len() > Self::MOST_CONTESTANTS {
            return Err(text!("it has more than {} algorithms", Self::MOST_CONTESTANTS));
        }
        self.contestants.iter().try_for_each(|settings| settings.heuristic_for(&self.level.board).map(drop))
    }

    /// A board's text as a link holds it. For a large level this is most of the work.
    #[doc(hidden)]
    pub fn pack_level(text: &str) -> String {
        pack(text)
    }

    /// [`Link::to_fragment`], where the level has been through [`Link::pack_level`] already.
    #[doc(hidden)]
    pub fn to_fragment_around(&self, packed_level: &str) -> String {
        let mut pairs = form_urlencoded::Serializer::new(String::new());
        pairs.append_pair("v", &VERSION.to_string());
        pairs.append_pair("puzzle", self.level.board.puzzle().id());
        pairs.append_pair("mode", self.mode.id());
        pairs.extend_pairs(self.level.title.iter().map(|title| ("title", title)));
        pairs.extend_pairs(self.contestants.iter().map(|settings| ("run", settings.to_string())));
        pairs.extend_pairs(self.view.iter().map(|(name, value)| ("view", format!("{name}:{value}"))));
        if !self.played.is_empty() {
            pairs.append_pair("played", &pack(&write_moves(&self.played)));
        }
        if let Some(solution) =
            self.solution.as_deref().map(write_moves).filter(|moves| moves.len() <= MOST_BYTES)
        {
            pairs.append_pair("solution", &pack(&solution));
        }
        // Last, so that a link cut short anywhere is seen to be damaged.
        pairs.append_pair("level", packed_level);
        format!("#{}", pairs.finish().replace("%2C", ",").replace("%3A", ":"))
    }

    /// Reads a fragment, or a whole address, or says why it cannot.
    pub fn from_fragment(fragment: &str) -> Result<Self, Text> {
        let damaged = |cause| text!("This link is damaged: {}.", cause);
        let fragment = fragment.split_once('#').map_or(fragment, |(_, fragment)| fragment).trim();
        if fragment.len() > MOST_BYTES {
            return Err(damaged(too_large()));
        }
        let all = |key: &'static str| {
            let pairs = form_urlencoded::parse(fragment.as_bytes());
            pairs.filter(move |(name, _)| name == key).map(|(_, value)| value.into_owned())
        };
        match all("v").next().and_then(|version| version.parse::<u32>().ok()) {
            Some(VERSION) => {
                Self::read(|key| all(key).take(Self::MOST_CONTESTANTS + 1).collect()).map_err(damaged)
            }
            Some(1..) => {
                Err(text!("This link was made by a newer Puzzlescope. Reload the page to update it."))
            }
            _ => Err(damaged(text!("it has no version"))),
        }
    }

    fn read(all: impl Fn(&'static str) -> Vec<String>) -> Result<Self, Text> {
        let one = |key| all(key).into_iter().next();
        let needed = |key| one(key).ok_or_else(|| text!("part of it is missing or mistyped"));
        let title = one("title")
            .map(|title| title.replace(char::is_control, " ").chars().take(LONGEST_TITLE).collect());
        let level = Level::from_parts(needed("puzzle")?.parse()?, title, &unpack(&needed("level")?)?);
        let level = level.map_err(|error| error.text())?;
        let mut contestants =
            all("run").iter().map(|run| run.parse()).collect::<Result<Vec<Settings>, _>>()?;
        for settings in &mut contestants {
            CEILINGS.into_iter().for_each(|(limit, most)| settings.cap(limit, most));
        }
        let mut board = level.board.clone();
        let played = one("played").map(|packed| replay(&mut board, &packed)).transpose()?.unwrap_or_default();
        let solution = one("solution").map(|packed| replay(&mut board, &packed)).transpose()?;
        let mode = one("mode").map(|mode| mode.parse()).transpose()?.unwrap_or_default();
        let entry = |entry: &String| entry.split_once(':').map(|(name, value)| (name.into(), value.into()));
        let view = all("view").iter().filter_map(entry).collect();
        let link = Self { level, mode, played, contestants, solution, view };
        link.check_contestants().map(|()| link)
    }
}
