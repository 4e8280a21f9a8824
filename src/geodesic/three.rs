//! σ-definite geodesics on three strands, in linear time. Geodesics in B₃ are known from Berger
//! (1994), Wiest (2002) and Sabalka (2004).
//!
//! Write a, b for σ₁, σ₂ and A, B for their inverses. Every 3-braid is w·Δᵏ for exactly one integer
//! k and one *alternating* word w, which is a word in A and b, or in a and B (Lemma 2 in
//! docs/proofs/shortest.md).
//!
//! Say that k > 0. A negative letter can *absorb* a Δ at the cost of one more letter, as in
//! AΔ = ba, and this flips the letters after it. Any other Δ costs three letters. A word that
//! absorbs as many as it can is a geodesic, and the absorbing letters can be chosen so that no B is
//! left (Theorem 4 there).

use crate::error::Result;
use crate::limits;
use crate::meter::{Meter, STRIDE};
use crate::word::Word;

/// A geodesic for a word in σ₁ and σ₂. It depends on the braid alone, and σ₂ has one sign in it.
pub(crate) fn geodesic(word: &[i32], meter: &mut Meter) -> Result<Word> {
    Form::of(word, meter)?.spell(meter)
}

/// The length of that geodesic, without writing it.
pub(crate) fn length(word: &[i32], meter: &mut Meter) -> Result<usize> {
    let form = Form::of(word, meter)?;
    form.opposed(meter).map(|opposed| form.len(opposed))
}

/// A braid as w·Δᵏ.
struct Form {
    /// The signs of the letters of w.
    signs: Vec<i8>,
    /// Whether w is in a and B, rather than in A and b.
    flipped: bool,
    /// k.
    twists: i64,
}

impl Form {
    fn of(word: &[i32], meter: &mut Meter) -> Result<Self> {
        // `signs[..len]` is followed by scratch space, so that a letter needs no branch.
        let (mut signs, mut len) = (Vec::<i8>::new(), 0);
        // `onward` tells which next letters make w longer: a and B if true, and else A and b.
        let (mut onward, mut twists) = (false, 0);
        for chunk in word.chunks(STRIDE) {
            meter.tick(chunk.len())?;
            signs.truncate(len);
            limits::reserve(&mut signs, chunk.len())?;
            signs.resize(len + chunk.len(), 0);
            // A slice stays in registers, whereas the vector would be read again after each store.
            let signs = &mut signs[..];
            for &letter in chunk {
                debug_assert!(matches!(letter.abs(), 1 | 2));
                let (sign, kind) = (1 | (letter >> 31) as i8, (letter == 1) | (letter == -2));
                let grows = (kind == onward) | (len == 0);
                let at = len - usize::from(!grows);
                // Any other letter cancels the last one, or merges with it as in ba = AΔ.
                let merges = !grows & (signs[at] == sign);
                signs[at] = if grows { sign } else { -sign };
                len = at + usize::from(grows | merges);
                twists += i64::from(sign * i8::from(merges));
                onward = kind == (grows | merges);
            }
        }
        signs.truncate(len);
        Ok(Self { signs, flipped: onward ^ (twists % 2 != 0), twists })
    }

    /// The sign of k, with 1 for 0.
    fn sign(&self) -> i32 {
        if self.twists < 0 { -1 } else { 1 }
    }

    /// The number of letters of w whose sign is opposite to that of k.
    fn opposed(&self, meter: &mut Meter) -> Result<usize> {
        let opposes = |&step: &i8| u32::from(step != self.sign() as i8);
        self.signs.chunks(STRIDE).try_fold(0, |all, chunk| {
            meter.tick(chunk.len() / 16)?;
            Ok(all + chunk.iter().map(opposes).sum::<u32>() as usize)
        })
    }

    /// The length of a geodesic, given that number.
    fn len(&self, opposed: usize) -> usize {
        let twists = self.twists.unsigned_abs() as usize;
        self.signs.len() + twists + 2 * twists.saturating_sub(opposed)
    }

    fn spell(&self, meter: &mut Meter) -> Result<Word> {
        let (sign, mut opposed) = (self.sign(), self.opposed(meter)?);
        let opposes = |step: i8| i32::from(step) != sign;
        let (len, mut twists) = (self.len(opposed), self.twists.unsigned_abs() as usize);
        // One letter of scratch, again to spare a branch.
        let mut word = limits::allocate(meter.check_output(len as u128)? + 1)?;
        let mut flipped = self.flipped;
        for chunk in self.signs.chunks(STRIDE) {
            meter.tick(chunk.len())?;
            let mut at = word.len();
            word.resize((at + 2 * chunk.len()).min(len + 1), 0);
            let room = &mut word[..];
            for &step in chunk {
                let index = 1 + i32::from((step > 0) != flipped);
                // If the opposed letters have index 1, the last Δ waits for the last of them.
                let waits = (twists == 1) & (index == 1) & (opposed > 1);
                let absorbs = opposes(step) & (twists > 0) & !waits;
                room[at] = if absorbs { sign * (3 - index) } else { i32::from(step) * index };
                room[at + 1] = sign * index;
                at += 1 + usize::from(absorbs);
                opposed -= usize::from(opposes(step));
                twists -= usize::from(absorbs);
                flipped ^= absorbs;
            }
            word.truncate(at);
        }
        for done in (0..twists).step_by(STRIDE) {
            meter.tick(STRIDE.min(twists - done))?;
            (done..twists.min(done + STRIDE)).for_each(|_| word.extend([sign, 2 * sign, sign]));
        }
        debug_assert_eq!(word.len(), len);
        Ok(word)
    }
}

#[cfg(test)]
mod tests {
    use std::collections::HashMap;

    use super::*;
    use crate::testing::{Rng, coordinates, disguise, is_definite, random_word, same_braid};

    fn spelled(word: &[i32]) -> Word {
        Meter::unattended(|meter| geodesic(word, meter))
    }

    #[test]
    #[cfg_attr(not(optimised), ignore = "slow")]
    fn every_braid_of_a_ball_gets_one_definite_geodesic() {
        let mut seen = HashMap::from([(coordinates(3, &[]), Word::new())]);
        let mut sphere = vec![Word::new()];
        for radius in 1..=11 {
            let longer = |word: &Word| [1, -1, 2, -2].map(|x| [&word[..], &[x]].concat());
            let words: Vec<Word> = sphere.drain(..).flat_map(|word| longer(&word)).collect();
            for word in words {
                let (key, found) = (coordinates(3, &word), spelled(&word));
                if let Some(known) = seen.get(&key) {
                    assert_eq!(&found, known, "{word:?}");
                } else {
                    assert!(found.len() == radius && is_definite(&found), "{word:?}");
                    assert_eq!(coordinates(3, &found), key, "{word:?}");
                    assert_eq!(Meter::unattended(|meter| length(&word, meter)), radius);
                    seen.insert(key, found);
                    sphere.push(word);
                }
            }
        }
    }

    #[test]
    fn words_of_several_strides_are_spelled_alike() {
        let rng = &mut Rng::with_seed(1);
        for twist in [[1, 2], [-1, -2], [1, -1]] {
            let half = random_word(rng, 3, STRIDE);
            let word = [&half[..], &twist.repeat(2 * STRIDE), &random_word(rng, 3, 999)].concat();
            let found = spelled(&word);
            assert!(is_definite(&found) && found.len() <= word.len());
            assert_eq!(spelled(&disguise(rng, 3, &word, 20)), found);
            assert_eq!(spelled(&found), found);
            let word = &word[STRIDE - 2000..STRIDE + 2000];
            assert!(same_braid(3, word, &spelled(word)));
        }
    }
}
