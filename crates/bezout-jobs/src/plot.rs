//! Pictures, as SVG.

use std::collections::BTreeSet;

use bezout_formats::{AnyMatrix, Labels};

/// The longer side of the drawing, and the space around it.
const SIDE: f64 = 480.0;
const MARGIN: f64 = 50.0;
/// A larger matrix shares each mark among several entries.
const MAX_MARKS: usize = 240;
const LABEL_LENGTH: usize = 16;
const BLUE: &str = "#1f5fa8";
const RED: &str = "#c0392b";

/// A pole or a zero.
pub struct Point {
    pub re: f64,
    pub im: f64,
    pub multiplicity: usize,
    pub label: String,
}

fn escape(text: &str) -> String {
    let printable = text.replace(|c: char| c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}'), " ");
    printable.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

fn text(x: f64, y: f64, style: &str, content: &str) -> String {
    format!("<text x=\"{x:.1}\" y=\"{y:.1}\" {style}>{}</text>\n", escape(content))
}

/// `body` is drawn in a frame of this size, with its origin at the top left corner.
fn document(title: &str, (width, height): (f64, f64), margin: f64, body: &str) -> String {
    let (outer_width, outer_height) = (width.max(SIDE / 2.0) + margin + MARGIN, height + margin + MARGIN);
    let caption = text(0.0, height + 38.0, "font-size=\"13\"", title);
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{outer_width:.0}\" height=\"{outer_height:.0}\" font-family=\"sans-serif\" font-size=\"11\">\n\
         <rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n<g transform=\"translate({margin} {margin})\">\n{body}\
         <rect width=\"{width:.1}\" height=\"{height:.1}\" fill=\"none\" stroke=\"#444\"/>\n{caption}</g>\n</svg>\n"
    )
}

/// Where the nonzero entries are.
pub fn pattern(matrix: &dyn AnyMatrix, labels: &Labels) -> String {
    let ((rows, cols), places) = (matrix.shape(), matrix.nonzeros());
    let longer = rows.max(cols).max(1);
    let (shared, cell) = (longer.div_ceil(MAX_MARKS), (SIDE / longer as f64).min(40.0));
    let mark = cell * shared as f64;
    let size = if mark > 6.0 { mark - 1.0 } else { mark };
    let marks = BTreeSet::from_iter(places.iter().map(|(i, j)| (i / shared, j / shared)));
    let squares = marks
        .iter()
        .map(|&(i, j)| format!("M{:.1} {:.1}h{size:.1}v{size:.1}h-{size:.1}z", j as f64 * mark, i as f64 * mark));
    let mut body = format!("<path fill=\"{BLUE}\" d=\"{}\"/>\n", String::from_iter(squares));
    let is_labelled = cell >= 10.0 && *labels != Labels::default();
    for (names, style, x) in
        [(&labels.rows, "text-anchor=\"end\"", -5.0), (&labels.cols, "transform=\"rotate(-90)\"", 5.0)]
    {
        let label = |(k, name): (usize, &String)| {
            text(x, (k as f64 + 0.5) * cell + 4.0, style, &String::from_iter(name.chars().take(LABEL_LENGTH)))
        };
        body.extend(names.iter().enumerate().filter(|_| is_labelled).map(label));
    }
    let title = format!("{rows} x {cols}, {} nonzero entries", places.len());
    document(&title, (cols as f64 * cell, rows as f64 * cell), if is_labelled { 120.0 } else { MARGIN }, &body)
}

/// The complex plane with crosses for poles and circles for zeros. The stable region is shaded.
pub fn poles_and_zeros(poles: &[Point], zeros: &[Point], discrete: bool) -> String {
    let sizes =
        poles.iter().chain(zeros).flat_map(|point| [point.re.abs(), point.im.abs()]).filter(|size| size.is_finite());
    let largest = sizes.fold(if discrete { 1.0 } else { 0.0 }, f64::max);
    let reach = 1.2 * if largest > 0.0 { largest.clamp(1e-300, 1e300) } else { 1.0 };
    let (middle, decade) = (SIDE / 2.0, 10f64.powf((reach / 2.0).log10().floor()));
    let place = |value: f64| middle * (1.0 + (value / reach).clamp(-1.0, 1.0));
    let mut body = match discrete {
        true => format!(
            "<circle cx=\"{middle}\" cy=\"{middle}\" r=\"{:.1}\" fill=\"#eaf4ea\" stroke=\"#888\"/>\n",
            middle / reach
        ),
        false => format!("<rect width=\"{middle}\" height=\"{SIDE}\" fill=\"#eaf4ea\"/>\n"),
    };
    let digit = [5, 2].into_iter().find(|&digit| f64::from(digit) * decade <= reach / 2.0).unwrap_or(1);
    for tick in (-5..=5).map(|k| k * digit).filter(|&tick| f64::from(tick).abs() * decade < reach) {
        let name = format!("{tick}e{}", decade.log10().round());
        let value: f64 = name.parse().unwrap_or_default();
        let name = if tick == 0 || (1e-4..1e6).contains(&value.abs()) { value.to_string() } else { name };
        let (x, y, colour) = (place(value), place(-value), if tick == 0 { "#444" } else { "#ddd" });
        body += &format!("<path d=\"M{x:.1} 0V{SIDE}M0 {y:.1}H{SIDE}\" stroke=\"{colour}\"/>\n");
        body += &text(x, SIDE + 15.0, "text-anchor=\"middle\"", &name);
        body += &text(-5.0, y + 4.0, "text-anchor=\"end\"", &format!("{name}i"));
    }
    let (cross, circle) = ("m-5 -5l10 10m0 -10l-10 10", "m-6 0a6 6 0 1 0 12 0a6 6 0 1 0 -12 0");
    for (points, kind, shape, colour, rise) in [(poles, "pole", cross, RED, -7.0), (zeros, "zero", circle, BLUE, 15.0)]
    {
        for point in points {
            let (x, y, label) = (place(point.re), place(-point.im), escape(&point.label));
            body += &format!(
                "<path d=\"M{x:.1} {y:.1}{shape}\" fill=\"none\" stroke=\"{colour}\" stroke-width=\"2\"><title>{kind} at {label}</title></path>\n"
            );
            body.extend(
                (point.multiplicity > 1)
                    .then(|| text(x + 8.0, y + rise, &format!("fill=\"{colour}\""), &point.multiplicity.to_string())),
            );
        }
    }
    document("Poles (crosses) and zeros (circles). The stable region is shaded.", (SIDE, SIDE), MARGIN, &body)
}
