//! Cuts a tuple into tubes that all its braids permute, so that the tubular braids either generate a
//! group of rotations or have a pseudo-Anosov product (Lemma 2 in docs/proofs/simultaneous.md).
//!
//! Products of the tubular braids are reduced, one after another. The canonical curves of a product that
//! the whole tuple permutes become tubes. Conjugate tuples try the same products, and so are cut alike.
//! Each product costs one reduction, and a few products usually suffice.

use std::collections::HashMap;

use super::tuple::{self, Tuple};
use super::{curves, rotations};
use crate::error::Result;
use crate::limits;
use crate::meter::{INDEX_BYTES, LIST_BYTES, Meter};
use crate::short::shorten;
use crate::thurston::ThurstonType;
use crate::thurston::periodic::PeriodicModel;
use crate::thurston::system::System;
use crate::word::tubes::Tubes;
use crate::word::{self, Word};

/// A product takes each braid to one of these powers. Most are ±1, so that a short product involves
/// every braid. The even ones let it reach the whole group.
const POWERS: [i64; 8] = [1, 1, 1, -1, -1, -1, 0, 2];

/// A product is conjugated for as long as that removes one letter in this many. A reduction costs far
/// more than a shortening, and is quickest on a word that shows its blocks.
const LEAST_GAIN: usize = 32;

/// What the tubular braids generate.
pub(super) enum Group {
    /// Each braid is a power of this model, times full twists.
    Rotations(PeriodicModel),
    /// This product of the braids is pseudo-Anosov.
    PseudoAnosov(Word),
}

/// A tuple, conjugated so that each of its braids is a cable on the same tubes.
pub(super) struct Cut {
    /// The conjugator to the cables.
    pub(super) rounding: Word,
    pub(super) widths: Vec<usize>,
    /// For each cable, its interiors and the position at which each tube ends.
    cables: Vec<(Vec<Word>, Vec<usize>)>,
    /// The conjugator from the cables' tubular braids to `tubular`.
    pub(super) by: Word,
    pub(super) tubular: Tuple,
    pub(super) group: Group,
}

/// The orbit of a tube under the tuple's group, with a breadth-first spanning tree.
pub(super) struct Orbit {
    /// Each tube, and the product of the interiors on the tree's path to it from the first.
    pub(super) paths: Vec<(usize, Word)>,
    /// The edges outside the tree: a place in `paths`, the cable that is applied, and the place reached.
    edges: Vec<[usize; 3]>,
}

impl Cut {
    pub(super) fn new(strands: usize, whole: &[Word], meter: &mut Meter) -> Result<Self> {
        let (mut rounding, mut widths) = (Word::new(), limits::filled(strands, 1)?);
        let mut tubular = tuple::conjugated(whole, &[], meter)?;
        let (mut random, mut passes) = (None, 1);
        let (by, group) = loop {
            let (around, product) = product(&tubular, passes, random.as_mut(), meter)?;
            random.get_or_insert(0);
            let system = System::new(widths.len(), &product, meter)?;
            match system.regions[..] {
                [disc] if disc.thurston_type() == ThurstonType::PseudoAnosov => {
                    break (around, Group::PseudoAnosov(product));
                }
                [disc] => {
                    let found =
                        rotations::generated(disc.width, &tubular, &around, &product, meter);
                    if let Some((by, model)) = found? {
                        break (by, Group::Rotations(model));
                    }
                }
                _ => {
                    let by = word::product(&[(&around, 1), (&system.conjugator, 1)], meter)?;
                    let by = shorten(&by, 1, meter)?;
                    let moved = tuple::conjugated(&tubular, &by, meter)?;
                    let counts = curves::invariant_tubes(&system.regions, &moved, meter)?;
                    if counts.len() < widths.len() {
                        let (by, counts) = curves::shorter_rounding(by, counts, meter)?;
                        for word in &mut tubular {
                            let moved = word::conjugate(word, &by, meter)?;
                            let tubes = Tubes::split(limits::copy(&counts)?, &moved, meter)?;
                            *word = shorten(&tubes.tubular, 1, meter)?;
                        }
                        let inner = word::carried(&widths, &word::ends(widths.len(), &by, meter)?)?;
                        word::put(
                            &mut rounding,
                            &Tubes::hollow(widths, by)?.word(meter)?,
                            0,
                            meter,
                        )?;
                        let mut inner = inner.into_iter();
                        widths =
                            limits::collect(counts.iter().map(|&k| inner.by_ref().take(k).sum()))?;
                        continue;
                    }
                }
            }
            passes += 1;
        };
        let cable = |word: &Word| {
            let moved = word::conjugate(word, &rounding, meter)?;
            let tubes = Tubes::split(limits::copy(&widths)?, &moved, meter)?;
            meter.keep((LIST_BYTES + INDEX_BYTES) * widths.len() + size_of_val(&moved[..]))?;
            Ok((tubes.interiors, word::ends(widths.len(), &tubes.tubular, meter)?))
        };
        let cables = limits::try_collect(whole.iter().map(cable))?;
        let tubular = tuple::conjugated(&tubular, &by, meter)?;
        Ok(Self { rounding, widths, cables, by, tubular, group })
    }

    pub(super) fn orbit(&self, first: usize, meter: &mut Meter) -> Result<Orbit> {
        let (mut paths, mut edges) = (vec![(first, Word::new())], Vec::new());
        let (mut places, mut from) = (HashMap::from([(first, 0)]), 0);
        while let Some(&(tube, _)) = paths.get(from) {
            for (cable, (interiors, ends)) in self.cables.iter().enumerate() {
                meter.tick(32)?;
                if let Some(&to) = places.get(&ends[tube]) {
                    limits::push(&mut edges, [from, cable, to])?;
                    continue;
                }
                let path = word::product(&[(&paths[from].1, 1), (&interiors[tube], 1)], meter)?;
                limits::reserve(&mut places, 1)?;
                places.insert(ends[tube], paths.len());
                limits::push(&mut paths, (ends[tube], tuple::kept(path, meter)?))?;
            }
            from += 1;
        }
        Ok(Orbit { paths, edges })
    }

    /// The *returns* of a tube: what the Schreier generators of its stabilizer do inside it.
    pub(super) fn returns(&self, tube: usize, meter: &mut Meter) -> Result<Tuple> {
        let Orbit { paths, edges } = self.orbit(tube, meter)?;
        limits::try_collect(edges.into_iter().map(|[from, cable, to]| {
            let interior = &self.cables[cable].0[paths[from].0];
            let word =
                word::product(&[(&paths[from].1, 1), (interior, 1), (&paths[to].1, -1)], meter)?;
            tuple::kept(shorten(&word, 1, meter)?, meter)
        }))
    }
}

/// One of the [`POWERS`], by the top bits of Knuth's linear congruential generator for MMIX.
fn random_power(state: &mut u64) -> i64 {
    *state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
    POWERS[(*state >> 61) as usize]
}

/// A conjugator, and the short word to which it takes a product of the tuple's braids. The product runs
/// through the tuple `passes` times. The powers come from the state of a random generator, or are all 1.
fn product(
    tuple: &[Word],
    passes: usize,
    mut random: Option<&mut u64>,
    meter: &mut Meter,
) -> Result<(Word, Word)> {
    let mut power = || random.as_deref_mut().map_or(1, random_power);
    meter.tick_each(passes, tuple.len())?;
    let factors = (0..passes).flat_map(|_| tuple).map(|word| (&word[..], power()));
    let word = shorten(&word::product(&limits::collect_uncounted(factors)?, meter)?, 1, meter)?;
    word::shorter_conjugate(&word, LEAST_GAIN, meter, |word, meter| {
        shorten(word, 1, meter).map(Some)
    })
}
