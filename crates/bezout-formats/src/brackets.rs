//! Text in brackets.

const OPENING: [char; 4] = ['(', '[', '{', '<'];
const CLOSING: [char; 4] = [')', ']', '}', '>'];

/// The parts of `text` between the separators that stand outside all brackets.
pub fn split_outside(text: &str, separates: impl Fn(char) -> bool) -> impl Iterator<Item = &str> {
    let mut depth = 0usize;
    text.split(move |c| {
        depth = (depth + usize::from(OPENING.contains(&c))).saturating_sub(usize::from(CLOSING.contains(&c)));
        depth == 0 && separates(c)
    })
}

/// The same for one separator.
pub fn parts(text: &str, separator: char) -> Vec<&str> {
    split_outside(text, |c| c == separator).collect()
}

/// For a text that starts with a bracket, what that encloses and what follows.
pub fn enclosed(text: &str) -> Option<(&str, &str)> {
    let kind = OPENING.iter().position(|&opening| text.starts_with(opening))?;
    let mut depth = 0usize;
    let end = text.find(|c| {
        depth = depth + usize::from(c == OPENING[kind]) - usize::from(c == CLOSING[kind]);
        depth == 0
    })?;
    Some((&text[1..end], &text[end + 1..]))
}
