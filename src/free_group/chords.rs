//! Reads the words of disjoint loops from their Dynnikov coordinates, by tracing each loop.
//!
//! Cut the disc open along the vertical ray above each puncture. Crossing ray j to the right spells
//! x_j. Between two crossings, a loop is a chord of the cut disc. Chords do not cross, so they fall
//! into O(n) bundles of parallel ones, which take O(n) time to find. The ends of the chords are
//! numbered clockwise: up the left edge, and then down and up the two *sides* of each ray in turn.

use crate::error::Result;
use crate::limits;
use crate::meter::{Meter, STRIDE};
use crate::word::Word;

/// Work units for following one chord, which is a binary search among few bundles.
const STEP_WORK: usize = 4;

/// Neighbouring ends on one side, whose chords are parallel.
#[derive(Clone, Copy)]
struct Bundle {
    first: u64,
    /// The sum of the two ends of each chord.
    sum: u64,
    /// The side that the chords lead to: 0 is the left edge, and 2j − 1 and 2j are the left and the
    /// right of ray j.
    target: u32,
}

/// The chords of a system of loops, in bundles.
pub(super) struct Chords {
    /// The first end of each bundle, in order. They lie apart from the rest, for the binary search.
    firsts: Vec<u64>,
    /// The sum and the target of each bundle.
    links: Vec<(u64, u32)>,
    /// For each side, and once more after the last: its first end, and its first bundle.
    sides: Vec<(u64, usize)>,
}

impl Chords {
    /// From the coordinates of n loops, whose 2n ends are on the left edge.
    pub(super) fn new(pairs: &[[i64; 2]], meter: &mut Meter) -> Result<Self> {
        let mut sweep = Sweep::default();
        // Half of the crossings with the vertical line to the left of the next puncture.
        let mut line = pairs.len() as i64;
        sweep.side(0, 2 * line)?;
        for &[a, b] in pairs {
            meter.tick(64)?;
            // The arcs that turn back round the puncture cross its ray nearest to the puncture.
            let (on_ray, opening) = (line + (-b).max(0) + a, (-b).max(0));
            sweep.side(on_ray - opening, opening)?;
            sweep.side(b.max(0), on_ray - b.max(0))?;
            line -= b;
        }
        debug_assert!(line == 0 && sweep.open.is_empty());
        sweep.side(0, 0)?;
        sweep.finish(meter)
    }

    /// The word of loop `k`, from 0. It is u·x_j·u⁻¹, so only half of the loop is followed.
    pub(super) fn image(&self, k: usize, meter: &mut Meter) -> Result<Word> {
        let (mut word, mut side, mut end) = (Word::new(), 0, self.sides[1].0 - 1 - 2 * k as u64);
        loop {
            meter.tick(STEP_WORK)?;
            let start = self.sides[side].1;
            let firsts = &self.firsts[start..self.sides[side + 1].1];
            let (sum, target) =
                self.links[start + firsts.partition_point(|&first| first <= end) - 1];
            let (ray, rightwards) = (target.div_ceil(2) as usize, target % 2 == 1);
            limits::push(&mut word, if rightwards { ray as i32 } else { -(ray as i32) })?;
            let puncture = self.sides[2 * ray].0;
            (side, end) = (2 * ray - usize::from(!rightwards), 2 * puncture - 1 - (sum - end));
            if end == puncture {
                break;
            }
        }
        let half = word.len() - 1;
        limits::reserve_exact(&mut word, half)?;
        for start in (0..half).step_by(STRIDE).rev() {
            meter.tick(STRIDE.min(half))?;
            let from = word.len();
            word.extend_from_within(start..half.min(start + STRIDE));
            crate::word::invert(&mut word[from..]);
        }
        Ok(word)
    }
}

/// Matches the ends like brackets, since chords do not cross.
#[derive(Default)]
struct Sweep {
    next_end: u64,
    /// The first end of each side so far.
    sides: Vec<u64>,
    /// Runs of ends that still lack their other ends: the side, the first end, and how many.
    open: Vec<(u32, u64, u64)>,
    bundles: Vec<Bundle>,
}

impl Sweep {
    /// Adds a side whose first ends close chords, and whose last ends open them.
    fn side(&mut self, closing: i64, opening: i64) -> Result<()> {
        debug_assert!(closing >= 0 && opening >= 0);
        let (side, mut closing) = (self.sides.len() as u32, closing as u64);
        limits::push(&mut self.sides, self.next_end)?;
        while closing > 0 {
            let (other, first, count) = self.open.last_mut().expect("each chord has two ends");
            let width = closing.min(*count);
            let sum = self.next_end + *first + *count - 1;
            *count -= width;
            let earlier = Bundle { first: *first + *count, sum, target: side };
            let later = Bundle { first: self.next_end, sum, target: *other };
            limits::append(&mut self.bundles, &[earlier, later])?;
            self.open.pop_if(|run| run.2 == 0);
            (closing, self.next_end) = (closing - width, self.next_end + width);
        }
        if opening > 0 {
            limits::push(&mut self.open, (side, self.next_end, opening as u64))?;
            self.next_end += opening as u64;
        }
        Ok(())
    }

    /// Sorts the bundles. Each side's closing ones were made in order, and its opening ones in
    /// reverse, so counting them is enough.
    fn finish(self, meter: &mut Meter) -> Result<Chords> {
        let mut sides = limits::collect(self.sides.iter().map(|&end| (end, 0)))?;
        let pairs = self.bundles.as_chunks::<2>().0;
        self.bundles.iter().for_each(|bundle| sides[bundle.target as usize + 1].1 += 1);
        (1..sides.len()).for_each(|side| sides[side].1 += sides[side - 1].1);
        let mut free = limits::collect(sides.windows(2).map(|two| two[0].1..two[1].1))?;
        let mut firsts = limits::filled(self.bundles.len(), 0)?;
        let mut links = limits::filled(self.bundles.len(), (0, 0))?;
        for &[earlier, later] in pairs {
            meter.tick(32)?;
            let places =
                free[later.target as usize].next_back().zip(free[earlier.target as usize].next());
            let (back, front) = places.expect("they were counted");
            for (at, Bundle { first, sum, target }) in [(back, earlier), (front, later)] {
                (firsts[at], links[at]) = (first, (sum, target));
            }
        }
        Ok(Chords { firsts, links, sides })
    }
}
