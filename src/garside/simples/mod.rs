//! Simple elements in three representations, chosen by the number of strands: numbers that index
//! lookup tables (up to 5 strands, or 6 in the dual monoid), permutations in a vector register (up
//! to 16, 32 or 64), and permutations on the heap.
//!
//! All give the same results. An operation takes one lookup, a few vector instructions for each
//! strand at most, and O(n log n) steps, respectively.

mod interface;
mod layers;
mod permutations;
mod register;
mod runs;
mod stack;
mod storage;
mod table;
#[cfg(test)]
mod tests;
mod wide;

pub(crate) use super::lanes::InRegister;
pub(crate) use interface::{Letter, Place, Simples};
pub(crate) use permutations::Permutations;
pub(crate) use runs::{settle, sweep};
pub(crate) use stack::{Fill, Stack, append, collect, hold, next_turn};
pub(crate) use table::Table;
pub(crate) use wide::{Wide, footprint as wide_footprint};

/// The most strands whose permutations fit a vector register.
pub(crate) const MOST_IN_REGISTER: usize = 64;

/// Evaluates `$body` with `$simples` bound to the fastest [`Simples`] of `$monoid` on `$n` strands.
/// It returns from the caller if memory is short.
macro_rules! with_simples {
    ($monoid:ty, $n:expr, $simples:ident => $body:expr) => {{
        use $crate::garside::simples::{InRegister, Permutations, Table, Wide};
        let n: usize = $n;
        if let Some($simples) = Table::<$monoid>::get(n)? {
            $body
        } else if n <= 16 {
            let $simples = &Permutations::<$monoid, InRegister<16>>::new(n)?;
            $body
        } else if n <= 32 {
            let $simples = &Permutations::<$monoid, InRegister<32>>::new(n)?;
            $body
        } else if n <= $crate::garside::simples::MOST_IN_REGISTER {
            let $simples = &Permutations::<$monoid, InRegister<64>>::new(n)?;
            $body
        } else {
            let $simples = &Permutations::<$monoid, Wide>::new(n)?;
            $body
        }
    }};
}
pub(crate) use with_simples;
