//! `puzzlescope verify --expanded`

use puzzlescope_solver::inspect::mark_order;
use puzzlescope_solver::{Parameter, Request, Settings, Tables, plain};
use serde_json::json;

use crate::output::{Failure, Status, print, remark};
use crate::watch::within_limits;

pub(super) fn run(number: usize, request: &Request, written: &str, is_json: bool) -> Result<Status, Failure> {
    let marking = within_limits(&request.settings, "marking", |budget| {
        mark_order(request, &Tables::default(), written, budget)
    })?;
    let (reason, fits) = (marking.reason.map(|reason| reason.to_string()), marking.fits.as_ref().map(flags));
    let verdict = match (marking.first_difference, &marking.cut) {
        (Some(_), _) => "wrong",
        (None, Some(_)) => "unmarked",
        (None, None) => "right",
    };
    if is_json {
        let object = json!({
            "level": number, "verdict": verdict,
            "first_difference": marking.first_difference, "expected": marking.expected, "reason": reason, "fits": fits,
        });
        print(format_args!("{object}\n"))?;
    } else {
        let fits = fits.map(|flags| format!("To follow those conventions, give {flags}"));
        let mut lines = [Some(marking.verdict.to_string()), reason, fits].into_iter().flatten();
        lines.try_for_each(|line| print(plain(&line) + "\n"))?;
    }
    marking.cut.iter().for_each(|cut| remark(&cut.to_string()));
    Ok(Status::of(verdict == "right"))
}

/// The flags that give these conventions, with no others beside them.
fn flags(settings: &Settings) -> String {
    let usual = Settings::default();
    let set = Parameter::CONVENTIONS.iter().filter(|&&switch| settings.get(switch) != usual.get(switch));
    let flags: Vec<_> = set.map(|&switch| format!("--{} {}", switch.id(), settings.get(switch))).collect();
    if flags.is_empty() { "--conventions ours".into() } else { flags.join(" ") }
}
