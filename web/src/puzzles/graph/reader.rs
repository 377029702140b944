//! Reading a long graph in pieces, each of which leaves the page free in time for the next key.
//!
//! The edges of any stretch of lines are a graph by themselves. The lines with a key are read last, when every node is known.

use std::collections::BTreeMap;
use std::rc::Rc;

use puzzlescope_solver::graph::{Draft, Edge};
use puzzlescope_solver::{Board, InputError};

use crate::puzzles::sketch::Reader;

const LINES_A_PIECE: usize = 5000;
const KEYS: [&str; 6] = ["start", "goal", "goals", "nodes", "h", "at"];

#[derive(Default)]
pub(super) struct GraphReader {
    text: Rc<str>,
    bytes_read: usize,
    lines_read: u32,
    numbers: BTreeMap<String, usize>,
    names: Vec<String>,
    edges: Vec<Edge>,
    /// The lines that begin with a key, and the number of each.
    keyed: (String, Vec<u32>),
    whole: Option<Draft>,
}

fn has_key(line: &str, keys: &[&str]) -> bool {
    line.split_once(':')
        .is_some_and(|(key, _)| keys.iter().any(|known| known.eq_ignore_ascii_case(key.trim())))
}

impl GraphReader {
    /// None unless the text is plainly one graph in our own format.
    pub(super) fn of(text: &Rc<str>) -> Option<Self> {
        const SAMPLE: usize = 20;
        let sample = text.lines().filter(|line| !line.contains(':')).take(SAMPLE);
        let edges = sample.filter(|line| line.contains(" - ") || line.contains(" -> ")).count();
        let has_later_title = text.match_indices(':').any(|(colon, _)| {
            text[..colon].rfind('\n').is_some_and(|end| !has_key(&text[end + 1..=colon], &KEYS))
        });
        (edges > SAMPLE / 2 && !has_later_title && !text.contains('{'))
            .then(|| Self { text: text.clone(), ..Self::default() })
    }

    fn read_edges(&mut self) -> Result<(), InputError> {
        let (mut piece, lines_before) = (String::new(), self.lines_read);
        for line in self.text[self.bytes_read..].split_inclusive('\n').take(LINES_A_PIECE) {
            self.bytes_read += line.len();
            self.lines_read += 1;
            if has_key(line, &KEYS) {
                self.keyed.0 += line;
                self.keyed.1.push(self.lines_read);
                piece += "\n";
            } else {
                piece += line;
            }
        }
        let Draft { nodes, edges, .. } = read(&piece, |line| Some(line + lines_before))?;
        let mut numbers = Vec::new();
        for node in nodes {
            numbers.push(*self.numbers.entry(node.name).or_insert_with_key(|name| {
                self.names.push(name.clone());
                self.names.len() - 1
            }));
        }
        self.edges.extend(edges.into_iter().map(|edge| Edge {
            from: numbers[edge.from],
            to: numbers[edge.to],
            ..edge
        }));
        Ok(())
    }

    fn read_keys(&mut self) -> Result<(), InputError> {
        let (lines, numbers) = &self.keyed;
        let text = format!("nodes: {}\n{lines}", self.names.join(", "));
        let draft = read(&text, |line| numbers.get((line as usize).checked_sub(2)?).copied())?;
        self.whole = Some(Draft { edges: std::mem::take(&mut self.edges), ..draft });
        Ok(())
    }
}

/// `renumber` gives a line's number in the whole text.
fn read(text: &str, renumber: impl Fn(u32) -> Option<u32>) -> Result<Draft, InputError> {
    Draft::read(text).map(|read| read.board).map_err(|mut error| {
        error.line = error.line.and_then(renumber);
        error
    })
}

impl Reader for GraphReader {
    fn read_more(&mut self) -> Result<Option<Board>, InputError> {
        match &self.whole {
            Some(draft) => Ok(Some(draft.check()?.into())),
            None if self.bytes_read < self.text.len() => self.read_edges().map(|()| None),
            None => self.read_keys().map(|()| None),
        }
    }
}

#[cfg(test)]
mod tests {
    use puzzlescope_solver::{Level, Puzzle};

    use super::*;

    #[test]
    fn pieces_come_to_what_the_whole_does_faults_and_all() {
        let edge = |line: usize| format!("N{} -> Old {} {}.5\n", line * 7 % 900, line % 800, line % 9);
        let edges: String = (0..12_000).map(edge).collect();
        let text =
            format!("Title: Long\nh: Old 799 2\nstart: N0\n{edges}# Last\nnodes: Far\ngoal: Old 5, Far");
        let changes = [
            ("", ""),
            (&*edge(11_999), "N1 N2\n"),
            ("Old 5, Far", "Near"),
            ("start: N0\n", ""),
            ("799 2", "799 x"),
        ];
        for (from, to) in changes {
            let text: Rc<str> = text.replacen(from, to, 1).into();
            let mut reader = GraphReader::of(&text).unwrap();
            let in_pieces =
                std::iter::repeat_with(|| reader.read_more()).find_map(Result::transpose).unwrap();
            assert!(in_pieces == Level::from_text(Puzzle::Graph, &text).map(|level| level.board), "{to}");
        }
        for other in
            [format!("{text}\nTitle: Next\nA - B"), format!("digraph {{\n{edges}}}"), "a,b,1\n".repeat(50)]
        {
            assert!(GraphReader::of(&other.into()).is_none());
        }
    }
}
