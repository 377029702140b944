//! The lessons. The browser tests hold each explanation to the numbers that its search really gives.

use puzzlescope_solver::{Mode, text};

use super::{Curve, Lesson, Measure};

pub(super) static LESSONS: [Lesson; 9] = [
    Lesson {
        title: || text!("Blind against informed"),
        question: || text!("Why does A* beat breadth-first search?"),
        explanation: || {
            text!(
                "Both find a shortest answer, 22 moves. Breadth-first has no sense of direction, so it tries every position 1 move away, then 2, then 3. A* adds a guess at the moves still to go and follows only what looks promising, so it needs less than a hundredth of the work. The curves show how many moves each has so far proved necessary."
            )
        },
        mode: Mode::Compare,
        level: "5 2 8\n4 1 7\n0 3 6\n",
        contestants: "astar bfs",
        charts: (Measure::Expanded, Curve::LowerBound),
    },
    Lesson {
        title: || text!("A better heuristic"),
        question: || text!("How much is a sharper guess worth?"),
        explanation: || {
            text!(
                "One algorithm, three guesses. Hamming counts the tiles out of place; Manhattan adds up how far each must go; linear conflict also sees tiles in each other's way. None guesses too high, so all find 20 moves, but each sharper guess cuts the work to less than a third."
            )
        },
        mode: Mode::Compare,
        level: "4 7 2\n8 0 1\n6 5 3\n",
        contestants: "astar,heuristic:hamming astar,heuristic:manhattan astar,heuristic:linear-conflict",
        charts: (Measure::Expanded, Curve::LowerBound),
    },
    Lesson {
        title: || text!("The price of greed"),
        question: || text!("What does a quick answer cost?"),
        explanation: || {
            text!(
                "Greedy search trusts the guess alone: it finishes first, with an answer more than twice as long as it need be. A* also counts the moves already made, so it finishes last with the shortest. Weighted A* lies between them in both work and length."
            )
        },
        mode: Mode::Compare,
        level: "6 5 7\n3 0 1\n8 4 2\n",
        contestants: "greedy weighted-astar astar",
        charts: (Measure::Length, Curve::Frontier),
    },
    Lesson {
        title: || text!("Why weights need uniform cost"),
        question: || text!("Are the fewest moves the cheapest?"),
        explanation: || {
            text!(
                "A push costs its stone's weight on top of the move. Breadth-first counts only moves: it finds 15, which cost 73. Uniform cost always expands the cheapest position, and finds 19 moves that cost only 49. A* finds the same cost with far less work."
            )
        },
        mode: Mode::Compare,
        level: "5 8 7\n#######\n#. @  #\n# #$  #\n#.$.$ #\n#     #\n#     #\n#######\n",
        contestants: "bfs ucs astar",
        charts: (Measure::Cost, Curve::Frontier),
    },
    Lesson {
        title: || text!("An inadmissible heuristic"),
        question: || text!("What if the guess is too high?"),
        explanation: || {
            text!(
                "Greedy matching lets each stone in turn take the nearest free goal, which can overestimate the cost. That makes the best way look worse than it is, so A* stops sooner, at cost 50. Cheapest matching never overestimates, and with it A* proves that 37 is the lowest."
            )
        },
        mode: Mode::Compare,
        level: "2 7\n#######\n#     #\n###   #\n#  $$@#\n#  .  #\n#.    #\n#######\n",
        contestants: "astar,heuristic:matching astar,heuristic:greedy-matching",
        charts: (Measure::Cost, Curve::Frontier),
    },
    Lesson {
        title: || text!("What deadlock pruning saves"),
        question: || text!("Why search a game that is already lost?"),
        explanation: || {
            text!(
                "A stone pushed into a corner never comes out. The first search drops such positions at once; the second goes on shuffling the other stones, as its board shows. Both find 39 moves, but the second expands more than 15 times as many states."
            )
        },
        mode: Mode::Compare,
        level: "5 3 5\n#######\n#   # #\n#@#.$ #\n# $.  #\n# . $##\n#    ##\n#######\n",
        contestants: "bfs bfs,deadlock-pruning:off",
        charts: (Measure::Expanded, Curve::Frontier),
    },
    Lesson {
        title: || text!("Work against memory"),
        question: || text!("Why would anyone use IDA*?"),
        explanation: || {
            text!(
                "A* remembers every position it meets. IDA* remembers only the path it is on, and starts over each time it raises its bound. Both find 37 moves. IDA* expands more states, but its curve stays low: it needs less than a thousandth of the memory."
            )
        },
        mode: Mode::Compare,
        level: "7 2 4 8\n5 10 1 3\n14 0 15 12\n6 9 13 11\n",
        contestants: "astar idastar",
        charts: (Measure::Memory, Curve::Frontier),
    },
    Lesson {
        title: || text!("A* step by step"),
        question: || text!("What are OPEN, CLOSED, g, h and f?"),
        explanation: || {
            text!(
                "Step forward, and watch A* take the state with the lowest f = g + h from OPEN, move it to CLOSED and add its successors. g is the moves made and h the guess at those to go. It reaches the goal, 6 moves away, after only 7 expansions."
            )
        },
        mode: Mode::Inspect,
        level: "1 3 5\n4 2 6\n7 8 0\n",
        contestants: "astar",
        charts: (Measure::Expanded, Curve::Frontier),
    },
    Lesson {
        title: || text!("Hill climbing gets stuck"),
        question: || text!("What is a local minimum?"),
        explanation: || {
            text!(
                "Step forward. Hill climbing takes only moves that lower h, the guess at the moves to go. After 3 of them every move would raise it, so it gives up, although the level can be solved in 12 moves. Some puzzles must get worse before they get better."
            )
        },
        mode: Mode::Inspect,
        level: "4 1 3\n7 6 2\n0 8 5\n",
        contestants: "hill-climbing,restarts:0",
        charts: (Measure::Expanded, Curve::Frontier),
    },
];
