//! Short σ-definite braid words and the Dehornoy order.
//!
//! Everything starts from a [`Braid`], made from a word in which `i` is σ_i and `-i` its inverse.
//! A word is σ-definite when its main generator, by default the highest, has one sign only, and
//! β < γ when β⁻¹γ has such a word with a positive main generator.
//!
//! ```
//! use sigmabraid::{Braid, Options};
//!
//! let options = Options::new();
//! let braid: Braid = "σ1 σ2 σ1^-1 σ2^-1".parse()?;
//! assert_eq!(braid.sigma_definite(&options)?, [-2, 1]);
//! assert!(braid < Braid::new(0, &[])?);
//! assert_eq!(Braid::new(3, &[1, 2])?.power(4)?.fdtc(&options)?, (4, 3));
//! # Ok::<(), sigmabraid::Error>(())
//! ```
//!
//! Every call that can take long takes [`Options`], which can cancel it or limit its output.
//! Braids on different numbers of strands meet in the larger group.

#![cfg_attr(test, allow(dead_code, unused_imports, reason = "some items serve only `ffi`"))]

mod band;
mod batch;
mod braid;
mod closure;
mod conjugacy;
mod curves;
mod definite;
mod error;
// The C functions would make the unit tests compile the whole library, and not only what they call.
#[cfg(not(test))]
mod ffi;
mod free_group;
mod fromentin_paris;
mod garside;
mod geodesic;
mod integer;
mod invariants;
mod limits;
mod meter;
mod notation;
mod options;
mod order;
mod polynomial;
mod quasipositive;
mod short;
mod simplify;
mod sorting;
mod stage;
#[cfg(test)]
mod testing;
mod thurston;
mod tracks;
mod veering;
mod word;

pub use batch::OnFailure;
pub use braid::batch::Batch;
pub use braid::closure::{BraidClosure, LaurentPolynomial, LinkFact, LinkGeometry};
pub use braid::invariants::{HomflyPolynomial, JonesPolynomial};
pub use braid::notation::format_word;
pub use braid::order::{Integer, Verdict, sort};
pub use braid::quasipositive::{
    Obstruction, ObstructionKind, QuasipositiveBand, Quasipositivity, StrongForm,
};
pub use braid::simplify::{MarkovMove, Simplification};
pub use braid::simultaneous::simultaneous_conjugator;
pub use braid::{Braid, Fraction, GarsideFraction, GreedyForm, Piece, Reduction, reverse};
pub use error::{Error, ErrorKind, Hint, Result};
pub use garside::summit::sets::SummitSet;
pub use limits::{
    DEFAULT_OUTPUT_LIMIT, DEFAULT_SEARCH_LIMIT, MAX_DIGITS, MAX_LETTERS, MAX_STRANDS,
};
pub use notation::{
    MAX_EXPONENT, MAX_NESTING, MAX_PICTURE_CELLS, MAX_TEXT_BYTES, Notation, Picture, Style,
};
pub use options::{MainGenerator, Method, Monoid, Options, Side};
pub use simplify::Keep;
pub use thurston::ThurstonType;
pub use tracks::Prongs;

#[cfg(doctest)]
#[doc = include_str!("../docs/notations.md")]
struct NotationsPage;

#[cfg(doctest)]
#[doc = include_str!("../docs/methods.md")]
struct MethodsPage;

#[cfg(doctest)]
#[doc = include_str!("../docs/order.md")]
struct OrderPage;

#[cfg(doctest)]
#[doc = include_str!("../docs/closure.md")]
struct ClosurePage;

#[cfg(doctest)]
#[doc = include_str!("../docs/quasipositive.md")]
struct QuasipositivePage;

#[cfg(doctest)]
#[doc = include_str!("../docs/mathematics.md")]
struct MathematicsPage;

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
