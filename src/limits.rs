//! The limits on size, and allocation that returns an error where Rust's would abort.
//!
//! A collection that grows with the input grows through [`reserve`], which can fail. Big integers
//! and permutations on the heap allocate for themselves and cannot report a failure, so
//! [`make_room`] first checks that their memory is there, by allocating it and freeing it again.
//!
//! Small allocations, such as a message, are not checked at all. For their sake the same test keeps
//! a [`MARGIN`] free. It is repeated whenever an [`ALLOWANCE`] of bytes has been taken, so most calls
//! here cost only one subtraction.

use std::cell::Cell;
use std::collections::{BinaryHeap, HashMap, HashSet, VecDeque};
use std::hash::{BuildHasher, Hash};

use crate::error::{Error, ErrorKind, Result};

/// The most strands that a braid may have.
pub const MAX_STRANDS: u32 = 1_000_000;

/// The most Artin letters that a braid's word may have.
pub const MAX_LETTERS: usize = 100_000_000;

/// The most letters that a call returns, unless [`Options::output_limit`](crate::Options::output_limit) says otherwise.
pub const DEFAULT_OUTPUT_LIMIT: u64 = 1_000_000_000;

/// The most steps that a search takes, unless [`Options::search_limit`](crate::Options::search_limit) says otherwise.
pub const DEFAULT_SEARCH_LIMIT: u64 = 100_000_000_000;

/// The most significant digits of a dilatation. More would need single operations on big integers
/// that leave the cancel callback waiting.
pub const MAX_DIGITS: u32 = 1_000_000;

/// The most bytes that one intermediate word or normal form may take. It is the least power of two
/// that holds a word as long as the default output limit.
const MAX_WORK_BYTES: u128 = 4 << 30;

/// The bytes that stay free for allocations of bounded size, such as a message or a box. With the
/// allowance, it must stay under the 128 KiB that the C header asks the caller to have free.
const MARGIN: usize = 32 << 10;

/// The bytes that may be taken between two checks of the margin. A check allocates both, and stays
/// under the 128 KiB at which glibc and musl go to the kernel, so it takes nanoseconds.
const ALLOWANCE: usize = 64 << 10;

/// The most bytes that a common allocator adds to a block, for its header and alignment.
const BLOCK_OVERHEAD: usize = 32;

thread_local! {
    /// What is left of the allowance.
    static LEFT: Cell<usize> = const { Cell::new(ALLOWANCE) };
    /// What this thread's [`Scratch`] values add to the margin.
    static SCRATCH: Cell<usize> = const { Cell::new(0) };
}

pub(crate) fn check_strands(strands: u64) -> Result<()> {
    if strands > u64::from(MAX_STRANDS) {
        let message = format!("{strands} strands are over the limit of {MAX_STRANDS}");
        return Err(Error::new(ErrorKind::Limit, message));
    }
    Ok(())
}

/// Returns the length of a braid's word, or an error if it is over [`MAX_LETTERS`].
pub(crate) fn check_letters(letters: u128) -> Result<usize> {
    if letters > MAX_LETTERS as u128 {
        let message = format!("a word of {letters} letters is over the limit of {MAX_LETTERS}");
        return Err(Error::new(ErrorKind::Limit, message));
    }
    Ok(letters as usize)
}

/// Returns the number of items of an intermediate result, or an error if they take too many bytes.
pub(crate) fn check_work(items: u128, bytes_each: usize) -> Result<usize> {
    let bytes = items.saturating_mul(bytes_each as u128);
    if bytes > MAX_WORK_BYTES {
        let message =
            format!("an intermediate result would pass the limit of {MAX_WORK_BYTES} bytes");
        return Err(Error::new(ErrorKind::Limit, message));
    } else if bytes > isize::MAX as u128 {
        return Err(Error::out_of_memory(bytes as u64));
    }
    Ok(items as usize)
}

/// A collection of the standard library whose growth can fail.
pub(crate) trait Collection {
    const ITEM_BYTES: usize;

    /// Its length and its capacity.
    fn extent(&self) -> (usize, usize);

    /// Makes room for `more` items, and tells whether it could.
    fn try_grow(&mut self, more: usize) -> bool;
}

macro_rules! collections {
    ($([$($generics:tt)*] $collection:ty, $item:ty;)*) => {$(
        impl<$($generics)*> Collection for $collection {
            const ITEM_BYTES: usize = size_of::<$item>();

            #[inline]
            fn extent(&self) -> (usize, usize) {
                (self.len(), self.capacity())
            }

            fn try_grow(&mut self, more: usize) -> bool {
                self.try_reserve(more).is_ok()
            }
        }
    )*};
}

collections! {
    [] String, u8;
    [T] Vec<T>, T;
    [T] VecDeque<T>, T;
    [T: Ord] BinaryHeap<T>, T;
    [T: Eq + Hash, S: BuildHasher] HashSet<T, S>, T;
    [K: Eq + Hash, V, S: BuildHasher] HashMap<K, V, S>, (K, V);
}

/// Makes room for `more` items, growing geometrically.
#[inline]
pub(crate) fn reserve<C: Collection>(items: &mut C, more: usize) -> Result<()> {
    let (len, capacity) = items.extent();
    if more <= capacity - len { Ok(()) } else { grow(items, more) }
}

#[inline(never)]
fn grow<C: Collection>(items: &mut C, more: usize) -> Result<()> {
    account(items.try_grow(more), items.extent(), more, C::ITEM_BYTES)
}

/// Makes room for `more` items and no more.
#[inline(never)]
pub(crate) fn reserve_exact<T>(items: &mut Vec<T>, more: usize) -> Result<()> {
    account(items.try_reserve_exact(more).is_ok(), items.extent(), more, size_of::<T>())
}

/// What follows an attempt to grow. It is apart so that it is compiled once, and not for each type.
#[inline(never)]
fn account(
    has_grown: bool,
    (len, capacity): (usize, usize),
    more: usize,
    item_bytes: usize,
) -> Result<()> {
    if !has_grown {
        let wanted = (len as u64).saturating_add(more as u64);
        return Err(Error::out_of_memory(wanted.saturating_mul(item_bytes as u64)));
    }
    if is_allowed(capacity * item_bytes) { Ok(()) } else { check_margin(0) }
}

/// Checks that `bytes` are free, before code that aborts if it cannot allocate them. Another thread
/// could take them in between, which only matters if the process has no others left.
#[inline]
pub(crate) fn make_room(bytes: usize) -> Result<()> {
    // Many small blocks take more than one large one: up to twice as much, with the gaps.
    let bytes = bytes.saturating_mul(2);
    if is_allowed(bytes) { Ok(()) } else { check_margin(bytes) }
}

/// Takes a block out of the allowance, if that has enough left.
#[inline]
fn is_allowed(bytes: usize) -> bool {
    let left = LEFT.get().checked_sub(bytes.saturating_add(BLOCK_OVERHEAD));
    LEFT.set(left.unwrap_or(0));
    left.is_some()
}

/// Takes `bytes`, the margin and a new allowance from the allocator, and gives them back.
#[cold]
fn check_margin(bytes: usize) -> Result<()> {
    let wanted = bytes.saturating_add(SCRATCH.get()).saturating_add(MARGIN + ALLOWANCE);
    let mut trial = Vec::<u8>::new();
    trial.try_reserve_exact(wanted).map_err(|_| Error::out_of_memory(wanted as u64))?;
    // The compiler would drop an allocation that nothing uses.
    std::hint::black_box(&mut trial);
    LEFT.set(ALLOWANCE);
    Ok(())
}

/// Widens the margin until it is dropped, for temporary values of a known size that are not checked.
pub(crate) struct Scratch(usize);

impl Scratch {
    pub(crate) fn new(bytes: usize) -> Result<Self> {
        let scratch = Self(bytes.min(usize::MAX - SCRATCH.get()));
        SCRATCH.set(SCRATCH.get() + scratch.0);
        if is_allowed(bytes) { Ok(scratch) } else { check_margin(0).map(|()| scratch) }
    }
}

impl Drop for Scratch {
    fn drop(&mut self) {
        SCRATCH.set(SCRATCH.get() - self.0);
    }
}

/// An empty vector with room for `capacity` items.
#[inline]
pub(crate) fn allocate<T>(capacity: usize) -> Result<Vec<T>> {
    let mut items = Vec::new();
    reserve(&mut items, capacity)?;
    Ok(items)
}

/// A vector of `len` copies of `item`, which owns no memory.
pub(crate) fn filled<T: Clone>(len: usize, item: T) -> Result<Vec<T>> {
    let mut items = Vec::new();
    resize(&mut items, len, item)?;
    Ok(items)
}

/// [`Vec::resize`], for an `item` that owns no memory.
#[inline]
pub(crate) fn resize<T: Clone>(items: &mut Vec<T>, len: usize, item: T) -> Result<()> {
    reserve(items, len.saturating_sub(items.len()))?;
    items.resize(len, item);
    Ok(())
}

#[inline]
pub(crate) fn push<T>(items: &mut Vec<T>, item: T) -> Result<()> {
    reserve(items, 1)?;
    items.push(item);
    Ok(())
}

/// Pushes the item if it is `wanted`, without a branch: for hot loops where none would be predicted.
#[inline(always)]
pub(crate) fn push_if<T>(items: &mut Vec<T>, item: T, wanted: bool) -> Result<()> {
    push(items, item)?;
    items.truncate(items.len() - usize::from(!wanted));
    Ok(())
}

#[inline]
pub(crate) fn append<T: Copy>(items: &mut Vec<T>, more: &[T]) -> Result<()> {
    reserve(items, more.len())?;
    items.extend_from_slice(more);
    Ok(())
}

#[inline]
pub(crate) fn copy<T: Copy>(items: &[T]) -> Result<Vec<T>> {
    let mut copy = Vec::new();
    append(&mut copy, items)?;
    Ok(copy)
}

#[inline]
pub(crate) fn extend<I: IntoIterator<IntoIter: ExactSizeIterator>>(
    items: &mut Vec<I::Item>,
    more: I,
) -> Result<()> {
    let more = more.into_iter();
    reserve(items, more.len()).map(|()| items.extend(more))
}

/// Collects items whose number is known beforehand.
#[inline]
pub(crate) fn collect<I: IntoIterator<IntoIter: ExactSizeIterator>>(
    items: I,
) -> Result<Vec<I::Item>> {
    let mut all = Vec::new();
    extend(&mut all, items)?;
    Ok(all)
}

/// Appends items whose number is not known beforehand. One function for both cases would compile
/// the code of every iterator twice.
#[inline]
pub(crate) fn extend_uncounted<T>(
    items: &mut Vec<T>,
    more: impl IntoIterator<Item = T>,
) -> Result<()> {
    for item in more {
        push(items, item)?;
    }
    Ok(())
}

/// Collects items whose number is not known beforehand.
#[inline]
pub(crate) fn collect_uncounted<T>(items: impl IntoIterator<Item = T>) -> Result<Vec<T>> {
    let items = items.into_iter();
    let mut all = allocate(items.size_hint().0)?;
    extend_uncounted(&mut all, items)?;
    Ok(all)
}

/// Collects results, up to the first error.
pub(crate) fn try_collect<T>(items: impl IntoIterator<Item = Result<T>>) -> Result<Vec<T>> {
    let items = items.into_iter();
    let mut all = allocate(items.size_hint().0)?;
    for item in items {
        push(&mut all, item?)?;
    }
    Ok(all)
}
