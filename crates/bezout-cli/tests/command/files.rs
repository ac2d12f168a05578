//! Reading, converting, drawing, and the command's own manual.

use std::fs;

use bezout_jobs::Command;

use crate::support::{assert_error, bezout, finish, report, run, text};

#[test]
fn what_is_skipped_goes_to_standard_error_and_doubt_names_its_flag() {
    let outcome = finish(&mut bezout(&["det", "-"]), "Results\nleft;right\n1,5;2\n3;8\n");
    assert_eq!(outcome.stdout, "Ring: Q\nDeterminant: 6\n");
    assert!(
        outcome.stderr.contains("line 1: skipped the text `Results`") && outcome.stderr.contains("skipped the header")
    );
    assert_error(&["rank", "x,y\n1,2"], &["line 1", "--header"]);
    assert_eq!(report(&["rank", "x,y\n1,2", "--header"])["ring"], "Z");
    assert_eq!(report(&["rank", "x,y\n1,2", "--no-header"])["ring"], "Q[x,y]");
}

#[test]
fn convert_takes_the_format_from_the_flag_or_the_file_name() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("a.mtx");
    text(&["convert", "[1 9; 3 4]", "--ring", "GF(7)", "-o", path.to_str().unwrap()]);
    assert_eq!(
        text(&["convert", path.to_str().unwrap(), "--to", "sage"]),
        "# bezout ring: GF(7)\nmatrix(GF(7), [[1, 2],\n  [3, 4]])\n"
    );
    assert_error(&["convert", "[1 x]", "--to", "mtx"], &["row 1, column 2", "cannot hold `x`"]);
}

#[test]
fn pictures_hold_labels_as_text() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("a.svg");
    text(&["convert", "name,<script>,this & that\nrow one,1,0\n", "--plot", path.to_str().unwrap()]);
    let picture = fs::read_to_string(&path).unwrap();
    assert!(picture.contains("&lt;script&gt;") && picture.contains("this &amp; that") && picture.contains("1 nonzero"));
    text(&["mcmillan", "[(s-1)/(s^2+2s+5)]", "--plot", path.to_str().unwrap()]);
    let picture = fs::read_to_string(&path).unwrap();
    assert_eq!((picture.matches("pole at").count(), picture.matches("zero at").count()), (2, 1));
}

#[test]
fn every_example_runs_in_every_format() {
    for command in Command::all().filter(|command| command.name != "verify") {
        let help = text(&Vec::from_iter(command.name.split(' ').chain(["--help"])));
        assert!(help.contains(&format!("Example:\n  bezout {} ", command.name)), "{help}");
        for format in ["text", "json", "latex"] {
            let outcome =
                run(&[&Vec::from_iter(command.name.split(' ')), command.example, &["--format", format]].concat());
            assert_eq!(outcome.status, Some(0), "{}: {outcome:?}", command.name);
            assert!(format != "latex" || outcome.stdout.matches('{').count() == outcome.stdout.matches('}').count());
        }
    }
}

#[test]
fn the_command_documents_itself() {
    assert!(text(&["completions", "bash"]).contains("--certificate"));
    assert!(text(&["manual"]).contains(".SH \"BEZOUT INT CRT\""));
    assert_error(&["smiht", "[1]"], &["smith"]);
}

#[test]
fn short_inputs_that_stand_for_huge_ones_are_refused() {
    assert_error(&["det", "[9^9^9^9]"], &["too large"]);
    assert_error(&["det", "%%MatrixMarket matrix array real general\n1000000000 1000000000\n1"], &["limit"]);
    assert_eq!(finish(&mut bezout(&["det", "-"]), &"[".repeat(200_000)).status, Some(2));
}
