//! The cheapest way to give each stone a goal of its own: the Hungarian method, by shortest paths.

const NONE: usize = usize::MAX;

#[derive(Clone, Copy)]
struct Goal {
    stone: usize,
    price: i64,
    /// During one search: the distance to it, the goal it is reached from, and whether that is final.
    distance: i64,
    from: usize,
    is_settled: bool,
}

/// The least total of `cost(stone, goal)`, or `None` if every assignment needs a pair that has no cost.
pub(super) fn cheapest(count: usize, cost: impl Fn(usize, usize) -> Option<u64>) -> Option<u64> {
    let mut goals = vec![Goal { stone: NONE, price: 0, distance: 0, from: NONE, is_settled: false }; count];
    for newcomer in 0..count {
        goals.iter_mut().for_each(|goal| (goal.distance, goal.is_settled) = (i64::MAX, false));
        // Each round displaces `stone` from the goal `from`, until a free goal is the closest.
        let (mut stone, mut from, mut offset) = (newcomer, NONE, 0);
        let mut free = loop {
            for (number, goal) in goals.iter_mut().enumerate().filter(|(_, goal)| !goal.is_settled) {
                let distance = cost(stone, number).map_or(i64::MAX, |cost| offset + cost as i64 - goal.price);
                if distance < goal.distance {
                    (goal.distance, goal.from) = (distance, from);
                }
            }
            let within_reach =
                (0..count).filter(|&at| !goals[at].is_settled && goals[at].distance < i64::MAX);
            from = within_reach.min_by_key(|&at| goals[at].distance)?;
            let closest = &mut goals[from];
            closest.is_settled = true;
            if closest.stone == NONE {
                break from;
            }
            stone = closest.stone;
            offset = closest.distance - (cost(stone, from)? as i64 - closest.price);
        };
        let total = goals[free].distance;
        goals.iter_mut().filter(|goal| goal.is_settled).for_each(|goal| goal.price += goal.distance - total);
        while free != NONE {
            let from = goals[free].from;
            goals[free].stone = goals.get(from).map_or(newcomer, |goal| goal.stone);
            free = from;
        }
    }
    goals.iter().enumerate().map(|(number, goal)| cost(goal.stone, number)).sum()
}

#[cfg(test)]
mod tests {
    use puzzlescope_search::Random;

    use super::cheapest;

    fn by_trying_all(costs: &[Vec<Option<u64>>], taken: u32) -> Option<u64> {
        let Some((first, rest)) = costs.split_first() else { return Some(0) };
        let free = (0..first.len()).filter(|goal| taken >> goal & 1 == 0);
        free.filter_map(|goal| Some(first[goal]? + by_trying_all(rest, taken | 1 << goal)?)).min()
    }

    #[test]
    fn agrees_with_trying_every_assignment() {
        let mut random = Random::new(3);
        for _ in 0..2000 {
            let count = 1 + random.below(6);
            let mut cost = || Some(random.below(30) as u64).filter(|&cost| cost % 3 != 1);
            let costs: Vec<Vec<_>> = (0..count).map(|_| (0..count).map(|_| cost()).collect()).collect();
            assert_eq!(
                cheapest(count, |stone, goal| costs[stone][goal]),
                by_trying_all(&costs, 0),
                "{costs:?}"
            );
        }
    }
}
