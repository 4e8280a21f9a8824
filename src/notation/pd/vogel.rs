//! Turns a diagram into a closed braid, by the algorithm of Vogel (1990).
//!
//! Smoothing every crossing along the orientation leaves the Seifert circles. A face is a defect if
//! two of its edges lie on different circles and run the same way around it. Vogel's move pushes
//! one of them over the other, which adds two crossings and keeps the number s of circles. After
//! fewer than s²/2 moves no defect is left, and the circles of each connected piece are concentric.
//!
//! The boundary of a face falls into arcs that run with and against the orientation in turn, and
//! each arc lies on one circle. So a face is a defect exactly when some arc has its two neighbours
//! on different circles. A move costs the length of the few arcs that it touches.

use super::code::MAX_CROSSINGS;
use super::diagram::{Diagram, End};
use crate::error::{Error, ErrorKind, Result};
use crate::limits;

/// The most edges that the search for defects may pass, which bounds its time to about a second.
/// Only a diagram with very long arcs meets this limit before that on the crossings.
const MAX_STEPS: usize = 100 * MAX_CROSSINGS;

/// A diagram with its Seifert circles.
struct Smoothed {
    diagram: Diagram,
    /// For each end, a node of `parents` that stands for the circle of its edge.
    nodes: Vec<u32>,
    /// A union-find forest, since a move joins two circles and makes a new one.
    parents: Vec<u32>,
}

/// The number of strands and the word. Separate pieces of the diagram stand side by side.
pub(super) fn braid(diagram: Diagram) -> Result<(usize, Vec<i32>)> {
    let mut smoothed = Smoothed::new(diagram)?;
    smoothed.remove_defects()?;
    smoothed.word()
}

impl Smoothed {
    fn new(diagram: Diagram) -> Result<Self> {
        let (mut nodes, mut parents) = (limits::filled(diagram.other.len(), u32::MAX)?, Vec::new());
        for mut exit in diagram.ends().filter(|&end| diagram.is_exit(end)) {
            let circle = parents.len() as u32;
            if nodes[exit as usize] == u32::MAX {
                limits::push(&mut parents, circle)?;
            }
            while nodes[exit as usize] == u32::MAX {
                let entry = diagram.other(exit);
                (nodes[exit as usize], nodes[entry as usize]) = (circle, circle);
                // The smoothing joins edges 0 and 1 of a positive crossing, and else 0 and 3.
                exit = entry ^ if diagram.is_positive(entry) { 1 } else { 3 };
            }
        }
        Ok(Self { diagram, nodes, parents })
    }

    fn circle(&mut self, end: End) -> usize {
        let mut node = self.nodes[end as usize] as usize;
        while self.parents[node] as usize != node {
            self.parents[node] = self.parents[self.parents[node] as usize];
            node = self.parents[node] as usize;
        }
        node
    }

    fn remove_defects(&mut self) -> Result<()> {
        // Every arc whose neighbours are on different circles has an edge in `pending`.
        let diagram = &self.diagram;
        let starts_arc =
            |&end: &End| diagram.is_exit(end) != diagram.is_exit(diagram.previous(end));
        let mut pending = limits::collect_uncounted(diagram.ends().filter(starts_arc))?;
        let mut steps = 0;
        while let Some(end) = pending.pop() {
            let diagram = &self.diagram;
            let mut neighbour = |step: fn(&Diagram, End) -> End| {
                let around =
                    std::iter::successors(Some(step(diagram, end)), |&x| Some(step(diagram, x)));
                let mut others = around.take_while(|&x| x != end).inspect(|_| steps += 1);
                others.find(|&x| diagram.is_exit(x) != diagram.is_exit(end))
            };
            let neighbours = neighbour(Diagram::previous).zip(neighbour(Diagram::next));
            if let Some((over, under)) = neighbours
                && self.circle(over) != self.circle(under)
            {
                let touched = [over, under, self.diagram.other(over), self.diagram.other(under)];
                self.push_over(over, under)?;
                limits::append(&mut pending, &touched)?;
                limits::append(&mut pending, &touched.map(|end| self.diagram.other(end)))?;
            }
            if self.nodes.len() > 4 * MAX_CROSSINGS || steps > MAX_STEPS {
                let message = format!(
                    "Vogel's moves on this diagram pass the limit of {MAX_CROSSINGS} crossings or \
                     {MAX_STEPS} steps: simplify it first"
                );
                return Err(Error::new(ErrorKind::Limit, message));
            }
        }
        Ok(())
    }

    /// Vogel's move, on two walks that have the same face on their left.
    fn push_over(&mut self, over: End, under: End) -> Result<()> {
        let (joined, other) = (self.circle(over), self.circle(under));
        self.parents[other] = joined as u32;
        let (joined, small) = (joined as u32, self.parents.len() as u32);
        limits::push(&mut self.parents, small)?;

        // Draw `over` heading north, and `under` to its west heading south. The new crossings lie
        // on `under`, and the southern one is positive.
        let diagram = &mut self.diagram;
        let (south, north) = (diagram.ends().end, diagram.ends().end + 4);
        let half_turn = if diagram.is_exit(under) { 0 } else { 2 };
        let [n, w, s, e] = [0, 1, 2, 3].map(|k| k ^ half_turn);
        let edges = [
            (over, south + e, joined),
            (south + w, north + w, small),
            (north + e, diagram.other(over), joined),
            (under, north + n, joined),
            (north + s, south + n, small),
            (south + s, diagram.other(under), joined),
        ];
        limits::append(
            &mut diagram.is_exit,
            &[false, true, true, false, false, false, true, true],
        )?;
        limits::append(&mut diagram.other, &[0; 8])?;
        limits::append(&mut self.nodes, &[0; 8])?;
        for (from, to, circle) in edges {
            (diagram.other[from as usize], diagram.other[to as usize]) = (to, from);
            (self.nodes[from as usize], self.nodes[to as usize]) = (circle, circle);
        }
        Ok(())
    }

    /// The ends by which the left and the right circle leave a crossing.
    fn exits(&self, end: End) -> [End; 2] {
        let edges = if self.diagram.is_positive(end) { [2, 1] } else { [3, 2] };
        edges.map(|k| end & !3 | k)
    }

    /// Cuts each piece along a ray across its circles, and sorts the crossings topologically.
    fn word(&mut self) -> Result<(usize, Vec<i32>)> {
        let crossings = self.diagram.ends().step_by(4);
        let mut has_left = limits::filled(self.parents.len(), false)?;
        let mut has_right = limits::filled(self.parents.len(), false)?;
        for crossing in crossings.clone() {
            let [left, right] = self.exits(crossing).map(|exit| self.circle(exit));
            (has_right[left], has_left[right]) = (true, true);
        }
        let mut positions = limits::filled(self.parents.len(), 0)?;
        let mut is_cut = limits::filled(self.nodes.len(), false)?;
        // The ends at which strands have arrived and wait.
        let mut arrivals = Vec::new();
        for crossing in crossings.clone() {
            let [left, _] = self.exits(crossing);
            let mut circle = self.circle(left);
            if has_left[circle] || positions[circle] != 0 {
                continue;
            }
            let mut entry = left ^ if self.diagram.is_positive(left) { 1 } else { 3 };
            loop {
                is_cut[entry as usize] = true;
                limits::push(&mut arrivals, entry)?;
                positions[circle] = arrivals.len() as i32;
                if !has_right[circle] {
                    break;
                }
                // The face on the right of this edge touches the next circle, and no other.
                let mut exit = entry;
                while !self.diagram.is_exit(exit) {
                    exit = self.diagram.next(exit);
                }
                (entry, circle) = (self.diagram.other(exit), self.circle(exit));
            }
        }
        let strands = arrivals.len();
        let mut letters = limits::allocate(crossings.len())?;
        let mut is_waiting = limits::filled(crossings.len(), false)?;
        while let Some(entry) = arrivals.pop() {
            if std::mem::replace(&mut is_waiting[entry as usize / 4], true) {
                let [left, right] = self.exits(entry);
                let sign = if self.diagram.is_positive(entry) { 1 } else { -1 };
                letters.push(sign * positions[self.circle(left)]);
                let entries = [right, left].map(|exit| self.diagram.other(exit));
                limits::extend_uncounted(
                    &mut arrivals,
                    entries.into_iter().filter(|&x| !is_cut[x as usize]),
                )?;
            }
        }
        debug_assert_eq!(letters.len(), crossings.len());
        Ok((strands, letters))
    }
}
