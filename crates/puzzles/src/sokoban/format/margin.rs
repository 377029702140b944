//! The text between two boards of a collection: titles, numbers, notes and saved solutions.

use crate::input::{Line, labelled_title};

/// Keys of notes that are never a title, even alone above a board.
const PROPERTIES: [&str; 14] = [
    "author",
    "collection",
    "comment",
    "copyright",
    "date",
    "description",
    "email",
    "e-mail",
    "homepage",
    "http",
    "https",
    "moves",
    "solution",
    "url",
];

/// A line, with whether only other text parts it from the board before and from the next.
#[derive(Clone, Copy)]
pub(super) struct Placed<T> {
    pub(super) value: T,
    pub(super) touches_last: bool,
    pub(super) touches_next: bool,
}

#[derive(Default)]
pub(super) struct Margin<'a> {
    /// What the first and the last `Title:` line say.
    pub(super) labelled: [Option<Placed<&'a str>>; 2],
    /// The first comment, if it touches the board before.
    pub(super) caption: Option<Placed<&'a str>>,
    /// The last line that stands by itself.
    pub(super) heading: Option<Placed<&'a str>>,
    /// A line such as `Level: 3`, if it is the last paragraph.
    pub(super) property: Option<Placed<&'a str>>,
    /// The numbers right below the board before, and those last before the next.
    pub(super) numbers: [Option<Placed<Line<'a>>>; 2],
    /// The lines of each series of moves that was saved for the board before.
    pub(super) solutions: Vec<Vec<&'a str>>,
}

fn uncommented(text: &str) -> &str {
    let text = text.trim_start_matches([';', ' ']);
    let unquoted = |quote| text.strip_prefix(quote)?.strip_suffix(quote);
    unquoted('\'').or_else(|| unquoted('"')).unwrap_or(text)
}

/// The key of a line such as `Author: …`.
fn key(text: &str) -> Option<&str> {
    let is_key =
        |key: &&str| key.chars().all(|symbol| symbol.is_ascii_alphabetic() || "-; ".contains(symbol));
    text.split_once(':').map(|(key, _)| key.trim_matches([';', ' '])).filter(is_key)
}

fn is_moves(text: &str) -> bool {
    let is_move = |symbol| "udlrUDLR".contains(symbol);
    text.contains(is_move)
        && text.chars().all(|symbol| is_move(symbol) || "0123456789()[]{}* ".contains(symbol))
}

/// Whether a line names the moves below it.
fn is_solution_title(text: &str) -> bool {
    let text = text.get(..text.len().min(40)).unwrap_or(text).to_ascii_lowercase();
    ["solution", "snapshot", "saved game", "savegame", "best solution"]
        .iter()
        .any(|word| text.starts_with(word))
}

/// The part of a line that could be weights, even mistyped ones.
fn as_numbers(line: Line) -> Option<Line> {
    let text = match line.text.split_once(':') {
        Some((key, weights)) if key.trim().eq_ignore_ascii_case("weights") => weights,
        Some(_) => return None,
        None => line.text,
    };
    let line = Line { text: text.trim_matches([' ', '[', ']']), ..line };
    let is_numeric =
        |word: &str| word.trim_start_matches('-').starts_with(|symbol: char| symbol.is_ascii_digit());
    let is_mostly_numeric = line.words().filter(|word| is_numeric(word)).count() * 2 > line.words().count();
    (is_mostly_numeric && !line.text.starts_with(';')).then_some(line)
}

/// Where the reading of a margin has got to.
#[derive(Default)]
struct Cursor {
    is_past_a_gap: bool,
    /// The lines of this paragraph so far, and those of them that could be a heading.
    lines: usize,
    headings: usize,
    is_in_a_solution: bool,
    /// Which line of this paragraph was the last to hold moves.
    moves_line: Option<usize>,
}

impl<'a> Margin<'a> {
    pub(super) fn read(lines: impl Iterator<Item = Line<'a>>) -> Self {
        let (mut margin, mut position) = (Self::default(), Cursor::default());
        for line in lines {
            if uncommented(line.text).is_empty() {
                margin.leave_a_gap();
                position = Cursor { is_past_a_gap: true, ..Cursor::default() };
            } else {
                position.lines += 1;
                margin.add(line, &mut position);
            }
        }
        margin
    }

    fn add_moves(&mut self, moves: &'a str, position: &mut Cursor) {
        let goes_on = position.moves_line.replace(position.lines) == Some(position.lines - 1);
        match self.solutions.last_mut() {
            Some(solution) if goes_on => solution.push(moves),
            _ => self.solutions.push(vec![moves]),
        }
    }

    fn leave_a_gap(&mut self) {
        self.labelled
            .iter_mut()
            .chain([&mut self.caption, &mut self.heading, &mut self.property])
            .flatten()
            .for_each(|text| text.touches_next = false);
        self.numbers.iter_mut().flatten().for_each(|line| line.touches_next = false);
    }

    fn add(&mut self, line: Line<'a>, position: &mut Cursor) {
        let touches_last = !position.is_past_a_gap;
        let placed = |value| Some(Placed { value, touches_last, touches_next: true });
        let text = uncommented(line.text);
        self.property = None;
        if let Some(title) = labelled_title(text) {
            self.labelled = [self.labelled[0].or(placed(title)), placed(title)];
            self.numbers[1] = None;
        } else if is_moves(text)
            && (position.is_in_a_solution || text.len() > 5)
            && !line.text.starts_with(';')
        {
            // The line above was the solution's title.
            self.heading.take_if(|_| position.headings > 0);
            position.is_in_a_solution = true;
            self.add_moves(text, position);
        } else if let Some(value) = as_numbers(line) {
            let numbers = Some(Placed { value, touches_last, touches_next: true });
            self.heading = self.numbers[1].and_then(|numbers| placed(numbers.value.text)).or(self.heading);
            self.numbers =
                [self.numbers[0].or(numbers.filter(|_| touches_last && position.lines == 1)), numbers];
        } else if is_solution_title(text) && !line.text.starts_with(';') {
            position.is_in_a_solution = true;
            if let Some((_, moves)) = text.split_once(':').filter(|(_, moves)| is_moves(moves)) {
                self.add_moves(moves.trim(), position);
            }
        } else if let Some(key) = key(line.text) {
            let is_known = PROPERTIES.iter().any(|known| key.to_ascii_lowercase().starts_with(known));
            if !is_known && position.lines == 1 {
                self.property = placed(text.trim_end_matches(':'));
            }
        } else if !position.is_in_a_solution {
            self.numbers[1] = None;
            position.headings += 1;
            self.heading = placed(text).filter(|_| position.headings <= 2);
            if touches_last && line.text.starts_with(';') {
                self.caption = self.caption.or(placed(text));
            }
        }
    }
}
