//! The action of a braid on the free group (Artin 1947), read from Dynnikov coordinates.
//!
//! Substituting letter by letter takes as long as writing the images under all prefixes of the
//! word, and these can be far longer than the result. Instead, the generators are drawn as disjoint
//! loops from the left edge of the disc, and the braid acts on the coordinates of these loops. The
//! coordinates give the length of the result before it is written. Finding them takes time
//! quadratic in the word at worst. Each letter of the result then costs one step along a loop, in
//! O(log n) time on n strands.

mod bound;
mod chords;

use dashu_int::IBig;

use self::chords::Chords;
use crate::curves::dynnikov::Coordinates;
use crate::error::Result;
use crate::limits;
use crate::meter::Meter;
use crate::short::shorten;
use crate::word::Word;

/// The work for each letter and strand that may be spent on the word as it is given. It is enough
/// for coordinates of 256 bits. No result that fits in memory has such coordinates, so a word that
/// needs more either cancels deeply, and is then shortened first, or exceeds the output limit.
const DIRECT_WORK: u64 = 8;

/// The freely reduced images of x₁, …, xₙ, where σ_i takes x_i to x_i·x_{i+1}·x_i⁻¹ and x_{i+1} to
/// x_i, and the letters act from first to last.
pub(crate) fn artin_action(strands: usize, word: &[i32], meter: &mut Meter) -> Result<Vec<Word>> {
    let budget = DIRECT_WORK * (word.len() + strands) as u64;
    let loops = match meter.within(budget, |meter| moved_loops(strands, word, meter))? {
        Some(loops) => loops,
        None => {
            let letters = bound::least_letters(strands, word, meter)?;
            meter.check_output(letters)?;
            let short = meter.intermediate(|meter| shorten(word, 0, meter))?;
            moved_loops(strands, &short, meter)?
        }
    };
    let pairs = loops.big_pairs(meter)?;
    let letters = crossings(&pairs, meter)?;
    meter.check_output(letters)?;
    let narrow = |x: &IBig| i64::try_from(x).expect("no coordinate is above the letters");
    let pairs = limits::collect(pairs.iter().map(|pair| pair.each_ref().map(narrow)))?;
    let chords = Chords::new(&pairs, meter)?;
    let images = limits::try_collect((0..strands).map(|k| chords.image(k, meter)))?;
    debug_assert_eq!(images.iter().map(|image| image.len() as u128).sum::<u128>(), letters);
    Ok(images)
}

/// The coordinates of the images of the generators. Generator k is the loop that comes from the
/// left edge, passes under the earlier punctures, and goes round puncture k.
fn moved_loops(strands: usize, word: &[i32], meter: &mut Meter) -> Result<Coordinates> {
    meter.tick(strands)?;
    let pairs = limits::collect((1..strands + 1).map(|k| [k as i64 - strands as i64, 1]))?;
    let mut loops = Coordinates::Machine(pairs);
    loops.act(word, meter)?;
    Ok(loops)
}

/// The total length of the images, which is how often the loops cross the vertical rays above the
/// punctures. No coordinate is larger than that, so if one exceeds 64 bits, it returns the lower
/// bound 2⁶³ − 1.
fn crossings(pairs: &[[IBig; 2]], meter: &mut Meter) -> Result<u128> {
    let (mut total, mut line) = (0, 0);
    for [a, b] in pairs.iter().rev() {
        meter.tick(8)?;
        let (Ok(a), Ok(b)) = (i64::try_from(a), i64::try_from(b)) else {
            return Ok(i64::MAX as u128);
        };
        let after = line;
        line += i128::from(b);
        total += line.max(after) + i128::from(a);
    }
    Ok(total as u128)
}
