//! The multiply-adds that this thread has done, and how fast it could do them: what the benchmark holds a method against.

use std::cell::Cell;
use std::hint::black_box;
use std::time::Instant;

use bytemuck::Pod;

use crate::Kernel;
use crate::tile::Tile;

thread_local! {
    static DONE: Cell<[u64; 2]> = const { Cell::new([0; 2]) };
}

/// Counts multiply-adds of numbers of the type T.
#[inline]
pub(crate) fn record<T>(count: u64) {
    let mut done = DONE.get();
    done[usize::from(size_of::<T>() == 2)] += count;
    DONE.set(done);
}

/// The multiply-adds of this thread so far, in products and eliminations: of doubles or words, and of 16-bit numbers.
pub fn multiply_adds() -> [u64; 2] {
    DONE.get()
}

impl Kernel {
    /// The same two for each second of one thread, measured on a tile whose factors stay in the nearest cache.
    pub fn peak(self) -> [f64; 2] {
        [rate(self.doubles()), rate(self.shorts())]
    }
}

fn rate<I: Pod, S: Pod>(tile: Tile<I, S>) -> f64 {
    const DEPTH: usize = 192;
    const REPEATS: usize = 2000;
    let (factors, mut sums) =
        (vec![I::zeroed(); DEPTH * tile.rows.max(tile.cols)], vec![S::zeroed(); tile.rows * tile.cols]);
    let mut round = || {
        let start = Instant::now();
        (0..REPEATS).for_each(|_| tile.multiply(DEPTH, &factors, &factors, black_box(&mut sums), tile.cols));
        (REPEATS * DEPTH * tile.rows * tile.cols) as f64 / start.elapsed().as_secs_f64()
    };
    (0..100).map(|_| round()).fold(0.0, f64::max)
}
