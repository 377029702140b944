//! A batch as an entry of History. Its body is a collection of the levels that were begun, with a record for each lane.

use std::rc::Rc;

use puzzlescope_solver::text;

use super::contest::{Batch, Contest, Course, Lane};
use crate::library::stored::{Entry, Fault, Kind, Record, Run, Writer, read_members, write_member};
use crate::platform::language::show;

/// Nothing for a race, or for a batch of which no search finished.
pub(super) fn write(contest: &Contest) -> Option<Entry> {
    let (course, finished) = (&contest.course, contest.finished() as u64);
    let Batch { pack: (id, file), repeats, .. } = course.batch.as_ref().filter(|_| finished > 0)?;
    let mut body = Writer::new("levels");
    body.field("repeats", repeats).field("at-once", &contest.at_once);
    contest.contestants.iter().for_each(|settings| _ = body.field("contestant", settings));
    for (number, level) in &course.levels[..contest.lanes.len().div_ceil(contest.contestants.len())] {
        write_member(&mut body, *number, level);
    }
    for (index, lane) in contest.lanes.iter().enumerate() {
        let mut record = Writer::new("lane");
        match lane.report() {
            Some(report) => Run::new(&contest.settings(index), report).write(&mut record),
            None => _ = record.optional("failure", lane.reason().map(show)),
        }
        record.optional("moves", lane.solution().map(|solution| &solution.moves));
        body.field("lane", &record.finish());
    }
    Some(Entry {
        pack: id.clone(),
        source: file.clone().map(|file| (file, course.levels[0].0)),
        unstored: Some(body.finish().into()),
        ..Entry::of_line(Kind::Batch { finished, total: contest.total() as u64 }, &course.line)
    })
}

pub(super) fn read(entry: &Entry) -> Result<Contest, Fault> {
    let (Kind::Batch { total, .. }, Some(body)) = (&entry.kind, &entry.unstored) else {
        return Err(Fault::Damaged);
    };
    let record = Record::read_as("levels", body)?;
    let all = |wanted| record.fields().filter(move |(name, _)| *name == wanted).map(|(_, value)| value);
    let contestants: Rc<[_]> =
        all("contestant").map(|it| it.parse().map_err(|_| Fault::Newer)).collect::<Result<_, _>>()?;
    let lanes: Vec<_> = all("lane").map(|lane| read_lane(&lane).map(Rc::new)).collect::<Result<_, _>>()?;
    let members = read_members(entry.level.puzzle, body)?.into_iter();
    let levels: Vec<_> =
        members.map(|(number, level)| Ok((number, level.read()?))).collect::<Result<_, _>>()?;
    if lanes.len() > levels.len() * contestants.len() {
        return Err(Fault::Damaged);
    }
    let batch = Batch {
        pack: (entry.pack.clone(), entry.source.clone().map(|(file, _)| file)),
        size: (*total as usize).checked_div(contestants.len()).ok_or(Fault::Damaged)?,
        repeats: record.needed("repeats")?,
    };
    let contest = Contest::new(Course::batch(levels, batch).ok_or(Fault::Damaged)?, contestants, 1);
    Ok(Contest { lanes, at_once: record.needed::<usize>("at-once")?.max(1), ..contest })
}

fn read_lane(stored: &str) -> Result<Lane, Fault> {
    let record = Record::read_as("lane", stored)?;
    let end = match record.text("outcome") {
        Some(_) => {
            Some(Ok(Run::read(&record)?.report_with(&record.text("moves").unwrap_or_default()).into()))
        }
        None => record.text("failure").map(|failure| Err(text!("{}", failure))),
    };
    Ok(Lane { end, ..Lane::default() })
}
