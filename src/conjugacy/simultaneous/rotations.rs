//! Recognises a tuple whose braids are all powers of one periodic braid, times full twists, and puts the
//! colours of its strands in a standard order (Lemma 4 in docs/proofs/simultaneous.md).
//!
//! The cost is one conjugator to a periodic model, and one comparison for each braid.

use super::super::{colours, periodic};
use crate::error::Result;
use crate::meter::Meter;
use crate::thurston::periodic::PeriodicModel;
use crate::word::{self, Word};
use crate::{limits, order};

/// Let `product` be periodic, and the conjugate by `around` of a product of the tuple's braids. If it
/// generates their group up to the centre, this gives its model, and a conjugator that takes every braid
/// to its own model.
pub(super) fn generated(
    strands: usize,
    tuple: &[Word],
    around: &[i32],
    product: &[i32],
    meter: &mut Meter,
) -> Result<Option<(Word, PeriodicModel)>> {
    let model_of = |word: &[i32]| PeriodicModel::new(strands, word::exponent_sum(word));
    let model = model_of(product).expect("a periodic braid has a model");
    let mut powers = limits::allocate(tuple.len())?;
    for word in tuple {
        meter.tick(32 + word.len())?;
        match model_of(word) {
            Some(power) if model.order() % power.order() == 0 => powers.push(power),
            _ => return Ok(None),
        }
    }
    // A central product needs no conjugator, and `around` would only lengthen the answer.
    let by = periodic::conjugator(model, product, meter)?;
    let by = word::product(&[(around, i64::from(model.order() > 1)), (&by, 1)], meter)?;
    for (word, power) in tuple.iter().zip(powers) {
        meter.tick(strands)?;
        if !order::equals(&word::conjugate(word, &by, meter)?, &power.word(meter)?, meter)? {
            return Ok(None);
        }
    }
    Ok(Some((by, model)))
}

/// A braid that commutes with the model, turns each orbit on the ring until its least colour comes
/// first, and then sorts the orbits by those colours.
pub(super) fn sort(model: PeriodicModel, colours: &[usize], meter: &mut Meter) -> Result<Word> {
    let (orbits, mut word) = (model.orbits(), Word::new());
    let carry = |to: usize| limits::collect_uncounted((1..=to).flat_map(|k| model.exchange(k)));
    for orbit in 0..orbits {
        let ring = colours[model.centre + orbit..].iter().step_by(orbits);
        let places = ring.enumerate().min_by_key(|&(_, colour)| colour).map_or(0, |least| least.0);
        if places > 0 {
            // A step brings the first orbit to the last place, turned by one, and it is carried back.
            let turn = word::product(&[(&model.step()?, 1), (&carry(orbits - 1)?, -1)], meter)?;
            let to_orbit = carry(orbit)?;
            let parts = [(&to_orbit[..], -1), (&turn[..], places as i64), (&to_orbit[..], 1)];
            word::put(&mut word, &word::product(&parts, meter)?, 0, meter)?;
            colours::afford_conjugator(word.len() as u64, meter)?;
        }
    }
    let turned = word::carried(colours, &word::ends(colours.len(), &word, meter)?)?;
    word::put(&mut word, &colours::sort(model, &turned, meter)?, 0, meter)?;
    Ok(word)
}
