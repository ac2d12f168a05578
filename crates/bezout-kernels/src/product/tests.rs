use super::*;
use crate::tile::emulated;

/// Both sides of each change of method, and the sizes at which the residue system gains a prime.
fn moduli() -> Vec<u64> {
    let edges = [13, 16, 24, 25, 26, 31, 32, 37, 43, 49, 52, 55, 61, 63];
    let near = edges.into_iter().flat_map(|bits| [(1 << bits) - 1, 1 << bits, (1 << bits) + 1]);
    near.chain([2, 3, 4093, 65521, 11_863_279, u64::MAX]).collect()
}

fn check(n: u64, shape: [usize; 3], multiply: impl Fn(Update, ViewMut<u64>, View<u64>, View<u64>)) {
    let ([rows, depth, cols], m) = (shape, Modulus::new(n));
    let mut random = fastrand::Rng::with_seed(n);
    // Constant factors drive every sum to its bound.
    let fills = [
        (None, None),
        (None, None),
        (None, None),
        (Some(n / 2), Some(n / 2)),
        (Some(n / 2), Some(n - n / 2)),
        (Some(n - 1), Some(n - 1)),
    ];
    for (update, (left, right)) in [Update::Assign, Update::Add, Update::Subtract].into_iter().cycle().zip(fills) {
        let mut fill = |len, value: Option<u64>| (0..len).map(|_| value.unwrap_or(random.u64(..n))).collect::<Vec<_>>();
        let (a, b, start) = (fill(rows * depth, left), fill(depth * cols, right), fill(rows * cols, None));
        let mut found = start.clone();
        multiply(update, ViewMut::new(&mut found, rows, cols), View::new(&a, rows, depth), View::new(&b, depth, cols));
        for (at, &found) in found.iter().enumerate() {
            let sum = (0..depth).fold(0, |sum, k| m.add(sum, m.mul(a[at / cols * depth + k], b[k * cols + at % cols])));
            let expected = match update {
                Update::Assign => sum,
                Update::Add => m.add(start[at], sum),
                Update::Subtract => m.sub(start[at], sum),
            };
            assert_eq!(found, expected, "modulo {n}, shape {shape:?}");
        }
    }
}

#[test]
fn every_kernel_agrees_with_the_definition() {
    let shapes = [[0, 3, 2], [3, 0, 9], [2, 3, 0], [1, 9, 40], [40, 9, 1], [7, 7, 7], [33, 1024, 35], [97, 33, 130]];
    for kernel in Kernel::available() {
        for n in moduli() {
            for shape in shapes {
                check(n, shape, |update, c, a, b| kernel.product(Modulus::new(n), update, c, a, b));
            }
        }
        for (n, shape) in [(65521, [40, 77, 2100]), (u64::MAX, [300, 511, 40]), (11_863_279, [200, 257, 200])] {
            check(n, shape, |update, c, a, b| kernel.product(Modulus::new(n), update, c, a, b));
        }
    }
}

#[test]
fn every_scheme_holds_on_portable_tiles() {
    let kernel = Kernel::PORTABLE;
    for n in moduli() {
        let (m, shape) = (Modulus::new(n), [13, 1020, 19]);
        check(n, shape, |update, c, a, b| kernel.run(&ResidueSystem::new(kernel, m), m, update, c, a, b));
        if let Some(scheme) = Shorts::new(kernel, m) {
            check(n, shape, |update, c, a, b| kernel.run(&scheme, m, update, c, a, b));
        }
        if let Some(scheme) = WideHalves::new([emulated::LOW, emulated::HIGH], m) {
            check(n, shape, |update, c, a, b| kernel.run(&scheme, m, update, c, a, b));
        }
    }
}

#[test]
fn halving_holds_for_odd_sides_and_every_update() {
    for (kernel, n) in
        Kernel::available().into_iter().flat_map(|kernel| [2, 65521, 1 << 63, u64::MAX].map(|n| (kernel, n)))
    {
        for (cutoff, shape) in [(2, [2, 2, 2]), (2, [13, 22, 15]), (8, [64, 37, 90]), (8, [401, 8, 403])] {
            let strassen = Strassen { kernel, modulus: Modulus::new(n), cutoff };
            check(n, shape, |update, c, a, b| strassen.multiply(update, c, a, b));
        }
    }
}

#[test]
fn exact_products_agree_with_the_definition() {
    let mut random = fastrand::Rng::with_seed(3);
    for kernel in Kernel::available() {
        for (bound, [rows, depth, cols]) in [1 << 7, 1 << 11, 1 << 12, 1 << 23, 1 << 25, 1 << 26]
            .into_iter()
            .flat_map(|b| [[9, 0, 9], [20, 513, 1], [20, 512, 19]].map(|s| (b, s)))
        {
            for extreme in [false, true] {
                let mut entry = |_| if extreme { 1 - bound } else { random.i32(-bound..=bound) };
                let [a, b] = [rows * depth, depth * cols].map(|len| (0..len).map(&mut entry).collect::<Vec<_>>());
                let mut found = vec![1; rows * cols];
                let (left, right) = (View::new(&a, rows, depth), View::new(&b, depth, cols));
                kernel.exact_product(ViewMut::new(&mut found, rows, cols), left, right, (bound as u64).pow(2));
                for (at, &found) in found.iter().enumerate() {
                    let term = |k| i64::from(left.row(at / cols)[k]) * i64::from(right.row(k)[at % cols]);
                    assert_eq!(found, (0..depth).map(term).sum::<i64>());
                }
            }
        }
    }
}
