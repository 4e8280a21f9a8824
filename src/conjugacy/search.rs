//! Decides the conjugacy of pseudo-Anosov braids, and picks one member of each class.
//!
//! In a small class (see `thurston::route`), the rigid conjugates of a low power are listed, in linear
//! time (Lemma 11 in docs/proofs/type.md). Any other class goes by its cycle of train tracks, in
//! quadratic time (Theorem 11 in docs/proofs/tracks.md). Before either, a rigid form that repeats is
//! replaced by its period, so a high power costs little more than its normal form (Lemma 10).

use super::commuting;
use crate::error::Result;
use crate::garside::Artin;
use crate::garside::simples::with_simples;
use crate::garside::summit::element::Element;
use crate::garside::summit::prefixes::Prefixes;
use crate::garside::summit::rigid::{self, Orbits};
use crate::garside::summit::sliding::{self, Move, Powers};
use crate::integer;
use crate::meter::Meter;
use crate::thurston::route;
use crate::tracks::Canonical;
use crate::word::{self, Word};

/// Beyond this many factors, a class may be searched for a root before its least member is. On a
/// shorter one that second search would cost more than a root can save.
const LONG_FORM: usize = 64;

/// What the rigid conjugates say of two braids.
enum Meeting<T> {
    Conjugator(T),
    Apart,
    /// Their class is not small.
    Undecided,
}

/// A word that depends on the class alone, and the conjugator to it.
pub(super) fn least(strands: usize, word: &[i32], meter: &mut Meter) -> Result<(Word, Word)> {
    let (around, core) = word::cyclic_core(word, meter)?;
    let (least, by) = with_simples!(Artin, strands, simples => of_core(simples, &core, meter)?);
    Ok((least, word::product(&[(&around, 1), (&by, 1)], meter)?))
}

/// The result is on a sliding circuit, so it is positive if any conjugate is.
///
/// If the rigid power has over `LONG_FORM` factors, and has many orbits or one that repeats, the
/// conjugator is found for the braid's primitive root instead. That condition depends on the class
/// alone, though a form that repeats shows it without a search.
fn of_core<S: Prefixes>(simples: &S, word: &[i32], meter: &mut Meter) -> Result<(Word, Word)> {
    let (strands, mut root) = (simples.strands(), None);
    if let Some(mut powers) = route::rigid_power(simples, word, meter)? {
        let is_long = powers.power.len() > LONG_FORM;
        let repeats = is_long && rigid::period(&powers.power, meter)? < powers.power.len();
        if repeats {
            root = commuting::primitive_root(strands, word, meter)?;
        }
        if root.is_none() {
            let mut orbits = Orbits::new(&powers.power, false, meter)?;
            if is_long
                && !repeats
                && (!orbits.complete(route::FEW_ORBITS, meter)? || orbits.any_repeats(meter)?)
            {
                root = commuting::primitive_root(strands, word, meter)?;
            }
            if root.is_none() && orbits.complete(route::most_orbits(&powers), meter)? {
                let (by, conjugator) = (orbits.least(), &mut powers.conjugator);
                let mut least = Element::product(&[(by, -1), (&powers.base, 1), (by, 1)], meter)?;
                conjugator.multiply(by, meter)?;
                Move::Slide.to_circuit(&mut least, meter, |x, meter| conjugator.push(x, meter))?;
                return Ok((least.word(meter)?, powers.conjugator.word_up_to_centre(meter)?));
            }
        }
    }
    let by = match root {
        Some(root) => least(strands, &root, meter)?.1,
        None => Canonical::new(strands, word, meter)?.standardizer(meter)?,
    };
    // Sliding depends on the braid and not on its word, and makes it short.
    let [least, slide] = sliding::slid(simples, &word::conjugate(word, &by, meter)?, meter)?;
    let slide = slide.word_up_to_centre(meter)?;
    Ok((least.word(meter)?, word::product(&[(&by, 1), (&slide, 1)], meter)?))
}

/// A word c with c⁻¹·a·c = b, if there is one.
pub(super) fn conjugator(
    strands: usize,
    a: &[i32],
    b: &[i32],
    meter: &mut Meter,
) -> Result<Option<Word>> {
    let ((before, a), (after, b)) = (word::cyclic_core(a, meter)?, word::cyclic_core(b, meter)?);
    let found = match with_simples!(Artin, strands, simples => between(simples, &a, &b, meter)?) {
        Meeting::Conjugator(by) => Some(by),
        Meeting::Apart => None,
        Meeting::Undecided => Canonical::new(strands, &a, meter)?
            .conjugator(&Canonical::new(strands, &b, meter)?, meter)?,
    };
    found.map(|by| word::product(&[(&before, 1), (&by, 1), (&after, -1)], meter)).transpose()
}

fn between<S: Prefixes>(
    simples: &S,
    a: &[i32],
    b: &[i32],
    meter: &mut Meter,
) -> Result<Meeting<Word>> {
    let shape = |end: &Powers<S>| (end.exponent, end.power.inf(), end.power.len());
    let ends =
        match [route::rigid_power(simples, a, meter)?, route::rigid_power(simples, b, meter)?] {
            [Some(a), Some(b)] if shape(&a) == shape(&b) => [a, b],
            [None, None] => return Ok(Meeting::Undecided),
            _ => return Ok(Meeting::Apart),
        };
    // Braids that repeat are conjugate exactly when the parts that they repeat are, and by the same
    // conjugators: Lemma 10 in docs/proofs/type.md.
    let [p, q] = [rigid::period(&ends[0].power, meter)?, rigid::period(&ends[1].power, meter)?];
    let period = (p / integer::gcd(p as u64, q as u64) as usize).saturating_mul(q);
    if period < ends[0].power.len() {
        let a = rigid::repeating_part(&ends[0].power, period, meter)?;
        let b = rigid::repeating_part(&ends[1].power, period, meter)?;
        let Some(middle) = conjugator(simples.strands(), &a, &b, meter)? else {
            return Ok(Meeting::Apart);
        };
        let [from, to] = ends;
        let from = from.conjugator.word_up_to_centre(meter)?;
        let to = to.conjugator.word_up_to_centre(meter)?;
        let parts = [(&from[..], 1), (&middle[..], 1), (&to[..], -1)];
        return word::product(&parts, meter).map(Meeting::Conjugator);
    }
    let middle = match meet(&ends, meter)? {
        Meeting::Conjugator(middle) => middle,
        Meeting::Apart => return Ok(Meeting::Apart),
        Meeting::Undecided => return Ok(Meeting::Undecided),
    };
    let base = &ends[0].base;
    let middle = rigid::shrunk(middle, &[base.try_clone(meter)?, base.inverted(meter)?], meter)?;
    let parts = [(&ends[0].conjugator, 1), (&middle, 1), (&ends[1].conjugator, -1)];
    Element::product(&parts, meter)?.word_up_to_centre(meter).map(Meeting::Conjugator)
}

/// Searches from both rigid braids in turn, until the searches meet, or one has seen everything or
/// too much.
fn meet<'s, S: Prefixes>(
    ends: &[Powers<'s, S>; 2],
    meter: &mut Meter,
) -> Result<Meeting<Element<'s, S>>> {
    let mut sides =
        [Orbits::new(&ends[0].power, false, meter)?, Orbits::new(&ends[1].power, false, meter)?];
    let mut checked = [0, 0];
    for side in [0, 1].into_iter().cycle() {
        for (key, here) in &sides[side].found[checked[side]..] {
            if let Some(there) = sides[1 - side].conjugator(key) {
                let (from, to) = if side == 0 { (here, there) } else { (there, here) };
                return Element::product(&[(from, 1), (to, -1)], meter).map(Meeting::Conjugator);
            }
        }
        checked[side] = sides[side].found.len();
        if sides[side].found.len() > route::most_orbits(&ends[side]) {
            return Ok(Meeting::Undecided);
        }
        if !sides[side].expand(meter)? {
            break;
        }
    }
    Ok(Meeting::Apart)
}
