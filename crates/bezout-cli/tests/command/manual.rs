//! The examples of the manual. In a `console` block, a line `...` stands for the rest of the output.

use std::fs;
use std::path::Path;

use bezout_jobs::{Arity, Command, GROUPS};

use crate::support::{bezout, finish, report, run, text};

fn page(name: &str) -> String {
    fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join("../../docs").join(name)).unwrap()
}

/// The words of a command line, where double quotes keep spaces.
fn words(line: &str) -> Vec<&str> {
    let parts = line.split('"').enumerate();
    parts.flat_map(|(k, part)| if k % 2 == 1 { vec![part] } else { part.split_whitespace().collect() }).collect()
}

#[test]
fn every_example_prints_what_the_manual_shows() {
    let (root, folder, mut count) =
        (Path::new(env!("CARGO_MANIFEST_DIR")).join("../.."), tempfile::tempdir().unwrap(), 0);
    for page in
        fs::read_dir(root.join("docs")).unwrap().map(|entry| entry.unwrap().path()).chain([root.join("README.md")])
    {
        let text = fs::read_to_string(&page).unwrap();
        let blocks = text.split("```console\n").skip(1).map(|rest| rest.split("```").next().unwrap());
        for (line, shown) in
            blocks.flat_map(|block| block.split("$ bezout ").skip(1)).map(|example| example.split_once('\n').unwrap())
        {
            let printed = finish(bezout(&words(line)).current_dir(&folder), "").stdout;
            let matches = shown.strip_suffix("...\n").map_or(printed == shown, |start| printed.starts_with(start));
            assert!(matches, "{}: {line}\n{printed}", page.display());
            count += 1;
        }
    }
    assert!(count > Command::all().count());
}

#[test]
fn the_reference_and_the_help_have_every_command_in_its_group() {
    for (listing, heading) in [(page("commands.md"), "\n## "), (text(&["--help"]), "\n\n")] {
        for group in GROUPS {
            let section = listing.split(heading).find(|section| section.starts_with(group.title)).expect(group.title);
            for name in group.commands.iter().map(|command| command.name) {
                let entry = section.split("\n### ").find(|entry| entry.starts_with(&format!("{name}\n")));
                let has_example = entry.is_some_and(|entry| entry.contains(&format!("$ bezout {name} ")));
                assert!(has_example || heading == "\n\n" && section.contains(&format!("\n  {name} ")), "{name}");
            }
        }
    }
}

#[test]
fn the_table_of_jobs_and_rings_is_true() {
    const A: &str = "[2 1; 1 1]";
    let page = page("rings.md");
    let lines = page.lines().skip_while(|line| !line.starts_with("| Jobs |")).take_while(|line| line.starts_with('|'));
    let table = Vec::from_iter(
        lines.map(|line| Vec::from_iter(line.split('|').skip(1).map(|cell| cell.trim_matches([' ', '`'])))),
    );
    let (rings, mut listed) = (&table[0][1..table[0].len() - 1], Vec::new());
    let names = Vec::from_iter(rings.iter().map(|ring| report(&["det", A, "--ring", ring])["ring"].take()));
    for (job, row) in table[2..].iter().flat_map(|row| row[0].split("`, `").map(move |job| (job, row))) {
        let inputs = match job {
            "factor" => vec!["6"],
            "power" | "minors" => vec![A, "2"],
            "evaluate" => vec![A, "u^2"],
            "homology" => vec![A, "--boundaries"],
            "endomorphism" => vec!["[1 0; 0 1]", A],
            _ => Command::named(job)
                .expect(job)
                .inputs
                .iter()
                .filter(|input| input.arity != Arity::Optional)
                .map(|_| A)
                .collect(),
        };
        for ((ring, name), stated) in rings.iter().zip(&names).zip(&row[1..]) {
            let outcome = run(&[&[job, "--ring", ring, "--format", "json"], &inputs[..]].concat());
            let found = match serde_json::from_str::<serde_json::Value>(&outcome.stdout) {
                Ok(report) => ["moves", "yes"][usize::from(report["ring"] == *name)],
                Err(_) => "no",
            };
            assert!(found == *stated && outcome.status <= Some(2), "{job} over {ring}: {outcome:?}");
        }
        listed.push(job);
    }
    let takes_ring = |command: &&Command| command.flags.iter().any(|flag| flag.name == "ring");
    assert!(Command::all().filter(takes_ring).all(|command| listed.contains(&command.name)));
}
