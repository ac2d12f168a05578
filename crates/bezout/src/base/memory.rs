//! Whether there is memory for a job, asked before it starts so that it is refused and not killed.

use crate::base::context::give_up;
use crate::base::error::{Error, Result};

/// The dense methods hold about this many copies of their input.
const COPIES: usize = 4;

/// Whether `count` values of `size` bytes would fit.
pub fn has_room(count: usize, size: usize) -> bool {
    // The allocator knows the limits of the process, and untouched memory costs nothing.
    let allocates = |bytes| std::hint::black_box(&mut Vec::<u8>::new()).try_reserve_exact(bytes).is_ok();
    count
        .checked_mul(size)
        .is_some_and(|bytes| bytes < 1 << 26 || (available().is_none_or(|free| bytes <= free) && allocates(bytes)))
}

/// An exponent or a degree as a size. Where sizes have 32 bits, the job ends at one that has more.
pub fn size(exponent: i64) -> usize {
    let refuse = |_| give_up(Error::Limit(format!("the exponent {exponent} has more bits than an address here")));
    usize::try_from(exponent).unwrap_or_else(refuse)
}

/// Linux promises memory that it does not have, so there the machine and the container are asked too.
fn available() -> Option<usize> {
    let number = |path: &str, after: &str| {
        std::fs::read_to_string(path).ok()?.split_once(after)?.1.split_whitespace().next()?.parse::<usize>().ok()
    };
    let machine = number("/proc/meminfo", "MemAvailable:").map(|kilobytes| kilobytes << 10);
    let container =
        ["/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory/memory.limit_in_bytes"].map(|path| number(path, ""));
    container.into_iter().chain([machine]).flatten().min()
}

/// Fails, with the size, unless the dense methods have room for such a matrix.
pub fn require_room<E>(rows: usize, cols: usize) -> Result<()> {
    require(rows, cols, COPIES * size_of::<E>())
}

/// The number of entries of a matrix that is about to be allocated. The job ends here if it and a copy would not fit.
#[inline]
pub fn entries_to_allocate<E>(rows: usize, cols: usize) -> usize {
    if rows.saturating_mul(cols) > 1 << 20 {
        require(rows, cols, 2 * size_of::<E>()).unwrap_or_else(|error| give_up(error));
    }
    rows * cols
}

fn require(rows: usize, cols: usize, size: usize) -> Result<()> {
    let entries = rows.saturating_mul(cols);
    has_room(entries, size).then_some(()).ok_or_else(|| {
        let gigabytes = entries as f64 * size as f64 / 1e9;
        Error::Limit(format!("the job needs a dense {rows} x {cols} matrix, and about {gigabytes:.1} GB for it, which is more than is available"))
    })
}
