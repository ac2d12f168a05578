//! Bad requests end with status 2, and a message with the cause and the place.

use crate::support::{assert_error, bezout, finish};

#[test]
fn ragged_rows() {
    assert_error(&["smith", "[1 2; 3]"], &["row 2", "1 entr"]);
    assert_error(&["mul", "[1 2; 3]", "[1]"], &["input A", "row 2"]);
}

#[test]
fn an_entry_outside_the_ring() {
    assert_error(&["smith", "[1 2; 1/2 4]", "--ring", "Z"], &["row 2", "column 1", "`1/2` is not in Z"]);
    assert_error(&["rref", "[1 2; 1/2 4]", "--ring", "Z"], &["row 2", "column 1", "`1/2` is not in Z"]);
    assert_error(&["mul", "[1]", "[x]", "--ring", "Q"], &["input B", "`x` is not in Q"]);
    assert_error(&["det", "[1/0]"], &["row 1", "column 1", "divides by zero"]);
}

#[test]
fn a_composite_modulus_of_a_field() {
    assert_error(&["smith", "[1]", "--ring", "GF(6)"], &["GF(6)", "composite", "Z/6"]);
    assert_error(&["smith", "[1]", "--ring", "GF(2^64+1)[x]"], &["composite"]);
}

#[test]
fn a_wrong_shape() {
    assert_error(&["det", "[1 2 3; 4 5 6]"], &["square", "2 x 3"]);
    assert_error(&["mul", "[1 2]", "[1 2 3]"], &["1 x 2", "1 x 3"]);
}

#[test]
fn a_missing_file() {
    assert_error(&["smith", "no-such-file.mtx"], &["no-such-file.mtx", "such file"]);
}

#[test]
fn a_wrong_command_line() {
    assert_error(&["det", "[1]", "--transforms"], &["--transforms"]);
    assert_error(&["smith", "[1]", "--columns"], &["--columns"]);
    assert_error(&["mul", "[1]"], &["<B>"]);
    assert_error(&["smit", "[1]"], &["smith"]);
    assert_error(&["det", "[1]", "--threads", "0"], &["--threads"]);
    assert_error(&["det", "[1]", "--ring", "Z12"], &["Z/12"]);
}

#[test]
fn an_unknown_kernel() {
    let outcome = finish(bezout(&["det", "[1]"]).env("BEZOUT_KERNEL", "abacus"), "");
    assert_eq!((outcome.status, outcome.stdout.as_str()), (Some(2), ""));
    assert!(outcome.stderr.contains("abacus"), "{outcome:?}");
}
