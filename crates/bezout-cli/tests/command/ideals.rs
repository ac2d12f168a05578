//! Rings that are not principal, and the constructions of the textbooks.

use serde_json::{Value, json};

use crate::support::{assert_error, matrix, product, refusal, report, run, text};

fn convert(a: &str, ring: &str) -> Value {
    report(&["convert", a, "--ring", ring])["matrix"].take()
}

#[test]
fn systems_over_every_kind_of_ring() {
    for (a, b, ring, nullity) in [
        ("[2 t]", "[t+2]", "Z[t]", 1),
        ("[x y z]", "[x*y]", "Q[x,y,z]", 3),
        ("[2, 1+w]", "[2]", "Z[w]/(w^2+5)", 2),
        ("[2, 1+sqrt(-5)]", "[2]", "Z[sqrt(-5)]", 2),
        ("[2*x]", "[2*x^2]", "Z/4[x]", 1),
        ("[2, t+1]", "[1-1/t]", "Z[t,t^-1]", 1),
        ("[x, y]", "[x^3+x]", "Q[x,y]/(y^2-x^3-x)", 2),
        ("[a*x, y]", "[x+y]", "GF(4)[x,y]", 1),
        ("[K*x, y]", "[x]", "Q(K)[x,y]", 1),
        ("[2, x]", "[sqrt(-5)*x]", "Z[sqrt(-5)][x]", 1),
    ] {
        let found = report(&["solve", a, b, "--ring", ring]);
        assert_eq!(product(ring, &[&convert(a, ring), &found["solution"]]), convert(b, ring), "{ring}");
        assert_eq!(found["kernel"]["cols"], nullity, "{ring}");
        assert_eq!(report(&["kernel", a, "--ring", ring])["kernel"]["cols"], nullity, "{ring}");
        refusal(&["solve", a, "[1]", "--ring", ring], "no solution");
    }
    assert_eq!(refusal(&["solve", "[2 t]", "[t+3]", "--ring", "Z[t]"], "--field")["remainder"], matrix(&[["1"]]));
    assert_eq!(refusal(&["solve", "[x; y]", "[1; 1]"], "gives 0 =")["witness"]["modulus"], "0");
}

#[test]
fn generalized_inverses_are_short_and_unit_tests_quick() {
    assert!(text(&["ginv", "[x^2+y+z, y^2+z+x+1, z^2+x+y+2, x*y*z-1]"]).len() < 50_000);
    assert_eq!(report(&["ginv", "[1+2*t, 4]", "--ring", "Z[t]"])["ranks"], json!([{"rank": 1, "idempotent": "1"}]));
    refusal(&["ginv", "[2, t]", "--ring", "Z[t]"], "(2, t), is not idempotent");
    let ring = "GF(2)[a,b,c,d,f,x]/(a^32,b^32,c^32,d^32,f^32,x^32)";
    refusal(&["ginv", "[a+b+c+d+f+x]", "--ring", ring], "nilpotent");
    refusal(&["inverse", "[a+b+c+d+f+x]", "--ring", ring], "not a unit");
}

#[test]
fn ranks_over_curves() {
    let rank = |a, ring| report(&["rank", a, "--ring", ring])["rank"].take();
    assert_eq!(rank("[x,y;y,x]", "Q[x,y]/(x^2+y^2-1)"), 2);
    assert_eq!(rank("[x,y;y,x^2]", "Q[x,y]/(y^2-x^3)"), 1);
    assert_eq!(rank("[x,0;0,1-x]", "Q[x,y]/(x^2-x)"), 1);
    assert_error(&["rank", "[x]", "--ring", "Q[x,y]/(x*y)"], &["zero divisors", "`fitting`"]);
}

#[test]
fn rings_of_integers() {
    let found = report(&["smith", "[2, 1+w]", "--ring", "Z[w]/(w^2+5)"]);
    assert_eq!(found["invariant_ideals"], json!([{"generators": ["2", "w + 1"], "norm": "2"}]));
    for ring in ["Z[w]/(w^2+w+1)", "Z[zeta3]", "Z[(1+sqrt(5))/2]", "Z[i]"] {
        let found = report(&["smith", "[6 0; 0 4]", "--ring", ring, "--transforms"]);
        assert_eq!((&found["invariants"], &found["invariant_ideals"][1]["norm"]), (&json!(["2", "12"]), &json!("144")));
    }
    assert_error(&["smith", "[2]", "--ring", "Z[sqrt(-3)]"], &["not maximal at 2"]);
    assert_error(&["smith", "[2]", "--ring", "Z[(1+sqrt(-19))/2]", "--transforms"], &["division with remainder"]);
}

#[test]
fn transfer_matrices_over_other_fields() {
    assert_eq!(report(&["mcmillan", "[1/(1+i)]"])["denominators"], json!(["1 + i"]));
    assert_eq!(report(&["mcmillan", "[1/(s+1+i)]"])["stable"], true);
    assert_eq!(report(&["realize", "[K/(T*p+1)]", "--variable", "p"])["a"], matrix(&[["-1/T"]]));
    assert_error(&["realize", "[K/(T*p+1)]"], &["--variable"]);
    assert_eq!(report(&["transfer", "[1]", "[1]", "[1]", "[s]"])["transfer"], matrix(&[["(s^2 - s + 1)/(s - 1)"]]));
    assert_eq!(report(&["transfer", "[0]", "[1]", "[1]", "[d]"])["ring"], "Q(d)(s)");
}

#[test]
fn constructions_keep_their_identities() {
    assert_eq!(report(&["rref", "[0 1; 2 0]", "--transforms"])["left"], matrix(&[["0", "1/2"], ["1", "0"]]));
    assert_eq!(report(&["minors", "[1,2,3;4,5,6]", "2"])["minors"], matrix(&[["-3", "-6", "-3"]]));
    assert_error(&["minors", "[1 2]", "2"], &["sizes 0 to 1"]);
    assert_eq!(report(&["gram", "[1 0; 0 1]"])["ideals"], json!([["1"], ["1"], ["1"]]));
    let found = report(&["equivalent", "[2,0;0,3]", "[1,0;0,6]"]);
    assert_eq!(product("Z", &[&found["left"], &convert("[2,0;0,3]", "Z"), &found["right"]]), convert("[1,0;0,6]", "Z"));
    refusal(&["equivalent", "[2,0;0,3]", "[1,0;0,6]", "--left"], "Hermite forms differ");
    refusal(&["complete", "[2,4,6]"], "2 divides");
    refusal(&["complete", "[1;0]"], "dependent");
    let factors = report(&["elementary", "[5 3; 3 2]"])["factors"].take();
    let factors = Vec::from_iter(factors.as_array().unwrap().iter().map(|factor| &factor["matrix"]));
    assert_eq!(product("Z", &factors), convert("[5 3; 3 2]", "Z"));
    refusal(&["doubly-coprime", "[s]", "[s^2]"], "not coprime");
    refusal(&["diophantine", "[x]", "[y]", "[1]"], "row 1 of C");
    assert_eq!(report(&["two-sided", "[s+1]", "[s^3-s]", "[s]"])["denominator"], matrix(&[["s - 1"]]));
    assert_eq!(report(&["degrees", "[s^2, s; 0, 0]"])["degrees"], json!([2, -1]));
    assert_eq!(report(&["rank-factorization", "[1 2; 2 4]"])["left"], matrix(&[["1"], ["2"]]));
    assert_eq!(report(&["endomorphism", "[1 1; 0 0]", "[3 3; 0 0]"])["polynomial"], "x - 3");
}

#[test]
fn steps_end_in_the_answer() {
    let last = |args: &[&str]| {
        let mut steps = report(&[args, &["--steps"]].concat())["steps"].take();
        steps.as_array_mut().unwrap().pop().unwrap()["matrix"]["entries"].take()
    };
    assert_eq!(last(&["gcd", "[4]", "[6]"])[0][0], "2");
    assert_eq!(last(&["kernel", "[2 4]"])[1], json!(["0", "-2", "1"]));
    assert_eq!(last(&["mcmillan", "[1/s, 0; 0, 1/(s+1)]"]), json!([["1", "0"], ["0", "s^2 + s"]]));
}

#[test]
fn certificates_of_solutions_and_inverses() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("proof.json");
    let file = file.to_str().unwrap();
    for args in [
        &["solve", "[2 t]", "[t+2]", "--ring", "Z[t]"][..],
        &["solve", "[1+2*t, 4]", "[t]", "--ring", "Z[t]"],
        &["solve", "[2]", "[t]", "--ring", "Z[t]"],
        &["solve", "[2*x, x]", "[x]", "--ring", "Z/4[x]"],
        &["kernel", "[1+x*y, x^2]"],
        &["ginv", "[1+2*t, 4]", "--ring", "Z[t,t^-1]"],
        &["ginv", "[1+2*x, 0; 0, 0]", "--ring", "Z/4[x]"],
        &["ginv", "[2, 1+sqrt(-5); 1-sqrt(-5), 3]", "--ring", "Z[sqrt(-5)]"],
        &["ginv", "[1 t]", "--via", "[1; 0]", "--ring", "Z[t]"],
        &["smith", "[2, sqrt(2)]", "--ring", "Z[sqrt(2)]"],
        &["mcmillan", "[1/(1+i)]"],
    ] {
        let outcome = run(&[args, &["--certificate", file]].concat());
        assert!(matches!(outcome.status, Some(0 | 1)), "{outcome:?}");
        assert_eq!(report(&["verify", file])["valid"], true);
        std::fs::write(file, std::fs::read_to_string(file).unwrap().replacen("    [\"", "    [\"1+", 1)).unwrap();
        assert_eq!(run(&["verify", file]).status, Some(1), "{args:?}");
    }
    assert_error(&["kernel", "[x y]", "--certificate", file], &["generalized inverse"]);
}
