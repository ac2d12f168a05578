//! How the ring is chosen.

use crate::support::{assert_error, report};

#[test]
fn each_kind_of_ring_computes() {
    for (ring, a, det) in [
        ("Z/7", "[1 2; 3 4]", "5"),
        ("Z/2^32", "[1 2; 3 4]", "4294967294"),
        ("Z/2^64", "[1 2; 3 4]", "18446744073709551614"),
        ("GF(2^89-1)", "[1 2; 3 4]", "618970019642690137449562109"),
        ("Z[t]", "[t 1; 1 t]", "t^2 - 1"),
        ("GF(7)[s]", "[s 1; 1 s]", "s^2 + 6"),
        ("GF(7)(s)", "[1/s 0; 0 8]", "1/s"),
        ("GF(2)[a]/(a^2+a+1)", "[a 0; 0 a]", "a + 1"),
        ("Q[e]/(e^2)", "[e 1; 1 e]", "-1"),
    ] {
        assert_eq!(report(&["det", a, "--ring", ring])["det"], det, "{ring}");
    }
}

#[test]
fn the_first_ring_that_holds_all_inputs_is_inferred() {
    for (a, b, ring) in [
        ("[4/2]", "[3]", "Z"),
        ("[1]", "[0.5]", "Q"),
        ("[i]", "[2]", "Z[i]"),
        ("[i]", "[1/2]", "Q[i]"),
        ("[1/2]", "[s]", "Q[s]"),
        ("[x]", "[1/x]", "Q(x)"),
    ] {
        assert_eq!(report(&["mul", a, b])["ring"], ring);
    }
}

#[test]
fn a_declared_ring_yields_only_to_the_flag() {
    let over = |ring| format!(r#"{{"ring": "{ring}", "rows": 1, "cols": 1, "entries": [["9"]]}}"#);
    assert_eq!(report(&["det", &over("GF(7)")])["det"], "2");
    assert_eq!(report(&["det", &over("GF(7)"), "--ring", "Z"])["det"], "9");
    assert_error(&["mul", &over("GF(7)"), &over("Q")], &["GF(7) and Q", "--ring"]);
}

#[test]
fn jobs_for_fields_move_a_domain_to_its_fractions() {
    for (domain, field) in [("Z", "Q"), ("Z[i]", "Q[i]"), ("Z[t]", "Q(t)"), ("F7[s]", "GF(7)(s)"), ("Z/7", "GF(7)")] {
        assert_eq!(report(&["rref", "[2 1]", "--ring", domain])["ring"], field);
    }
}

#[test]
fn a_job_without_meaning_names_a_ring_that_would_do() {
    assert_error(&["smith", "[t]", "--ring", "Z[t]"], &["principal ideal ring", "Q[t]"]);
    assert_error(&["rref", "[1]", "--ring", "Z/15"], &["needs a field", "GF(3)"]);
    assert_error(&["ple", "[e]", "--ring", "Q[e]/(e^2)"], &["needs a field", "Q(e)"]);
}

#[test]
fn unsupported_rings_are_refused() {
    assert_error(&["det", "[x y; y x]", "--ring", "Q(x,y)"], &["Q(x,y) is not supported"]);
    assert_error(&["det", "[1]", "--ring", "Z[v,w]/(w^2+5)"], &["not supported"]);
    assert_error(&["det", "[1]", "--ring", "Z/12[x]"], &["not supported"]);
}
