//! Finds round curves that a braid in normal form permutes.
//!
//! A braid takes a round curve to a round curve only if each factor of its normal form does (Benardete,
//! Gutiérrez and Nitecki, 1995). A permutation braid does so exactly when it takes the interval of
//! strands inside to an interval. So each interval is followed through the factors until it breaks up
//! or comes back (Lemma 3 in docs/proofs/type.md). The first factor rules out most of the O(n²)
//! intervals, and each of the others costs its width for each factor that it survives.

use crate::error::Result;
use crate::garside::summit::element::Element;
use crate::garside::summit::prefixes::Prefixes;
use crate::limits;
use crate::meter::Meter;

/// The widths of tubes that the braid permutes, if some round curve stays round under all its powers.
/// A periodic braid may get `None` in any case. The braid has at least one factor.
pub(super) fn tubes<S: Prefixes>(x: &Element<S>, meter: &mut Meter) -> Result<Option<Vec<usize>>> {
    let (simples, n) = (x.simples, x.simples.strands());
    let first = x.factor(0);
    let mut candidates = Vec::new();
    for start in 0..n {
        meter.tick(2 * (n - start))?;
        let (mut low, mut high) = (n, 0);
        for last in start..n {
            let end = simples.follow(&first, last);
            (low, high) = (low.min(end), high.max(end));
            if high - low == last - start && (1..n - 1).contains(&(last - start)) {
                limits::push(&mut candidates, last + 1 - start)?;
            }
        }
        while let Some(width) = candidates.pop() {
            let image = |at, meter: &mut Meter| through(x, at, width, meter);
            if let Some(starts) = orbit(start, image, meter)? {
                // Curves that separate all the strands belong to a periodic braid.
                return Ok(Some(widths(n, &starts, width)?).filter(|widths| widths.len() < n));
            }
        }
    }
    Ok(None)
}

/// Where the interval from `at` starts after the braid, if every factor keeps it an interval.
fn through<S: Prefixes>(
    x: &Element<S>,
    mut at: usize,
    width: usize,
    meter: &mut Meter,
) -> Result<Option<usize>> {
    for follow in x.motions(0) {
        meter.tick(4)?;
        let Some(next) = image(at, width, follow, meter)? else {
            return Ok(None);
        };
        at = next;
    }
    Ok(Some(if x.inf() % 2 == 0 { at } else { x.simples.strands() - width - at }))
}

/// The same after a permutation.
pub(super) fn image(
    at: usize,
    width: usize,
    follow: impl Fn(usize) -> usize,
    meter: &mut Meter,
) -> Result<Option<usize>> {
    meter.tick(width)?;
    let ends = (at..at + width).map(follow);
    let (low, high) = ends.fold((usize::MAX, 0), |(a, b), end| (a.min(end), b.max(end)));
    Ok((high - low < width).then_some(low))
}

/// The first strands of an interval's images in order, if it comes back and none is further left.
pub(super) fn orbit(
    start: usize,
    image: impl Fn(usize, &mut Meter) -> Result<Option<usize>>,
    meter: &mut Meter,
) -> Result<Option<Vec<usize>>> {
    let (mut at, mut starts) = (start, Vec::new());
    while let Some(next) = image(at, meter)?.filter(|&next| next >= start) {
        limits::push(&mut starts, next)?;
        if next == start {
            starts.sort_unstable();
            return Ok(Some(starts));
        }
        at = next;
    }
    Ok(None)
}

/// The widths of disjoint tubes, from an orbit of round curves that may cross. The braid permutes the
/// boundary curves of the subsurface that the orbit fills. We take the outer ones, or the inner ones
/// if the outer boundary is that of the disc.
pub(super) fn widths(n: usize, starts: &[usize], width: usize) -> Result<Vec<usize>> {
    let is_inside = |gap: usize| {
        let before = starts.partition_point(|&start| start < gap);
        before > 0 && gap < starts[before - 1] + width
    };
    let mut cuts = limits::collect_uncounted((0..=n).filter(|&gap| !is_inside(gap)))?;
    if cuts.len() == 2 {
        cuts = limits::collect_uncounted(starts.iter().flat_map(|&start| [start, start + width]))?;
        cuts.sort_unstable();
        cuts.dedup();
    }
    limits::collect(cuts.windows(2).map(|pair| pair[1] - pair[0]))
}
