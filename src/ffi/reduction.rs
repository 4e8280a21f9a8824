//! The Nielsen–Thurston type and the canonical reduction.

use std::mem::MaybeUninit;

use super::boundary::{answer, answer_pair, array, guard, required};
use super::braid::{inner, sb_braid};
use super::options::{or_default, sb_options};
use super::status::sb_status;
use super::word::{sb_word, sb_word_list};
use crate::{Error, ErrorKind, ThurstonType, limits};

/// Type: some power is a power of the full twist, as for every braid on one or two strands.
pub const SB_TYPE_PERIODIC: u32 = 0;
/// Type: not periodic, and it permutes disjoint curves that each enclose 2 to n - 1 strands.
pub const SB_TYPE_REDUCIBLE: u32 = 1;
/// Type: neither of the others.
pub const SB_TYPE_PSEUDO_ANOSOV: u32 = 2;

fn from_type(thurston_type: ThurstonType) -> u32 {
    match thurston_type {
        ThurstonType::Periodic => SB_TYPE_PERIODIC,
        ThurstonType::Reducible => SB_TYPE_REDUCIBLE,
        ThurstonType::PseudoAnosov => SB_TYPE_PSEUDO_ANOSOV,
    }
}

/// Gives the Nielsen-Thurston type on the braid's own strands, one of SB_TYPE_*. It is proved.
/// Cost: a few normal forms on most words, and never more than the search limit.
#[unsafe(no_mangle)]
pub extern "C" fn sb_braid_thurston_type(
    braid: Option<&sb_braid>,
    options: Option<&sb_options>,
    out: Option<&mut MaybeUninit<u32>>,
) -> sb_status {
    answer(out, || Ok(from_type(inner(braid, "braid")?.thurston_type(or_default(options))?)))
}

/// Gives a certificate that a braid is pseudo-Anosov: the least `power` m that has a rigid conjugate,
/// and a word c such that c^-1 braid^m c is rigid. examples/check_pseudo_anosov.py checks it. Any
/// other braid gives SB_INVALID_ARGUMENT. Cost: a normal form of each power up to m.
#[unsafe(no_mangle)]
pub extern "C" fn sb_braid_rigid_power(
    braid: Option<&sb_braid>,
    options: Option<&sb_options>,
    power: Option<&mut MaybeUninit<u32>>,
    conjugator: Option<&mut MaybeUninit<Box<sb_word>>>,
) -> sb_status {
    answer_pair((power, "power"), (conjugator, "conjugator"), || {
        let (power, conjugator) = inner(braid, "braid")?.rigid_power(or_default(options))?;
        Ok((power, sb_word::boxed(conjugator.into_letters())))
    })
}

/// Gives the canonical reduction system, and the pieces into which it cuts the braid.
/// - `conjugator`: a word c such that the canonical curves of c^-1 braid c are round.
/// - `curves`: the first and the last strand inside each, from 1. They go from left to right, each
///   before those inside it. There are none unless the braid is reducible.
/// - `pieces`: five ints for the leftmost piece of each orbit, the outermost first: the first and
///   the last strand inside its outer curve; its own strands, one for each lone strand or next
///   curve in it; the power of the braid that first brings it back; and its SB_TYPE_*.
/// - `words`: the braid of each of these pieces, when it first returns.
///
/// Cost: a type for each piece.
#[unsafe(no_mangle)]
pub extern "C" fn sb_braid_reduction(
    braid: Option<&sb_braid>,
    options: Option<&sb_options>,
    conjugator: Option<&mut MaybeUninit<Box<sb_word>>>,
    curves: Option<&mut MaybeUninit<Box<sb_word>>>,
    pieces: Option<&mut MaybeUninit<Box<sb_word>>>,
    words: Option<&mut MaybeUninit<Box<sb_word_list>>>,
) -> sb_status {
    guard(|| {
        let (conjugator, curves) =
            (required(conjugator, "conjugator")?, required(curves, "curves")?);
        let (pieces, words) = (required(pieces, "pieces")?, required(words, "words")?);
        let found = inner(braid, "braid")?.reduction(or_default(options))?;
        let rows = found.pieces.iter().flat_map(|piece| {
            let [first, last] = piece.curve;
            [first, last, piece.braid.strands(), piece.period, from_type(piece.thurston_type)]
        });
        let rows = limits::collect_uncounted(rows.map(u32::cast_signed))?;
        let letters = limits::collect(found.pieces.into_iter().map(|x| x.braid.into_letters()))?;
        pieces.write(sb_word::boxed(rows));
        words.write(sb_word_list::boxed(letters));
        curves.write(sb_word::boxed(sb_word::signed(found.curves.into_flattened())));
        conjugator.write(sb_word::boxed(found.conjugator.into_letters()));
        Ok(())
    })
}

/// Gives 1 if the braid permutes these round curves, and otherwise 0. `curves` has `len` ints, as
/// sb_braid_reduction gives them, and no two curves may cross. Only Dynnikov coordinates are used,
/// so it checks a reduction independently. Cost: that of sb_braid_dynnikov.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sb_braid_keeps_curves(
    braid: Option<&sb_braid>,
    curves: *const i32,
    len: usize,
    options: Option<&sb_options>,
    out: Option<&mut MaybeUninit<i32>>,
) -> sb_status {
    answer(out, || {
        // SAFETY: the header's rule for arrays. Negative ints become strands that no braid has.
        let ints = unsafe { array(curves.cast::<u32>(), len, "curves") }?;
        let (curves, []) = ints.as_chunks() else {
            let message = format!("curves are pairs of strands, but there are {len} ints");
            return Err(Error::new(ErrorKind::InvalidArgument, message).into());
        };
        Ok(inner(braid, "braid")?.keeps_curves(curves, or_default(options))?.into())
    })
}
