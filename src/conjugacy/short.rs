//! Shortens conjugators, roots, representatives and generators of a centralizer.
//!
//! None of these is unique. Conjugators form a coset of the centralizer, roots can be conjugated by it,
//! and its generators can be multiplied by each other. So each answer is improved by a
//! [descent](super::descent) among its alternatives, on a budget that is linear in its length.

use super::descent::{Descent, Step};
use super::moves;
use crate::error::Result;
use crate::meter::Meter;
use crate::short::shorten;
use crate::sorting;
use crate::thurston::system::System;
use crate::word::{self, Word};

/// The most work for a descent, and for its moves, for each unit of effort. Most end long before.
/// The first part lets short words on some dozen strands finish, and the second keeps it linear.
const WORK: u64 = 1 << 24;
const WORK_A_LETTER: u64 = 1024;

/// Shortening all generators by each other seldom ends early, so its budget is divided by this.
const GENERATORS_SHARE: u64 = 8;

/// The most letters times strands for which a shorter conjugate is sought. Trying every generator
/// takes that many steps, and a longer word gains only a small share, at its ends.
const MOST_RANKING: u64 = 1 << 15;

fn budget(letters: usize, effort: u32) -> u64 {
    (WORK + WORK_A_LETTER * letters as u64).saturating_mul(effort.into())
}

/// Shortens a word by multiplying or conjugating it, as `step` says, by braids that commute with
/// the system's braid.
pub(super) fn by_centralizer(
    system: &System,
    word: Word,
    step: Step,
    effort: u32,
    meter: &mut Meter,
) -> Result<Word> {
    let collect = &mut |found: &mut Vec<Word>, meter: &mut Meter| {
        moves::collect(system, effort, found, meter)
    };
    by_moves((system.regions[0].width, system.word.len()), collect, word, step, effort, meter)
}

/// Shortens a word by steps of the braids that `collect` lists for as long as it is let run. They are
/// read from a question on this many strands, with this many letters.
pub(super) fn by_moves(
    (strands, letters): (usize, usize),
    collect: &mut dyn FnMut(&mut Vec<Word>, &mut Meter) -> Result<()>,
    mut word: Word,
    step: Step,
    effort: u32,
    meter: &mut Meter,
) -> Result<Word> {
    if effort == 0 || word.is_empty() {
        return shorten(&word, effort, meter);
    }
    let budget = budget(word.len() + letters, effort);
    let (mut descent, mut found) = (Descent::new(strands, effort), Vec::new());
    meter.within(budget, |meter| collect(&mut found, meter))?;
    found.into_iter().try_for_each(|word| descent.add(word, meter))?;
    let mut moved = word::concat(&[&word], meter)?;
    let closest = meter.within(budget, |meter| descent.descend(&mut moved, step, meter))?;
    moved = shorten(&moved, 1, meter)?;
    if moved.len() < word.len() {
        word = moved;
    }
    meter.within(budget, |meter| {
        let gained = descent.try_moves(&mut word, &closest.unwrap_or_default(), step, meter)?;
        if gained { descent.improve(&mut word, step, meter) } else { Ok(()) }
    })?;
    if effort > 1 { shorten(&word, effort, meter) } else { Ok(word) }
}

/// A short conjugate, which depends on the word alone.
pub(super) fn conjugate(word: &[i32], meter: &mut Meter) -> Result<Word> {
    let mut word = shorten(word, 1, meter)?;
    let strands = word::highest(&word) as usize + 1;
    let ranking = (strands as u64).saturating_mul((word.len() + strands) as u64);
    // A word of one sign is as short as any conjugate.
    if ranking <= MOST_RANKING && word::exponent_sum(&word).unsigned_abs() < word.len() as u64 {
        let mut descent = Descent::new(strands, 1);
        (1..strands as i32).try_for_each(|index| descent.add(vec![index], meter))?;
        meter.within(WORK, |meter| descent.improve(&mut word, Step::Conjugate, meter))?;
    }
    Ok(word)
}

/// Shortens each generator by the others, which leaves their group as it is. If there are exactly
/// two, they keep their order and only the first is multiplied by the other, since the second
/// generator for a pseudo-Anosov braid must stay periodic.
pub(super) fn generators(
    strands: usize,
    all: &mut Vec<Word>,
    effort: u32,
    meter: &mut Meter,
) -> Result<()> {
    for generator in all.iter_mut() {
        *generator = shorten(generator, effort.min(1), meter)?;
    }
    if effort == 0 {
        return Ok(());
    }
    let (letters, are_two) = (all.iter().map(Vec::len).sum(), all.len() == 2);
    meter.within(budget(letters, effort) / GENERATORS_SHARE, |meter| {
        if are_two {
            return by_others(strands, all, 0, &[Step::Multiply], effort, meter).map(drop);
        }
        let mut gained = true;
        while std::mem::take(&mut gained) {
            sort(all, meter)?;
            for k in 0..all.len() {
                let steps = [Step::Conjugate, Step::Multiply];
                gained |= by_others(strands, all, k, &steps, effort, meter)?;
            }
        }
        Ok(())
    })?;
    all.retain(|generator| !generator.is_empty());
    for generator in all.iter_mut().filter(|_| effort > 1) {
        *generator = shorten(generator, effort, meter)?;
    }
    if are_two { Ok(()) } else { sort(all, meter) }
}

/// Shortens generator `k` by those that are under twice as long, and tells whether it gained.
fn by_others(
    strands: usize,
    all: &mut [Word],
    k: usize,
    steps: &[Step],
    effort: u32,
    meter: &mut Meter,
) -> Result<bool> {
    let (mut descent, len) = (Descent::new(strands, effort), all[k].len());
    if len < 2 {
        return Ok(false);
    }
    meter.tick(all.len())?;
    for other in (0..all.len()).filter(|&other| other != k && all[other].len() < 2 * len) {
        descent.add(word::concat(&[&all[other]], meter)?, meter)?;
    }
    steps.iter().try_for_each(|&step| descent.improve(&mut all[k], step, meter))?;
    Ok(all[k].len() < len)
}

/// The shortest first, and each with its positive letters in the majority.
fn sort(all: &mut [Word], meter: &mut Meter) -> Result<()> {
    for generator in all.iter_mut() {
        meter.tick(32 + generator.len())?;
        if word::exponent_sum(generator) < 0 {
            word::invert(generator);
        }
    }
    sorting::sort_by(all, meter, |a, b| (a.len(), a).cmp(&(b.len(), b)))
}
