//! Graphs: the formats, the paths as written, the verdict on h, and the layout.

use proptest::proptest;
use puzzlescope_search::Random;

use super::{Board, Decimal, Draft, Edge, Layout, Node};
use crate::answers::Readable;
use crate::tests::reference::{optimum, replay};
use crate::tests::{read, seeded, small_levels};
use crate::{Difficulty, Dimensions, Document, Hints, Objective, Rules, Searchable, write_moves};

fn interpret(text: &str, hints: &Hints) -> Result<Board, String> {
    let document = Document::new(text);
    assert!(Board::resembles(&document) || Board::suggests(&document), "{text}");
    Board::interpret(&document, hints)
        .levels
        .remove(0)
        .map(|level| level.board)
        .map_err(|error| error.to_string())
}

fn rewritten(text: &str) -> String {
    interpret(text, &Hints::default()).unwrap().to_text()
}

#[test]
fn our_format_is_written_back_as_it_is_read() {
    let text = "start: S\ngoal: G, Room 101\nnodes: Isle\nS - Cluj-Napoca 2\nS -> Room 101 1\nS -> G\nG -> G 0\nh: S 2.5\nat: S -1 0.5\n";
    assert_eq!(rewritten(text), text);
    assert_eq!(
        rewritten("# notes\nA-B 2.50\nB → C: 3\nGoal: C\nstart: A\nh: A=1"),
        "start: A\ngoal: C\nA - B 2.5\nB -> C 3\nh: A 1\n"
    );
}

#[test]
fn other_formats_give_the_same_graph() {
    let ours = "start: 0\ngoal: 2\n0 -> 1 2\n1 -> 0 4\n1 -> 2 0.5\nh: 0 1.5\n";
    for text in [
        "3\n0 2 1\n0 2 0\n4 0 0.5\n0 0 0\n1.5 0 0\n",
        "graph: \"\"\"\nstart_state: 0\ngoal_states: 2\n0 a 1 2.0\n1 b 0 4\n1 c 2 0.5\n\"\"\"\nheuristic: \"\"\"\n0 1.5\n\"\"\"\n",
        "// a\ndigraph g { start=0; 0 [h=1.5]; /* b */ 0 -> 1 [label=\"2\"]\nedge [weight=4]; 1 -> 0; 1:n -> {2} [cost=.5, color=red]; 2 [shape=doublecircle] }",
        "start: 0\ngoal: 2\nSource,Target,Weight\n0,1,2\n\"1\",\"0\",4\n1,2,0.5\nh: 0 1.5",
    ] {
        assert_eq!(rewritten(text), ours, "{text}");
    }
}

#[test]
fn a_bare_list_takes_its_ends_from_the_hints() {
    let (list, mut hints) = ("A B 2\nB C 3\n", Hints::default());
    assert!(interpret(list, &hints).unwrap_err().starts_with("the graph has no start"));
    (hints.start, hints.goal) = (Some("C".into()), Some("A, B".into()));
    assert_eq!(interpret(list, &hints).unwrap().to_text(), "start: C\ngoal: A, B\nA - B 2\nB - C 3\n");
}

#[test]
fn errors_name_the_line_and_the_cause() {
    let too_many: String = (0..10_000).map(|node| format!("n{node} -> n{}\n", node + 1)).collect();
    for (text, error) in [
        ("start: S\nS - G -2", "line 2: -2 is negative"),
        ("start: S\nS - G 2x", "line 2: \"2x\" is not a number"),
        ("start: S\ngoal: H\nS - G", "line 2: there is no node \"H\""),
        ("start: S\nS - G\nS G", "line 3: \"S G\" is not an edge"),
        ("start: S\nS - A - G", "line 2: \"A - G\" cannot name a node"),
        ("start: S\nS - A 50\nA - G 0.123456789", "line 3: with 9 decimal places"),
        ("3\n0 2\n0 1 0\n0 0\n0 0 0", "line 4: this row has 2 numbers, but there are 3 nodes"),
        ("digraph {\nA -> B\nB -> ;\n}", "line 3: \"->\" is out of place"),
        (&too_many, "line 10000: a graph has at most 10000 nodes"),
    ] {
        let found = interpret(text, &Hints::default()).unwrap_err();
        assert!(found.starts_with(error), "{found}");
    }
}

#[test]
fn an_unfinished_draft_is_printed_and_read_back() {
    let mut draft = Draft::read("A - B\nB -> C 2\nstart: B\nat: C 1 2").unwrap().board;
    draft.remove_node(1);
    assert_eq!(draft.to_text(), "nodes: A, C\nat: C 1 2\n");
    assert_eq!(Draft::read(&draft.to_text()).unwrap().board, draft);
    assert!(draft.check().is_err());
}

#[test]
fn a_path_is_read_however_it_is_set_out() {
    let board: Board =
        read("start: S\ngoal: G\nS - A 5\nS - A 2\nA -> G\nS - S\nS - Old Town\nOld Town - Old");
    for written in ["A G", "S A G", "S -> A → G", "['S', 'A', 'G']", "S-A-G", "sag", "#1 #2"] {
        assert_eq!(replay(&board, &board.read_moves(written).unwrap()).cost(Objective::Cost), 3, "{written}");
    }
    let moves = board.read_moves("S S Old Town Old").unwrap();
    assert_eq!(board.write_moves(&moves), "S, S, Old Town, Old");
    assert_eq!(board.read_moves(&write_moves(&moves)), Ok(moves));
    assert_eq!(
        board.check(board.read_moves("G").unwrap()[0]).unwrap_err().to_string(),
        "no edge leads from S to G"
    );
    assert_eq!(board.read_moves("A\nQ").unwrap_err().to_string(), "line 2: there is no node \"Q\"");
}

#[test]
fn nodes_are_numbered_in_natural_order() {
    let board: Board = read("start: b\ngoal: b\nnodes: n10, N9, b, n9a, 12, 3, A");
    assert_eq!(
        board.nodes().iter().map(|node| &node.name).collect::<Vec<_>>(),
        ["3", "12", "A", "b", "N9", "n9a", "n10"]
    );
}

#[test]
fn a_fault_in_h_is_named() {
    let board: Board = read("start: S\ngoal: G\nS -> A 1\nA -> G 4.5\nh: S 6, A 2");
    let faults = [board.overestimate(), board.inconsistency()].map(|fault| fault.unwrap().text.to_string());
    assert_eq!(faults[0], "h is not admissible: h(S) = 6, but a goal can be reached from there for 5.5.");
    assert_eq!(
        faults[1],
        "h is not consistent: from S to A it falls from 6 to 2, but the edge costs only 1."
    );
}

/// Long names, loops and parallel edges, and perhaps places that crowd each other.
fn crowded(random: &mut Random) -> Draft {
    let is_placed = random.below(3) == 0;
    let node = |index| Node {
        name: format!("{}{index}", "n".repeat(random.below(12))),
        h: Decimal::whole(random.below(300) as u32),
        at: is_placed.then(|| [(); 2].map(|()| Decimal::whole(random.below(6) as u32))),
        is_goal: index == 24,
    };
    let nodes = (0..25).map(node).collect();
    let count = random.below(90);
    let edge = |_| Edge {
        from: random.below(25),
        to: random.below(25),
        cost: Decimal::near(random.fraction() * 99.0),
        is_one_way: true,
    };
    Draft { nodes, edges: (0..count).map(edge).collect(), start: Some(0) }
}

proptest! {
    #![proptest_config(seeded(40))]
    #[test]
    fn admissibility_agrees_with_dijkstra(seed: u64) {
        let board = small_levels::graph(&mut Random::new(seed));
        let is_overestimated = |node: u16| {
            let mut moved = board.clone();
            moved.walker = node;
            let truth = optimum(&moved, Objective::Cost);
            truth.is_some_and(|truth| truth < board.network.estimates[usize::from(node)].into())
        };
        assert_eq!(board.heuristics()[0].is_admissible(), !(0..board.nodes().len() as u16).any(is_overestimated));
    }

    #[test]
    fn no_label_lies_over_another(seed: u64) {
        let draft = crowded(&mut Random::new(seed));
        let layout = Layout::of(&draft.nodes, &draft.edges, draft.start);
        assert_eq!(layout, Layout::of(&draft.nodes, &draft.edges, draft.start));
        let labels: Vec<_> = layout.nodes.iter().chain(layout.edges.iter().map(|route| &route.label)).collect();
        for (index, label) in labels.iter().enumerate() {
            assert!(label.overlaps(&layout.bounds) && !labels[..index].iter().any(|other| label.overlaps(other)));
        }
    }

    #[test]
    fn a_generated_graph_has_a_path_and_a_consistent_h(seed: u64, nodes in 4..40_u32) {
        let sizes = Dimensions { nodes: Some(nodes), ..Dimensions::default() };
        let board = Board::generate(&sizes, Difficulty::Easy, &mut Random::new(seed)).unwrap();
        assert!(optimum(&board, Objective::Cost).is_some_and(|cost| cost > 0));
        assert_eq!((board.overestimate(), board.inconsistency()), (None, None));
        assert_eq!(read::<Board>(&board.to_text()), board);
    }
}

#[test]
fn the_largest_graph_has_a_place_for_each_node() {
    let edges: String = (1..10_000).map(|node| format!("{} - {node}\n", node / 3)).collect();
    let draft = Draft::read(&edges).unwrap().board;
    let layout = Layout::of(&draft.nodes, &draft.edges, None);
    let places: std::collections::BTreeSet<_> =
        layout.nodes.iter().map(|rect| rect.centre.map(f64::to_bits)).collect();
    assert_eq!(places.len(), 10_000);
}
