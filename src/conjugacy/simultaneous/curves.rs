//! Finds the largest subset of a system of round curves that every braid of a tuple permutes.
//!
//! A braid's permutation tells which curve of the system a curve can go to, and Dynnikov coordinates
//! tell whether it does. All the curves are tried at once, and a set that fails is halved. So each braid
//! takes one pass over its word, and a few more for each curve that it does not keep.

use std::cmp::Reverse;

use crate::curves::dynnikov::Coordinates;
use crate::error::Result;
use crate::limits;
use crate::meter::Meter;
use crate::sorting;
use crate::thurston::rounding;
use crate::thurston::system::Region;
use crate::word::{self, Word, tubes};

/// The first strand inside a round curve, and the number of strands. In increasing order, a curve comes
/// before those inside it.
type Curve = (usize, Reverse<usize>);

/// The widths of the tubes that the outermost curves of that subset make. The first region is the whole
/// disc. If the subset is empty, every width is 1.
pub(super) fn invariant_tubes(
    regions: &[Region],
    tuple: &[Word],
    meter: &mut Meter,
) -> Result<Vec<usize>> {
    let strands = regions[0].width;
    let mut curves = limits::collect(regions[1..].iter().map(|x| (x.start, Reverse(x.width))))?;
    let mut before = 0;
    while std::mem::replace(&mut before, curves.len()) != curves.len() {
        for word in tuple {
            curves = staying(strands, &curves, word, meter)?;
        }
    }
    let (mut widths, mut at) = (Vec::new(), 0);
    while at < strands {
        let next = curves.get(curves.partition_point(|curve| curve.0 < at));
        let width = next.filter(|curve| curve.0 == at).map_or(1, |curve| curve.1.0);
        limits::push(&mut widths, width)?;
        at += width;
    }
    Ok(widths)
}

/// Given a conjugator that makes tubes of these widths round, gives a short one and its widths. What a
/// longer one does inside the tubes would add up over the levels of nesting.
pub(super) fn shorter_rounding(
    by: Word,
    widths: Vec<usize>,
    meter: &mut Meter,
) -> Result<(Word, Vec<usize>)> {
    let starts = tubes::starts(&widths)?;
    let (strands, all) = (starts[widths.len()], starts.iter().copied().zip(widths.iter().copied()));
    let curves = all.clone().filter(|&(_, width)| width > 1);
    let Some(shorter) = rounding::shorter(strands, curves, &by, meter)? else {
        return Ok((by, widths));
    };
    let ends = word::ends(strands, &word::quotient(&by, &shorter, meter)?, meter)?;
    let mut moved = limits::collect(all.map(|(start, width)| (ends[start], width)))?;
    sorting::sort_by(&mut moved, meter, Ord::cmp)?;
    Ok((shorter, limits::collect(moved.into_iter().map(|(_, width)| width))?))
}

/// Those curves that the braid takes to one of the curves, in their order.
fn staying(
    strands: usize,
    curves: &[Curve],
    word: &[i32],
    meter: &mut Meter,
) -> Result<Vec<Curve>> {
    let (ends, mut pairs) = (word::ends(strands, word, meter)?, Vec::new());
    for &(start, width) in curves {
        meter.tick(16 + width.0)?;
        let range = |(low, high): (usize, usize), &end: &usize| (low.min(end), high.max(end));
        let (low, high) = ends[start..][..width.0].iter().fold((strands, 0), range);
        if high - low + 1 == width.0 && curves.binary_search(&(low, width)).is_ok() {
            limits::push(&mut pairs, [(start, width), (low, width)])?;
        }
    }
    let (mut stay, mut pending) = (Vec::new(), vec![&pairs[..]]);
    while let Some(part) = pending.pop() {
        meter.tick(4 * strands)?;
        let mut image = coordinates(strands, part.iter().map(|pair| pair[0]))?;
        image.act(word, meter)?;
        if image.is_same(&coordinates(strands, part.iter().map(|pair| pair[1]))?, meter)? {
            limits::extend(&mut stay, part.iter().map(|pair| pair[0]))?;
        } else if part.len() > 1 {
            let (front, back) = part.split_at(part.len() / 2);
            pending.extend([back, front]);
        }
    }
    Ok(stay)
}

fn coordinates(strands: usize, curves: impl Iterator<Item = Curve>) -> Result<Coordinates> {
    let mut pairs = limits::filled(strands, [0; 2])?;
    for (start, Reverse(width)) in curves {
        pairs[start][1] -= 1;
        pairs[start + width - 1][1] += 1;
    }
    Ok(Coordinates::Machine(pairs))
}
