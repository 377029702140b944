//! Mixing sorted tubes in a way that can always be undone.
//!
//! A few sorted tubes at a time hand out their colour to the tubes that have room. Played forwards, each of
//! them holds that colour alone while the pieces come back, so every pour is legal.

use puzzlescope_search::Random;

use super::{Filling, Mixture};

pub(super) fn filling(plan: Mixture, random: &mut Random) -> Filling {
    let spare = (plan.tubes - plan.colours).min(plan.colours);
    let mut tubes: Filling = (0..plan.colours).map(|colour| vec![colour as u8; plan.capacity]).collect();
    tubes.resize(plan.colours + spare, Vec::new());
    // The last givers end up empty. The others keep a unit or more, and then take in their turn.
    let kept = |giver: usize| usize::from(giver < plan.colours - spare);
    let (mut waiting, mut givers) = (0..plan.colours, Vec::new());
    let mut takers: Vec<_> = (plan.colours..tubes.len()).collect();
    loop {
        givers.extend(waiting.by_ref().take(spare + 1 - givers.len()));
        takers.retain(|&taker| tubes[taker].len() < plan.capacity);
        if givers.is_empty() {
            break;
        }
        let Some(taker) = random.pick(&takers) else {
            takers.push(givers.remove(0));
            continue;
        };
        let mut turn = random.below(givers.len());
        if tubes[taker].last() == Some(&(givers[turn] as u8)) {
            turn = (turn + 1) % givers.len();
        }
        let giver = givers[turn];
        let (held, room) = (tubes[giver].len(), plan.capacity - tubes[taker].len());
        let units = plan.piece(random).min(held - kept(giver)).min(room);
        tubes[giver].truncate(held - units);
        tubes[taker].extend(std::iter::repeat_n(giver as u8, units));
        if held - units == kept(giver) {
            givers.remove(turn);
            takers.extend((kept(giver) > 0).then_some(giver));
        }
    }
    tubes.retain(|tube| !tube.is_empty());
    random.shuffle(&mut tubes);
    tubes
}
