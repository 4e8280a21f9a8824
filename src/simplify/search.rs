//! Looks for a smaller closed braid by a best-first search, whose edges are the random steps of
//! `step`.
//!
//! Every braid that a step reaches joins a tree, unless it has been seen. The next step starts from
//! the braid of the least cost, which is a weighted sum of its letters, its strands and the steps
//! already taken from it. So the search prefers small braids and new ones. The tree keeps no Markov
//! moves, only the state of the random number generator before each step. The steps that lead to
//! the best braid are replayed to record their moves.

use std::cmp::Reverse;
use std::collections::{BinaryHeap, HashSet};
use std::ops::Range;

use super::markov::ClosedBraid;
use super::step::Stepper;
use crate::error::Result;
use crate::limits;
use crate::meter::Meter;
use crate::short::diagram::Dice;
use crate::word::{self, Word};

/// What a letter, a strand, and a step already taken add to a braid's cost. A step counts for more than a
/// cancelling pair: on KnotInfo's diagrams, a search that stays longer with its smallest braids does worse.
/// The weight of a strand matters little.
const LETTER_COST: u64 = 2;
const STRAND_COST: u64 = 8;
const STEP_COST: u64 = 5;

/// A tree with this many letters is dropped for a new one at its best braid. That bounds the memory at
/// any effort to some tens of megabytes, apart from one long word.
const MAX_TREE_LETTERS: usize = 1 << 21;

/// Removing under one letter in this many does not count as progress, which keeps the time on a long
/// word linear.
const PROGRESS_SHARE: usize = 64;

struct Node {
    strands: i32,
    letters: Range<usize>,
    /// The node from which a step with these dice led here. The root, 0, has none.
    parent: usize,
    dice: Dice,
}

impl Node {
    fn size(&self) -> (i32, usize) {
        (self.strands, self.letters.len())
    }
}

#[derive(Default)]
struct Tree {
    nodes: Vec<Node>,
    /// The words of the nodes, one after another.
    letters: Word,
    /// Each node with its cost. No two entries are equal, so their order does not depend on the heap.
    queue: BinaryHeap<Reverse<(u64, usize)>>,
    seen: HashSet<u64>,
    best: usize,
    /// Memory for [`Tree::hash`].
    positions: Vec<(u64, u64)>,
}

impl Tree {
    /// Adds a braid unless it has been seen, and tells whether it is the new best.
    fn add(
        &mut self,
        braid: &ClosedBraid,
        parent: usize,
        dice: Dice,
        meter: &mut Meter,
    ) -> Result<bool> {
        let hash = self.hash(braid, meter)?;
        let is_best = self.nodes.get(self.best).is_none_or(|best| braid.size() < best.size());
        limits::reserve(&mut self.seen, 1)?;
        if !self.seen.insert(hash) && !is_best {
            return Ok(false);
        }
        let (index, start) = (self.nodes.len(), self.letters.len());
        word::extend(&mut self.letters, &braid.word, meter)?;
        let letters = start..self.letters.len();
        limits::push(&mut self.nodes, Node { strands: braid.strands, letters, parent, dice })?;
        limits::reserve(&mut self.queue, 1)?;
        let cost = LETTER_COST * braid.word.len() as u64 + STRAND_COST * braid.strands as u64;
        self.queue.push(Reverse((cost, index)));
        if is_best {
            self.best = index;
        }
        Ok(is_best)
    }

    /// A hash that rotation and commutation do not change. It sums over the positions, and over the
    /// windows of up to eight successive letters on each.
    fn hash(&mut self, braid: &ClosedBraid, meter: &mut Meter) -> Result<u64> {
        self.positions.clear();
        limits::resize(&mut self.positions, word::highest(&braid.word) as usize + 2, (0, 0))?;
        meter.tick(self.positions.len())?;
        let mut hash = braid.strands as u64;
        for is_first_lap in [true, false] {
            for &letter in &braid.word {
                meter.tick(3)?;
                for (window, mask) in &mut self.positions[letter.unsigned_abs() as usize..][..2] {
                    *window = *window << 8 | u64::from(letter as u8);
                    if is_first_lap {
                        *mask = *mask << 8 | 0xFF;
                    } else {
                        let mixed = (*window & *mask).wrapping_mul(0x9E37_79B9_7F4A_7C15);
                        hash = hash.wrapping_add((mixed ^ mixed >> 32).wrapping_mul(mixed));
                    }
                }
            }
        }
        Ok(hash)
    }

    /// The node of the least cost, which is charged for one more step.
    fn next(&mut self) -> usize {
        let mut least = self.queue.peek_mut().expect("the tree has its root");
        least.0.0 += STEP_COST;
        least.0.1
    }
}

pub(super) struct Search {
    /// The root of the tree, with the moves that led to it.
    root: ClosedBraid,
    tree: Tree,
    stepper: Stepper,
    dice: Dice,
}

impl Search {
    pub(super) fn new(root: ClosedBraid, stepper: Stepper, meter: &mut Meter) -> Result<Self> {
        let mut tree = Tree::default();
        tree.add(&root, 0, Dice::new(), meter)?;
        Ok(Self { root, tree, stepper, dice: Dice::new() })
    }

    /// The strands and the word of the smallest braid so far.
    pub(super) fn best(&self) -> (i32, &[i32]) {
        let node = &self.tree.nodes[self.tree.best];
        (node.strands, &self.tree.letters[node.letters.clone()])
    }

    /// Searches until it has gone without progress for as much work as `patience` allows. That is asked
    /// again at each new best braid.
    pub(super) fn run(
        &mut self,
        meter: &mut Meter,
        patience: impl Fn(i32, &[i32], &mut Meter) -> Result<u64>,
    ) -> Result<()> {
        let (mut braid, (strands, word)) = (ClosedBraid::default(), self.best());
        let (mut to_beat, mut allowed) = ((strands, word.len()), patience(strands, word, meter)?);
        let mut since = meter.spent();
        while meter.spent() - since < allowed {
            if self.tree.nodes.len() > 1 && self.tree.letters.len() > MAX_TREE_LETTERS {
                self.advance(meter)?;
                self.tree = Tree::default();
                self.tree.add(&self.root, 0, Dice::new(), meter)?;
            }
            let (parent, dice) = (self.tree.next(), self.dice.clone());
            let node = &self.tree.nodes[parent];
            braid.set(node.strands, &self.tree.letters[node.letters.clone()], meter)?;
            self.stepper.step(&mut braid, &mut self.dice, meter)?;
            if self.tree.add(&braid, parent, dice, meter)? {
                allowed = patience(braid.strands, &braid.word, meter)?;
                if braid.size() < (to_beat.0, to_beat.1 - to_beat.1 / PROGRESS_SHARE) {
                    (to_beat, since) = (braid.size(), meter.spent());
                }
            }
        }
        Ok(())
    }

    /// The smallest braid, with all the moves that lead to it.
    pub(super) fn finish(mut self, meter: &mut Meter) -> Result<ClosedBraid> {
        self.advance(meter).map(|()| self.root)
    }

    /// Takes the root to the best braid. The tree is then out of date.
    fn advance(&mut self, meter: &mut Meter) -> Result<()> {
        let nodes = &self.tree.nodes;
        let ancestors = std::iter::successors(Some(self.tree.best), |&at| Some(nodes[at].parent));
        for at in limits::collect_uncounted(ancestors.take_while(|&at| at > 0))?.into_iter().rev() {
            self.stepper.step(&mut self.root, &mut nodes[at].dice.clone(), meter)?;
        }
        debug_assert_eq!((self.root.strands, &self.root.word[..]), self.best());
        Ok(())
    }
}
