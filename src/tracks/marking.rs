//! How a train track lies in the punctured sphere, recorded as a braid.
//!
//! A *marking* of a track is a spanning tree, together with an arc from one corner of each
//! punctured region to its puncture. The *tour* walks round the tree, starting at the arc to the
//! disc's boundary. It meets the other arcs in some order, and the loops along them form a basis of
//! the fundamental group. Any two such bases differ by a braid, which is unique up to full twists.
//!
//! Lemma 1 in docs/proofs/tracks.md gives that braid for each change of marking. Splitting a branch
//! of the tree changes nothing, so a branch is brought into the tree before it is split, and only
//! these exchanges write letters. An exchange takes O(n) time on n strands, and writes O(n²)
//! letters at most.

use super::spelling::Spelling;
use super::track::{Section, Side, Track};
use crate::error::Result;
use crate::limits;
use crate::meter::Meter;
use crate::sorting;

/// A branch with large ends will soon be split, and must then come back into the tree. So when we
/// choose a branch to leave the tree, each large end counts against it as this many letters for
/// each strand. That is about the cost of the tour that its return needs.
const RETURN_LETTERS: usize = 4;

/// A spanning tree, with the corners at which the arcs to the punctures start.
pub(super) struct Marking {
    /// For each branch, whether it is in the tree.
    pub(super) tree: Vec<bool>,
    /// For each corner, whether the arc to a strand's puncture starts there.
    arcs: Vec<bool>,
    /// The corner of the arc to the disc's boundary.
    pub(super) base: usize,
}

impl Marking {
    fn empty(track: &Track, base: usize) -> Result<Self> {
        let tree = limits::filled(track.size() / 2, false)?;
        Ok(Self { tree, arcs: limits::filled(track.size(), false)?, base })
    }

    /// The image of this marking under an isomorphism, which takes each end to its entry in
    /// `images`.
    pub(super) fn moved(&self, track: &Track, images: &[usize], meter: &mut Meter) -> Result<Self> {
        meter.tick(2 * track.size())?;
        let mut moved = Self::empty(track, images[self.base])?;
        for end in track.ends() {
            moved.tree[images[end] / 2] = self.tree[end / 2];
            moved.arcs[images[end]] = self.arcs[end];
        }
        Ok(moved)
    }

    fn is_marked(&self, corner: usize) -> bool {
        self.arcs[corner] || corner == self.base
    }

    /// Moves the arc of a corner, if it has one, to another corner. It writes no letters, so the
    /// caller must account for any arcs that it passes.
    fn slide(&mut self, from: usize, to: usize) {
        let had_arc = std::mem::take(&mut self.arcs[from]);
        self.arcs[to] |= had_arc;
        if self.base == from {
            self.base = to;
        }
    }
}

/// The moment at which the tour reaches an end. It then runs along the branch if that is in the
/// tree, and otherwise steps across it.
#[derive(Clone, Copy, Default, PartialEq, PartialOrd)]
struct Visit {
    time: u32,
    /// The number of arcs that the tour has met before.
    arcs: u32,
}

/// A track with a marking, and the word that its changes have written.
pub(super) struct MarkedTrack {
    pub(super) track: Track,
    pub(super) marking: Marking,
    /// The braid from the first marking to the present one.
    pub(super) spelling: Spelling,
    /// For each end, its visit on the last tour.
    visits: Vec<Visit>,
}

impl MarkedTrack {
    /// A standard track with its standard marking: the tree runs above the punctures, and the arcs
    /// hang down from it.
    pub(super) fn standard(from_left: &[bool], meter: &mut Meter) -> Result<Self> {
        let track = Track::standard(from_left, meter)?;
        let mut marking = Marking::empty(&track, 2 * Section::new(0).gap)?;
        (marking.arcs[0], marking.arcs[3]) = (true, true);
        marking.tree[Section::new(from_left.len()).gap] = true;
        for (k, &is_from_left) in from_left.iter().enumerate() {
            let Section { gap, over: [left, right], turn, .. } = Section::new(k);
            [gap, left, right, turn].into_iter().for_each(|branch| marking.tree[branch] = true);
            marking.arcs[if is_from_left { 2 * left + 1 } else { 2 * turn }] = true;
        }
        let visits = limits::filled(track.size(), Visit::default())?;
        Ok(Self { track, marking, spelling: Spelling::new(from_left.len() + 2), visits })
    }

    /// A copy whose word starts afresh from the present marking.
    pub(super) fn restarted(&self, meter: &mut Meter) -> Result<Self> {
        let Marking { tree, arcs, base } = &self.marking;
        Ok(Self {
            track: self.track.try_clone(meter)?,
            marking: Marking { tree: limits::copy(tree)?, arcs: limits::copy(arcs)?, base: *base },
            spelling: Spelling::new(self.spelling.strands()),
            visits: limits::copy(&self.visits)?,
        })
    }

    /// Like [`Track::split`], and keeps the marking and the word up to date.
    pub(super) fn split(
        &mut self,
        branch: usize,
        side: Side,
        meter: &mut Meter,
    ) -> Result<[usize; 2]> {
        meter.tick(16)?;
        if !self.marking.tree[branch] {
            self.admit(branch, |_| true, meter)?;
        }
        for end in [2 * branch, 2 * branch + 1] {
            self.marking.slide(end, self.track.previous(end ^ 1));
        }
        Ok(self.track.split(branch, side))
    }

    /// Removes a small branch, and tells whether the merged region is a disc with at most one
    /// puncture. If it returns `false`, the track must not be used again.
    pub(super) fn remove(&mut self, branch: usize, meter: &mut Meter) -> Result<bool> {
        meter.tick(self.track.size())?;
        let ends = [2 * branch, 2 * branch + 1];
        let is_punctured =
            |&end: &usize| self.track.region(end).any(|at| self.marking.is_marked(at));
        if ends.iter().all(is_punctured) || self.track.region(ends[0]).any(|at| at == ends[1]) {
            return Ok(false);
        }
        if self.marking.tree[branch] {
            self.tour(meter)?;
            let others = self.track.branches().filter(|&other| !self.marking.tree[other]);
            let priced = others.filter_map(|other| Some((self.letters(other, branch)?, other)));
            let (_, other) = priced.min().expect("a branch between two regions is on a circuit");
            self.exchange(other, branch, meter)?;
        }
        for end in ends {
            let (kept, lost) = (self.track.next(end), self.track.previous(end));
            if self.track.has_loop(end) {
                return Ok(false);
            }
            if !self.marking.tree[lost / 2] {
                self.admit(lost / 2, |other| other == kept / 2, meter)?;
            }
            let before = self.track.previous(lost ^ 1);
            for (from, to) in [(end, before), (lost, before), (lost ^ 1, kept)] {
                self.marking.slide(from, to);
            }
            self.marking.tree[lost / 2] = false;
            self.track.detach(end);
        }
        Ok(true)
    }

    /// The marking that a breadth-first search from this end gives. It depends only on the track,
    /// its punctured regions and the end.
    pub(super) fn marking_from(&self, root: usize, meter: &mut Meter) -> Result<Marking> {
        let order = self.track.search_from(root, meter)?;
        let firsts = self.track.regions(order.iter().copied(), meter)?;
        let mut marking = Marking::empty(&self.track, firsts[self.marking.base])?;
        order.iter().step_by(3).skip(1).for_each(|end| marking.tree[end / 2] = true);
        order.iter().for_each(|&corner| marking.arcs[firsts[corner]] |= self.marking.arcs[corner]);
        Ok(marking)
    }

    /// Changes to another marking: first the tree, then the arc to the boundary, and then the other
    /// arcs. Returns `false`, and changes nothing, unless the target has its arcs in the same
    /// regions.
    pub(super) fn change_to(&mut self, target: &Marking, meter: &mut Meter) -> Result<bool> {
        let regions = self.track.regions(self.track.ends(), meter)?;
        let arcs = |marking: &Marking| -> Result<Vec<usize>> {
            let mut arcs =
                limits::collect_uncounted(self.track.ends().filter(|&at| marking.arcs[at]))?;
            sorting::sort_by_key(&mut arcs, meter, |&at| regions[at])?;
            Ok(arcs)
        };
        let (from, to) = (arcs(&self.marking)?, arcs(target)?);
        let moves = || from.iter().copied().zip(to.iter().copied());
        if moves().chain([(self.marking.base, target.base)]).any(|(a, b)| regions[a] != regions[b])
        {
            return Ok(false);
        }
        for branch in 0..target.tree.len() {
            if target.tree[branch] && !self.marking.tree[branch] {
                self.admit(branch, |other| !target.tree[other], meter)?;
            }
        }
        self.tour(meter)?;
        self.spelling.rotate(self.visit(target.base).arcs as usize, meter)?;
        self.marking.base = target.base;
        self.tour(meter)?;
        let mut times = limits::collect(from.iter().map(|&at| self.visit(at).time))?;
        times.sort_unstable();
        for (from, to) in moves() {
            meter.tick(times.len())?;
            let place = |times: &[u32], at| times.partition_point(|&t| t < self.visit(at).time);
            let old = place(&times, from);
            times.remove(old);
            let new = place(&times, to);
            times.insert(new, self.visit(to).time);
            self.spelling.carry(old, new, meter)?;
            self.marking.slide(from, to);
        }
        Ok(true)
    }

    /// The corners of the arcs to the strands' punctures, in the order of the tour.
    pub(super) fn arcs(&self) -> impl Iterator<Item = usize> {
        self.corners().filter(|&corner| self.marking.arcs[corner])
    }

    /// All corners, in the order of the tour.
    pub(super) fn corners(&self) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(self.marking.base), |&corner| {
            let end = self.track.next(corner);
            Some(end ^ usize::from(self.marking.tree[end / 2]))
                .filter(|&at| at != self.marking.base)
        })
    }

    /// Walks round the tree, and records the visit to each end.
    fn tour(&mut self, meter: &mut Meter) -> Result<()> {
        let (mut visits, mut arcs) = (std::mem::take(&mut self.visits), 0);
        for (time, corner) in (0..).zip(self.corners()) {
            arcs += u32::from(self.marking.arcs[corner]);
            visits[self.track.next(corner)] = Visit { time, arcs };
        }
        self.visits = visits;
        meter.tick(self.track.size())
    }

    /// The visit that follows a corner.
    fn visit(&self, corner: usize) -> Visit {
        self.visits[self.track.next(corner)]
    }

    /// The two visits to a branch, in order.
    fn span(&self, branch: usize) -> [Visit; 2] {
        let [a, b] = [self.visits[2 * branch], self.visits[2 * branch + 1]];
        if a.time < b.time { [a, b] } else { [b, a] }
    }

    /// The number of letters that exchanging the tree branch `old` for `new` would write: the arcs
    /// that hang from `old`, times those inside the circuit that `new` closes. It is `None` if
    /// `old` is not on that circuit.
    fn letters(&self, new: usize, old: usize) -> Option<u64> {
        let (circuit, [down, up]) = (self.span(new), self.span(old));
        let [first, second] = circuit.map(|visit| down.time < visit.time && visit.time < up.time);
        let product = u64::from(up.arcs - down.arcs) * u64::from(circuit[1].arcs - circuit[0].arcs);
        (first != second).then_some(product)
    }

    /// Takes a branch into the tree, in place of the cheapest branch on its circuit that
    /// `may_leave`.
    fn admit(
        &mut self,
        new: usize,
        may_leave: impl Fn(usize) -> bool,
        meter: &mut Meter,
    ) -> Result<()> {
        self.tour(meter)?;
        let penalty =
            |old| (RETURN_LETTERS * self.spelling.strands() * self.track.large_ends(old)) as u64;
        let tree = self.marking.tree.iter().enumerate().filter(|&(old, &is)| is && may_leave(old));
        let priced =
            tree.filter_map(|(old, _)| Some((self.letters(new, old)? + penalty(old), old)));
        let (_, old) = priced.min().expect("the circuit has such a branch");
        self.exchange(new, old, meter)
    }

    /// Exchanges `old` for `new` in the tree. The loops of the subtree that hung from `old` are
    /// conjugated by the circuit, so each of its arcs passes every arc inside the circuit (case 4
    /// of Lemma 1 in docs/proofs/tracks.md).
    fn exchange(&mut self, new: usize, old: usize, meter: &mut Meter) -> Result<()> {
        let (circuit, subtree) = (self.span(new), self.span(old));
        let [[start, stop], [down, up]] = [circuit, subtree].map(|x| x.map(|at| at.arcs as usize));
        (self.marking.tree[new], self.marking.tree[old]) = (true, false);
        let spelling = &mut self.spelling;
        if circuit[0] < subtree[0] {
            (stop..up).try_for_each(|arc| spelling.carry(arc, arc - (stop - start), meter))?;
            (down..stop).try_for_each(|_| spelling.carry(up - 1, start + up - stop, meter))
        } else {
            (down..start)
                .rev()
                .try_for_each(|arc| spelling.carry(arc, arc + stop - start, meter))?;
            (start..up).try_for_each(|_| spelling.carry(down, down + stop - start - 1, meter))
        }
    }
}
