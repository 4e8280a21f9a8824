//! A permutation of up to 64 strands as a vector of bytes, with one position in each lane.
//!
//! A byte shuffle composes two such permutations in one instruction.

use std::hash::{Hash, Hasher};

use fearless_simd::{Simd, SimdBase, SimdInt, u8x16, u8x32, u8x64, u16x8, u16x16, u16x32};

/// A vector of bytes, of any width.
pub(crate) trait Lanes<S: Simd>: SimdInt<S, Element = u8, ByteVector = Self> {
    /// The same bytes, two to a lane, with the first as the low one.
    type Pairs: SimdInt<S, Element = u16, ByteVector = Self>;

    /// Moves each pair up by one lane, and the last to the first. `rotate_elements_right` would
    /// compile the code for every distance.
    fn rotated_up(pairs: Self::Pairs) -> Self::Pairs;
}

macro_rules! lanes {
    ($($bytes:ident, $pairs:ident, $last:literal;)*) => {$(
        impl<S: Simd> Lanes<S> for $bytes<S> {
            type Pairs = $pairs<S>;

            #[inline(always)]
            fn rotated_up(pairs: $pairs<S>) -> $pairs<S> {
                pairs.slide::<$last>(pairs)
            }
        }
    )*};
}

lanes! {
    u8x16, u16x8, 7;
    u8x32, u16x16, 15;
    u8x64, u16x32, 31;
}

/// A permutation beside its inverse, because a byte shuffle composes but cannot invert.
/// Lanes beyond the strands are fixed.
#[derive(Clone, Copy)]
#[repr(align(16))]
pub(crate) struct InRegister<const N: usize> {
    pub(crate) origins: [u8; N],
    pub(crate) ends: [u8; N],
}

pub(crate) const fn identity<const N: usize>() -> [u8; N] {
    let mut lanes = [0; N];
    let mut i = 0;
    while i < N {
        lanes[i] = i as u8;
        i += 1;
    }
    lanes
}

/// Each lane's own position.
#[inline(always)]
pub(crate) fn positions<S: Simd, V: Lanes<S>>(simd: S) -> V {
    V::from_slice(simd, &const { identity::<64>() }[..V::LEN])
}

impl<const N: usize> PartialEq for InRegister<N> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        // `==` on the arrays would call `memcmp`.
        let words = |x: &Self, i: usize| u64::from_ne_bytes(x.origins.as_chunks().0[i]);
        (0..N / 8).fold(0, |differ, i| differ | (words(self, i) ^ words(other, i))) == 0
    }
}

impl<const N: usize> InRegister<N> {
    /// The origins and the ends, or, if not `positive`, those of the inverse.
    #[inline(always)]
    pub(crate) fn halves(&self, positive: bool) -> [&[u8; N]; 2] {
        if positive { [&self.origins, &self.ends] } else { [&self.ends, &self.origins] }
    }

    #[inline(always)]
    pub(crate) fn load<S: Simd, V: Lanes<S>>(&self, simd: S, positive: bool) -> Registers<V> {
        let [origins, ends] = self.halves(positive);
        Registers { origins: V::from_slice(simd, origins), ends: V::from_slice(simd, ends) }
    }
}

impl<const N: usize> Eq for InRegister<N> {}

impl<const N: usize> Hash for InRegister<N> {
    #[inline]
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write(&self.origins);
    }
}

/// An [`InRegister`] permutation that has been loaded into vector registers.
#[derive(Clone, Copy)]
pub(crate) struct Registers<V> {
    pub(crate) origins: V,
    pub(crate) ends: V,
}

impl<V> Registers<V> {
    #[inline(always)]
    pub(crate) fn inverse(self) -> Self {
        Self { origins: self.ends, ends: self.origins }
    }

    /// The product.
    #[inline(always)]
    pub(crate) fn then<S: Simd>(self, next: Self) -> Self
    where
        V: Lanes<S>,
    {
        Self {
            origins: self.origins.swizzle_dyn(next.origins),
            ends: next.ends.swizzle_dyn(self.ends),
        }
    }

    #[inline(always)]
    pub(crate) fn store<S: Simd, const N: usize>(self) -> InRegister<N>
    where
        V: Lanes<S>,
    {
        let mut packed = InRegister { origins: [0; N], ends: [0; N] };
        self.origins.store_slice(&mut packed.origins);
        self.ends.store_slice(&mut packed.ends);
        packed
    }
}
