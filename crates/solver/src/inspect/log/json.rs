//! A log written out for programs, under the keys of its scheme.

use std::io::{self, Write};

use serde::ser::{Serialize, SerializeMap, Serializer};

use super::{Entry, List, Listing, Log, Step, Value};
use crate::Record;
use crate::export::Sequence;

#[derive(serde::Serialize)]
struct Whole<R, S> {
    #[serde(flatten)]
    record: R,
    steps: S,
    truncated: bool,
}

/// A part of a log, with the log that it points into.
struct Part<'a, T>(&'a Log, &'a T);

impl Log {
    /// One line, without its end: the object of the run's `record`, with `steps` and `truncated`.
    pub fn write_json(&self, record: &Record, out: &mut dyn Write) -> io::Result<()> {
        let steps = Sequence(|| self.steps.iter().map(|step| Part(self, step)));
        let whole = Whole { record: record.with_path(), steps, truncated: self.truncated };
        Ok(serde_json::to_writer(out, &whole)?)
    }

    fn put_entry<M: SerializeMap>(&self, entry: &Entry, object: &mut M) -> Result<(), M::Error> {
        object.serialize_entry(&self.scheme.subject.key, &entry.name)?;
        object.serialize_entry("position", &entry.position)?;
        self.scheme.columns.iter().zip(&entry.values).try_for_each(|(column, value)| match *value {
            Value::None => object.serialize_entry(&column.key, &()),
            Value::Number(number) if number.fract() == 0.0 => {
                object.serialize_entry(&column.key, &(number as i64))
            }
            Value::Number(number) => object.serialize_entry(&column.key, &number),
            Value::Words(ref words) => object.serialize_entry(&column.key, &words.to_string()),
        })
    }
}

impl Serialize for Part<'_, Entry> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (&Self(log, entry), mut object) = (self, serializer.serialize_map(None)?);
        log.put_entry(entry, &mut object)?;
        object.serialize_entry("fate", &log.scheme.fates[entry.fate].key)?;
        object.end()
    }
}

impl Serialize for Part<'_, Step> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (&Self(log, step), mut object) = (self, serializer.serialize_map(None)?);
        object.serialize_entry("step", &step.number)?;
        log.put_entry(&log.entries[step.entry], &mut object)?;
        for (kind, list) in log.scheme.lists.iter().zip(&step.lists) {
            if let Listing::InFull(_) = kind.listing {
                object.serialize_entry(
                    &kind.key,
                    &Sequence(|| log.listed(list).map(|entry| Part(log, entry))),
                )?;
            } else {
                object.serialize_entry(&kind.key, &Sequence(|| log.listed(list).map(|entry| &entry.name)))?;
            }
        }
        object.serialize_entry("unlisted", &Sequence(|| step.lists.iter().map(|List { more, .. }| more)))?;
        object.end()
    }
}
