use bezout::{Fractions, GaussianRationals, Integers, IntegersMod, Matrix, Polynomials, Rationals, Ring};

use crate::testing::table;
use crate::{Format, Labels};

fn assert_round_trips<R: Ring>(ring: R, entries: &[&str], refusing: &[Format]) {
    for (rows, cols) in [(0, 0), (0, 3), (3, 0), (1, 1), (1, 4), (4, 1), (2, 2), (3, 3), (2, 11)] {
        for start in 0..entries.len() {
            let a = Matrix::from_fn(ring.clone(), rows, cols, |i, j| {
                ring.parse(entries[(start + i * cols + j) % entries.len()]).unwrap()
            });
            for (name, format) in Format::ALL {
                for written in [format.write(&a, &Labels::default()), format.write(&a.to_sparse(), &Labels::default())]
                {
                    match written {
                        Ok(text) => {
                            assert_eq!(table(&text).into_matrix(ring.clone()).as_ref(), Ok(&a), "{name}: {text}")
                        }
                        Err(error) => assert!(refusing.contains(&format), "{name}: {error}"),
                    }
                }
            }
        }
    }
}

#[test]
fn every_format_reads_back() {
    let numbers_only = [Format::MatrixMarket, Format::Sms];
    assert_round_trips(Integers, &["1", "0", "-234", "10^30", "100"], &[]);
    assert_round_trips(Rationals, &["-1/8", "5/2", "0", "3/1000"], &[]);
    assert_round_trips(Rationals, &["1/3", "-7"], &[]);
    assert_round_trips(IntegersMod::new(12).unwrap(), &["1", "11", "0"], &[]);
    assert_round_trips(GaussianRationals, &["i", "-2/3 - 11/10*i", "4", "1/2 - i"], &[Format::Sms]);
    let line = Polynomials::new(bezout::PrimeField::new(5).unwrap(), "x").unwrap();
    assert_round_trips(
        bezout::QuotientRing::new(line.clone(), line.parse("x^2 + 1").unwrap()).unwrap(),
        &["x + 4", "2"],
        &numbers_only,
    );
    for name in ["x", "e", "x1", "lambda", "s_2"] {
        let entries = ["x", "2*x - 3", "-x^12/2 + 1", "(x + 1/2)/(x^2 + 2)", "-3*x/(x + 1)", "1/x^2", "0"]
            .map(|entry| entry.replace('x', name));
        let ring = Fractions::new(Polynomials::new(Rationals, name).unwrap());
        assert_round_trips(ring, &entries.each_ref().map(String::as_str), &numbers_only);
    }
}

#[test]
fn the_ring_reads_back_where_the_format_has_comments() {
    let a = Matrix::from_rows(IntegersMod::new(12).unwrap(), [[1, 2]]).unwrap();
    for (name, format) in Format::ALL.into_iter().filter(|(name, _)| !["csv", "sms"].contains(name)) {
        assert_eq!(table(&format.write(&a, &Labels::default()).unwrap()).ring_hint(), Some("Z/12"), "{name}");
    }
}

#[test]
fn labels_stay_text_and_read_back() {
    let a = Matrix::from_rows(Integers, [[1, 2], [3, 4]]).unwrap();
    let (odd, short) = (
        ["=cmd|' /C \"x\"'!A0", r"\input{a} & 5%, #1"].map(String::from).to_vec(),
        vec!["x".to_owned(), "7".to_owned()],
    );
    let tricky = vec![r"PK PK \begin{".to_owned(), "Total".to_owned()];
    for (rows, cols) in [(&tricky, &vec![]), (&odd, &short), (&short, &odd), (&vec![], &short), (&short, &vec![])] {
        let labels = Labels { rows: rows.clone(), cols: cols.clone() };
        for format in [Format::Csv, Format::Latex] {
            let text = format.write(&a, &labels).unwrap();
            assert!(if format == Format::Csv { !text.contains("\"=") } else { !text.contains(r"\input") }, "{text}");
            let read = table(&text);
            assert_eq!((read.labels().clone(), read.into_integer_matrix()), (labels.clone(), Ok(a.clone())), "{text}");
        }
    }
}
