//! Formats a row's results, or its error, as text, as a table's row or as JSON.

mod claims;
mod json;
mod reply;
mod table;

use claims::Unverified;
use json::{Object, Opening};
pub use reply::{Reply, Speller};
use sigmabraid::{Braid, Style};
use table::Table;

use crate::arguments::Batching;
use crate::failure::{Fault, NOT_UTF8, printable};
use crate::input::{Row, Shape};

pub struct Report {
    /// What comes before the first row.
    pub heading: Vec<u8>,
    pub unverified: Unverified,
    /// The names of an answer's parts.
    parts: &'static [&'static str],
    /// `sort` adds no column to a table, which has its words already, unless they are wanted in
    /// another style.
    adds_nothing: bool,
    records_version: bool,
    layout: Layout,
    speller: Speller,
}

enum Layout {
    Lines,
    Table(Table),
    Json(Opening),
}

impl Report {
    pub fn new(
        parts: &'static [&'static str],
        sorts: bool,
        shape: &Shape,
        batching: &Batching,
        speller: Speller,
    ) -> Result<Self, Fault> {
        let mut heading = Vec::from(if batching.bom { "\u{FEFF}" } else { "" });
        let adds_nothing = sorts && speller.style == Style::Ints && !batching.json;
        let layout = match (shape, batching.json) {
            (Shape::Words | Shape::List, true) => Layout::Json(Opening::Line),
            (Shape::Words | Shape::List, false) => Layout::Lines,
            (Shape::Objects { .. }, true) => Layout::Json(Opening::Nested),
            (Shape::Objects { .. }, false) => Layout::Json(Opening::InKind { word_key: parts[0] }),
            (Shape::Table(columns), true) => {
                columns
                    .header
                    .iter()
                    .take(1)
                    .flatten()
                    .try_for_each(|x| str::from_utf8(x).map(drop))?;
                Layout::Json(Opening::Cells(json::cell_keys(columns)))
            }
            (Shape::Table(columns), false) => {
                let added = if adds_nothing { &[] } else { parts };
                Layout::Table(Table::start(columns, added, batching.keep_going, &mut heading)?)
            }
        };
        Ok(Self {
            heading,
            unverified: Unverified::default(),
            parts,
            adds_nothing,
            records_version: batching.record_version,
            layout,
            speller,
        })
    }

    /// Whether JSON holds the braid that was asked about, as the input's own objects do already.
    pub fn repeats_question(&self) -> bool {
        !matches!(self.layout, Layout::Json(Opening::InKind { .. }))
    }

    /// Appends a row with the answers for its braids: none for an empty cell, several for a list.
    /// `texts` is scratch space.
    pub fn results(
        &self,
        row: Row,
        braids: &[Braid],
        answer: impl Fn(&Braid, &mut Reply) -> Result<(), Fault>,
        texts: &mut Vec<String>,
        out: &mut Vec<u8>,
    ) -> Result<(), Fault> {
        texts.resize(self.parts.len(), String::new());
        texts.iter_mut().for_each(String::clear);
        if let Layout::Json(Opening::Cells(keys)) = &self.layout {
            // JSON is text, so it cannot copy the bytes of a code page.
            for (cell, key) in keys.iter().enumerate() {
                if str::from_utf8(row.bytes(cell)).is_err() {
                    return Err(Fault::new("table", format!("cell \"{key}\" {NOT_UTF8}")));
                }
            }
        }
        match &self.layout {
            Layout::Lines => {
                self.spell(braids, answer, texts)?;
                self.lines(texts, out);
                // Answers of several lines are set apart, but for an SVG document.
                let is_block =
                    texts.len() > 1 || texts[0].contains('\n') && !texts[0].starts_with('<');
                out.extend_from_slice(if is_block && row.line.is_some() { b"\n\n" } else { b"\n" });
            }
            Layout::Table(table) => {
                self.spell(braids, answer, texts)?;
                table.row(row, texts, out)?;
            }
            Layout::Json(opening) if braids.is_empty() || self.adds_nothing => {
                self.object(row, opening, out).end_line();
            }
            Layout::Json(opening) => {
                let has_text = self.speller.style != Style::Ints;
                for (index, braid) in braids.iter().enumerate() {
                    let mut object = self.object(row, opening, out);
                    if braids.len() > 1 {
                        object.put("item", index + 1);
                    }
                    let wanted = if has_text { &mut texts[..] } else { &mut [] };
                    answer(braid, &mut Reply::new(Some(&mut object), wanted, self))?;
                    if has_text {
                        let mut text = vec![];
                        self.lines(texts, &mut text);
                        object.put("text", String::from_utf8_lossy(&text));
                        texts.iter_mut().for_each(String::clear);
                    }
                    object.end_line();
                }
            }
        }
        Ok(())
    }

    /// Appends a row that is marked as failed.
    pub fn fault(&self, row: Row, fault: &Fault, out: &mut Vec<u8>) {
        match &self.layout {
            Layout::Lines => {
                let gap = if self.parts.len() > 1 && row.line.is_some() { "\n" } else { "" };
                out.extend(format!("error: {}\n{gap}", printable(&fault.message())).bytes());
            }
            Layout::Table(table) => table.failed_row(row, &printable(&fault.message()), out),
            Layout::Json(opening) => {
                let mut object = self.object(row, opening, out);
                object.put_fault(fault);
                object.end_line();
            }
        }
    }

    fn object<'a>(&self, row: Row<'a>, opening: &Opening, out: &'a mut Vec<u8>) -> Object<'a> {
        let mut object = Object::of_row(row, opening, out);
        if self.records_version {
            object.put("version", env!("CARGO_PKG_VERSION"));
        }
        object
    }

    /// Fills in the text of each part, which is a list if there are several braids.
    fn spell(
        &self,
        braids: &[Braid],
        answer: impl Fn(&Braid, &mut Reply) -> Result<(), Fault>,
        texts: &mut [String],
    ) -> Result<(), Fault> {
        let punctuate = |texts: &mut [String], sign: &str| {
            if braids.len() > 1 {
                texts.iter_mut().for_each(|text| text.push_str(sign));
            }
        };
        for (index, braid) in braids.iter().enumerate() {
            punctuate(texts, if index == 0 { "[" } else { self.speller.comma() });
            answer(braid, &mut Reply::new(None, texts, self))?;
        }
        punctuate(texts, "]");
        Ok(())
    }

    /// Appends an answer without its last line feed. Of several parts, each has a line and its name.
    fn lines(&self, texts: &[String], out: &mut Vec<u8>) {
        out.reserve(texts.iter().map(|text| text.len() + 2).sum());
        for (index, (name, text)) in self.parts.iter().zip(texts).enumerate() {
            if self.parts.len() > 1 {
                let colon = if text.is_empty() || text.starts_with('\n') { ":" } else { ": " };
                out.extend([if index > 0 { "\n" } else { "" }, name, colon].concat().bytes());
            }
            out.extend_from_slice(text.as_bytes());
        }
    }
}
