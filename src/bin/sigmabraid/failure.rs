//! The command's two kinds of error. A `Fault` leaves one row without a result, and a `Failure`
//! ends the whole run.

use std::io::{self, Write};
use std::str::Utf8Error;

use sigmabraid::{ErrorKind, Hint};

/// The flags that answer the library's hints wherever a text stands. The library names no flags.
const ADVICE: [(Hint, &str); 5] = [
    (Hint::Notation, "--notation"),
    (Hint::Strands, "--strands"),
    (Hint::Zeros, "if zeros are padding, use --padded"),
    (Hint::SearchLimit, "--search-limit"),
    (Hint::OutputLimit, "--output-limit"),
];

/// Why a run ends early.
#[derive(Debug)]
pub enum Failure {
    /// Bad input, a limit or a failed read or write: status 1.
    Error(String),
    /// A wrong call: status 2.
    Usage(String),
    /// Nobody reads the output any more, which is no error.
    ClosedPipe,
}

/// Why one row has no result.
#[derive(Clone, Debug)]
pub struct Fault {
    /// The class, as `--json` names it.
    pub kind: &'static str,
    /// What is wrong, without the place.
    cause: String,
    /// The flags that may help.
    advice: Vec<&'static str>,
    /// The character of the word at which it lies, from 1.
    pub column: Option<usize>,
    /// Whether it lies in the text of the second braid.
    pub in_second: bool,
}

impl Fault {
    pub fn new(kind: &'static str, cause: impl Into<String>) -> Self {
        Self { kind, cause: cause.into(), advice: vec![], column: None, in_second: false }
    }

    /// The same fault, in the text of the second braid.
    pub fn of_second(self) -> Self {
        Self { in_second: true, ..self }
    }

    /// Adds advice, if it `applies`.
    pub fn advise(mut self, applies: bool, advice: &'static str) -> Self {
        self.advice.extend(applies.then_some(advice));
        self
    }

    /// The column, the cause and the advice.
    pub fn message(&self) -> String {
        self.in_column(self.column)
    }

    /// The message behind the place where the text stands, if it has one.
    pub fn at(&self, place: &str) -> String {
        let joint = if self.column.is_some() { ", " } else { ": " };
        if place.is_empty() { self.message() } else { [place, joint, &self.message()].concat() }
    }

    /// The message for a word over several lines, of which `first` is the first.
    pub fn in_lines(&self, source: &str, first: u64, word: &str) -> String {
        let last = first + word.matches('\n').count() as u64;
        let Some(column) = self.column else {
            return self.at(&format!("{source}: lines {first} to {last}"));
        };
        let step = |(line, column), c| if c == '\n' { (line + 1, 1) } else { (line, column + 1) };
        let (line, column) = word.chars().take(column - 1).fold((first, 1_usize), step);
        let message = self.in_column(Some(column));
        format!("{source}: line {line}, {message} (in the word from line {first} to line {last})")
    }

    fn in_column(&self, column: Option<usize>) -> String {
        let place = column.map(|column| format!("column {column}: ")).unwrap_or_default();
        match &self.advice[..] {
            [] => place + &self.cause,
            advice => format!("{place}{} ({})", self.cause, advice.join("; ")),
        }
    }
}

impl From<sigmabraid::Error> for Fault {
    fn from(error: sigmabraid::Error) -> Self {
        let kind = match error.kind() {
            ErrorKind::InvalidArgument => "invalid_argument",
            ErrorKind::InvalidWord => "invalid_word",
            ErrorKind::Parse => "parse",
            ErrorKind::NotPositive => "not_positive",
            ErrorKind::Limit => "limit",
            ErrorKind::OutOfMemory => "out_of_memory",
            _ => "other",
        };
        let advice = ADVICE.iter().filter(|x| error.has_hint(x.0)).map(|x| x.1).collect();
        Self { advice, column: error.column(), ..Self::new(kind, error.reason()) }
    }
}

pub const NOT_UTF8: &str = "is not UTF-8; name its encoding, as in --encoding windows-1252";

impl From<Utf8Error> for Fault {
    fn from(_: Utf8Error) -> Self {
        Self::new("parse", format!("the text {NOT_UTF8}"))
    }
}

/// Escapes control characters, so that quoted input can neither break a line nor steer a terminal.
pub fn printable(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for character in text.chars() {
        if character.is_control() {
            escaped.extend(character.escape_default());
        } else {
            escaped.push(character);
        }
    }
    escaped
}

/// Writes a line to standard error. If that is closed, there is nowhere left to say so.
pub fn tell(message: &str) {
    let _ = io::stderr().write_all(format!("sigmabraid: {}\n", printable(message)).as_bytes());
}
