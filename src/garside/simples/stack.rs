//! A list of simple elements with a power of Δ, and the functions that grow such lists within the
//! limits on memory.

use std::mem::needs_drop;
use std::ops::Range;

use crate::error::Result;
use crate::limits;
use crate::meter::{Meter, STRIDE};

/// The braid x₁ ⋯ x_r·Δ^power.
pub(crate) struct Stack<T> {
    pub(crate) factors: Vec<T>,
    pub(crate) power: i64,
    /// The power modulo the period: the power of φ that takes an element from behind the power of Δ
    /// to before it.
    pub(crate) turn: usize,
}

impl<T> Stack<T> {
    pub(crate) fn new() -> Self {
        Self { factors: Vec::new(), power: 0, turn: 0 }
    }

    /// Multiplies by Δ^step, for a step of −1, 0 or 1.
    #[inline]
    pub(crate) fn shift(&mut self, step: i64, period: usize) {
        self.power += step;
        self.turn = next_turn(self.turn, step, period);
    }
}

/// `turn + step` modulo `period`, for a step of −1, 0 or 1.
#[inline]
pub(crate) fn next_turn(turn: usize, step: i64, period: usize) -> usize {
    let sum = turn.wrapping_add(step as usize);
    sum.min(sum.wrapping_add(period)).min(sum.wrapping_sub(period))
}

/// The bytes by which a list grows at least, so that a short word allocates it once.
const LEAST_GROWTH: usize = 1024;

/// The forms that a search holds at once: a braid, its power, an earlier state of that, and its
/// inverse.
const FORMS_AT_ONCE: u64 = 4;

/// Accounts for the last of a list of `len` simple elements of `footprint` bytes each.
///
/// An element on the heap has made its own allocation, which cannot fail and can be far larger than
/// the letters that it stands for, so the free memory is checked here. The others lie in the list.
#[inline(always)]
pub(crate) fn hold<T>(footprint: usize, len: usize, meter: &Meter) -> Result<()> {
    if const { !needs_drop::<T>() } {
        return Ok(());
    }
    meter.afford(FORMS_AT_ONCE * len as u64 * footprint as u64)?;
    limits::make_room(footprint)
}

/// Appends to a list of simple elements, within the limits on memory.
#[inline(always)]
pub(crate) fn append<T>(footprint: usize, list: &mut Vec<T>, item: T, meter: &Meter) -> Result<()> {
    if list.len() == list.capacity() {
        // Growing by a quarter keeps the lists smaller than the word that they become.
        reserve(footprint, list, (list.len() / 4).max(LEAST_GROWTH / footprint).max(1))?;
    }
    list.push(item);
    hold::<T>(footprint, list.len(), meter)
}

#[cold]
pub(crate) fn reserve<T>(footprint: usize, list: &mut Vec<T>, more: usize) -> Result<()> {
    limits::check_work((list.len() + more) as u128, footprint)?;
    limits::reserve_exact(list, more)
}

/// Appends to a list the elements that belong in a range of its places.
pub(crate) type Fill<'a, T> = &'a dyn Fn(&mut Vec<T>, Range<usize>);

/// A list of `len` simple elements, at a unit of work for two bytes.
pub(crate) fn collect<T>(
    footprint: usize,
    len: usize,
    meter: &mut Meter,
    fill: Fill<T>,
) -> Result<Vec<T>> {
    let mut list = Vec::new();
    limits::reserve_exact(&mut list, len)?;
    let batch = if const { needs_drop::<T>() } { 1 } else { STRIDE / size_of::<T>() };
    loop {
        let range = list.len()..len.min(list.len() + batch);
        fill(&mut list, range.clone());
        meter.tick(range.len() * footprint.div_ceil(2))?;
        hold::<T>(footprint, list.len(), meter)?;
        if range.end == len {
            return Ok(list);
        }
    }
}
