use super::*;
use crate::Modulus;

const PRIMES: [u64; LANES] =
    [11_863_279, 11_863_259, 11_863_253, 11_863_237, 11_863_213, 1_048_583, 1_048_589, 8_388_617];

fn small(kernel: Kernel, primes: [u64; LANES], rows: usize, entries: &[i32]) -> LaneMatrix {
    LaneMatrix::new(
        kernel,
        primes,
        (rows, entries.len() / rows),
        &Vec::from_iter(entries.iter().map(|&x| f64::from(x))),
        &Vec::from_iter(1..=entries.len()),
    )
}

#[test]
fn long_entries_reduce_at_their_extremes() {
    for (kernel, len) in
        Kernel::available().into_iter().flat_map(|kernel| [0, 1, 63, 64, 65, 1000].map(|len| (kernel, len)))
    {
        let found = LaneMatrix::new(kernel, PRIMES, (1, 1), &vec![f64::from(1 - (1 << LIMB_BITS)); len], &[len])
            .entries[0]
            .residues();
        for (m, x) in PRIMES.map(Modulus::new).into_iter().zip(found) {
            assert_eq!(
                m.reduce_signed(x.into()),
                m.sub(1, (0..len).fold(1, |power, _| m.mul(power, m.reduce(1 << LIMB_BITS))))
            );
        }
    }
}

#[test]
fn the_longest_sums_stay_exact() {
    // In A = L U every product has the largest size and the same sign. The determinant is 1.
    let (n, m) = (LaneMatrix::MAX_RANK, Modulus::new(PRIMES[0]));
    let half = m.value() / 2;
    let entry = |at: usize| {
        let (i, j) = (at / n, at % n);
        m.add(m.mul(m.mul(half, half), i.min(j) as u64), if i == j { 1 } else { half }) as i32
    };
    let entries = Vec::from_iter((0..n * n).map(entry));
    for kernel in Kernel::available() {
        assert_eq!(small(kernel, [PRIMES[0]; LANES], n, &entries).rank_and_determinant(), Some((n, [1; LANES])));
    }
}

#[test]
fn every_kernel_gives_the_known_answers() {
    for kernel in Kernel::available() {
        let all = |values: &[i32]| Vec::from_iter(values.iter().map(|&x| [x; LANES]));
        assert_eq!(small(kernel, PRIMES, 2, &[0, 2, 5, 3, 4, 6]).cramer(), Some(all(&[8, -15, -6])));
        assert_eq!(
            small(kernel, PRIMES, 3, &[1, 2, 3, 0, 5, 6, 7, 8, 9]).charpoly(),
            Some((all(&[24, -10, -15, 1]), true))
        );
        assert_eq!(small(kernel, PRIMES, 2, &[2, 0, 0, 2]).charpoly(), Some((all(&[4, -4, 1]), false)));
        assert_eq!(small(kernel, PRIMES, 2, &[0, 1, 2, 0, 2, 4]).rank_and_determinant(), Some((1, [0; LANES])));
        assert_eq!(small(kernel, PRIMES, 1, &[PRIMES[3] as i32]).rank_and_determinant(), None);
    }
}
