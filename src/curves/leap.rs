//! Applies many letters at once to long coordinates, by the method of Lehmer (1938) for the gcd. One such
//! step is called a *leap*.
//!
//! The action is piecewise linear, and the leading digits of the coordinates tell which linear piece each
//! letter uses. So the letters can act on a small matrix, and one product with that matrix replaces hundreds
//! of passes over all the digits. The time stays quadratic, with a far smaller constant. A piece is chosen
//! only when the error of the leading digits cannot change the choice, so the result is exact (Lemma 13 in
//! docs/proofs/sign.md).
//!
//! Here the *values* are the coordinates before the leap, a *row* is an integer combination of them, and the
//! *weights* are doubles that approximate them. A *tie* is a row whose sign the weights cannot tell.

use std::cmp::{Ordering, Reverse};
use std::mem;

use dashu_int::{IBig, Sign, UBig, Word};

use super::action::{Linear, cross_by};
use crate::error::Result;
use crate::meter::Meter;
use crate::{integer, limits};

/// The most strands of a leap. On more, the matrix has about as many entries as there are passes to save.
pub(super) const MAX_STRANDS: usize = 16;

/// The entries of the matrix are integers, and are below this before each letter. A letter multiplies them
/// by at most 5, so doubles still hold them exactly.
const BOUND: f64 = (1_u64 << 50) as f64;

/// More than the error of a sum of 32 rounded products, relative to the sum of their sizes.
const ERROR: f64 = 1.0 / (1_u64 << 47) as f64;

/// A term that is this many bits below another is lost in the [`ERROR`], whatever its multiplier.
const GAP: usize = 128;

/// The exponents that weights may have, so that no product overflows or underflows.
const EXPONENTS: i64 = 900;

/// The most letters in a leap. On most words the entries reach the [`BOUND`] before that.
const MAX_LETTERS: usize = 1024;

/// A leap repays its product with the matrix if it has this many letters for each strand, and if the
/// coordinates have at least as many limbs as there are strands.
const LETTERS_PER_STRAND: usize = 16;

/// Applies the first letters of the word, as far as they stay on few strands, and returns how many.
/// That is none if single letters are likely to be faster, on coordinates of so many machine `words`.
pub(super) fn leap(
    pairs: &mut [[IBig; 2]],
    words: usize,
    word: &[i32],
    meter: &mut Meter,
) -> Result<usize> {
    let (mut low, mut high, mut len) = (usize::MAX, 0, 0);
    for index in word.iter().take(MAX_LETTERS).map(|letter| letter.unsigned_abs() as usize) {
        let strands = high.max(index) - low.min(index) + 2;
        if strands > MAX_STRANDS.min(words) {
            break;
        }
        (low, high, len) = (low.min(index), high.max(index), len + 1);
    }
    if len == 0 || len < LETTERS_PER_STRAND * (high - low + 2) {
        return Ok(0);
    }
    let (values, word) = (pairs[low - 1..=high].as_flattened_mut(), &word[..len]);
    match values.len() {
        ..=8 => leap_in::<8>(values, low, word, meter),
        9..=16 => leap_in::<16>(values, low, word, meter),
        _ => leap_in::<{ 2 * MAX_STRANDS }>(values, low, word, meter),
    }
}

/// An integer combination of the values.
#[derive(Clone, Copy)]
struct Row<const M: usize>([f64; M]);

impl<const M: usize> Linear for Row<M> {
    #[inline]
    fn add(&mut self, other: &Self) {
        self.0.iter_mut().zip(&other.0).for_each(|(x, y)| *x += y);
    }

    #[inline]
    fn subtract(&mut self, other: &Self) {
        self.0.iter_mut().zip(&other.0).for_each(|(x, y)| *x -= y);
    }
}

impl<const M: usize> Row<M> {
    /// At least the size of every entry.
    #[inline]
    fn size(&self) -> f64 {
        total(self.0.map(f64::abs))
    }

    /// The sign of the combination, unless the terms nearly cancel.
    #[inline]
    fn sign(&self, weights: &[f64; M]) -> Option<Ordering> {
        let terms = Self(std::array::from_fn(|i| self.0[i] * weights[i]));
        let sum = total(terms.0);
        sum.partial_cmp(&0.0).filter(|_| sum.abs() >= ERROR * terms.size())
    }

    /// The combination, exactly.
    fn value(&self, values: &[IBig], meter: &mut Meter) -> Result<IBig> {
        let terms = || {
            let all = self.0.iter().zip(values).map(|(&x, value)| (x, value.as_sign_words()));
            all.filter(|&(x, _)| x != 0.0)
        };
        let len = terms().map(|(_, (_, words))| words.len()).max().unwrap_or(0);
        let mut sums = limits::filled(len, 0_i128)?;
        for (x, (sign, words)) in terms() {
            meter.tick(4 + size_of_val(words).div_ceil(8) / 4)?;
            // An unsigned product is one instruction, and a mixed one is three.
            let products = words.iter().map(|&y| i128::from(x.abs() as u64) * i128::from(y));
            match (x < 0.0) == (sign == Sign::Negative) {
                true => sums.iter_mut().zip(products).for_each(|(sum, product)| *sum += product),
                false => sums.iter_mut().zip(products).for_each(|(sum, product)| *sum -= product),
            }
        }
        let (mut words, mut carry) = (limits::allocate(len)?, 0);
        words.extend(sums.iter().map(|sum| {
            let sum = sum + carry;
            carry = sum >> Word::BITS;
            sum as Word
        }));
        meter.tick(64 + size_of_val(&words[..]).div_ceil(8))?;
        integer::make_room(3, size_of_val(&words[..]).div_ceil(8) + 2)?;
        Ok(UBig::from_words(&words) + (IBig::from(carry) << (len * Word::BITS as usize)))
    }
}

/// A sum whose order lets it be vectorised.
#[inline]
fn total<const M: usize>(terms: [f64; M]) -> f64 {
    let add = |sums: [f64; 4], more: &[f64; 4]| std::array::from_fn(|i| sums[i] + more[i]);
    let [a, b, c, d] = terms.as_chunks().0.iter().fold([-0.0; 4], add);
    (a + c) + (b + d)
}

/// The leading digits of the values, with every gap between their sizes narrowed to at most [`GAP`] bits.
/// Returns `None` if they still span more exponents than a double has.
fn weights<const M: usize>(values: &[IBig]) -> Option<[f64; M]> {
    let mut leads = [(0, 0.0, 0); M];
    for (at, value) in values.iter().enumerate() {
        // The leading 64 bits, however wide the machine's words are.
        let (sign, words) = value.as_sign_words();
        let (rest, top) = words.split_at(words.len().saturating_sub(128 / Word::BITS as usize));
        let top = top.iter().rfold(0, |top, &word| top << Word::BITS | u128::from(word));
        let bits = 128 - top.leading_zeros() as usize;
        let lead = (top << ((128 - bits) % 128) >> 64) as f64 * power_of_two(-64);
        let lead = if sign == Sign::Negative { -lead } else { lead };
        leads[at] = (rest.len() * Word::BITS as usize + bits, lead, at);
    }
    sort_leads(&mut leads);
    let (mut weights, mut exponent, mut above) = ([0.0; M], EXPONENTS, leads[0].0);
    for (bits, lead, at) in leads.into_iter().filter(|lead| lead.0 > 0) {
        exponent -= (mem::replace(&mut above, bits) - bits).min(GAP) as i64;
        weights[at] = (exponent >= -EXPONENTS).then(|| lead * power_of_two(exponent))?;
    }
    Some(weights)
}

/// Puts the longest values first. It is apart from [`weights`], so that it is compiled once.
fn sort_leads(leads: &mut [(usize, f64, usize)]) {
    leads.sort_unstable_by_key(|lead| (Reverse(lead.0), lead.2));
}

fn power_of_two(exponent: i64) -> f64 {
    f64::from_bits(((1023 + exponent) as u64) << 52)
}

/// `values` are the coordinates from puncture `low` on.
fn leap_in<const M: usize>(
    values: &mut [IBig],
    low: usize,
    word: &[i32],
    meter: &mut Meter,
) -> Result<usize> {
    let mut rows: [Row<M>; M] =
        std::array::from_fn(|i| Row(std::array::from_fn(|j| f64::from(i == j))));
    let mut done = 0;
    // Each tie replaces a value by a smaller one. Many ties mean that the coordinates are shrinking,
    // and then the leap ends.
    for _ in 0..M {
        meter.tick(8 * M)?;
        let Some(weights) = weights(values) else { break };
        let Some(tie) = follow(&mut rows, &weights, low, word, &mut done, meter)? else { break };
        let Some(at) = substitute(&mut rows, &weights, &tie) else { break };
        values[at] = tie.value(values, meter)?;
    }
    let images = rows[..values.len()].iter().map(|row| row.value(values, meter));
    let mut images = images.collect::<Result<Vec<_>>>()?;
    values.swap_with_slice(&mut images);
    Ok(done)
}

/// Applies letters from `done` on, while the rows stay small. If it stops at a letter whose branch
/// the weights cannot tell, it returns the combination that is too near to zero.
fn follow<const M: usize>(
    rows: &mut [Row<M>; M],
    weights: &[f64; M],
    low: usize,
    word: &[i32],
    done: &mut usize,
    meter: &mut Meter,
) -> Result<Option<Row<M>>> {
    for &letter in &word[*done..] {
        meter.tick(16 + M)?;
        let pairs = &mut rows.as_chunks_mut().0[letter.unsigned_abs() as usize - low..][..2];
        let (mut next, mut tie) = ([pairs[0], pairs[1]], None);
        cross_by(&mut next, letter.signum(), |row| {
            Ok(row.sign(weights).unwrap_or_else(|| {
                tie.get_or_insert(*row);
                Ordering::Equal
            }))
        })?;
        if tie.is_some() {
            return Ok(tie);
        }
        pairs.copy_from_slice(&next);
        *done += 1;
        if next.as_flattened().iter().any(|row| row.size() >= BOUND) {
            break;
        }
    }
    Ok(None)
}

/// Changes the basis so that `tie` is itself one of the values, in place of a large one, and returns its
/// index. Curves that avoid a part of the disc would otherwise meet the same tie at many letters.
fn substitute<const M: usize>(
    rows: &mut [Row<M>; M],
    weights: &[f64; M],
    tie: &Row<M>,
) -> Option<usize> {
    let units = (0..M).filter(|&at| tie.0[at].abs() == 1.0);
    let at = units.max_by(|&i, &j| weights[i].abs().total_cmp(&weights[j].abs()))?;
    let size = Row::<M>(std::array::from_fn(|i| tie.0[i] * weights[i])).size();
    let fits = |row: &Row<M>| row.size() + row.0[at].abs() * tie.size() < BOUND;
    if weights[at].abs() < size * ERROR.sqrt() || !rows.iter().all(fits) {
        return None;
    }
    for row in rows {
        let share = row.0[at] * tie.0[at];
        row.0.iter_mut().zip(&tie.0).for_each(|(x, y)| *x -= share * y);
        row.0[at] = share;
    }
    Some(at)
}
