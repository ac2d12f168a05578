//! Shell completions and the manual page, from the grammar.

use std::io;

use clap::ArgMatches;
use clap_complete::Shell;
use clap_mangen::Man;

use crate::grammar::{COMPLETIONS, MANUAL, command_line};

/// The script or the page, if that is what the command line asks for.
pub fn requested(matches: &ArgMatches, kernel: &str) -> Option<Vec<u8>> {
    let mut text = Vec::new();
    match matches.subcommand()? {
        (COMPLETIONS, matches) => {
            clap_complete::generate(*matches.get_one::<Shell>("SHELL")?, &mut command_line(kernel), "bezout", &mut text)
        }
        (MANUAL, _) => write_page(command_line(kernel), &mut text).ok()?,
        _ => return None,
    }
    Some(text)
}

/// One page, with a section for each command.
fn write_page(grammar: clap::Command, page: &mut Vec<u8>) -> io::Result<()> {
    let main = Man::new(grammar.clone());
    for render in [Man::render_title, Man::render_name_section, Man::render_synopsis_section, Man::render_extra_section]
    {
        render(&main, page)?;
    }
    *page = String::from_utf8_lossy(page).replace(".SH EXTRA", ".SH DESCRIPTION").into_bytes();
    let members = |command: &clap::Command| match command.has_subcommands() {
        true => Vec::from_iter(
            command
                .get_subcommands()
                .map(|inner| (format!("{} {}", command.get_name(), inner.get_name()), inner.clone())),
        ),
        false => vec![(command.get_name().to_owned(), command.clone())],
    };
    for (name, command) in grammar.get_subcommands().flat_map(members) {
        let (man, mut sections) = (Man::new(command.bin_name(format!("bezout {name}"))), Vec::new());
        for render in [
            Man::render_synopsis_section,
            Man::render_description_section,
            Man::render_options_section,
            Man::render_extra_section,
        ] {
            render(&man, &mut sections)?;
        }
        let sections = String::from_utf8_lossy(&sections).replace(".SH ", ".SS ").replace(".SS EXTRA", ".SS USE");
        page.extend(format!(".SH \"BEZOUT {}\"\n{sections}", name.to_uppercase()).bytes());
    }
    Ok(())
}
