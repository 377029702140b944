//! What is compared, and how far it has got.

use std::rc::Rc;

use puzzlescope_solver::{
    Algorithm, Board, Counters, Level, Parameter, Progress, Report, Request, Settings, Solution, Text, Unit,
};

use crate::library::Line;
use crate::platform::device;
use crate::platform::language::show;
use crate::puzzles::ui_of;
use crate::state::was_stopped;
use crate::ui::canvas::spread::Spread;
use crate::workers::jobs::race::{LaneNews, Sample, sample};

/// What all the searches that run at once may hold together: as much as one search alone has by default.
pub(super) fn shared_megabytes() -> usize {
    device::megabytes(1024)
}

/// What the contestants are set to solve.
pub(super) struct Course {
    /// Each with its number in its pack. Never empty.
    pub(super) levels: Vec<(usize, Level)>,
    /// Its position is where the first level's searches start. In a batch, nothing has been played.
    pub(super) line: Line,
    pub(super) batch: Option<Batch>,
}

pub(super) struct Batch {
    /// The id of its pack, and the name of that pack's file.
    pub(super) pack: (String, Option<String>),
    /// How many levels the pack has. A batch from History has only those that were begun.
    pub(super) size: usize,
    /// How often each search runs.
    pub(super) repeats: usize,
}

impl Course {
    pub(super) fn race(number: usize, line: Line) -> Self {
        Self { levels: vec![(number, Level::clone(line.level()))], line, batch: None }
    }

    pub(super) fn batch(levels: Vec<(usize, Level)>, batch: Batch) -> Option<Self> {
        Some(Self { line: Line::new(levels.first()?.1.clone()), levels, batch: Some(batch) })
    }
}

/// One contestant on one level.
#[derive(Clone, Default)]
pub(super) struct Lane {
    pub(super) progress: Progress,
    pub(super) samples: Vec<Sample>,
    pub(super) spread: Rc<Spread>,
    /// How it ended, or why it could not run.
    pub(super) end: Option<Result<Rc<Report>, Text>>,
}

impl Lane {
    pub(super) fn report(&self) -> Option<&Rc<Report>> {
        self.end.as_ref()?.as_ref().ok()
    }

    /// Whether it ended by itself. A search that was stopped tells nothing of its algorithm.
    pub(super) fn is_finished(&self) -> bool {
        self.end.is_some() && !self.report().is_some_and(|report| was_stopped(report))
    }

    pub(super) fn solution(&self) -> Option<&Solution> {
        self.report().map_or(&self.progress.solution, |report| &report.solution).as_ref()
    }

    /// Why it found no solution, or stopped looking for a better one.
    pub(super) fn reason(&self) -> Option<&Text> {
        self.end.as_ref()?.as_ref().map_or_else(Some, |report| report.reason.as_ref())
    }

    pub(super) fn counters(&self) -> &Counters {
        self.report().map_or(&self.progress.counters, |report| &report.counters)
    }

    pub(super) fn millis(&self) -> f64 {
        self.report().map_or(self.progress.millis, |report| report.millis)
    }

    /// The samples, and then the present.
    pub(super) fn trail(&self) -> impl Iterator<Item = Sample> {
        let present = Some(sample(&self.progress)).filter(|_| self.progress.counters.expanded > 0);
        self.samples.iter().copied().chain(present)
    }
}

/// A race on one position, or a batch over many levels.
#[derive(Clone)]
pub(super) struct Contest {
    pub(super) course: Rc<Course>,
    /// As they were entered, before memory is shared out.
    pub(super) contestants: Rc<[Settings]>,
    /// Those that have begun, level by level.
    pub(super) lanes: Vec<Rc<Lane>>,
    /// How many searches run at once.
    pub(super) at_once: usize,
    /// The position that the first level's searches start from.
    pub(super) start: Board,
}

impl Contest {
    pub(super) fn new(course: Course, contestants: Rc<[Settings]>, workers: usize) -> Self {
        let at_once = match course.batch {
            Some(_) => workers.min(course.levels.len() * contestants.len()),
            None => contestants.len(),
        };
        let start = course.line.position().board;
        Self { course: course.into(), contestants, lanes: Vec::new(), at_once, start }
    }

    pub(super) fn is_batch(&self) -> bool {
        self.course.batch.is_some()
    }

    /// How many places the lanes show their searches on, if they do.
    pub(super) fn places(&self) -> Option<usize> {
        ui_of(&self.start).places().filter(|_| !self.is_batch())
    }

    pub(super) fn unit(&self, lane: usize) -> Unit {
        self.level(lane).1.board.unit()
    }

    /// Tuned solvers count other things as states, so their counters compare with nobody's.
    pub(super) fn has_tuned_solver(&self) -> bool {
        self.contestants
            .iter()
            .any(|settings| matches!(settings.algorithm, Algorithm::Best | Algorithm::Quick))
    }

    pub(super) fn total(&self) -> usize {
        self.course.batch.as_ref().map_or(1, |batch| batch.size) * self.contestants.len()
    }

    pub(super) fn finished(&self) -> usize {
        self.lanes.iter().filter(|lane| lane.is_finished()).count()
    }

    pub(super) fn ended(&self) -> usize {
        self.lanes.iter().filter(|lane| lane.end.is_some()).count()
    }

    pub(super) fn megabytes_each(&self) -> usize {
        shared_megabytes() / self.at_once
    }

    pub(super) fn level(&self, lane: usize) -> &(usize, Level) {
        &self.course.levels[lane / self.contestants.len()]
    }

    pub(super) fn label(&self, lane: usize) -> String {
        show(&self.contestants[lane % self.contestants.len()].label(self.start.puzzle()))
    }

    /// A lane's settings, held to its share of the memory.
    pub(super) fn settings(&self, lane: usize) -> Settings {
        let mut settings = self.contestants[lane % self.contestants.len()].clone();
        let asked = settings.get(Parameter::MaxMemory).parse().unwrap_or(usize::MAX);
        let _ = settings.set(Parameter::MaxMemory, &self.megabytes_each().min(asked).to_string());
        settings
    }

    /// Its position is where the lane's search, and so its answer, starts.
    pub(super) fn line(&self, lane: usize) -> Line {
        if self.is_batch() { Line::new(self.level(lane).1.clone()) } else { self.course.line.clone() }
    }

    pub(super) fn request(&self, lane: usize) -> Request {
        self.line(lane).request(self.settings(lane))
    }

    pub(super) fn hear(&mut self, news: LaneNews) {
        self.lanes.resize_with(self.lanes.len().max(news.lane + 1), Rc::default);
        let lane = Rc::make_mut(&mut self.lanes[news.lane]);
        lane.progress = news.progress;
        lane.samples.extend(news.samples);
        news.patch.inspect(|patch| lane.spread.apply(patch));
        lane.end = news.end.map(|end| end.map(Rc::new));
    }

    /// The lanes on the same level whose costs are of the same kind as this lane's, itself included.
    pub(super) fn rivals(&self, lane: usize) -> impl Iterator<Item = (usize, &Rc<Lane>)> {
        let width = self.contestants.len();
        let objective = self.contestants[lane % width].objective();
        let level = self.lanes.iter().enumerate().skip(lane / width * width).take(width);
        level.filter(move |(other, _)| self.contestants[other % width].objective() == objective)
    }

    /// How much more a lane's solution costs than the cheapest of its rivals'.
    pub(super) fn gap(&self, lane: usize) -> Option<u64> {
        let cheapest = self.rivals(lane).filter_map(|(_, rival)| Some(rival.solution()?.cost)).min()?;
        Some(self.lanes.get(lane)?.solution()?.cost - cheapest)
    }
}
