//! Links carry everything, and a bad one is refused.

use puzzlescope_solver::{Link, Mode, Move, Parameter, write_moves};

use crate::{SAMPLES, level, solve};

pub(crate) fn full_link(text: &str) -> Link {
    let mut link = Link::new(level(text));
    let moves = link.level.board.read_moves(&solve(text, "astar").solution.unwrap().moves).unwrap();
    link.level.title = Some("Bài #1 & <b>100%</b>".into());
    (link.mode, link.played, link.solution) = (Mode::Compare, moves[..2].to_vec(), Some(moves[2..].to_vec()));
    link.contestants =
        vec!["weighted-astar,weight:1.5,max-nodes:999".parse().unwrap(), "bfs".parse().unwrap()];
    link
}

#[test]
fn a_link_gives_back_all_that_went_in() {
    for text in SAMPLES.into_iter().chain(["1 2 3\n7 4 6\n5 0 8\ngoal: 1 2 3 4 5 6 7 0 8"]) {
        let link = full_link(text);
        assert_eq!(Link::from_fragment(&format!("https://example.org/a/{}", link.to_fragment())), Ok(link));
    }
}

#[test]
fn a_link_cut_anywhere_is_refused() {
    let fragment = full_link(SAMPLES[1]).to_fragment();
    assert!((0..fragment.len()).all(|length| Link::from_fragment(&fragment[..length]).is_err()));
}

#[test]
fn a_newer_link_says_so() {
    let newer = full_link(SAMPLES[0]).to_fragment().replacen("v=1", "v=2", 1);
    assert!(Link::from_fragment(&newer).unwrap_err().to_string().contains("newer"));
}

#[test]
fn a_link_cannot_lift_the_limits() {
    let mut link = Link::new(level(SAMPLES[0]));
    link.contestants.push("bfs,max-memory:99999,time-limit:99999".parse().unwrap());
    let settings = Link::from_fragment(&link.to_fragment()).unwrap().contestants.remove(0);
    assert_eq!(
        [Parameter::MaxMemory, Parameter::TimeLimit].map(|limit| settings.get(limit)),
        ["1024", "600"]
    );
}

#[test]
fn a_link_that_expands_too_far_is_refused() {
    let mut link = Link::new(level(SAMPLES[2]));
    link.played = vec![Move::Pour { from: 200, to: 200 }; 300_000];
    assert_eq!(
        Link::from_fragment(&link.to_fragment()).unwrap_err().to_string(),
        "This link is damaged: it holds more than 2 MB."
    );
}

#[test]
fn a_link_that_could_not_be_read_back_is_not_made() {
    let small = full_link(SAMPLES[2]);
    assert_eq!(small.checked_fragment(), Ok(small.to_fragment()));
    let (name, long) = ("n".repeat(50), vec![Move::Pour { from: 200, to: 200 }; 300_000]);
    let edges: String =
        (0..20_000).map(|edge| format!("{name}{} - {name}{}\n", edge / 200, edge % 200)).collect();
    let mut links = [(); 4].map(|()| small.clone());
    links[0] = Link::new(level(format!("start: {name}0\ngoal: {name}1\n{edges}")));
    (links[1].played, links[2].solution) = (long.clone(), Some(long));
    links[3].level.title = Some("x".repeat(Link::MOST_BYTES));
    for link in links {
        assert!(link.checked_fragment().unwrap_err().to_string().starts_with("This is too large for a link"));
    }
}

/// Links that people have kept. Add to this sample, but never change it.
#[test]
fn first_version_links_still_open() {
    let describe = |fragment| {
        let Link { level, mode, played, contestants, solution, .. } = Link::from_fragment(fragment).unwrap();
        let [played, solution] = [played, solution.unwrap_or_default()].map(|moves| write_moves(&moves));
        let contestants: String = contestants.iter().map(ToString::to_string).collect();
        [level.to_text(), mode.id().into(), contestants, played, solution].join("|")
    };
    assert_eq!(
        include_str!("../samples/links-v1.txt").lines().map(describe).collect::<Vec<_>>(),
        [
            "Title: Bài 1\n1 2 3\n7 4 6\n5 0 8\ngoal:\n1 2 3\n4 5 6\n7 0 8\n|solve|weighted-astar,heuristic:linear-conflict,weight:1.5||LURD",
            "5\n########\n#@ $  .#\n########\n|inspect|best,objective:pushes||rRRR",
            "3\n2\nred blue\nblue red\n\n|compare|genetic,seed:7||1-3 2-1 2-3",
            "2 7\n0 0\n1 O 1 1 0 0 G\n1 1 1 C 0 0 0\nO 3 0 1 0 4 0 5\n|solve||RRRR|",
        ]
    );
}

#[test]
fn a_link_opens_with_the_punctuation_that_a_chat_app_adds() {
    let link = full_link(SAMPLES[0]);
    for ending in [".", ").", "]", "%3E"] {
        assert_eq!(Link::from_fragment(&(link.to_fragment() + ending)).as_ref(), Ok(&link));
    }
}
