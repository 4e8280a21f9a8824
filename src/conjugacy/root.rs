//! Extracts roots, piece by piece, after González-Meneses (2003).
//!
//! All roots of one degree are conjugate, so any root of each piece will do. That of a periodic piece
//! is another model, and that of a pseudo-Anosov piece is read from its centralizer. Together they give
//! a root of some conjugate, which the standard braids then carry back. The cost is that of the
//! centralizer and of one conjugator.

use super::colours;
use super::commuting::{self, Basis};
use super::standard::{Catalogue, Standard};
use crate::error::Result;
use crate::meter::Meter;
use crate::sorting;
use crate::thurston::periodic::PeriodicModel;
use crate::thurston::system::System;
use crate::word::tubes::{self, Tubes};
use crate::word::{self, Word};
use crate::{integer, limits};

/// A word r with r^degree = the system's braid, if there is one. The degree is positive.
pub(super) fn any_root(system: &System, degree: i64, meter: &mut Meter) -> Result<Option<Word>> {
    let (strands, mut catalogue) = (system.regions[0].width, Catalogue::first_met());
    let (standard, by) = catalogue.standard(system, meter)?;
    let Some(mut root) = of_a_conjugate(&catalogue, &standard, degree, meter)? else {
        return Ok(None);
    };
    // Without tubes it is a root of the standard braid itself.
    if standard.colours.len() < strands {
        let (around, core) = word::cyclic_core(&root, meter)?;
        let power =
            word::conjugate_back(&word::product(&[(&core, degree)], meter)?, &around, meter)?;
        let (same, to_standard) =
            catalogue.standard(&System::new(strands, &power, meter)?, meter)?;
        assert!(same.word == standard.word, "the power of a root is a conjugate");
        root = word::conjugate(&root, &to_standard, meter)?;
    }
    word::conjugate_back(&root, &by, meter).map(Some)
}

/// A standard braid, and the degree of the root that is wanted of it.
type Wanted<'c> = (&'c Standard, i64);

/// A root of a piece, while the roots of its interiors are being found.
enum Opened {
    Known(Option<Word>),
    /// With the first tube of each orbit, and the place among those roots of the one that it takes.
    Hollow(Tubes, Vec<(usize, usize)>),
}

/// A root of the tubular braid whose orbits have one colour each, with roots of the interiors.
fn of_a_conjugate(
    catalogue: &Catalogue,
    standard: &Standard,
    degree: i64,
    meter: &mut Meter,
) -> Result<Option<Word>> {
    // One piece without a root decides, so the others are then not looked at.
    let mut is_hopeless = false;
    let open = |wanted, meter: &mut Meter| {
        let opened = if is_hopeless { None } else { open(catalogue, wanted, meter)? };
        is_hopeless = opened.is_none();
        Ok(opened.unwrap_or((Opened::Known(None), Vec::new())))
    };
    tubes::recurse((standard, degree), meter, open, close)
}

/// A root of the outermost piece, and the roots that its interiors then need.
fn open<'c>(
    catalogue: &'c Catalogue,
    (standard, degree): Wanted<'c>,
    meter: &mut Meter,
) -> Result<Option<(Opened, Vec<Wanted<'c>>)>> {
    if standard.word.is_empty() || degree == 1 {
        let root = word::concat(&[&standard.word], meter)?;
        return Ok(Some((Opened::Known(Some(root)), Vec::new())));
    }
    let outer = match standard.model {
        Some(_) => of_periodic(standard, degree, meter)?,
        None => of_pseudo_anosov(standard, degree, meter)?,
    };
    let Some((tubular, colours)) = outer else { return Ok(None) };
    let tubes = catalogue.hollow(standard, &colours, tubular)?;
    // Lone strands have one colour, so an orbit with two has a wider tube.
    let cycles = tubes.cycles(meter)?;
    if cycles.iter().any(|cycle| cycle.iter().any(|&tube| colours[tube] != colours[cycle[0]])) {
        return Ok(None);
    }
    // The power splits an orbit, and goes round each part this many times.
    let laps = |len: usize| degree / integer::gcd(degree as u64, len as u64) as i64;
    let need = |cycle: &Vec<usize>| (colours[cycle[0]], laps(cycle.len()));
    let mut needs = limits::collect(cycles.iter().map(need))?;
    sorting::sort_by(&mut needs, meter, Ord::cmp)?;
    needs.dedup();
    let place = |cycle: &Vec<usize>| (cycle[0], needs.partition_point(|x| *x < need(cycle)));
    let places = limits::collect(cycles.iter().map(place))?;
    let wanted = needs.iter().map(|&(colour, laps)| (catalogue.interior(standard, colour), laps));
    Ok(Some((Opened::Hollow(tubes, places), limits::collect(wanted)?)))
}

fn close(opened: Opened, roots: Vec<Option<Word>>, meter: &mut Meter) -> Result<Option<Word>> {
    let (mut tubes, places) = match opened {
        Opened::Known(root) => return Ok(root),
        Opened::Hollow(tubes, places) => (tubes, places),
    };
    for (tube, place) in places {
        let Some(root) = &roots[place] else { return Ok(None) };
        tubes.interiors[tube] = word::concat(&[root], meter)?;
    }
    tubes.word(meter).map(Some)
}

type Coloured = (Word, Vec<usize>);

fn of_pseudo_anosov(
    standard: &Standard,
    degree: i64,
    meter: &mut Meter,
) -> Result<Option<Coloured>> {
    let Basis { generator, periodic, powers } =
        commuting::basis(standard.colours.len(), &standard.tubular, meter)?;
    if powers.iter().any(|power| power % degree != 0) {
        return Ok(None);
    }
    let parts = [(&generator[..], powers[0] / degree), (&periodic[..], powers[1] / degree)];
    Ok(Some((word::product(&parts, meter)?, limits::copy(&standard.colours)?)))
}

/// The root's orbits can be coloured in any way that uses up the tubes of each colour.
fn of_periodic(standard: &Standard, degree: i64, meter: &mut Meter) -> Result<Option<Coloured>> {
    let sum = word::exponent_sum(&standard.tubular);
    let model =
        PeriodicModel::new(standard.colours.len(), sum / degree).filter(|_| sum % degree == 0);
    let Some(model) = model else { return Ok(None) };
    let Some(colours) = colours::sorted(model, &standard.colours)? else { return Ok(None) };
    Ok(Some((model.word(meter)?, colours)))
}
