//! Counts the work of a call, so that it can be cancelled or given a budget.
//!
//! Every loop that can run long reports its work to the call's [`Meter`], in *steps*. A step stands
//! for about a nanosecond, within a factor of a few either way. Work is counted and never timed, so
//! that results are the same on every machine. The meter polls the cancel callback, and enforces
//! the search limit and the output limit.

use crate::error::{Error, ErrorKind, Hint, Result};
use crate::limits;
use crate::options::Options;

/// The steps between two polls of the cancel callback, which makes that a millisecond or a few.
const POLL_INTERVAL: u64 = 1 << 20;

/// The steps that [`Meter::keep`] charges for a byte: the least power of two at which the default search limit allows
/// under 1 GiB.
const STEPS_A_BYTE: u64 = 128;

/// What [`Meter::keep`] is told for a `usize`, and for a vector without its items: its three words
/// and the allocator's, on a 64-bit machine.
pub(crate) const INDEX_BYTES: usize = 8;
pub(crate) const LIST_BYTES: usize = 48;

/// How many items a plain pass over a word handles between ticks: enough to vectorise, and far less
/// than a poll's interval.
pub(crate) const STRIDE: usize = 1 << 16;

/// The work that one call has done, and the limits on it.
pub(crate) struct Meter<'a> {
    options: &'a Options,
    spent: u64,
    next_poll: u64,
    /// The work at which [`Meter::within`] gives up.
    deadline: u64,
    /// The work at which the search that is running gives up.
    search_end: u64,
    /// Whether words are being made for the library's own use, which the output limit spares.
    intermediate: bool,
}

impl<'a> Meter<'a> {
    /// Starts the count, and polls the callback once.
    pub(crate) fn start(options: &'a Options) -> Result<Self> {
        let mut meter = Self {
            options,
            spent: 0,
            next_poll: 0,
            deadline: u64::MAX,
            search_end: u64::MAX,
            intermediate: false,
        };
        meter.poll()?;
        Ok(meter)
    }

    /// Runs a small step that no limit or callback can stop. It must not take memory through
    /// [`limits`], which can fail.
    pub(crate) fn unattended<T>(step: impl FnOnce(&mut Meter) -> Result<T>) -> T {
        let result = Meter::start(&Options::new()).and_then(|mut meter| step(&mut meter));
        result.expect("a small step under the default options succeeds")
    }

    /// Records `work` steps, and fails if the call must stop.
    #[inline]
    pub(crate) fn tick(&mut self, work: usize) -> Result<()> {
        self.spend(work as u64)
    }

    /// Records `count` times `each` steps, a product that may not fit a 32-bit `usize`.
    #[inline]
    pub(crate) fn tick_each(&mut self, count: usize, each: usize) -> Result<()> {
        self.spend(count as u64 * each as u64)
    }

    #[inline]
    fn spend(&mut self, work: u64) -> Result<()> {
        self.spent += work;
        if self.spent >= self.next_poll { self.poll() } else { Ok(()) }
    }

    /// The work so far.
    pub(crate) fn spent(&self) -> u64 {
        self.spent
    }

    /// Runs `attempt`, giving up with `None` once it has spent `budget` steps.
    pub(crate) fn within<T>(
        &mut self,
        budget: u64,
        attempt: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<Option<T>> {
        let outer = self.deadline;
        self.deadline = outer.min(self.spent.saturating_add(budget));
        self.next_poll = self.next_poll.min(self.deadline);
        let result = attempt(self);
        let inner = std::mem::replace(&mut self.deadline, outer);
        match result {
            Ok(made) => Ok(Some(made)),
            Err(error) => self.forgive(error, inner).map(|()| None),
        }
    }

    /// Passes an attempt's error on, unless only the attempt's own deadline has caused it.
    #[cold]
    fn forgive(&self, error: Error, deadline: u64) -> Result<()> {
        let is_own = (deadline..self.deadline).contains(&self.spent);
        if is_own && error.kind() == ErrorKind::Limit { Ok(()) } else { Err(error) }
    }

    /// Runs a search that can take exponential time, under the caller's limit on its steps.
    pub(crate) fn search<T>(&mut self, search: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let limit = self.options.search_limit;
        let outer = self.search_end;
        self.search_end = outer.min(self.spent.saturating_add(limit));
        let found = self.within(limit, |meter| meter.intermediate(search));
        self.search_end = outer;
        found?.ok_or_else(|| self.search_limit_passed())
    }

    #[cold]
    fn search_limit_passed(&self) -> Error {
        let message = format!(
            "the search passed its limit of {} steps and has no answer: raise the search limit to \
             go on",
            self.options.search_limit
        );
        Error::new(ErrorKind::Limit, message).hint(Hint::SearchLimit)
    }

    /// Ends a search that could not [`keep`](Self::keep) `bytes` more. It charges nothing, so it
    /// suits memory that is soon freed, or that is sure to be needed later.
    pub(crate) fn afford(&self, bytes: u64) -> Result<()> {
        let end = self.spent.saturating_add(bytes.saturating_mul(STEPS_A_BYTE));
        if end > self.search_end { Err(self.search_limit_passed()) } else { Ok(()) }
    }

    /// Records that a search keeps `bytes` more, so that its limit also bounds its memory. Count
    /// them as a 64-bit machine has them, on every machine.
    pub(crate) fn keep(&mut self, bytes: usize) -> Result<()> {
        self.spend(bytes as u64 * STEPS_A_BYTE)
    }

    /// Runs `step`, whose words the caller never sees, under the limit on working memory rather
    /// than the output limit.
    pub(crate) fn intermediate<T>(&mut self, step: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.intermediate, true);
        let result = step(self);
        self.intermediate = outer;
        result
    }

    /// Passes on the length of a result, if the output limit allows it.
    pub(crate) fn check_output(&self, letters: u128) -> Result<usize> {
        if self.intermediate {
            return limits::check_work(letters, size_of::<i32>());
        }
        // The second bound keeps a length in bytes, at two ints a letter, from overflowing.
        let limit = self.options.output_limit.min(isize::MAX as u64 / 16);
        if letters > u128::from(limit) {
            let message = format!(
                "the result would have at least {letters} letters, over the output limit of {limit}"
            );
            return Err(Error::new(ErrorKind::Limit, message).hint(Hint::OutputLimit));
        }
        Ok(letters as usize)
    }

    /// Asks the cancel callback, in a loop that counts no steps.
    pub(crate) fn check_cancelled(&self) -> Result<()> {
        if self.options.cancel.as_ref().is_some_and(|cancel| cancel()) {
            return Err(Error::new(ErrorKind::Cancelled, "cancelled"));
        }
        Ok(())
    }

    #[cold]
    fn poll(&mut self) -> Result<()> {
        self.check_cancelled()?;
        if self.spent >= self.deadline {
            return Err(Error::new(ErrorKind::Limit, "an attempt passed its work limit"));
        }
        self.next_poll = self.deadline.min(self.spent + POLL_INTERVAL);
        Ok(())
    }
}
