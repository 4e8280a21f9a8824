//! Lists the positive braids of a conjugacy class, in increasing Dehornoy order.
//!
//! Cyclic sliding finds one if there is any, and minimal simple conjugators connect them all (Franco and
//! González-Meneses, 2003; Lemma 8 in docs/proofs/simultaneous.md). A breadth-first search follows
//! those. Each member costs a normal form for each generator, and there can be exponentially many.

use crate::error::Result;
use crate::garside::Artin;
use crate::garside::simples::with_simples;
use crate::garside::summit::element::Element;
use crate::garside::summit::index::Index;
use crate::garside::summit::prefixes::Prefixes;
use crate::garside::summit::sets::{self, MEMBER_BYTES};
use crate::garside::summit::sliding;
use crate::meter::Meter;
use crate::options::MainGenerator;
use crate::word::{self, Word};
use crate::{limits, order};

/// The words of the members' left normal forms, from the least member to the greatest.
pub(crate) fn members(
    strands: usize,
    word: &[i32],
    main: MainGenerator,
    meter: &mut Meter,
) -> Result<Vec<Word>> {
    let mut members = meter.search(|meter| unordered(strands, word, meter))?;
    meter.check_output(members.iter().map(|member| member.len() as u128).sum())?;
    let words = limits::collect(members.iter().map(Vec::as_slice))?;
    let order = meter.intermediate(|meter| order::sort(&words, false, main, meter))?;
    limits::collect(order.into_iter().map(|place| std::mem::take(&mut members[place])))
}

/// The number of members.
pub(crate) fn size(strands: usize, word: &[i32], meter: &mut Meter) -> Result<u64> {
    Ok(meter.search(|meter| unordered(strands, word, meter))?.len() as u64)
}

fn unordered(strands: usize, word: &[i32], meter: &mut Meter) -> Result<Vec<Word>> {
    // The exponent sum is the length of every member.
    match word::exponent_sum(word) {
        0 if order::equals(word, &[], meter)? => return Ok(vec![Word::new()]),
        ..=0 => return Ok(Vec::new()),
        _ => {}
    }
    sets::afford_copies(strands, word, meter)?;
    let mut set = Set::default();
    with_simples!(Artin, strands, simples => set.fill(simples, word, meter)?);
    Ok(set.members)
}

#[derive(Default)]
struct Set {
    members: Vec<Word>,
    index: Index,
}

impl Set {
    fn fill<S: Prefixes>(&mut self, simples: &S, word: &[i32], meter: &mut Meter) -> Result<()> {
        let [first, _] = sliding::slid(simples, word, meter)?;
        if first.inf() >= 0 {
            self.add(first.normal_word(meter)?, meter)?;
        }
        let mut done = 0;
        while let Some(member) = self.members.get(done) {
            let member = Element::new(simples, member, meter)?;
            for generator in 0..simples.strands() - 1 {
                if let Some(by) = minimal_conjugator(&member, generator, meter)? {
                    let mut next = member.try_clone(meter)?;
                    next.conjugate(&by, meter)?;
                    self.add(next.normal_word(meter)?, meter)?;
                }
            }
            done += 1;
        }
        Ok(())
    }

    fn add(&mut self, word: Word, meter: &mut Meter) -> Result<()> {
        meter.tick(64 + 2 * word.len())?;
        let hash = self.index.hash(&word);
        if self.index.find(hash, |place| self.members[place] == word).is_none() {
            meter.keep(MEMBER_BYTES + size_of_val(&word[..]))?;
            self.index.push(hash, meter)?;
            // A copy has none of the spare room that spelling leaves.
            limits::push(&mut self.members, word::concat(&[&word], meter)?)?;
        }
        Ok(())
    }
}

/// The least s that starts with this generator, counted from 0, and makes s⁻¹·x·s positive. It is `None`
/// if s also starts with an earlier generator, whose own conjugator is then a prefix of it.
fn minimal_conjugator<S: Prefixes>(
    x: &Element<S>,
    generator: usize,
    meter: &mut Meter,
) -> Result<Option<S::Simple>> {
    let simples = x.simples;
    let mut least = simples.crossing(generator);
    loop {
        meter.tick(6 * simples.cost() + 2 * simples.strands())?;
        // A multiple of Δ has every simple element as a prefix.
        if x.inf() > 0 {
            return Ok(Some(least));
        }
        // s must be a prefix of x·s, so it must start with what x leaves of s.
        let mut rest = least.clone();
        for k in 0..x.len() {
            meter.tick(2 * simples.cost() + 2)?;
            rest = simples.residue(&rest, &x.factor(k));
        }
        let grown = simples.join(&least, &rest);
        if grown == least {
            return Ok(Some(least));
        } else if simples.starts_before(&grown, generator) {
            return Ok(None);
        }
        least = grown;
    }
}
