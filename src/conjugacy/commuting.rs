//! Computes the centralizer of a pseudo-Anosov braid, which is free abelian of rank two
//! (González-Meneses and Wiest, 2004).
//!
//! Each element has a power of the form braid^a·Δ^2b. So it is determined by two numbers: its exponent
//! sum, and the rational power of the braid that it equals up to periodic elements, which we call its
//! *advance*. One generator has the least positive advance, and the other is periodic.
//!
//! In a small class (see `thurston::route`), the loops in the graph of rigid conjugates generate the
//! centralizer, and Euclid's algorithm on the two numbers reduces them to a basis, in about linear time.
//! A rigid form that repeats is first replaced by its period. Any other class goes by train tracks
//! (Corollary 13 in docs/proofs/tracks.md).

use crate::error::Result;
use crate::garside::Artin;
use crate::garside::simples::with_simples;
use crate::garside::summit::element::Element;
use crate::garside::summit::prefixes::Prefixes;
use crate::garside::summit::rigid::{self, Orbits};
use crate::garside::summit::sliding::Powers;
use crate::integer;
use crate::meter::Meter;
use crate::thurston::route;
use crate::tracks::{Canonical, Symmetries};
use crate::word::{self, Word};

/// Generators of the centralizer, with braid = generator^powers\[0\]·periodic^powers\[1\].
pub(super) struct Basis {
    pub(super) generator: Word,
    pub(super) periodic: Word,
    pub(super) powers: [i64; 2],
}

pub(super) fn basis(strands: usize, word: &[i32], meter: &mut Meter) -> Result<Basis> {
    let (around, core) = word::cyclic_core(word, meter)?;
    let by_orbits = with_simples!(Artin, strands, simples => from_forms(simples, &core, meter)?);
    let Basis { generator, periodic, powers } = match by_orbits {
        Some(basis) => basis,
        None => from_tracks(strands, &core, meter)?,
    };
    Ok(Basis {
        generator: word::conjugate_back(&generator, &around, meter)?,
        periodic: word::conjugate_back(&periodic, &around, meter)?,
        powers,
    })
}

/// The braid h with word = h^a·r^b and 0 ≤ b < a, where r is the periodic generator and a is as large
/// as possible. It depends on the braid alone, and has the same centralizer. `None` means that a is 1.
pub(super) fn primitive_root(
    strands: usize,
    word: &[i32],
    meter: &mut Meter,
) -> Result<Option<Word>> {
    let Basis { generator, periodic, powers: [degree, turns] } = basis(strands, word, meter)?;
    let parts = [(&generator[..], 1), (&periodic[..], turns.div_euclid(degree))];
    (degree > 1).then(|| word::product(&parts, meter)).transpose()
}

/// The basis from a low rigid power, if that repeats a shorter braid or its class is small.
fn from_forms<S: Prefixes>(simples: &S, word: &[i32], meter: &mut Meter) -> Result<Option<Basis>> {
    let Some(powers) = route::rigid_power(simples, word, meter)? else { return Ok(None) };
    let (len, period) = (powers.power.len(), rigid::period(&powers.power, meter)?);
    if period >= len {
        let orbits = route::small_class(&powers, meter)?;
        return orbits.map(|orbits| from_loops(word, &powers, orbits, meter)).transpose();
    }
    // The part that repeats has the same centralizer: Lemma 10 in docs/proofs/type.md.
    let part = rigid::repeating_part(&powers.power, period, meter)?;
    let of_part = basis(simples.strands(), &part, meter)?;
    let degree = of_part.powers[0] * len as i64 / (period as i64 * powers.exponent);
    let by = powers.conjugator.word_up_to_centre(meter)?;
    let symmetries = Symmetries {
        advance: word::conjugate_back(&of_part.generator, &by, meter)?,
        degree,
        periodic: word::conjugate_back(&of_part.periodic, &by, meter)?,
    };
    from_symmetries(word, symmetries, meter).map(Some)
}

/// Given the exponent sums in braid = advance^degree·periodic^turns, returns the power of `periodic`
/// by which to multiply `advance`, and the braid's powers in the new basis. That leaves fewer than
/// `degree` turns, so a braid that can be a generator becomes one.
fn share_turns([braid, advance, periodic]: [i64; 3], degree: i64) -> (i64, [i64; 2]) {
    let turns = (braid - degree * advance) / periodic;
    (turns / degree, [degree, turns % degree])
}

fn from_tracks(strands: usize, word: &[i32], meter: &mut Meter) -> Result<Basis> {
    from_symmetries(word, Canonical::new(strands, word, meter)?.symmetries(meter)?, meter)
}

fn from_symmetries(word: &[i32], symmetries: Symmetries, meter: &mut Meter) -> Result<Basis> {
    let Symmetries { advance, degree, periodic } = symmetries;
    let (turns, powers) = share_turns([word, &advance, &periodic].map(word::exponent_sum), degree);
    let generator = match degree {
        1 => word::concat(&[word], meter)?,
        _ => word::product(&[(&advance, 1), (&periodic, turns)], meter)?,
    };
    Ok(Basis { generator, periodic, powers })
}

fn from_loops<'s, S: Prefixes>(
    word: &[i32],
    powers: &Powers<'s, S>,
    mut orbits: Orbits<'s, S>,
    meter: &mut Meter,
) -> Result<Basis> {
    // The generator advances by one part in `parts` of the rigid braid.
    let (mut generator, mut parts) = (powers.base.try_clone(meter)?, powers.exponent);
    let mut periodic = Element::from_leading(powers.base.simples, Vec::new(), 2);
    for element in orbits.loops.take().unwrap_or_default() {
        let (advance, order) = advance(&element, &powers.power, meter)?;
        let common = parts / integer::gcd(parts as u64, order as u64) as i64 * order;
        let pair = [(generator, common / parts), (element, common / order * advance)];
        let ((first, step), still) = euclid(pair, meter)?;
        (generator, parts) = (first, common / step);
        let sums = (periodic.exponent_sum(), still.exponent_sum());
        periodic = euclid([(periodic, sums.0), (still, sums.1)], meter)?.0.0;
    }
    let degree = parts / powers.exponent;
    let sums = [powers.base.exponent_sum(), generator.exponent_sum(), periodic.exponent_sum()];
    let (turns, exponents) = share_turns(sums, degree);
    let spell = |parts: &[(&Element<S>, i64)], meter: &mut Meter| {
        let all = [&[(&powers.conjugator, 1)], parts, &[(&powers.conjugator, -1)]].concat();
        Element::product(&all, meter)?.word(meter)
    };
    Ok(Basis {
        generator: match degree {
            1 => word::concat(&[word], meter)?,
            _ => spell(&[(&generator, 1), (&periodic, turns)], meter)?,
        },
        periodic: spell(&[(&periodic, 1)], meter)?,
        powers: exponents,
    })
}

/// The a and the least b > 0 for which element^b is rigid^a up to full twists.
fn advance<S: Prefixes>(
    element: &Element<S>,
    rigid: &Element<S>,
    meter: &mut Meter,
) -> Result<(i64, i64)> {
    let (mut power, mut order) = (element.try_clone(meter)?, 1);
    let sides = [(rigid, 1), (&rigid.inverted(meter)?, -1)];
    loop {
        let count = (power.len() / rigid.len()) as i64;
        for (side, sign) in sides.into_iter().filter(|_| power.len() % rigid.len() == 0) {
            let of_side = |k: usize| {
                let pass = (k / side.len()) as i64;
                side.simples.flipped(&side.factor(k % side.len()), pass * side.inf())
            };
            meter.tick(side.cost())?;
            if (power.inf() - count * side.inf()) % 2 == 0
                && (0..power.len()).all(|k| power.factor(k) == of_side(k))
            {
                return Ok((sign * count, order));
            }
        }
        power.multiply(element, meter)?;
        order += 1;
    }
}

/// A braid, and its value under a homomorphism to ℤ.
type Valued<'s, S> = (Element<'s, S>, i64);

/// Another basis for two commuting braids, of which the first has a value other than 0: one whose
/// value is the greatest common divisor, and one whose value is 0.
fn euclid<'s, S: Prefixes>(
    [mut a, mut b]: [Valued<'s, S>; 2],
    meter: &mut Meter,
) -> Result<(Valued<'s, S>, Element<'s, S>)> {
    loop {
        let times = b.1 / a.1;
        b = (Element::product(&[(&b.0, 1), (&a.0, -times)], meter)?, b.1 % a.1);
        if b.1 == 0 {
            return Ok((if a.1 < 0 { (a.0.inverted(meter)?, -a.1) } else { a }, b.0));
        }
        std::mem::swap(&mut a, &mut b);
    }
}

#[cfg(test)]
mod tests;
