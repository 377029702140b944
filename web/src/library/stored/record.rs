//! The envelope of a stored item: a version, a kind, one field a line, and a checksum.
//!
//! ```text
//! puzzlescope 1 level
//! time 1797731400000
//! puzzle npuzzle
//! level 1 2\n0 3\n
//! check <the FNV-1a hash of the lines above, in hexadecimal>
//! ```

use std::fmt::Display;
use std::str::FromStr;

use puzzlescope_solver::read_decimal;

use crate::platform::hash::checksum;

const VERSION: u32 = 1;

/// Why a stored item cannot be read. Either way it is left as it is.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Fault {
    Damaged,
    /// It is whole, but a later release wrote it.
    Newer,
}

pub(crate) fn seal(lines: String) -> String {
    let check = checksum(lines.as_bytes());
    lines + &format!("check {check:016x}")
}

pub(crate) struct Writer(String);

impl Writer {
    pub(crate) fn new(kind: &str) -> Self {
        Self(format!("puzzlescope {VERSION} {kind}\n"))
    }

    pub(crate) fn field(&mut self, name: &str, value: &dyn Display) -> &mut Self {
        self.0 += &format!("{name} {}\n", value.to_string().replace('\\', "\\\\").replace('\n', "\\n"));
        self
    }

    pub(crate) fn optional(&mut self, name: &str, value: Option<impl Display>) -> &mut Self {
        match value {
            Some(value) => self.field(name, &value),
            None => self,
        }
    }

    pub(crate) fn finish(self) -> String {
        seal(self.0)
    }
}

pub(crate) struct Record<'a> {
    pub(crate) kind: &'a str,
    fields: Vec<(&'a str, &'a str)>,
}

impl<'a> Record<'a> {
    pub(crate) fn read(text: &'a str) -> Result<Self, Fault> {
        let (version, rest) =
            text.strip_prefix("puzzlescope ").and_then(|rest| rest.split_once(' ')).ok_or(Fault::Damaged)?;
        match version.parse() {
            Ok(VERSION) => {}
            Ok(1..) => return Err(Fault::Newer),
            _ => return Err(Fault::Damaged),
        }
        let (lines, check) = text.rsplit_once("check ").ok_or(Fault::Damaged)?;
        if check != format!("{:016x}", checksum(lines.as_bytes())) {
            return Err(Fault::Damaged);
        }
        let mut lines = rest.split('\n');
        let kind = lines.next().unwrap_or_default();
        Ok(Self { kind, fields: lines.filter_map(|line| line.split_once(' ')).collect() })
    }

    pub(crate) fn read_as(kind: &str, text: &'a str) -> Result<Self, Fault> {
        Some(Self::read(text)?).filter(|record| record.kind == kind).ok_or(Fault::Damaged)
    }

    pub(crate) fn fields(&self) -> impl Iterator<Item = (&'a str, String)> {
        self.fields.iter().map(|&(name, value)| (name, unescape(value)))
    }

    pub(crate) fn text(&self, name: &str) -> Option<String> {
        self.fields.iter().find(|(own, _)| *own == name).map(|(_, value)| unescape(value))
    }

    pub(crate) fn optional<T: FromStr>(&self, name: &str) -> Result<Option<T>, Fault> {
        self.text(name).map(|value| value.parse().map_err(|_| Fault::Damaged)).transpose()
    }

    /// As `optional`, without the weight of the standard library's reader.
    pub(crate) fn decimal(&self, name: &str) -> Result<Option<f64>, Fault> {
        self.text(name).map(|value| read_decimal(&value).ok_or(Fault::Damaged)).transpose()
    }

    pub(crate) fn needed<T: FromStr>(&self, name: &str) -> Result<T, Fault> {
        self.optional(name)?.ok_or(Fault::Damaged)
    }

    /// A field that names one of a list to which later releases may add.
    pub(crate) fn known<T>(&self, name: &str, find: impl Fn(&str) -> Option<T>) -> Result<T, Fault> {
        find(&self.needed::<String>(name)?).ok_or(Fault::Newer)
    }
}

fn unescape(value: &str) -> String {
    let (mut plain, mut symbols) = (String::with_capacity(value.len()), value.chars());
    while let Some(symbol) = symbols.next() {
        plain.push(match symbol {
            '\\' if symbols.next() == Some('n') => '\n',
            symbol => symbol,
        });
    }
    plain
}
