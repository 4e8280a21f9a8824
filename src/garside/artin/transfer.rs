//! Makes a pair of permutation braids right-weighted, by moving crossings from the left one into
//! the right one.
//!
//! Two strands that are neighbours where the braids meet can hand their crossing on if they have
//! crossed on the left (their origins descend) and do not cross on the right (their ends ascend).
//! Doing so until no pair is left is a sort by a partial order, and the sorting permutation is the
//! part that moves. It is a merge sort in O(n log n) steps (Thurston, in Epstein et al., 1992), or
//! an odd–even transposition sort in at most n rounds of vector instructions.

use fearless_simd::{Bytes, Select, Simd, SimdBase, SimdMask};

use crate::garside::lanes::{Lanes, Registers, identity};

/// The two keys of a strand. It passes an earlier strand if both are smaller than that one's.
type Keys = [u32; 2];

/// A merge sort: O(n log n), and O(n) when little moves.
pub(super) fn by_merging(left_origins: &[u32], right_ends: &[u32]) -> Vec<u32> {
    let keys = |strand: u32| [left_origins[strand as usize], !right_ends[strand as usize]];
    let mut order: Vec<u32> = (0..left_origins.len() as u32).collect();
    let mut waiting = Vec::new();
    let mut width = 1;
    while width < order.len() {
        for run in order.chunks_mut(2 * width).filter(|run| run.len() > width) {
            if below(keys(run[width]), keys(run[width - 1])) {
                merge(run, width, keys, &mut waiting);
            }
        }
        width *= 2;
    }
    order
}

fn below(a: Keys, b: Keys) -> bool {
    a[0] < b[0] && a[1] < b[1]
}

/// A strand of the second half goes next only if it, and all that went before it, can pass every
/// strand that still waits in the first half.
fn merge(run: &mut [u32], half: usize, keys: impl Fn(u32) -> Keys, waiting: &mut Vec<(u32, Keys)>) {
    let mut least = [u32::MAX; 2];
    waiting.extend(run[..half].iter().rev().map(|&strand| {
        let [a, b] = keys(strand);
        least = [least[0].min(a), least[1].min(b)];
        (strand, least)
    }));
    let (mut write, mut read) = (0, half);
    while let Some(&(strand, least)) = waiting.last() {
        if read < run.len() && below(keys(run[read]), least) {
            run[write] = run[read];
            read += 1;
        } else {
            run[write] = strand;
            waiting.pop();
        }
        write += 1;
    }
}

/// The pairs of rounds between two tests for the end. A needless round costs less than a
/// mispredicted branch.
const ROUND_PAIRS: usize = 2;

/// Where each position goes in a round, if its pair stays and if it swaps, plus `shift`.
const fn steps<const N: usize>(shift: usize) -> [[u8; N]; 2] {
    let (mut steps, mut i) = ([[0; N]; 2], 0);
    while i < N {
        (steps[0][i], steps[1][i]) = (((i + shift) % N) as u8, (((i ^ 1) + shift) % N) as u8);
        i += 1;
    }
    steps
}

/// A mask with every byte set but the last two.
const fn all_but_last_pair<const N: usize>() -> [u8; N] {
    let mut mask = [!0; N];
    (mask[N - 2], mask[N - 1]) = (0, 0);
    mask
}

/// Which pairs swap in one round. A lane of `low` or `high` holds the two [`Keys`] of a strand.
struct Round<S: Simd, V: Lanes<S>>(<V::Pairs as SimdBase<S>>::Mask);

impl<S: Simd, V: Lanes<S>> Round<S, V> {
    #[inline(always)]
    fn new(low: V::Pairs, high: V::Pairs) -> Self {
        Self(V::Pairs::from_bytes(low.to_bytes().min(high.to_bytes())).simd_eq(high))
    }

    #[inline(always)]
    fn swap(&self, low: V::Pairs, high: V::Pairs) -> [V::Pairs; 2] {
        [self.0.select(high, low), self.0.select(low, high)]
    }

    /// Moves positions on by the [`steps`].
    #[inline(always)]
    fn follow<const N: usize>(&self, simd: S, [stays, swaps]: &[[u8; N]; 2], places: V) -> V {
        let (stays, swaps) = (V::from_slice(simd, stays), V::from_slice(simd, swaps));
        let step = self.0.select(V::Pairs::from_bytes(swaps), V::Pairs::from_bytes(stays));
        step.to_bytes().swizzle_dyn(places)
    }
}

/// An odd–even transposition sort in vector registers: at most n rounds. The strands at even
/// positions are in one vector and the others in another, so that a round needs no shuffle.
#[inline(always)]
pub(super) fn by_transpositions<S: Simd, V: Lanes<S>, const N: usize>(
    simd: S,
    left: Registers<V>,
    right: Registers<V>,
) -> Option<[Registers<V>; 2]> {
    let (origins, ends) = (V::Pairs::from_bytes(left.origins), V::Pairs::from_bytes(!right.ends));
    let (mut evens, mut odds) = ((origins & 0xff) | (ends << 8), (origins >> 8) | (ends & 0xff00));
    // The last strand meets the first in an odd round, with keys that nothing passes.
    let inner = V::Pairs::from_bytes(V::from_slice(simd, &const { all_but_last_pair::<N>() }));
    let mut even = Round::<S, V>::new(evens, odds);
    if (even.0 | Round::<S, V>::new(odds & inner, evens.slide::<1>(evens)).0).all_false() {
        return None;
    }
    let mut places = V::from_slice(simd, &const { identity::<N>() });
    loop {
        for _ in 0..ROUND_PAIRS {
            [evens, odds] = even.swap(evens, odds);
            // The odd round counts positions from 1, which makes its pairs even ones.
            places = even.follow(simd, &const { steps::<N>(N - 1) }, places);
            evens = evens.slide::<1>(evens);
            let odd = Round::<S, V>::new(odds & inner, evens);
            [odds, evens] = odd.swap(odds, evens);
            places = odd.follow(simd, &const { steps::<N>(1) }, places);
            evens = V::rotated_up(evens);
            even = Round::new(evens, odds);
        }
        if even.0.all_false() {
            let (origins, ends) = ((evens & 0xff) | (odds << 8), (evens >> 8) | (odds & 0xff00));
            return Some([
                Registers { origins: origins.to_bytes(), ends: places.swizzle_dyn(left.ends) },
                Registers { origins: places.swizzle_dyn(right.origins), ends: !ends.to_bytes() },
            ]);
        }
    }
}
