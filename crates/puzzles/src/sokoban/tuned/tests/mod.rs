//! Holds the solvers, and each of their rules, against plain searches.

mod rules;
mod solvers;

use puzzlescope_search::Random;

use crate::sokoban::Board;
use crate::tests::read;

/// A random room with `floor` squares of its inside left free of walls. It may have no solution.
fn room((rows, columns): (usize, usize), floor: usize, weights: &[u32], random: &mut Random) -> Board {
    let mut inside: Vec<_> =
        (1..=rows).flat_map(|row| (1..=columns).map(move |column| (row, column))).collect();
    random.shuffle(&mut inside);
    inside.truncate(floor);
    let mut grid = vec![vec!['#'; columns + 2]; rows + 2];
    inside.iter().for_each(|&(row, column)| grid[row][column] = ' ');
    inside[..weights.len()].iter().for_each(|&(row, column)| grid[row][column] = '.');
    // Stones start away from the edge, where most would be lost at once.
    random.shuffle(&mut inside);
    inside.sort_by_key(|&(row, column)| row == 1 || row == rows || column == 1 || column == columns);
    for (index, &(row, column)) in inside[..=weights.len()].iter().enumerate() {
        let [on_floor, on_goal] = if index < weights.len() { ['$', '*'] } else { ['@', '+'] };
        grid[row][column] = if grid[row][column] == '.' { on_goal } else { on_floor };
    }
    let weights: Vec<_> = weights.iter().map(u32::to_string).collect();
    let rows: Vec<String> = grid.into_iter().map(String::from_iter).collect();
    read(&format!("{}\n{}", weights.join(" "), rows.join("\n")))
}
