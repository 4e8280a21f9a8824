//! The public call for simultaneous conjugacy. See docs/key-exchange.md.

use std::borrow::Borrow;

use super::Braid;
use crate::error::{Error, ErrorKind, Result};
use crate::meter::Meter;
use crate::options::Options;
use crate::{conjugacy, limits};

/// One braid c with c⁻¹·a\[k\]·c = b\[k\] for every k, in the largest of their groups, or `None` if it is
/// proved that there is none. Its word is short, and is checked against every pair.
///
/// ```
/// # use sigmabraid::{Braid, Options, simultaneous_conjugator};
/// let (x, y, options) = (Braid::new(3, &[1])?, Braid::new(3, &[2])?, Options::new());
/// let c = simultaneous_conjugator(&[&x, &y], &[&y, &x], &options)?.unwrap();
/// assert!(&x * &c == &c * &y && &y * &c == &c * &x);
/// assert_eq!(simultaneous_conjugator(&[&x, &y], &[&x, &x], &options)?, None);
/// # Ok::<(), sigmabraid::Error>(())
/// ```
///
/// # Errors
/// `InvalidArgument` if the lists differ in length, and otherwise as [`Braid::conjugator`].
pub fn simultaneous_conjugator(
    a: &[impl Borrow<Braid>],
    b: &[impl Borrow<Braid>],
    options: &Options,
) -> Result<Option<Braid>> {
    let meter = &mut Meter::start(options)?;
    if a.len() != b.len() {
        let message = format!(
            "the two lists must be equally long, but their lengths are {} and {}",
            a.len(),
            b.len()
        );
        return Err(Error::new(ErrorKind::InvalidArgument, message));
    }
    let braids = || a.iter().map(Borrow::borrow).chain(b.iter().map(Borrow::borrow));
    let strands = braids().map(Braid::strands).max().unwrap_or(1);
    let words = limits::collect_uncounted(braids().map(Braid::letters))?;
    let lists = words.split_at(a.len()).into();
    let found = conjugacy::simultaneous_conjugator(strands as usize, lists, options.effort, meter)?;
    Ok(found.map(|word| Braid::from_valid(strands, word)))
}
