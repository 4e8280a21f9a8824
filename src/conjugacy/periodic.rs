//! Conjugates a periodic braid to its model, a power of δ = σ₁ ⋯ σ_{n−1} or of ε = σ₁·δ.
//!
//! Cyclic sliding makes several powers of the braid permutation braids at once, and the conjugator is
//! then read from the permutation: see [`to_rings`]. No summit set is searched, and the cost is about
//! that of n normal forms. The construction is ours and is not proved, so its result is checked by the
//! word problem (Lemma 9 in docs/proofs/type.md).

use crate::error::Result;
use crate::garside::Artin;
use crate::garside::simples::with_simples;
use crate::garside::summit::element::Element;
use crate::garside::summit::prefixes::Prefixes;
use crate::garside::summit::sliding;
use crate::meter::Meter;
use crate::thurston::periodic::PeriodicModel;
use crate::word::{self, Word};
use crate::{limits, order};

/// A conjugator to the model's word from a periodic braid with its exponent sum.
pub(super) fn conjugator(model: PeriodicModel, word: &[i32], meter: &mut Meter) -> Result<Word> {
    if model.order() == 1 {
        return Ok(Word::new());
    }
    let (around, core) = word::cyclic_core(word, meter)?;
    let standard = model.word(meter)?;
    if core == standard {
        return Ok(around);
    }
    let by = with_simples!(Artin, model.strands(), simples => {
        let mut by = to_rings(simples, model, &core, meter)?;
        by.multiply(&to_rings(simples, model, &standard, meter)?.inverted(meter)?, meter)?;
        by.word_up_to_centre(meter)?
    });
    let sides = [word::concat(&[&core, &by], meter)?, word::concat(&[&by, &standard], meter)?];
    assert!(
        order::equals(&sides[0], &sides[1], meter)?,
        "a periodic braid is conjugate to its model"
    );
    word::product(&[(&around, 1), (&by, 1)], meter)
}

/// A conjugator to one fixed member of the class, whose orbits lie on concentric rings.
///
/// Some power s of the braid, up to the centre, turns the disc by the least angle: s^order = Δ².
/// Sliding s, s², … in turn makes each power up to s^(order/2) a permutation braid. The orbit of
/// the first strand then surrounds all the others, and is pulled aside to the left. The remaining
/// strands form such a braid again.
fn to_rings<'s, S: Prefixes>(
    simples: &'s S,
    model: PeriodicModel,
    word: &[i32],
    meter: &mut Meter,
) -> Result<Element<'s, S>> {
    let [x, mut conjugator] = sliding::slid(simples, word, meter)?;
    let (order, angle) = (model.order() as i64, model.power / model.orbits() as i64);
    let times = (1..order).find(|k| (k * angle - 1) % order == 0).expect("the two are coprime");
    let mut least = Element::product(&[(&x, times)], meter)?;
    least.shift(-2 * ((times * angle - 1) / order));
    let mut power = Element::one(simples);
    for k in 1..=order / 2 {
        power.multiply(&least, meter)?;
        while power.len() > usize::from(2 * k < order) {
            let prefix =
                sliding::Move::Slide.prefix(&power).expect("sliding reaches the least length");
            power.conjugate(&prefix, meter)?;
            least.conjugate(&prefix, meter)?;
            conjugator.push(&prefix, meter)?;
        }
    }
    let ends = word::ends(simples.strands(), &least.word(meter)?, meter)?;
    conjugator.multiply(
        &Element::new(simples, &pull_aside(&ends, order as usize, meter)?, meter)?,
        meter,
    )?;
    Ok(conjugator)
}

/// Moves each orbit in turn to the left: its first half over the other strands, and the rest under.
fn pull_aside(ends: &[usize], order: usize, meter: &mut Meter) -> Result<Word> {
    let (mut strands, mut word) = (limits::collect(0..ends.len())?, Word::new());
    for placed in (0..ends.len() / order).map(|ring| ring * order) {
        let next = |&strand: &usize| Some(ends[strand]);
        let mut orbit = limits::collect_uncounted(
            std::iter::successors(Some(strands[placed]), next).take(order),
        )?;
        orbit[order / 2 + 1..].reverse();
        for (k, strand) in orbit.into_iter().enumerate() {
            let (to, sign) = (placed + k, if k <= order / 2 { -1 } else { 1 });
            let from = to + strands[to..].iter().take_while(|&&other| other != strand).count();
            strands[to..=from].rotate_right(1);
            let run = limits::collect((to..from).rev().map(|at| sign * (at as i32 + 1)))?;
            word::put(&mut word, &run, 0, meter)?;
        }
    }
    Ok(word)
}
