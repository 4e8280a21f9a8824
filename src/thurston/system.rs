//! Computes the canonical reduction system (Birman, Lubotzky and McCarthy, 1983), and a conjugator that
//! makes its curves round.
//!
//! A power of the braid is cut into any tubes that `classify` finds. The tubular braid and the first
//! returns are then cut in the same way, until every piece is periodic or pseudo-Anosov. A curve is
//! canonical unless it lies between two periodic pieces that rotate at the same rate, and those curves
//! are dropped (Theorem 7 in docs/proofs/type.md). The cost is one type for each cut and each piece.

use std::borrow::Cow;
use std::cmp::Reverse;

use super::classify::{self, Cut, Finding, ThurstonType};
use super::rounding;
use crate::error::Result;
use crate::meter::Meter;
use crate::short::shorten;
use crate::sorting;
use crate::word::tubes::{self, Tubes};
use crate::word::{self, Word};
use crate::{integer, limits};

/// The rate of a periodic piece, in lowest terms: a/k if the k-th power of the braid acts on the
/// piece as Δ^(2a).
#[derive(Clone, Copy, PartialEq)]
struct Rate(i64, i64);

impl Rate {
    fn over(self, divisor: i64) -> Self {
        let common = integer::gcd(self.0.unsigned_abs(), divisor as u64) as i64;
        Self(self.0 / common, self.1 * (divisor / common))
    }
}

/// A round curve, and the piece just inside it.
#[derive(Clone, Copy)]
pub(crate) struct Region {
    pub(crate) start: usize,
    pub(crate) width: usize,
    /// The rate of the piece, or `None` if it is pseudo-Anosov.
    rate: Option<Rate>,
}

impl Region {
    pub(crate) fn thurston_type(&self) -> ThurstonType {
        self.rate.map_or(ThurstonType::PseudoAnosov, |_| ThurstonType::Periodic)
    }
}

/// The widths of the outermost piece's tubes, and the regions inside each. A list of regions has each one before
/// those inside it, and goes from left to right. The list for a tube of one strand is empty.
pub(crate) fn outermost(regions: &[Region]) -> Result<(Vec<usize>, Vec<&[Region]>)> {
    let (mut at, mut rest) = (regions[0].start, &regions[1..]);
    let (mut widths, mut insides) = (Vec::new(), Vec::new());
    while at < regions[0].start + regions[0].width {
        let width = rest.first().filter(|next| next.start == at).map_or(1, |next| next.width);
        at += width;
        let inside;
        (inside, rest) = rest.split_at(rest.partition_point(|region| region.start < at));
        limits::push(&mut widths, width)?;
        limits::push(&mut insides, inside)?;
    }
    Ok((widths, insides))
}

/// Moves the regions along a braid that keeps them round, whose strands have these ends.
fn carry(regions: &mut [Region], ends: &[usize], meter: &mut Meter) -> Result<()> {
    for region in regions.iter_mut() {
        meter.tick(region.width)?;
        region.start =
            ends[region.start..][..region.width].iter().fold(ends.len(), |a, &b| a.min(b));
    }
    sort(regions, meter)
}

fn sort(regions: &mut [Region], meter: &Meter) -> Result<()> {
    sorting::sort_by_key(regions, meter, |region| (region.start, Reverse(region.width)))
}

/// A conjugate of a braid whose canonical curves are round.
pub(crate) struct System {
    pub(crate) conjugator: Word,
    /// conjugator⁻¹·braid·conjugator.
    pub(crate) word: Word,
    /// The whole disc, and then the curves.
    pub(crate) regions: Vec<Region>,
}

impl System {
    pub(crate) fn new(strands: usize, word: &[i32], meter: &mut Meter) -> Result<Self> {
        let (mut conjugator, mut regions) =
            tubes::recurse((strands, Cow::from(word)), meter, cut, glue)?;
        if regions.len() == 1 {
            conjugator.clear();
        }
        let curves = regions[1..].iter().map(|region| (region.start, region.width));
        if let Some(shorter) = rounding::shorter(strands, curves, &conjugator, meter)? {
            let between = word::product(&[(&conjugator, -1), (&shorter, 1)], meter)?;
            carry(&mut regions, &word::ends(strands, &between, meter)?, meter)?;
            conjugator = shorter;
        }
        let mut moved = word::conjugate(word, &conjugator, meter)?;
        if moved.len() > word.len() {
            conjugator = shorten(&conjugator, 1, meter)?;
            moved = shorten(&word::conjugate(word, &conjugator, meter)?, 1, meter)?;
        }
        Ok(Self { conjugator, word: moved, regions })
    }
}

/// A number of strands, and a word on them.
type Part<'w> = (usize, Cow<'w, [i32]>);

/// A conjugator, and the regions that it makes round.
type Rounded = (Word, Vec<Region>);

enum Step {
    Whole(Region),
    Cut(Opened),
}

/// conjugator⁻¹·braid^exponent·conjugator, as tubes.
struct Opened {
    conjugator: Word,
    exponent: i64,
    tubes: Tubes,
    /// The orbits of the tubes that are more than a lone strand.
    cycles: Vec<Vec<usize>>,
}

/// One cut, which leaves the tubular braid and then the first return of each orbit.
fn cut<'w>((strands, word): Part<'w>, meter: &mut Meter) -> Result<(Step, Vec<Part<'w>>)> {
    let whole = |rate| Ok((Step::Whole(Region { start: 0, width: strands, rate }), Vec::new()));
    let Cut { conjugator, exponent, word, widths } = match classify::cut(strands, &word, meter)? {
        Finding::Periodic => {
            let full_twist = (strands as i64 * (strands as i64 - 1)).max(1);
            return whole(Some(Rate(word::exponent_sum(&word), 1).over(full_twist)));
        }
        Finding::PseudoAnosov => return whole(None),
        Finding::Curve(cut) => cut,
    };
    let mut tubes = Tubes::split(widths, &word, meter)?;
    drop(word);
    let cycles = tubes.cycles(meter)?;
    let mut parts = limits::allocate(1 + cycles.len())?;
    parts.push((tubes.widths.len(), std::mem::take(&mut tubes.tubular).into()));
    for cycle in &cycles {
        parts.push((tubes.widths[cycle[0]], tubes.take_first_return(cycle, meter)?.into()));
    }
    Ok((Step::Cut(Opened { conjugator, exponent, tubes, cycles }), parts))
}

/// Puts together the systems of the tubular braid and of the interiors.
fn glue(step: Step, parts: Vec<Rounded>, meter: &mut Meter) -> Result<Rounded> {
    let Opened { conjugator, exponent, tubes, cycles } = match step {
        Step::Whole(region) => return Ok((Word::new(), limits::copy(&[region])?)),
        Step::Cut(opened) => opened,
    };
    let (count, mut parts) = (tubes.widths.len(), parts.into_iter());
    let (tubular, outer) = parts.next().expect("a cut has a tubular braid");
    let ends = word::ends(count, &tubular, meter)?;
    let starts = tubes::starts(&word::carried(&tubes.widths, &ends)?)?;
    let (mut regions, mut surrounding) = (Vec::new(), limits::filled(count, None)?);
    for Region { start, width, rate } in outer {
        meter.tick(width)?;
        surrounding[start..start + width].fill(rate);
        let (start, end) = (starts[start], starts[start + width]);
        limits::push(&mut regions, Region { start, width: end - start, rate })?;
    }
    let mut rounding = Tubes::hollow(limits::copy(&tubes.widths)?, tubular)?;
    for (cycle, (by, inner)) in cycles.iter().zip(parts) {
        // An interior without curves may stay where it is.
        if inner.len() > 1 {
            tubes.gather(cycle, (cycle.len() - 1, &[]), by, &mut rounding.interiors, meter)?;
        }
        for place in cycle.iter().map(|&tube| ends[tube]) {
            meter.tick_each(inner.len(), 16)?;
            for (k, region) in inner.iter().enumerate() {
                let rate = region.rate.map(|rate| rate.over(cycle.len() as i64));
                if k > 0 || rate.is_none() || rate != surrounding[place] {
                    let start = starts[place] + region.start;
                    limits::push(&mut regions, Region { start, rate, ..*region })?;
                }
            }
        }
    }
    sort(&mut regions, meter)?;
    regions.iter_mut().for_each(|region| region.rate = region.rate.map(|rate| rate.over(exponent)));
    let rounding = rounding.word(meter)?;
    Ok((word::product(&[(&conjugator, 1), (&rounding, 1)], meter)?, regions))
}
