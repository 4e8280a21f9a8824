//! A beam search for the bands, on normal forms in the dual monoid. The method is ours, and is a
//! heuristic: when it fails, nothing follows.
//!
//! Deleting an atom from a factor divides the braid by a band. If that is the middle of one of the
//! braid's own bands, the two halves of its conjugator cancel, however the word had spelled them, and the
//! normal form shrinks. So the search tries every atom of every factor, keeps the results with the
//! least normal forms, and repeats until one is positive. Orevkov (2015) proves that for a product of
//! two bands, some conjugate's normal form shows a band in this way.
//!
//! A form of r factors on n strands has O(r·n²) such atoms. After each deletion, restoring the
//! normal form takes O(r) operations on pairs of factors as a rule.

use std::cmp::Reverse;
use std::collections::{BinaryHeap, HashSet};

use super::form::{Cut, Form, Record};
use super::marked::Marked;
use super::obstructions::transpositions;
use crate::error::Result;
use crate::garside::Dual;
use crate::garside::simples::{Simples, with_simples};
use crate::meter::Meter;
use crate::{limits, word};

/// For each unit of effort, the search gives up after this many rounds in which the beam had room for
/// every form. Twice as many found no more among 1,800 random products.
const EXHAUSTIVE_ROUNDS: u64 = 16;

/// The widest beam, which bounds the memory. Later rounds differ only in their start.
const MOST_WIDTH: usize = 1 << 12;

/// A round starts from a conjugate by fewer atoms than this. Longer conjugators found no more.
const CONJUGATING_ATOMS: u64 = 8;

/// A form that has lost an atom is cycled until one move gains nothing. More patience found no more.
const PATIENCE: usize = 1;

/// The work of putting a candidate in the heap and taking it out.
const HEAP_WORK: usize = 32;

pub(super) fn find(
    strands: usize,
    word: &[i32],
    effort: u32,
    meter: &mut Meter,
) -> Result<Option<Marked>> {
    with_simples!(Dual, strands, simples => rounds(simples, word, effort, meter))
}

/// Searches again and again, each time from another conjugate, and with twice the width if the beam
/// was too narrow.
fn rounds<S: Simples<Monoid = Dual>>(
    simples: &S,
    word: &[i32],
    effort: u32,
    meter: &mut Meter,
) -> Result<Option<Marked>> {
    let (mut root, mut marked) = (Form::new(simples, word, meter)?, Marked::default());
    root.settle(simples.strands(), Some(&mut marked), meter)?;
    let (mut round, mut width, mut exhaustive) = (0, 1, 0);
    while exhaustive < EXHAUSTIVE_ROUNDS * u64::from(effort) {
        let mut start = root.try_clone(meter)?;
        conjugate(&mut start, round, None, meter)?;
        match beam(start, word::exponent_sum(word), width, round, meter)? {
            Outcome::Found(cuts) => {
                conjugate(&mut root, round, Some(&mut marked), meter)?;
                for cut in cuts {
                    let mut rest = Form::one(simples);
                    rest.cut(&root, cut, Some(&mut marked), meter)?;
                    rest.settle(PATIENCE, Some(&mut marked), meter)?;
                    root = rest;
                }
                for atom in root.atoms(meter)? {
                    marked.mark(atom, meter)?;
                }
                return Ok(Some(marked));
            }
            Outcome::TooNarrow => width = MOST_WIDTH.min(2 * width),
            Outcome::Exhausted => exhaustive += 1,
        }
        round += 1;
    }
    Ok(None)
}

/// Conjugates by a few pseudo-random atoms. The longer form shows bands that a shortest one may hide.
fn conjugate<S: Simples<Monoid = Dual>>(
    form: &mut Form<S>,
    round: u64,
    mut record: Record,
    meter: &mut Meter,
) -> Result<()> {
    let (n, mut random) = (form.simples.strands() as u64, round);
    for _ in 0..round % CONJUGATING_ATOMS {
        random = scramble(random);
        let p = random % n;
        let q = (p + 1 + (random >> 32) % (n - 1)) % n;
        let atom = [p.min(q) as i32 + 1, p.max(q) as i32 + 1];
        form.conjugate(atom, record.as_deref_mut(), meter)?;
    }
    Ok(())
}

enum Outcome {
    /// These cuts, one after another, leave a positive braid.
    Found(Vec<Cut>),
    TooNarrow,
    Exhausted,
}

/// One search from a form with the exponent sum `sum`. `random` seeds the choice among equal sizes.
fn beam<S: Simples<Monoid = Dual>>(
    start: Form<S>,
    sum: i64,
    width: usize,
    mut random: u64,
    meter: &mut Meter,
) -> Result<Outcome> {
    if start.is_positive() {
        return Ok(Outcome::Found(Vec::new()));
    }
    let (simples, mut outcome) = (start.simples, Outcome::Exhausted);
    let mut rest = Form::one(simples);
    // Each form comes with the cuts that led to it.
    let mut forms = vec![(start, Vec::new())];
    for sum in (1..sum).rev() {
        let mut candidates = BinaryHeap::new();
        for (parent, (form, path)) in forms.iter().enumerate() {
            for cut in cuts(form) {
                rest.cut(form, cut, None, meter)?;
                rest.settle(PATIENCE, None, meter)?;
                if rest.is_positive() {
                    return extended(path, cut).map(Outcome::Found);
                }
                random = scramble(random);
                meter.tick(HEAP_WORK + rest.factors.len() * simples.cost())?;
                limits::reserve(&mut candidates, 1)?;
                candidates.push(Reverse((size(&rest), random, parent, cut)));
            }
        }
        let (mut next, mut seen, mut bytes) = (Vec::new(), HashSet::new(), 0);
        // A single band would have become positive by now.
        while sum > 1
            && let Some(Reverse((_, _, parent, cut))) = candidates.pop()
        {
            let (form, path) = &forms[parent];
            rest.cut(form, cut, None, meter)?;
            rest.settle(PATIENCE, None, meter)?;
            meter.tick_each(rest.factors.len() + 1, 8 * simples.strands())?;
            limits::reserve(&mut seen, 1)?;
            if fewest_bands(&rest)? as i64 > sum || !seen.insert(key(&rest)) {
                continue;
            } else if next.len() == width {
                outcome = Outcome::TooNarrow;
                break;
            }
            bytes += rest.factors.len() as u64 * simples.footprint() as u64;
            meter.afford(bytes)?;
            meter.tick(path.len())?;
            limits::push(&mut next, (rest.try_clone(meter)?, extended(path, cut)?))?;
        }
        forms = next;
        if forms.is_empty() {
            break;
        }
    }
    Ok(outcome)
}

fn extended(path: &[Cut], cut: Cut) -> Result<Vec<Cut>> {
    limits::collect_uncounted(path.iter().copied().chain([cut]))
}

/// Every atom of every factor. The atom a_{p,q} divides a factor when p and q lie in one of its cycles,
/// each of which runs upwards.
fn cuts<'a, S: Simples>(form: &'a Form<S>) -> impl Iterator<Item = Cut> + 'a {
    let simples = form.simples;
    form.factors.iter().enumerate().flat_map(move |(place, factor)| {
        let above = move |&at: &usize| Some(simples.origin(factor, at)).filter(|&next| next > at);
        (0..simples.strands()).flat_map(move |p| {
            let cut = move |q| Cut { place, atom: [p as i32 + 1, q as i32 + 1] };
            std::iter::successors(above(&p), above).map(cut)
        })
    })
}

/// What the search minimises. A factor counts the more, the further it is from both 1 and δ. That did
/// slightly better than the number of factors, the power of δ, or the number of negative letters.
fn size<S: Simples>(form: &Form<S>) -> u64 {
    let most = form.simples.strands() as u64 - 1;
    form.factors.iter().map(|x| form.simples.len(x)).map(|len| len * (most - len)).sum()
}

/// The fewest transpositions whose product is the form's permutation.
fn fewest_bands<S: Simples>(form: &Form<S>) -> Result<usize> {
    let n = form.simples.strands();
    let turn = form.power.rem_euclid(n as i64) as usize;
    let origin =
        |end| form.factors.iter().rfold((end + turn) % n, |at, x| form.simples.origin(x, at));
    Ok(transpositions(&mut limits::collect((0..n).map(origin))?))
}

/// A hash that is the same for forms that differ by a conjugation by δ, or by a cyclic shift of their
/// factors. If two other forms share it, the search only loses one of them.
fn key<S: Simples<Monoid = Dual>>(form: &Form<S>) -> u64 {
    let (n, mut key) = (form.simples.strands(), form.power as u64);
    let step = |x: &S::Simple, at: usize| {
        let ahead = form.simples.origin(x, at) + n - at;
        (if ahead < n { ahead } else { ahead - n }) as u64
    };
    let wrapped = form.factors.front().map(|first| form.twisted(first, form.power));
    for (x, y) in form.factors.iter().zip(form.factors.iter().skip(1).chain(&wrapped)) {
        let steps = |(at, next)| step(x, at) << 42 | step(x, next) << 21 | step(y, at);
        let neighbours = (0..n).zip((1..n).chain([0]));
        let pair = neighbours.map(steps).map(scramble).fold(0, u64::wrapping_add);
        key = key.wrapping_add(scramble(pair));
    }
    key
}

/// Spreads every bit of the input over the output.
fn scramble(x: u64) -> u64 {
    let x = x.wrapping_add(1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    let x = (x ^ x >> 32).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    x ^ x >> 29
}
