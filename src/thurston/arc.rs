//! Finds an almost round curve that a power of a braid keeps (González-Meneses and Wiest, 2011).
//!
//! Such a curve surrounds an arc that runs from left to right between two strands, over or under each
//! strand on the way. The two strands never cross, once the powers of Δ are left out of the normal
//! form. For each such pair we follow the strands in between, and record which must lie over the arc
//! and which under it, until the record repeats or contradicts itself (Lemma 4 in docs/proofs/type.md).
//!
//! There are O(n²) pairs. Most cross within a few factors, and the others cost O(n) steps for each
//! factor of each pass.

use crate::error::Result;
use crate::garside::summit::element::Element;
use crate::garside::summit::prefixes::Prefixes;
use crate::limits;
use crate::meter::Meter;
use crate::word::Word;

/// Where a strand lies, seen from the arc. In a crossing, the one that moves right is on top.
#[derive(Clone, Copy, PartialEq)]
enum Level {
    Over,
    Under,
    /// It has been between the ends from the start, and nothing has forced it over.
    Free,
}

/// An arc that braid^`passes` keeps.
pub(super) struct Arc {
    pub(super) left: usize,
    between: Vec<Level>,
    pub(super) passes: i64,
}

impl Arc {
    /// The braid that pulls the right end along the arc, until it is next to the left one.
    pub(super) fn straightener(&self) -> Word {
        let letters = self.between.iter().enumerate().rev().map(|(k, &level)| {
            (self.left + k + 2) as i32 * if level == Level::Over { 1 } else { -1 }
        });
        letters.collect()
    }
}

/// The positive factors of the braid, or of its square if its power of Δ is odd and so not central.
struct Positive<'a, 's, S: Prefixes>(&'a Element<'s, S>);

impl<S: Prefixes> Positive<'_, '_, S> {
    fn passes(&self) -> i64 {
        1 + (self.0.inf() & 1)
    }

    /// Where each factor takes the strands.
    fn factors(&self) -> impl Iterator<Item = impl Fn(usize) -> usize> {
        (0..self.passes()).flat_map(|pass| self.0.motions(pass))
    }
}

pub(super) fn find<S: Prefixes>(x: &Element<S>, meter: &mut Meter) -> Result<Option<Arc>> {
    let (simples, n, positive) = (x.simples, x.simples.strands(), Positive(x));
    let first = x.factor(0);
    for left in 0..n {
        meter.tick(n - left)?;
        for right in left + 1..n {
            if simples.follow(&first, left) < simples.follow(&first, right)
                && let Some(period) = period(&positive, [left, right], meter)?
                && let Some(between) = levels(&positive, [left, right], period, meter)?
            {
                // This reserves memory for the word of `Arc::straightener`.
                limits::make_room(size_of::<i32>() * between.len())?;
                return Ok(Some(Arc { left, between, passes: period * positive.passes() }));
            }
        }
    }
    Ok(None)
}

/// How often the braid must be repeated until two strands are back in their positions. It is `None`
/// if they cross, or reach an earlier pair of positions, from which their orbit has been tried.
fn period<S: Prefixes>(
    braid: &Positive<S>,
    start: [usize; 2],
    meter: &mut Meter,
) -> Result<Option<i64>> {
    let (mut pair, mut rounds) = (start, 0);
    loop {
        for follow in braid.factors() {
            meter.tick(4)?;
            pair = [follow(pair[0]), follow(pair[1])];
            if pair[0] > pair[1] {
                return Ok(None);
            }
        }
        rounds += 1;
        if pair <= start {
            return Ok((pair == start).then_some(rounds));
        }
    }
}

/// Follows the strands between the pair until their levels repeat, or one would have to lie both
/// over and under the arc.
fn levels<S: Prefixes>(
    braid: &Positive<S>,
    mut pair: [usize; 2],
    period: i64,
    meter: &mut Meter,
) -> Result<Option<Vec<Level>>> {
    let simples = braid.0.simples;
    let (mut between, mut next) = (limits::filled(pair[1] - pair[0] - 1, Level::Free)?, Vec::new());
    loop {
        let before = limits::copy(&between)?;
        for follow in (0..period).flat_map(|_| braid.factors()) {
            meter.tick(4 * simples.strands())?;
            next.clear();
            limits::resize(&mut next, follow(pair[1]) - follow(pair[0]) - 1, Level::Free)?;
            if step(simples.strands(), &follow, pair, &between, &mut next).is_none() {
                return Ok(None);
            }
            pair = [follow(pair[0]), follow(pair[1])];
            std::mem::swap(&mut between, &mut next);
        }
        if between == before {
            return Ok(Some(between));
        }
    }
}

/// Writes the levels after one permutation braid into `next`, or returns `None` if they contradict
/// each other.
fn step(
    n: usize,
    follow: impl Fn(usize) -> usize,
    [left, right]: [usize; 2],
    between: &[Level],
    next: &mut [Level],
) -> Option<()> {
    let inside = follow(left) + 1..follow(right);
    // The leftmost end among the strands so far that are over the arc and start between its ends.
    let mut least_over = usize::MAX;
    for start in (0..n).rev().filter(|&start| start != left && start != right) {
        let end = follow(start);
        let mut level = if start < left { Level::Over } else { Level::Under };
        if left < start && start < right {
            level = between[start - left - 1];
            if end > least_over || end > inside.end {
                level = (level != Level::Under).then_some(Level::Over)?;
            }
            if level == Level::Over {
                least_over = least_over.min((end >= inside.start).then_some(end)?);
            }
        }
        if inside.contains(&end) {
            next[end - inside.start] = level;
        }
    }
    Some(())
}
