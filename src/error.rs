//! The library's one error type, with a kind, a place and hints that a program can act on.

use std::borrow::Cow;
use std::fmt::{self, Write};

/// The result of a call that can fail.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// A failure: a kind for programs, and a message that names the cause and the place for people.
#[derive(Clone)]
pub struct Error(
    /// One pointer, so that a `?` takes few instructions to compile and to run. `None` stands for
    /// [`NO_MEMORY`]. An array is the only box that can be made without the risk of an abort.
    Option<Box<[Details; 1]>>,
);

#[derive(Clone, Debug, PartialEq, Eq)]
struct Details {
    kind: ErrorKind,
    message: Cow<'static, str>,
    /// 0 for none.
    column: u32,
    /// A bit for each [`Hint`].
    hints: u16,
}

/// The error when there is not even the memory to describe one.
static NO_MEMORY: Details = Details::new(ErrorKind::OutOfMemory, Cow::Borrowed("out of memory"));

impl Details {
    const fn new(kind: ErrorKind, message: Cow<'static, str>) -> Self {
        Self { kind, message, column: 0, hints: 0 }
    }
}

/// What may put an [`Error`] right. Messages name no front end's options, so a front end asks
/// [`Error::has_hint`] which of its own to suggest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Hint {
    /// The message names notations that read the text.
    Notation,
    /// The number of strands would settle the text.
    Strands,
    /// The text may be a list of braids.
    List,
    /// A letter is 0, which may be padding.
    Zeros,
    /// The text may be a row of a table, with other fields beside the braid.
    Fields,
    /// The text ends too early, so a further line may complete it.
    Unfinished,
    /// The search passed [`Options::search_limit`](crate::Options::search_limit).
    SearchLimit,
    /// The result would pass [`Options::output_limit`](crate::Options::output_limit).
    OutputLimit,
}

/// The class of an [`Error`]. Each has a status of the same name in the C header.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// An argument other than a word is outside its range.
    InvalidArgument,
    /// A letter is zero, lies beyond the strands or is not a band.
    InvalidWord,
    /// A text is not a braid, or is ambiguous.
    Parse,
    /// The operation is defined in a monoid, and a braid lies outside it.
    NotPositive,
    /// The input, the output or the working memory would pass a limit.
    Limit,
    /// The cancel callback asked to stop.
    Cancelled,
    /// The system refused an allocation.
    OutOfMemory,
}

impl Error {
    #[cold]
    pub(crate) fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self::boxed(kind, message.into())
    }

    #[cold]
    #[inline(never)]
    fn boxed(kind: ErrorKind, message: String) -> Self {
        let mut room = Vec::new();
        if room.try_reserve_exact(1).is_ok() {
            room.push(Details::new(kind, message.into()));
        }
        Self(room.try_into().ok())
    }

    /// The message names the size only if there is memory for that.
    #[cold]
    pub(crate) fn out_of_memory(bytes: u64) -> Self {
        let mut text = String::new();
        let is_written = text.try_reserve_exact(64).is_ok()
            && write!(text, "out of memory: could not get {bytes} bytes").is_ok();
        if is_written { Self::boxed(ErrorKind::OutOfMemory, text) } else { Self(None) }
    }

    /// A fault in a text.
    #[cold]
    pub(crate) fn at_column(kind: ErrorKind, column: usize, fault: impl fmt::Display) -> Self {
        let column = column.try_into().unwrap_or(0);
        Self::boxed(kind, fault.to_string()).edit(|details| details.column = column)
    }

    /// Adds a hint.
    pub(crate) fn hint(self, hint: Hint) -> Self {
        self.edit(|details| details.hints |= 1 << hint as u16)
    }

    /// Appends advice to the message.
    pub(crate) fn advise(self, advice: &str) -> Self {
        self.edit(|details| details.message.to_mut().extend(["; ", advice]))
    }

    fn edit(mut self, change: impl FnOnce(&mut Details)) -> Self {
        if let Some([details]) = self.0.as_deref_mut() {
            change(details);
        }
        self
    }

    fn details(&self) -> &Details {
        self.0.as_deref().map_or(&NO_MEMORY, |[details]| details)
    }

    /// Whether the hint applies. Several may.
    ///
    /// ```
    /// use sigmabraid::{Braid, Hint};
    ///
    /// let error = "[1, 2,".parse::<Braid>().unwrap_err();
    /// assert!(error.has_hint(Hint::Unfinished) && !error.has_hint(Hint::Notation));
    /// ```
    pub fn has_hint(&self, hint: Hint) -> bool {
        self.details().hints & 1 << hint as u16 != 0
    }

    /// The message without its column, for a caller that names the place in its own way.
    pub fn reason(&self) -> &str {
        &self.details().message
    }

    /// The place of a fault in a text that was parsed, in characters from 1. The message then
    /// starts with `column N: `.
    pub fn column(&self) -> Option<usize> {
        Some(self.details().column as usize).filter(|&column| column != 0)
    }

    /// The class of the failure.
    pub fn kind(&self) -> ErrorKind {
        self.details().kind
    }
}

impl PartialEq for Error {
    fn eq(&self, other: &Self) -> bool {
        self.details() == other.details()
    }
}

impl Eq for Error {}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Details { kind, message, column, hints } = self.details();
        (f.debug_struct("Error").field("kind", kind).field("message", message))
            .field("column", column)
            .field("hints", hints)
            .finish()
    }
}

impl std::error::Error for Error {}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(column) = self.column() {
            write!(f, "column {column}: ")?;
        }
        f.write_str(self.reason())
    }
}
