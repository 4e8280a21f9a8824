//! Conjugates a braid to the *standard braid* of its class, so that two braids are conjugate exactly
//! when their standard braids have the same word (Theorem 12 in docs/proofs/type.md).
//!
//! A conjugator takes canonical curves to canonical curves. So it consists of a conjugator of the
//! tubular braids that respects the [colours](super::colours) of the tubes, and of conjugators of the
//! interiors (González-Meneses, 2003). We work from the innermost pieces outward. The cost is one search
//! for each piece, and one pass over the word for each level of nesting.

use std::borrow::Cow;
use std::cmp::Reverse;

use super::colours::{self, Recolourings};
use super::invariants::{self, Invariants};
use super::{periodic, search};
use crate::error::Result;
use crate::limits;
use crate::meter::Meter;
use crate::sorting;
use crate::thurston::classify::ThurstonType;
use crate::thurston::periodic::PeriodicModel;
use crate::thurston::system::{self, Region, System};
use crate::word::tubes::{self, Tubes};
use crate::word::{self, Word};

/// A tubular braid, with a standard braid in the first tube of each orbit and nothing in the others.
pub(super) struct Standard {
    pub(super) strands: usize,
    pub(super) word: Word,
    pub(super) tubular: Word,
    /// The periodic model of the tubular braid, or `None` if that braid is pseudo-Anosov.
    pub(super) model: Option<PeriodicModel>,
    /// For each tube, the place of its orbit's interior in `interiors`.
    pub(super) colours: Vec<usize>,
    /// Each class once, the widest first, by its place in the catalogue. Lone strands have one too.
    interiors: Vec<usize>,
}

impl Standard {
    fn lone_strand() -> Self {
        let (word, tubular, colours, interiors) = Default::default();
        Self { strands: 1, word, tubular, model: None, colours, interiors }
    }

    fn key(&self) -> (Reverse<usize>, &[i32]) {
        (Reverse(self.strands), &self.word)
    }
}

/// A coloured pseudo-Anosov braid that stands for its class.
struct Known {
    word: Word,
    colours: Vec<usize>,
    /// The interior for which each colour stands, by its place in the catalogue.
    palette: Vec<usize>,
    invariants: (Invariants, u64),
}

/// A piece of a system, while the standard braids of its interiors are being found.
struct Opened<'r> {
    region: &'r Region,
    tubes: Tubes,
    /// The orbits of the tubes that are more than a lone strand.
    cycles: Vec<Vec<usize>>,
    has_lone_strand: bool,
}

/// The regions inside a curve, and a braid that keeps them.
type Inside<'r> = (&'r [Region], Cow<'r, [i32]>);

/// The standard braids that have been found.
pub(super) struct Catalogue {
    /// The first braid that was met in each pseudo-Anosov class, which serves as its standard
    /// member. If this is `None`, the standard member depends on the class alone, which takes a
    /// whole search, and conjugators are left empty.
    known: Option<Vec<Known>>,
    /// The interiors at all depths. They form a flat list, since dropping a tree would recurse on
    /// its depth.
    interiors: Vec<Standard>,
}

impl Catalogue {
    /// The word of the standard braid that depends on the class alone. It is positive if any conjugate
    /// is (Lemma 13 in docs/proofs/type.md). No conjugator is made, since one that sorts many tubes
    /// is far longer than the word.
    pub(super) fn representative(system: &System, meter: &mut Meter) -> Result<Word> {
        let mut catalogue = Self { known: None, interiors: Vec::new() };
        Ok(catalogue.standard(system, meter)?.0.word)
    }

    /// A catalogue whose standard braids can be compared only with each other.
    pub(super) fn first_met() -> Self {
        Self { known: Some(Vec::new()), interiors: Vec::new() }
    }

    /// The standard braid of a system's class, and the conjugator to it from the system's braid.
    pub(super) fn standard(
        &mut self,
        system: &System,
        meter: &mut Meter,
    ) -> Result<(Standard, Word)> {
        let whole = (&system.regions[..], Cow::from(&system.word));
        let close = |opened, inside, meter: &mut Meter| self.close(opened, inside, meter);
        let (standard, by) = tubes::recurse(whole, meter, open, close)?;
        Ok((standard, word::product(&[(&system.conjugator, 1), (&by, 1)], meter)?))
    }

    /// What is inside the tubes of one colour.
    pub(super) fn interior(&self, standard: &Standard, colour: usize) -> &Standard {
        &self.interiors[standard.interiors[colour]]
    }

    /// A braid of the standard braid's tubes, in these colours, with nothing inside.
    pub(super) fn hollow(
        &self,
        standard: &Standard,
        colours: &[usize],
        tubular: Word,
    ) -> Result<Tubes> {
        let widths = colours.iter().map(|&colour| self.interior(standard, colour).strands);
        Tubes::hollow(limits::collect(widths)?, tubular)
    }

    pub(super) fn tubes(&self, standard: &Standard, meter: &mut Meter) -> Result<Tubes> {
        let Standard { colours, tubular, .. } = standard;
        let mut tubes = self.hollow(standard, colours, limits::copy(tubular)?)?;
        for cycle in tubes.cycles(meter)? {
            let interior = &self.interior(standard, colours[cycle[0]]).word;
            tubes.interiors[cycle[0]] = word::concat(&[interior], meter)?;
        }
        Ok(tubes)
    }

    /// Stores an interior, and returns its place.
    fn store(&mut self, interior: Standard, meter: &mut Meter) -> Result<usize> {
        meter.keep(size_of_val(&interior.word[..]))?;
        limits::push(&mut self.interiors, interior)?;
        Ok(self.interiors.len() - 1)
    }

    /// The standard braid of a piece with all that it holds, and the conjugator to it, from the
    /// same for each orbit of its tubes.
    fn close(
        &mut self,
        Opened { region, tubes, cycles, has_lone_strand }: Opened,
        inside: Vec<(Standard, Word)>,
        meter: &mut Meter,
    ) -> Result<(Standard, Word)> {
        let mut orbits = limits::collect(inside.into_iter().zip(cycles))?;
        sorting::sort_by(&mut orbits, meter, |((a, _), x), ((b, _), y)| {
            (a.key(), x[0]).cmp(&(b.key(), y[0]))
        })?;
        let (mut interiors, mut colours) = (Vec::new(), limits::filled(tubes.widths.len(), None)?);
        let mut conjugators = limits::allocate(orbits.len())?;
        for ((interior, by), cycle) in orbits {
            let is_other = |&last: &usize| self.interiors[last].key() != interior.key();
            if interiors.last().is_none_or(is_other) {
                limits::push(&mut interiors, self.store(interior, meter)?)?;
            }
            cycle.iter().for_each(|&tube| colours[tube] = Some(interiors.len() - 1));
            conjugators.push((by, cycle));
        }
        let colours = limits::collect(colours.iter().map(|x| x.unwrap_or(interiors.len())))?;
        if has_lone_strand {
            limits::push(&mut interiors, self.store(Standard::lone_strand(), meter)?)?;
        }

        let model = PeriodicModel::new(colours.len(), word::exponent_sum(&tubes.tubular))
            .filter(|_| region.thurston_type() == ThurstonType::Periodic);
        let (tubular, by, moved) = match model {
            Some(model) => {
                let wanted = self.known.is_some();
                let by = wanted.then(|| to_model(model, &tubes.tubular, &colours, meter));
                let moved = colours::sorted(model, &colours)?.expect("orbits have one colour each");
                (model.word(meter)?, by.transpose()?.unwrap_or_default(), moved)
            }
            None => {
                let (tubular, by) =
                    self.pseudo_anosov(&tubes.tubular, &colours, &interiors, meter)?;
                let moved = word::carried(&colours, &word::ends(colours.len(), &by, meter)?)?;
                (tubular, by, moved)
            }
        };
        let (strands, word) = (region.width, Word::new());
        let mut standard = Standard { strands, word, tubular, model, colours: moved, interiors };
        standard.word = self.tubes(&standard, meter)?.word(meter)?;
        if self.known.is_none() {
            return Ok((standard, Word::new()));
        }

        colours::afford_conjugator(cabled_len(&tubes.widths, &by, meter)?, meter)?;
        let ends = word::ends(colours.len(), &by, meter)?;
        let mut conjugator = Tubes::hollow(limits::copy(&tubes.widths)?, by)?;
        for (by, cycle) in conjugators {
            let first = (0..cycle.len()).min_by_key(|&k| ends[cycle[k]]).unwrap_or(0);
            let target = (first, &self.interior(&standard, colours[cycle[0]]).word[..]);
            tubes.gather(&cycle, target, by, &mut conjugator.interiors, meter)?;
        }
        Ok((standard, conjugator.word(meter)?))
    }

    /// The standard word of a coloured braid, and a conjugator that also gives the standard colours.
    fn pseudo_anosov(
        &mut self,
        word: &[i32],
        colours: &[usize],
        palette: &[usize],
        meter: &mut Meter,
    ) -> Result<(Word, Word)> {
        let strands = colours.len();
        let Some(known) = &mut self.known else {
            let (least, by) = search::least(strands, word, meter)?;
            let by = recoloured(&least, by, colours, None, meter)?;
            return Ok((least, by.expect("some colouring is the least")));
        };
        let invariants = (
            Invariants::new(strands, word, meter)?,
            invariants::burau_trace(strands, word, meter)?,
        );
        let key = |&place: &usize| self.interiors[place].key();
        meter.tick(known.len())?;
        for other in known.iter().filter(|other| other.invariants == invariants) {
            if other.palette.iter().map(key).eq(palette.iter().map(key))
                && let Some(by) = search::conjugator(strands, word, &other.word, meter)?
                && let Some(by) = recoloured(&other.word, by, colours, Some(&other.colours), meter)?
            {
                return Ok((limits::copy(&other.word)?, by));
            }
        }
        let (colours, palette) = (limits::copy(colours)?, limits::copy(palette)?);
        limits::push(known, Known { word: limits::copy(word)?, colours, palette, invariants })?;
        Ok((limits::copy(word)?, Word::new()))
    }
}

/// The outermost piece, and the first return of each orbit of its tubes.
fn open<'r>(
    (regions, word): Inside<'r>,
    meter: &mut Meter,
) -> Result<(Opened<'r>, Vec<Inside<'r>>)> {
    let (widths, insides) = system::outermost(regions)?;
    let mut tubes = Tubes::split(widths, &word, meter)?;
    let (cycles, has_lone_strand) = (tubes.cycles(meter)?, tubes.widths.contains(&1));
    let inside =
        |cycle: &Vec<usize>| Ok((insides[cycle[0]], tubes.take_first_return(cycle, meter)?.into()));
    let inside = limits::try_collect(cycles.iter().map(inside))?;
    Ok((Opened { region: &regions[0], tubes, cycles, has_lone_strand }, inside))
}

/// A conjugator from a periodic braid to its model, which also sorts the colours.
fn to_model(
    model: PeriodicModel,
    word: &[i32],
    colours: &[usize],
    meter: &mut Meter,
) -> Result<Word> {
    let by = periodic::conjugator(model, word, meter)?;
    let moved = word::carried(colours, &word::ends(colours.len(), &by, meter)?)?;
    let sorting = colours::sort(model, &moved, meter)?;
    word::product(&[(&by, 1), (&sorting, 1)], meter)
}

/// The crossings of a braid whose strands are replaced by tubes of these widths.
pub(super) fn cabled_len(widths: &[usize], word: &[i32], meter: &mut Meter) -> Result<u64> {
    let (mut widths, mut len) = (limits::copy(widths)?, 0_u64);
    for index in word.iter().map(|letter| letter.unsigned_abs() as usize) {
        meter.tick(1)?;
        len = len.saturating_add(widths[index - 1] as u64 * widths[index] as u64);
        widths.swap(index - 1, index);
    }
    Ok(len)
}

/// Corrects a conjugator to the pseudo-Anosov `target`, so that it takes the colours to those that
/// are `wanted`, or else to the least that it can.
pub(super) fn recoloured(
    target: &[i32],
    by: Word,
    colours: &[usize],
    wanted: Option<&[usize]>,
    meter: &mut Meter,
) -> Result<Option<Word>> {
    let moved = word::carried(colours, &word::ends(colours.len(), &by, meter)?)?;
    if wanted == Some(&moved) || colours.iter().all(|&colour| colour == 0) {
        return Ok(Some(by));
    }
    let correction = Recolourings::new(target, &moved, meter)?.to(wanted, meter)?;
    correction.map(|last| word::product(&[(&by, 1), (&last, 1)], meter)).transpose()
}
