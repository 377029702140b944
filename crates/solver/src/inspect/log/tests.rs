//! Logs of runs that are no searches of paths, written by hand, and drawn by the same code as any other.

use super::*;
use crate::export::in_memory;
use crate::{Level, Progress, Puzzle, Record, Settings, text};

fn label(key: &str) -> Label {
    Label::new(key, text!("{}", key))
}

fn words(words: &str) -> Value {
    Value::Words(text!("{}", words).into())
}

fn entry(name: &str, parent: Option<usize>, values: Vec<Value>, fate: usize, standing: Standing) -> Entry {
    Entry { name: name.into(), parent, values, fate, standing, ..Entry::default() }
}

fn step(number: u64, entry: usize, lists: &[&[u32]]) -> Step {
    let lists = lists.iter().map(|entries| List { entries: entries.to_vec(), more: 0 }).collect();
    Step {
        number,
        round: None,
        sentence: text!("{}", number),
        details: Vec::new(),
        entry,
        lists,
        marks: Vec::new(),
    }
}

fn scheme(subject: &str, columns: &[&str], lists: Vec<ListKind>, fates: &[&str]) -> Scheme {
    let [columns, fates] = [columns, fates].map(|keys| keys.iter().copied().map(label).collect());
    Scheme { subject: label(subject), columns, lists, fates, shows_boards: false, choice: None }
}

/// Its board is not drawn.
fn level() -> Level {
    Level::from_text(Puzzle::NPuzzle, "1 2\n0 3\n").unwrap()
}

fn written(log: &Log, form: Form) -> String {
    log.written(form, &level(), &Text::to_string)
}

fn json_steps(log: &Log) -> serde_json::Value {
    let record = Record::new(1, &level(), &Settings::default(), &Progress::default().into_stopped());
    serde_json::from_str::<serde_json::Value>(&in_memory(|out| log.write_json(&record, out))).unwrap()["steps"].take()
}

#[test]
fn backtracking_fits() {
    let scheme = scheme("variable", &["value", "domains", "fate"], Vec::new(), &["kept", "wipe-out"]);
    let assign = |name, parent, value: f64, domains, fate: usize| {
        let values = vec![Value::Number(value), words(domains), words(["kept", "wipe-out"][fate])];
        entry(name, parent, values, fate, [Standing::Taken, Standing::Dropped][fate])
    };
    let log = Log {
        entries: vec![
            assign("Q1", None, 1.0, "Q2: 3 4; Q3: 2 4", 0),
            assign("Q2", Some(0), 3.0, "Q3:", 1),
            assign("Q2", Some(0), 4.0, "Q3: 2", 0),
        ],
        steps: (0..3).map(|index| step(index as u64 + 1, index, &[])).collect(),
        tips: vec![2],
        ..Log::new(scheme, Vec::new())
    };
    assert_eq!(
        written(&log, Form::Csv),
        "Step,variable,value,domains,fate\n1,Q1,1,Q2: 3 4; Q3: 2 4,kept\n2,Q2,3,Q3:,wipe-out\n3,Q2,4,Q3: 2,kept\n"
    );
    let second = &json_steps(&log)[1];
    assert_eq!([&second["variable"], &second["domains"], &second["fate"]], ["Q2", "Q3:", "wipe-out"]);
    let slots: Vec<_> = log.tree(9).iter().map(|slot| (slot.x, slot.y, slot.is_on_path)).collect();
    assert_eq!(slots, [(0.5, 0, true), (0.0, 1, false), (1.0, 1, true)]);
    let svg = written(&log, Form::Svg);
    assert!(
        [">#2 Q2<", ">value=3 domains=Q3: ", ">wipe-out<"].iter().all(|part| svg.contains(part)),
        "{svg}"
    );
}

#[test]
fn alpha_beta_fits() {
    let cuts = ListKind {
        key: "cut".into(),
        heading: Some(text!("{}", "cuts")),
        title: text!("{}", "cuts"),
        order: text!("{}", ""),
        listing: Listing::Ranked(Vec::new()),
        seat: Seat::Stage,
    };
    let scheme = scheme("node", &["alpha", "beta", "value"], vec![cuts], &["visited", "cut off"]);
    let visit = |name, parent, alpha, value| {
        entry(name, parent, vec![alpha, words("∞"), Value::Number(value)], 0, Standing::Taken)
    };
    let cut = |name| entry(name, Some(2), vec![Value::None; 3], 1, Standing::Dropped);
    let log = Log {
        entries: vec![
            visit("A", None, words("−∞"), -3.0),
            visit("B", Some(0), words("−∞"), -3.0),
            visit("C", Some(0), Value::Number(-3.0), -4.5),
            visit("C.1", Some(2), Value::Number(-3.0), -4.5),
            cut("C.2"),
            cut("C.3"),
        ],
        steps: vec![step(1, 0, &[&[]]), step(2, 1, &[&[]]), step(3, 2, &[&[4, 5]]), step(4, 3, &[&[]])],
        tips: vec![1],
        ..Log::new(scheme, Vec::new())
    };
    let markdown = written(&log, Form::Markdown);
    assert!(markdown.contains("| Step | node | alpha | beta | value | cuts |\n"), "{markdown}");
    assert!(markdown.contains("| 3 | C | -3 | ∞ | -4.5 | C.2, C.3 |\n"), "{markdown}");
    let third = &json_steps(&log)[2];
    assert_eq!((&third["alpha"], &third["cut"]), (&(-3).into(), &serde_json::json!(["C.2", "C.3"])));
    let slots: Vec<_> = log.tree(9).iter().map(|slot| (slot.x, slot.y)).collect();
    assert_eq!(slots, [(0.5, 0), (0.0, 1), (1.0, 1), (0.0, 2), (1.0, 2), (2.0, 2)]);
    assert_eq!(written(&log, Form::Svg).matches(">cut off<").count(), 2);
    assert!(written(&log, Form::Html).contains("<td>C.2, C.3</td>"));
    assert_eq!(serde_json::from_str::<Log>(&serde_json::to_string(&log).unwrap()).unwrap(), log);
}
