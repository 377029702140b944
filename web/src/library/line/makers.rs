//! Who made each move of a line.

use std::fmt;
use std::str::FromStr;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Maker {
    Player,
    Solver,
    /// Whoever made a link, a file or a pasted text.
    Other,
}

impl Maker {
    const ALL: [Self; 3] = [Self::Player, Self::Solver, Self::Other];

    fn id(self) -> &'static str {
        ["player", "solver", "other"][self as usize]
    }
}

/// The index of each move at which the maker changes. The player makes those before the first.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Makers(Vec<(usize, Maker)>);

impl Makers {
    pub(crate) fn all(maker: Maker) -> Self {
        let mut makers = Self::default();
        makers.hand_over(0, maker);
        makers
    }

    fn of(&self, index: usize) -> Maker {
        self.0.iter().rfind(|&&(first, _)| first <= index).map_or(Maker::Player, |&(_, maker)| maker)
    }

    /// Forgets the makers of all but the first `count` moves.
    pub(super) fn truncate(&mut self, count: usize) {
        self.0.retain(|&(first, _)| first < count);
    }

    /// Every move from the one at `index` on is `maker`'s.
    pub(super) fn hand_over(&mut self, index: usize, maker: Maker) {
        self.truncate(index);
        if self.of(index) != maker {
            self.0.push((index, maker));
        }
    }

    /// These makers for the first `count` moves, and `later` for the rest.
    pub(super) fn then(&self, count: usize, later: &Self) -> Self {
        let mut joined = self.clone();
        joined.hand_over(count, later.of(count));
        joined.0.extend(later.0.iter().filter(|&&(first, _)| first > count));
        joined
    }

    pub(super) fn are_the_player(&self, count: usize) -> bool {
        self.0.first().is_none_or(|&(first, _)| first >= count)
    }
}

/// `3:solver 8:player`
impl fmt::Display for Makers {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        self.0.iter().enumerate().try_for_each(|(index, (first, maker))| {
            write!(formatter, "{}{first}:{}", if index == 0 { "" } else { " " }, maker.id())
        })
    }
}

impl FromStr for Makers {
    type Err = ();

    /// A maker that a later release adds is still not the player.
    fn from_str(written: &str) -> Result<Self, ()> {
        let mut makers = Self::default();
        for change in written.split_whitespace() {
            let (first, id) = change.split_once(':').ok_or(())?;
            let maker = Maker::ALL.into_iter().find(|maker| maker.id() == id).unwrap_or(Maker::Other);
            makers.hand_over(first.parse().map_err(drop)?, maker);
        }
        Ok(makers)
    }
}
