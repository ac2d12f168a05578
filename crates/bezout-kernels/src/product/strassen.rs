//! Winograd's form of Strassen's product: seven products of halves, and not eight.
//!
//! Four of the products meet in the target in a linear combination that is done in place. To add to a target, that
//! combination is first undone. So a level takes two temporary quarters. All sums are reduced, and nothing can overflow.

use super::Update;
use crate::{Kernel, Modulus, View, ViewMut};

/// Rows of a sum that are not worth another thread.
const THREAD_ENTRIES: usize = 1 << 15;

#[derive(Clone, Copy)]
pub struct Strassen {
    pub kernel: Kernel,
    pub modulus: Modulus,
    /// The least side that is halved.
    pub cutoff: usize,
}

fn quarters<'a>(a: View<'a, u64>) -> [View<'a, u64>; 4] {
    let (rows, cols) = (a.rows() / 2, a.cols() / 2);
    [(0, 0), (0, cols), (rows, 0), (rows, cols)].map(|(i, j)| a.block(i..i + rows, j..j + cols))
}

impl Strassen {
    pub fn multiply(self, update: Update, target: ViewMut<u64>, a: View<u64>, b: View<u64>) {
        // The quarters of all levels come to less than a third.
        let room = if self.halves(a, b) { (a.rows() + b.cols()) * a.cols() / 3 } else { 0 };
        self.within(&mut vec![0; room], update, target, a, b);
    }

    fn halves(self, a: View<u64>, b: View<u64>) -> bool {
        a.rows().min(a.cols()).min(b.cols()) >= self.cutoff
    }

    fn within(self, room: &mut [u64], update: Update, mut target: ViewMut<u64>, a: View<u64>, b: View<u64>) {
        let Self { kernel, modulus, .. } = self;
        if !self.halves(a, b) {
            return kernel.classical_product(modulus, update, target, a, b);
        }
        let (adding, opposite) = match update {
            Update::Subtract => (Update::Subtract, Update::Add),
            _ => (Update::Add, Update::Subtract),
        };
        let (rows, depth, cols) = (a.rows() / 2, a.cols() / 2, b.cols() / 2);
        let (top, bottom) = target.reborrow().block(0..2 * rows, 0..2 * cols).split_rows(rows);
        let ((mut c11, mut c12), (mut c21, mut c22)) = (top.split_cols(cols), bottom.split_cols(cols));
        let ([a11, a12, a21, a22], [b11, b12, b21, b22]) = (quarters(a), quarters(b));
        let (both, room) = room.split_at_mut((rows + cols) * depth);
        let (x, y) = both.split_at_mut(rows * depth);
        let (mut x, mut y) = (ViewMut::new(x, rows, depth), ViewMut::new(y, depth, cols));
        let (add, sub) = (move |x, y| modulus.add(x, y), move |x, y| modulus.sub(x, y));

        if update != Update::Assign {
            self.entrywise([c12.reborrow(), c21.reborrow(), c22.reborrow()], [c11.view()], |[c12, c21, c22], [c11]| {
                let shared = sub(c12, sub(c22, c21));
                [sub(shared, c11), sub(c21, shared), sub(c22, c21)]
            });
        }
        self.entrywise([x.reborrow()], [a11, a21], |_, [u, v]| [sub(u, v)]);
        self.entrywise([y.reborrow()], [b22, b12], |_, [u, v]| [sub(u, v)]);
        self.within(room, update, c21.reborrow(), x.view(), y.view());
        self.entrywise([x.reborrow()], [a21, a22], |_, [u, v]| [add(u, v)]);
        self.entrywise([y.reborrow()], [b12, b11], |_, [u, v]| [sub(u, v)]);
        self.within(room, update, c22.reborrow(), x.view(), y.view());
        self.entrywise([x.reborrow()], [a11], |[x], [u]| [sub(x, u)]);
        self.entrywise([y.reborrow()], [b22], |[y], [u]| [sub(u, y)]);
        self.within(room, update, c12.reborrow(), x.view(), y.view());
        self.within(room, update, c11.reborrow(), a11, b11);
        self.entrywise([c12.reborrow(), c21.reborrow(), c22.reborrow()], [c11.view()], |[c12, c21, c22], [c11]| {
            let shared = add(c11, c12);
            [add(shared, c22), add(shared, c21), add(add(shared, c21), c22)]
        });
        self.entrywise([x.reborrow()], [a12], |[x], [u]| [sub(u, x)]);
        self.within(room, adding, c12, x.view(), b22);
        self.entrywise([y.reborrow()], [b21], |[y], [u]| [sub(y, u)]);
        self.within(room, opposite, c21, a22, y.view());
        self.within(room, adding, c11, a12, b21);

        // What halving left over of each side.
        let [rows, depth, cols] = [rows, depth, cols].map(|half| 2 * half);
        let mut rest = |update, rows: std::ops::Range<usize>, from: usize, cols: std::ops::Range<usize>| {
            let (left, right) = (a.block(rows.clone(), from..a.cols()), b.block(from..b.rows(), cols.clone()));
            kernel.classical_product(modulus, update, target.reborrow().block(rows, cols), left, right);
        };
        rest(adding, 0..rows, depth, 0..cols);
        rest(update, 0..rows, 0, cols..b.cols());
        rest(update, rows..a.rows(), 0, 0..b.cols());
    }

    /// Replaces each entry of the targets by a function of those and of the sources' entries.
    fn entrywise<const T: usize, const S: usize>(
        self,
        mut targets: [ViewMut<u64>; T],
        sources: [View<u64>; S],
        change: impl Fn([u64; T], [u64; S]) -> [u64; T] + Copy + Send,
    ) {
        let (rows, cols) = (targets[0].rows(), targets[0].cols());
        if rows > 1 && rows * cols > THREAD_ENTRIES {
            let mut halves = targets.map(|target| target.split_rows(rows / 2));
            let mut bottom = Vec::with_capacity(T);
            let top = halves.each_mut().map(|(top, rest)| {
                bottom.push(rest.reborrow());
                top.reborrow()
            });
            let Ok(bottom) = bottom.try_into() else { unreachable!("there is one for each target") };
            let [upper, lower] =
                [0..rows / 2, rows / 2..rows].map(|span| sources.map(|a| a.block(span.clone(), 0..cols)));
            rayon::join(move || self.entrywise(top, upper, change), move || self.entrywise(bottom, lower, change));
            return;
        }
        self.kernel.vectorize(
            #[inline(always)]
            || {
                for i in 0..rows {
                    let (mut lines, others) =
                        (targets.each_mut().map(|a| &mut a.row_mut(i)[..cols]), sources.map(|a| &a.row(i)[..cols]));
                    for j in 0..cols {
                        let changed =
                            change(std::array::from_fn(|k| lines[k][j]), std::array::from_fn(|k| others[k][j]));
                        lines.iter_mut().zip(changed).for_each(|(line, x)| line[j] = x);
                    }
                }
            },
        );
    }
}
