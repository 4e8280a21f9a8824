//! Reads the text of a PD code in one pass, and pairs the ends of its edges by sorting.

use std::fmt::Display;

use crate::error::{Error, ErrorKind, Result};
use crate::limits;
use crate::notation::cursor::Cursor;

/// The most crossings of a diagram, those that Vogel's moves add included. Parsing cannot be
/// cancelled, and this many take well under a second and 200 MB.
pub(super) const MAX_CROSSINGS: usize = 1_000_000;

/// The most brackets around the crossings, as in `Link(array([…]))`.
const MAX_WRAPPERS: usize = 3;

pub(super) struct Code<'a> {
    text: Cursor<'a>,
    /// Four labels for each crossing.
    pub(super) edges: Vec<i64>,
    /// The place of each crossing in the text.
    places: Vec<usize>,
    /// The number of circles that cross nothing, which KnotTheory writes as `Loop[1]`.
    pub(super) circles: usize,
}

impl<'a> Code<'a> {
    pub(super) fn read(mut text: Cursor<'a>) -> Result<Self> {
        let mut code = Self { text, edges: Vec::new(), places: Vec::new(), circles: 0 };
        let mut closers = Vec::new();
        text.skip_space();
        while closers.len() < MAX_WRAPPERS
            && !starts_item(text)
            && let Some(closer) = text.attempt(wrapper)
        {
            closers.push(closer);
        }
        // Without its own brackets, `[1,1,2,2]` is a braid that was given the wrong notation.
        if closers.is_empty() && text.peek() != Some('X') {
            return Err(text.expected("a PD code, such as `[[1,5,2,4],[3,1,4,6],[5,3,6,2]]`"));
        }
        while starts_item(text) {
            code.item(&mut text)?;
            separator(&mut text);
        }
        for closer in closers.into_iter().rev() {
            let wanted = || text.expected(format_args!("a crossing or `{closer}`"));
            let mut after = text;
            after.symbol(closer).ok_or_else(wanted)?;
            text = after;
        }
        if text.is_last() { Ok(code) } else { Err(text.expected("the end of the code")) }
    }

    /// Reads `[1,5,2,4]` in any brackets, `X[1,5,2,4]`, the Knot Atlas's `X1524`, or `Loop[1]`.
    fn item(&mut self, text: &mut Cursor) -> Result<()> {
        let start = text.at;
        if self.places.len() + self.circles == MAX_CROSSINGS {
            let fault =
                format_args!("the code has more crossings than the limit of {MAX_CROSSINGS}");
            return Err(text.error(start, ErrorKind::Limit, fault));
        }
        let is_circle = text.eat("Loop");
        text.eat_any(&["X_", "X"]);
        let closer = text.opening().map(|(_, closer)| closer);
        text.skip_space();
        let digits = text.rest().bytes().take_while(u8::is_ascii_digit).count();
        let touch = digits == 4 && text.since(start).starts_with('X') && {
            let rest = &text.rest()[4..];
            closer.map_or(!rest.starts_with(','), |closer| rest.starts_with(closer))
        };
        let mut edges = [0; 4];
        for (k, edge) in edges.iter_mut().enumerate().take(if is_circle { 1 } else { 4 }) {
            if k > 0 {
                separator(text);
            }
            let label = text.attempt(|ahead| match touch {
                true => ahead.eat_char(|_| true)?.to_digit(10).map(i64::from),
                // The largest value stands for every number that overflows.
                false => ahead.integer().filter(|label| (0..i64::MAX).contains(label)),
            });
            *edge = label.ok_or_else(|| text.expected("four edges, numbered from 0 or 1"))?;
        }
        if let Some(closer) = closer {
            text.skip_space();
            if !text.eat(closer) {
                return Err(text.expected(format_args!("`{closer}` after a crossing's edges")));
            }
        }
        if is_circle {
            self.circles += 1;
            return Ok(());
        }
        limits::append(&mut self.edges, &edges)?;
        limits::push(&mut self.places, start)
    }

    /// For each place in `edges`, the other place of the same label.
    pub(super) fn pair(&self) -> Result<Vec<u32>> {
        let mut sorted = limits::collect_uncounted(self.edges.iter().copied().zip(0_u32..))?;
        sorted.sort_unstable();
        let mut other = limits::filled(sorted.len(), 0)?;
        for ends in sorted.chunk_by(|a, b| a.0 == b.0) {
            let &[(_, first), (_, second)] = ends else {
                let ((label, end), count) = (ends[ends.len() - 1], ends.len());
                let fault = format_args!("an edge has 2 ends, but edge {label} has {count}");
                return Err(self.refuse(end, fault));
            };
            (other[first as usize], other[second as usize]) = (second, first);
        }
        Ok(other)
    }

    /// An error at the crossing that holds this place in `edges`.
    pub(super) fn refuse(&self, end: u32, fault: impl Display) -> Error {
        self.text.refuse(self.places[end as usize / 4], fault)
    }
}

/// Reads an opening bracket after any name, such as `PD[` or `snappy.Link(`, and returns its closer.
fn wrapper(text: &mut Cursor) -> Option<&'static str> {
    while !text.letters().is_empty() && text.eat(".") {}
    let (_, closer) = text.opening()?;
    text.skip_space();
    Some(closer)
}

fn starts_item(mut text: Cursor) -> bool {
    let is_named = text.eat_any(&["X_", "X", "Loop"]);
    let is_open = text.opening().is_some();
    text.skip_space();
    (is_named || is_open) && text.integer().is_some()
}

fn separator(text: &mut Cursor) {
    text.skip_space();
    text.eat_any(&[",", ";"]);
    text.skip_space();
}
