//! The operations on [`InRegister`] permutations. Each chooses, at run time, the best vector
//! instructions that the processor has, and falls back on the scalar version if it has no byte
//! shuffle.

use fearless_simd::{Level, Simd, u8x16, u8x32, u8x64};

use super::storage::{self, Permutation};
use super::wide::Wide;
use crate::error::Result;
use crate::garside::lanes::{InRegister, Lanes, Registers, identity};
use crate::garside::monoid::Garside;
use crate::meter::Meter;

/// Evaluates `$vector` with `$simd` bound to a token and `$V` to its vector of `$N` bytes, or
/// `$scalar` on a processor with no byte shuffle.
///
/// `dispatch!` would also compile the kernels for such processors, where they are slow to build and
/// to run. On 16 lanes, AVX-512's mask registers only add latency.
macro_rules! vectorised {
    ($level:expr, $N:ident, |$simd:ident, $V:ident| $vector:expr, $scalar:expr) => {'done: {
        #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
        if const { $N > 16 } && let Some($simd) = $level.as_avx512() {
            break 'done vectorised!(@at $N, $simd, $V, $vector);
        } else if let Some($simd) = $level.as_avx2() {
            break 'done vectorised!(@at $N, $simd, $V, $vector);
        } else if let Some($simd) = $level.as_sse4_2() {
            break 'done vectorised!(@at $N, $simd, $V, $vector);
        }
        #[cfg(all(target_arch = "aarch64", target_endian = "little"))]
        if let Some($simd) = $level.as_neon() {
            break 'done vectorised!(@at $N, $simd, $V, $vector);
        }
        $scalar
    }};
    (@at $N:ident, $simd:ident, $V:ident, $vector:expr) => {
        fearless_simd::Simd::vectorize($simd, #[inline(always)] || {
            if const { $N == 16 } {
                use u8x16 as $V;
                $vector
            } else if const { $N == 32 } {
                use u8x32 as $V;
                $vector
            } else {
                use u8x64 as $V;
                $vector
            }
        })
    };
}

/// Δ^before · x · Δ^−after.
#[inline(always)]
fn between_deltas<M: Garside, S: Simd, V: Lanes<S>>(
    simd: S,
    n: usize,
    x: Registers<V>,
    [before, after]: [usize; 2],
) -> Registers<V> {
    M::delta_lanes(simd, n, before).then(x).then(M::delta_lanes(simd, n, after).inverse())
}

impl<const N: usize> InRegister<N> {
    #[inline(always)]
    fn weigh_in<M: Garside, S: Simd, V: Lanes<S>>(
        simd: S,
        n: usize,
        left: &mut Self,
        right: &mut Self,
    ) -> bool {
        let [a, b] = [left.load::<S, V>(simd, true), right.load(simd, true)];
        let Some([a, b]) = M::transfer_lanes::<S, V, N>(simd, n, a, b) else { return false };
        (*left, *right) = (a.store(), b.store());
        true
    }

    #[inline(never)]
    fn compose_by_scalar(first: &[u8; N], second: &[u8; N]) -> Self {
        Self::from_pairs(N, |i| (i, first[usize::from(second[i])].into()))
    }

    /// Its work is not counted here, since that would make the count depend on the processor.
    #[inline(never)]
    fn spell_by_scalar<M: Garside>(&self, n: usize, positive: bool, out: &mut Vec<M::Letter>) {
        self.with_ends(n, positive, |ends| {
            Meter::unattended(|idle| M::spell(ends, positive, out, idle))
        });
    }

    #[cold]
    fn weigh_by_scalar<M: Garside>(n: usize, left: &mut Self, right: &mut Self) -> bool {
        let widened = |x: &Self| Wide::from_pairs(n, |i| (i, x.origin(i)));
        let narrowed = |x: &Wide| Self::from_pairs(n, |i| (i, x.origin(i)));
        let (mut a, mut b) = (widened(left), widened(right));
        let moved = Wide::weigh::<M>((), n, &mut a, &mut b);
        (*left, *right) = (narrowed(&a), narrowed(&b));
        moved
    }

    #[inline(always)]
    fn peel_in<M: Garside, S: Simd, V: Lanes<S>>(
        &mut self,
        simd: S,
        n: usize,
        turn: usize,
    ) -> Self {
        let to = M::delta_origin(n, turn, n - 1);
        let (from, to) = (V::splat(simd, self.origins[to % N]), V::splat(simd, to as u8));
        let carrier = Registers {
            origins: M::carrier_lanes(simd, from, to),
            ends: M::carrier_lanes(simd, to, from),
        };
        let rest = carrier.inverse().then(self.load(simd, true));
        *self = carrier.store();
        between_deltas::<M, S, V>(simd, n, rest, [M::period(n) - turn; 2]).store()
    }
}

impl<const N: usize> Permutation for InRegister<N> {
    type Kernel = Level;

    fn detect() -> Level {
        Level::new()
    }

    #[inline]
    fn from_pairs(n: usize, pair: impl Fn(usize) -> (usize, usize)) -> Self {
        let mut made = const { Self { origins: identity(), ends: identity() } };
        for (end, origin) in (0..n.min(N)).map(pair) {
            made.origins[end % N] = origin as u8;
            made.ends[origin % N] = end as u8;
        }
        made
    }

    #[inline]
    fn origin(&self, end: usize) -> usize {
        self.origins[end].into()
    }

    #[inline]
    fn with_ends<T>(&self, n: usize, positive: bool, user: impl FnOnce(&[u32]) -> T) -> T {
        let ends = if positive { self.ends } else { self.origins };
        user(&ends.map(u32::from)[..n])
    }

    fn footprint(_: usize) -> usize {
        size_of::<Self>()
    }

    #[inline]
    fn end(&self, origin: usize) -> usize {
        self.ends[origin].into()
    }

    #[inline]
    fn inverse(&self) -> Self {
        Self { origins: self.ends, ends: self.origins }
    }

    #[inline]
    fn compose(level: Level, [(a, a_sign), (b, b_sign)]: [(&Self, bool); 2]) -> Self {
        vectorised!(
            level,
            N,
            |simd, V| a.load::<_, V<_>>(simd, a_sign).then(b.load(simd, b_sign)).store(),
            Self::compose_by_scalar(a.halves(a_sign)[0], b.halves(b_sign)[0])
        )
    }

    #[inline]
    fn cross(&mut self, i: usize) {
        let (i, next) = (i % N, (i + 1) % N);
        let (a, b) = (self.origins[i], self.origins[next]);
        (self.origins[i], self.origins[next]) = (b, a);
        (self.ends[usize::from(b) % N], self.ends[usize::from(a) % N]) = (i as u8, next as u8);
    }

    #[inline]
    fn weigh<M: Garside>(level: Level, n: usize, left: &mut Self, right: &mut Self) -> bool {
        vectorised!(
            level,
            N,
            |simd, V| Self::weigh_in::<M, _, V<_>>(simd, n, left, right),
            Self::weigh_by_scalar::<M>(n, left, right)
        )
    }

    #[inline]
    fn between_deltas<M: Garside>(
        &self,
        level: Level,
        n: usize,
        positive: bool,
        turns: [usize; 2],
    ) -> Self {
        vectorised!(
            level,
            N,
            |simd, V| between_deltas::<M, _, V<_>>(simd, n, self.load(simd, positive), turns)
                .store(),
            storage::between_deltas::<M, _>(self, n, positive, turns)
        )
    }

    #[inline]
    fn peel<M: Garside>(&mut self, level: Level, n: usize, turn: usize) -> Self {
        vectorised!(
            level,
            N,
            |simd, V| self.peel_in::<M, _, V<_>>(simd, n, turn),
            storage::peel::<M, _>(self, n, turn)
        )
    }

    #[inline]
    fn spell<M: Garside>(
        &self,
        level: Level,
        n: usize,
        positive: bool,
        out: &mut Vec<M::Letter>,
        meter: &mut Meter,
    ) -> Result<()> {
        let start = out.len();
        vectorised!(
            level,
            N,
            |simd, V| M::spell_lanes(
                simd,
                n,
                self.load::<_, V<_>>(simd, positive).ends,
                positive,
                out
            ),
            self.spell_by_scalar::<M>(n, positive, out)
        );
        meter.tick(n + out.len() - start)
    }
}
