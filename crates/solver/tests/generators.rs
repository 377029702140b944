//! Generated levels: solvable, not trivial, graded, of the sizes asked for, and the same for good.

use puzzlescope_search::Random;
use puzzlescope_solver::Difficulty::{Easy, Hard, Medium};
use puzzlescope_solver::{
    Difficulty, Level, Puzzle, ReadOptions, Recipe, Request, Run, Tables, generate, read_levels,
};

const DIFFICULTIES: [Difficulty; 3] = [Easy, Medium, Hard];

/// The sizes are tubes, capacity and colours for Water Sort, and else rows, columns and stones.
fn recipe(puzzle: Puzzle, sizes: &[u32], difficulty: Difficulty, seed: u32) -> Recipe {
    let mut recipe = Recipe::new(puzzle, seed);
    let given = [0, 1, 2].map(|index| sizes.get(index).copied());
    let asked = &mut recipe.dimensions;
    if puzzle == Puzzle::WaterSort {
        [asked.tubes, asked.capacity, asked.colours] = given;
    } else {
        [asked.rows, asked.columns, asked.stones] = given;
    }
    recipe.difficulty = difficulty;
    recipe
}

fn read(text: &str) -> Level {
    read_levels(text.as_bytes(), &ReadOptions::default()).unwrap().remove(0).unwrap()
}

/// The level, which must have the sizes asked for and survive being written to a file.
fn generated(recipe: &Recipe) -> Level {
    let level = generate(recipe).unwrap_or_else(|error| panic!("{error}: {recipe:?}"));
    assert_eq!(read(&level.to_text()), level, "{recipe:?}");
    assert!(!level.board.is_solved() && level.board.impossibility().is_none(), "{recipe:?}");
    let sizes = |Recipe { dimensions: of, .. }: &Recipe| {
        [of.rows, of.columns, of.stones, of.tubes, of.capacity, of.colours]
    };
    let mut pairs = sizes(recipe).into_iter().zip(sizes(&Recipe::like(&level.board, 0)));
    assert!(pairs.all(|(asked, made)| asked.is_none() || asked == made), "{recipe:?}");
    level
}

fn moves_to_solve(recipe: &Recipe, algorithm: &str) -> u64 {
    let settings = format!("{algorithm},max-nodes:3000000,time-limit:600").parse().unwrap();
    let report =
        Run::new(&Request::new(generated(recipe), &[], settings), &Tables::default()).unwrap().finish();
    report.solution.unwrap_or_else(|| panic!("no solution: {recipe:?}")).length
}

#[test]
fn small_levels_of_any_shape_are_solvable_and_not_trivial() {
    let mut random = Random::new(1);
    for seed in 0..18 {
        let mut between = |least: u32, most: u32| least + random.below((most - least + 1) as usize) as u32;
        let tubes = between(3, 8);
        let cases = [
            (Puzzle::NPuzzle, vec![between(2, 3), between(2, 3)], 3),
            (Puzzle::Sokoban, vec![between(6, 8), between(6, 8), between(1, 2)], 4),
            (Puzzle::WaterSort, vec![tubes, between(2, 6), between(2, tubes - 1)], 3),
            (Puzzle::Bloxorz, vec![between(5, 12), between(5, 16)], 6),
        ];
        for (puzzle, sizes, fewest) in cases {
            let recipe = recipe(puzzle, &sizes, DIFFICULTIES[seed as usize % 3], seed);
            assert!(moves_to_solve(&recipe, "astar") >= fewest, "{recipe:?}");
        }
    }
}

#[test]
fn water_sort_with_no_room_for_a_random_deal_is_solvable() {
    for (sizes, difficulty) in
        [[12, 8, 11], [30, 3, 29], [8, 16, 7], [10, 12, 8]].iter().zip([Easy, Medium, Hard, Hard])
    {
        assert!(moves_to_solve(&recipe(Puzzle::WaterSort, sizes, difficulty, 1), "greedy") > 20);
    }
}

#[test]
fn harder_levels_take_more_moves_on_average() {
    for &puzzle in Puzzle::ALL {
        let total = |difficulty| -> u64 {
            (0..4).map(|seed| moves_to_solve(&recipe(puzzle, &[], difficulty, seed), "astar")).sum()
        };
        let [easy, medium, hard] = DIFFICULTIES.map(total);
        assert!(easy < medium && medium < hard, "{puzzle:?}: {easy}, {medium}, {hard}");
    }
}

#[test]
fn the_extremes_of_each_range_generate() {
    let extremes: [(Puzzle, &[&[u32]]); 4] = [
        (Puzzle::NPuzzle, &[&[2, 2], &[2, 16], &[16, 16]]),
        (Puzzle::Sokoban, &[&[6, 6, 2], &[6, 20, 12], &[20, 20, 1], &[20, 20, 12]]),
        (Puzzle::WaterSort, &[&[3, 2], &[3, 32], &[255, 2, 2], &[255, 32, 254]]),
        (Puzzle::Bloxorz, &[&[5, 5], &[64, 5], &[64, 64]]),
    ];
    for (puzzle, all_sizes) in extremes {
        for sizes in all_sizes {
            generated(&recipe(puzzle, sizes, Easy, 1));
        }
    }
}

#[test]
fn sizes_that_cannot_work_are_explained() {
    let refusal = |puzzle, sizes| generate(&recipe(puzzle, sizes, Medium, 0)).unwrap_err().to_string();
    assert_eq!(refusal(Puzzle::NPuzzle, &[3, 17]), "columns must be from 2 to 16");
    assert_eq!(refusal(Puzzle::Sokoban, &[6, 6, 3]), "stones in a room of this size must be from 1 to 2");
    assert_eq!(refusal(Puzzle::WaterSort, &[5, 4, 5]), "colours must be from 2 to 4");
    assert_eq!(refusal(Puzzle::Bloxorz, &[u32::MAX]), "rows must be from 5 to 64");
}

#[test]
fn there_is_a_level_like_any_level() {
    let wall = "#".repeat(43);
    let crowded = format!("{wall}\n#@{}#\n{wall}\n", "$.".repeat(20));
    let odd_ones = [
        "1 2\n0 3\n",
        "1000000\n#####\n#@$.#\n#####\n",
        &crowded,
        "1\n1\nA\n",
        "2\n2\nA B\nB A\n",
        "1 4\n0 0\n1 1 1 G\n",
    ];
    for text in odd_ones {
        let board = read(text).board;
        assert_eq!(generated(&Recipe::like(&board, 3)).board.puzzle(), board.puzzle());
    }
}

/// People keep and share seeds, so a change that fails this test breaks a promise.
#[test]
fn a_seed_gives_the_same_level_for_good() {
    let fingerprint = |(puzzle, sizes): (Puzzle, &[u32])| {
        let texts = DIFFICULTIES.map(|difficulty| generated(&recipe(puzzle, sizes, difficulty, 7)).to_text());
        texts.concat().bytes().fold(0_u32, |sum, byte| sum.wrapping_mul(31).wrapping_add(byte.into()))
    };
    let cases: [(Puzzle, &[u32]); 7] = [
        (Puzzle::NPuzzle, &[]),
        (Puzzle::NPuzzle, &[4, 5]),
        (Puzzle::Sokoban, &[]),
        (Puzzle::Sokoban, &[12, 12]),
        (Puzzle::WaterSort, &[]),
        (Puzzle::WaterSort, &[12, 8, 11]),
        (Puzzle::Bloxorz, &[]),
    ];
    assert_eq!(
        cases.map(fingerprint),
        [2054628062, 1169203992, 3554775085, 1229267427, 1411702064, 707694387, 3717536152]
    );
}
