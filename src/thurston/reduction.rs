//! Cuts a braid along its canonical curves into pieces, and shortens their words.
//!
//! Once the curves are round, a piece's braid is what remains when one strand is kept from each of its
//! tubes (Lemma 1 in docs/proofs/type.md). That takes one pass over the word for each level of nesting.

use std::borrow::Cow;

use super::classify::ThurstonType;
use super::system::{self, Region, System};
use crate::error::Result;
use crate::limits;
use crate::meter::Meter;
use crate::short::shorten;
use crate::word::tubes::{self, Tubes};
use crate::word::{self, Word};

/// A piece of the reduction, which stands for its orbit under the braid.
pub(crate) struct Piece {
    /// The first and the last strand inside its outer curve, from 1.
    pub(crate) curve: [u32; 2],
    /// The strands of the piece's own braid: one for each tube and each lone strand in it.
    pub(crate) strands: usize,
    /// The braid on those strands, under the least power that takes the piece to itself.
    pub(crate) word: Word,
    pub(crate) period: usize,
    pub(crate) thurston_type: ThurstonType,
}

/// A braid conjugated so that its canonical curves are round.
pub(crate) struct Reduced {
    pub(crate) conjugator: Word,
    /// The conjugated braid, spelled so that the curves stay round.
    pub(crate) word: Word,
    pub(crate) curves: Vec<[u32; 2]>,
    pub(crate) pieces: Vec<Piece>,
}

/// The pieces, outermost first. A braid without curves is one piece, with its own word.
pub(crate) fn pieces(strands: usize, word: &[i32], meter: &mut Meter) -> Result<Vec<Piece>> {
    let system = System::new(strands, word, meter)?;
    cut_up(&system.regions, &system.word, meter)
}

/// The whole reduction, in short words. Finding it counts toward the search limit, and shortening
/// does not.
pub(crate) fn reduce(
    strands: usize,
    word: &[i32],
    effort: u32,
    meter: &mut Meter,
) -> Result<Reduced> {
    let system = meter.search(|meter| System::new(strands, word, meter))?;
    meter.intermediate(|meter| shortened(system, effort, meter))
}

fn shortened(system: System, effort: u32, meter: &mut Meter) -> Result<Reduced> {
    let System { conjugator, word, regions } = system;
    let mut pieces = cut_up(&regions, &word, meter)?;
    for piece in &mut pieces {
        piece.word = shorten(&piece.word, effort, meter)?;
    }
    Ok(Reduced {
        conjugator: shorten(&conjugator, effort, meter)?,
        word: match regions.len() {
            1 => word::concat(&[&pieces[0].word], meter)?,
            _ => in_tubes(&regions, &word, effort, meter)?,
        },
        curves: limits::collect(regions[1..].iter().map(curve))?,
        pieces,
    })
}

fn curve(region: &Region) -> [u32; 2] {
    [region.start as u32 + 1, (region.start + region.width) as u32]
}

/// The pieces of a braid that keeps these round curves, each before those inside it.
fn cut_up(regions: &[Region], word: &[i32], meter: &mut Meter) -> Result<Vec<Piece>> {
    let (mut pieces, mut pending) = (Vec::new(), vec![(regions, Cow::from(word), 1)]);
    while let Some((regions, word, period)) = pending.pop() {
        let (widths, insides) = system::outermost(regions)?;
        let mut tubes = Tubes::split(widths, &word, meter)?;
        let cycles = tubes.cycles(meter)?;
        for cycle in cycles.iter().rev() {
            let interior = tubes.take_first_return(cycle, meter)?;
            limits::push(&mut pending, (insides[cycle[0]], interior.into(), period * cycle.len()))?;
        }
        let piece = Piece {
            curve: curve(&regions[0]),
            strands: insides.len(),
            word: tubes.tubular,
            period,
            thurston_type: regions[0].thurston_type(),
        };
        limits::push(&mut pieces, piece)?;
    }
    Ok(pieces)
}

/// Respells a braid that takes these round curves to round ones.
fn in_tubes(regions: &[Region], word: &[i32], effort: u32, meter: &mut Meter) -> Result<Word> {
    let open = |(regions, word): (_, Cow<[i32]>), meter: &mut Meter| {
        let (widths, insides) = system::outermost(regions)?;
        let mut tubes = Tubes::split(widths, &word, meter)?;
        tubes.tubular = shorten(&tubes.tubular, effort, meter)?;
        let braided = (0..insides.len()).filter(|&tube| !tubes.interiors[tube].is_empty());
        let braided = limits::collect_uncounted(braided)?;
        let take =
            |&tube: &usize| (insides[tube], std::mem::take(&mut tubes.interiors[tube]).into());
        let interiors = limits::collect(braided.iter().map(take))?;
        Ok(((tubes, braided), interiors))
    };
    let close = |(mut tubes, braided): (Tubes, Vec<usize>), words: Vec<Word>, meter: &mut Meter| {
        braided.into_iter().zip(words).for_each(|(tube, word)| tubes.interiors[tube] = word);
        tubes.word(meter)
    };
    tubes::recurse((regions, word.into()), meter, open, close)
}
