//! Graphviz DOT. An edge costs its `cost`, numeric `label`, `weight` or `len`. A node may have `h` and `pos`; a
//! `doublecircle` is a goal, and the graph may have `start` and `goal`.

use std::iter::Peekable;

use super::dot_tokens::{Kind, Token, tokens};
use crate::graph::decimal::looks_numeric;
use crate::graph::gatherer::Gatherer;
use crate::graph::{Draft, tidy_name};
use crate::{Argument, Document, InputError, Text, text};

type Attributes = Vec<(String, String)>;

/// The attributes that mean something to a node or an edge.
const KEYS: [&str; 8] = ["h", "pos", "shape", "cost", "label", "weight", "len", "dir"];

/// No number or word that is wanted is as long.
const LONGEST_VALUE: usize = 100;

pub(super) fn resembles(document: &Document) -> bool {
    let head: Vec<_> = tokens(document).take(4).collect();
    let opening = head.iter().position(|token| token.kind == Kind::Mark('{'));
    let is_graph = |token: &Token| token.is_keyword("graph") || token.is_keyword("digraph");
    opening.is_some() && head.iter().find(|token| !token.is_keyword("strict")).is_some_and(is_graph)
}

pub(super) fn read(document: &Document) -> Result<Draft, InputError> {
    let body = tokens(document).skip_while(|token| token.kind != Kind::Mark('{'));
    let mut reader = Reader {
        tokens: body.peekable(),
        gatherer: Gatherer::default(),
        defaults: Default::default(),
        ends: Vec::new(),
    };
    while let Some(token) = reader.tokens.next() {
        reader.statement(token)?;
    }
    let Reader { mut gatherer, ends, .. } = reader;
    for (token, key, names) in ends {
        let mark = |gatherer: &mut Gatherer, name| {
            if key == "start" { gatherer.start(name) } else { gatherer.goal(name) }
        };
        gatherer.on(token.line(), |gatherer| names.split(',').try_for_each(|name| mark(gatherer, name)))?;
    }
    gatherer.finish()
}

struct Reader<I: Iterator> {
    tokens: Peekable<I>,
    gatherer: Gatherer,
    /// What `node [...]` and `edge [...]` have set.
    defaults: [Attributes; 2],
    /// The graph's `start` and `goal`, which may come before their nodes.
    ends: Vec<(Token, String, String)>,
}

fn value<'a>(attributes: &'a Attributes, key: &str) -> Option<&'a str> {
    attributes.iter().find(|(other, _)| other == key).map(|(_, value)| value.as_str())
}

/// Keeps the last value of each key that is wanted, cut short, since every edge may read them all again.
fn keep(kept: &mut Attributes, written: Attributes) {
    for (key, value) in written.into_iter().filter(|(key, _)| KEYS.contains(&key.as_str())) {
        let mut symbols = value.trim().chars();
        let mut value: String = symbols.by_ref().take(LONGEST_VALUE).collect();
        value.extend(symbols.next().map(|_| '…'));
        kept.retain(|(other, _)| *other != key);
        kept.push((key, value));
    }
}

impl<I: Iterator<Item = Token>> Reader<I> {
    fn takes(&mut self, mark: char) -> bool {
        self.tokens.next_if(|token| token.kind == Kind::Mark(mark)).is_some()
    }

    fn word(&mut self) -> Option<String> {
        self.tokens.next_if(Token::is_word).map(|token| token.text)
    }

    fn statement(&mut self, first: Token) -> Result<(), InputError> {
        let group =
            ["node", "edge", "graph", "subgraph"].iter().position(|keyword| first.is_keyword(keyword));
        match (group, first.kind) {
            (Some(kind @ (0 | 1)), _) => {
                let attributes = self.attributes(&first)?;
                keep(&mut self.defaults[kind], attributes);
            }
            (Some(2), _) => {
                self.attributes(&first)?.into_iter().for_each(|(key, value)| self.set(&first, key, value))
            }
            (Some(_), _) => drop(self.word()),
            (_, Kind::Mark('{' | '}' | ';' | ',')) => {}
            _ if !first.is_word() => return Err(unexpected(&first)),
            _ if self.takes('=') => {
                let value = self.word().ok_or_else(|| unexpected(&first))?;
                self.set(&first, first.text.clone(), value);
            }
            _ => self.chain(first)?,
        }
        Ok(())
    }

    fn set(&mut self, token: &Token, key: String, value: String) {
        if matches!(key.as_str(), "start" | "goal") {
            self.ends.push((token.clone(), key, value));
        }
    }

    fn attributes(&mut self, owner: &Token) -> Result<Attributes, InputError> {
        let mut attributes = Vec::new();
        while self.takes('[') {
            while !self.takes(']') {
                let key = self.word().filter(|_| self.takes('='));
                let unlike = || owner.line().error(text!("attributes are written as [weight=2, color=red]"));
                attributes.push(key.zip(self.word()).ok_or_else(unlike)?);
                while self.takes(',') || self.takes(';') {}
            }
        }
        Ok(attributes)
    }

    /// A port says only where on a node an edge is drawn.
    fn skip_ports(&mut self) {
        while self.takes(':') {
            self.word();
        }
    }

    /// One node, or several in braces.
    fn targets(&mut self, arrow: &Token) -> Result<Vec<String>, InputError> {
        let mut names = Vec::new();
        if self.takes('{') {
            while !self.takes('}') {
                names.push(self.word().ok_or_else(|| unexpected(arrow))?);
                while self.takes(',') || self.takes(';') {}
            }
        } else {
            names.push(self.word().ok_or_else(|| unexpected(arrow))?);
            self.skip_ports();
        }
        Ok(names)
    }

    /// A node, or nodes joined by edges, and then attributes.
    fn chain(&mut self, first: Token) -> Result<(), InputError> {
        self.skip_ports();
        let mut stops = vec![(vec![first.text.clone()], false)];
        while let Some(arrow) = self.tokens.next_if(|token| token.kind == Kind::Arrow) {
            stops.push((self.targets(&arrow)?, arrow.text == "->"));
        }
        let mut own = Attributes::new();
        keep(&mut own, self.attributes(&first)?);
        let [for_nodes, for_edges] = &self.defaults;
        self.gatherer.on(first.line(), |gatherer| {
            for name in stops.iter_mut().flat_map(|(names, _)| names) {
                *name = tidy_name(name)?;
                let count = gatherer.draft.nodes.len();
                if gatherer.node(name)? == count {
                    describe(gatherer, name, for_nodes)?;
                }
            }
            if stops.len() == 1 {
                describe(gatherer, &first.text, &own)
            } else {
                join(gatherer, &stops, [&own, for_edges])
            }
        })
    }
}

fn unexpected(token: &Token) -> InputError {
    token.line().error(text!(
        "\"{}\" is out of place, or lacks what should follow it",
        Argument::excerpt(&token.text)
    ))
}

fn describe(gatherer: &mut Gatherer, name: &str, attributes: &Attributes) -> Result<(), Text> {
    if let Some(h) = value(attributes, "h") {
        gatherer.estimate(name, h)?;
    }
    if let Some((x, y)) = value(attributes, "pos").and_then(|pos| pos.trim_end_matches('!').split_once(',')) {
        // Graphviz counts y upwards.
        gatherer.place(
            name,
            x.trim(),
            &y.trim().strip_prefix('-').map_or_else(|| format!("-{}", y.trim()), String::from),
        )?;
    }
    if let Some(shape) = value(attributes, "shape") {
        let node = gatherer.known(name)?;
        gatherer.draft.nodes[node].is_goal = shape == "doublecircle";
    }
    Ok(())
}

/// An edge's own attributes come before the defaults.
fn join(
    gatherer: &mut Gatherer,
    stops: &[(Vec<String>, bool)],
    attributes: [&Attributes; 2],
) -> Result<(), Text> {
    let given = |key| attributes.into_iter().find_map(|attributes| value(attributes, key));
    let cost = given("cost")
        .or(given("label").filter(|label| looks_numeric(label)))
        .or(given("weight"))
        .or(given("len"));
    let is_two_way = matches!(given("dir"), Some("both" | "none"));
    for ((sources, _), (targets, is_one_way)) in stops.iter().zip(&stops[1..]) {
        for from in sources {
            targets.iter().try_for_each(|to| gatherer.edge([from, to], cost, *is_one_way && !is_two_way))?;
        }
    }
    Ok(())
}
