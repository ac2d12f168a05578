//! Times one job of the library for the sweep, with no process or reader in the figure.
//!
//! `bezout-timer JOB FILE` takes rows of integers. `bezout-timer JOB` times a million random 4 x 4 matrices. It prints
//! the seconds, the peak megabytes and a checksum of the answer. `bezout-timer JOB FILE THREADS` prints the account of
//! one run instead.

mod account;

use std::hint::black_box;
use std::time::Instant;

use bezout::{Fraction, Integer, Integers, Matrix, PrimeField, Rationals, Ring, SparseMatrix};

#[global_allocator]
static ALLOCATOR: bezout_kernels::HugePages = bezout_kernels::HugePages;

const CHECKSUM_PRIME: u64 = (1 << 61) - 1;
/// A job is repeated for about this long, and its best time counts.
const SECONDS: f64 = 0.03;

fn best<T>(job: impl Fn() -> T) -> (f64, T) {
    let (start, mut least, mut repeats) = (Instant::now(), f64::MAX, 1);
    loop {
        let round = Instant::now();
        (1..repeats).for_each(|_| drop(black_box(job())));
        let answer = black_box(job());
        least = least.min(round.elapsed().as_secs_f64() / f64::from(repeats));
        if start.elapsed().as_secs_f64() > SECONDS {
            return (least, answer);
        }
        repeats = (1e-4 / least).clamp(1.0, 1000.0) as u32;
    }
}

/// The seconds, and the numbers of the answer modulo the checksum's prime.
fn run(job: &str, a: &Matrix<Integers>, field: PrimeField) -> (f64, Vec<u64>) {
    let whole = |(seconds, list): (f64, Vec<Integer>)| (seconds, list.iter().map(|x| field.integer(x)).collect());
    let ratio =
        |x: &Fraction<Integer>| field.divide(&field.integer(x.numerator()), &field.integer(x.denominator())).unwrap();
    let rational = |(seconds, x): (f64, Option<Matrix<Rationals>>)| {
        (seconds, x.iter().flat_map(Matrix::entries).map(ratio).collect())
    };
    match job {
        "mul" => {
            let b = a.transpose();
            whole(best(|| (a * &b).into_entries()))
        }
        "rank" => whole(best(|| vec![a.rank().into()])),
        "det" => whole(best(|| vec![a.det().unwrap()])),
        "smith" => whole(best(|| a.smith().invariants().to_vec())),
        "hermite" => {
            let (seconds, hermite) = best(|| a.hermite());
            whole((seconds, hermite.form().entries().to_vec()))
        }
        "charpoly" => whole(best(|| a.charpoly().unwrap().into_coefficients())),
        "minpoly" => whole(best(|| a.minpoly().unwrap().into_coefficients())),
        "inverse" => {
            let a = a.to_fractions();
            rational(best(|| a.inverse().unwrap().ok()))
        }
        "solve" => {
            let (a, b) = (a.to_fractions(), right_side(a.rows()));
            rational(best(|| a.solve(&b).unwrap().ok().map(|found| found.solution().clone())))
        }
        _ => panic!("there is no job {job}"),
    }
}

fn print_account(job: &str, path: &str) {
    if job == "sparse-smith" {
        let rows = read(path).iter_rows().map(<[Integer]>::to_vec).collect::<Vec<_>>();
        let index = |x: &Integer| usize::try_from(x).unwrap();
        let entries =
            rows[1..rows.len() - 1].iter().map(|row| (index(&row[0]) - 1, index(&row[1]) - 1, row[2].clone()));
        let a = SparseMatrix::from_triplets(Integers, index(&rows[0][0]), index(&rows[0][1]), entries).unwrap();
        return account::print(|| a.smith());
    }
    let a = read(path);
    match job.split_once('=') {
        Some((_, prime)) => {
            let field = PrimeField::new(prime.parse().unwrap()).unwrap();
            let a = a.map(field, |x| field.integer(x));
            account::print(|| &a * &a)
        }
        None if job == "solve" => {
            let (a, b) = (a.to_fractions(), right_side(a.rows()));
            account::print(|| a.solve(&b))
        }
        None if job == "det" => account::print(|| a.det()),
        None if job == "hermite" => account::print(|| a.hermite()),
        None if job == "smith" => account::print(|| a.smith()),
        None if job == "hermite-u" => account::print(|| a.hermite_with_transform()),
        None if job == "smith-uv" => account::print(|| a.smith_with_transforms()),
        None => panic!("there is no job {job}"),
    }
}

fn right_side(rows: usize) -> Matrix<Rationals> {
    Matrix::from_fn(Integers, rows, 1, |i, _| (i % 7 + 1).into()).to_fractions()
}

fn million(job: &str) -> (f64, Vec<u64>) {
    let mut random = fastrand::Rng::with_seed(0);
    let inputs =
        Vec::from_iter((0..1000).map(|_| Matrix::from_fn(Integers, 4, 4, |_, _| random.i32(-100..=100).into())));
    let (start, matrices) = (Instant::now(), inputs.iter().cycle().take(1_000_000));
    match job {
        "det" => matrices.for_each(|a| drop(black_box(a.det()))),
        "hermite" => matrices.for_each(|a| drop(black_box(a.hermite()))),
        _ => matrices.for_each(|a| drop(black_box(a.smith()))),
    }
    (start.elapsed().as_secs_f64(), Vec::new())
}

fn read(path: &str) -> Matrix<Integers> {
    // The first line of a sparse file ends with a letter.
    let text = std::fs::read_to_string(path).unwrap().replacen('M', "0", 1);
    let rows = text.lines().map(|line| Vec::from_iter(line.split(' ').map(|entry| entry.parse::<Integer>().unwrap())));
    Matrix::from_rows(Integers, rows).unwrap()
}

fn peak_megabytes() -> Option<f64> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    Some(status.split_once("VmHWM:")?.1.split_whitespace().next()?.parse::<f64>().ok()? / 1e3)
}

fn main() {
    let (arguments, field) = (Vec::from_iter(std::env::args()), PrimeField::new(CHECKSUM_PRIME).unwrap());
    let threads = arguments.get(3).map(|count| count.parse().unwrap());
    rayon::ThreadPoolBuilder::new().num_threads(threads.unwrap_or(2)).use_current_thread().build_global().unwrap();
    if threads.is_some() {
        return print_account(&arguments[1], &arguments[2]);
    }
    let (seconds, answer) =
        arguments.get(2).map_or_else(|| million(&arguments[1]), |path| run(&arguments[1], &read(path), field));
    let checksum = answer.iter().fold(0, |sum, x| field.add(&field.mul(&sum, &3), x));
    println!("{seconds} {} {checksum}", peak_megabytes().unwrap_or(0.0));
}
