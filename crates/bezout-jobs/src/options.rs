//! The options of a request, and the flags by which a front sets them.

use bezout::{Error, Expression, Result};
use bezout_formats::{ReadOptions, Table, read_input};

use crate::ring::RingName;

/// What a request asks for, beyond its inputs. Each field has one [`Flag`].
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// The ring of the entries. Without it, the ring is inferred from the inputs.
    pub ring: Option<RingName>,
    /// Whether to give the transforms that lead to a normal form.
    pub transforms: bool,
    /// Whether to work by columns and not by rows.
    pub columns: bool,
    /// Whether to work on the left side.
    pub left: bool,
    /// Whether to work on the right side, in a command whose default is the left.
    pub right: bool,
    /// Whether a system runs in discrete time.
    pub discrete: bool,
    /// What each column adds to its degrees.
    pub shift: Vec<i64>,
    /// Which generalized inverse is wanted.
    pub kind: Option<InverseKind>,
    /// A matrix that is crossed with the input.
    pub via: Option<Table>,
    /// Whether to force the method of the Gram polynomials.
    pub gram: bool,
    /// Whether to minimise the residual of a system.
    pub least_squares: bool,
    /// Whether the inputs are boundary matrices and not facets.
    pub boundaries: bool,
    /// Whether to give reduced homology.
    pub reduced: bool,
    /// Whether to give cohomology.
    pub cohomology: bool,
    /// Whether to shorten vectors by LLL.
    pub reduce: bool,
    /// Whether to give generators.
    pub generators: bool,
    /// An element of a group, whose order is wanted.
    pub element: Option<Vec<Expression>>,
}

/// A kind of generalized inverse.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum InverseKind {
    /// Any X with A X A = A and X A X = X.
    Reflexive,
    /// The one for which A X and X A are self-adjoint.
    MoorePenrose,
    /// The one that commutes with A.
    Group,
    /// The group inverse of the part of A that is not nilpotent.
    Drazin,
}

/// One field of [`Options`] as a user meets it: a flag of the command, or a keyword argument.
#[derive(Debug)]
pub struct Flag {
    /// The name, without dashes in front.
    pub name: &'static str,
    /// One line of help.
    pub help: &'static str,
    /// How it is set.
    pub kind: FlagKind,
    pub(crate) is_set: fn(&Options) -> bool,
}

/// How a [`Flag`] is set.
#[derive(Debug)]
pub enum FlagKind {
    /// It takes no value, and this function turns it on.
    Switch(fn(&mut Options)),
    /// It takes text.
    Value {
        /// What stands for the text in help.
        placeholder: &'static str,
        /// Reads the text into the options.
        set: fn(&mut Options, &str) -> Result<()>,
    },
}

pub(crate) const RING: Flag = Flag {
    name: "ring",
    help: "The ring, such as Z, Q, Z/12, GF(7), Z[i], Q[x] or Q(s) [default: inferred from the entries]",
    kind: FlagKind::Value { placeholder: "RING", set: |options, text| text.parse().map(|r| options.ring = Some(r)) },
    is_set: |options| options.ring.is_some(),
};

/// Defines a flag that sets a `bool` field.
macro_rules! switch {
    ($constant:ident, $field:ident, $name:literal, $help:literal) => {
        pub(crate) const $constant: Flag = Flag {
            name: $name,
            help: $help,
            kind: FlagKind::Switch(|options| options.$field = true),
            is_set: |options| options.$field,
        };
    };
}

switch!(TRANSFORMS, transforms, "transforms", "Also give the invertible matrices that lead to the form");
switch!(COLUMNS, columns, "columns", "Work by columns and not by rows");
switch!(LEFT, left, "left", "Work on the left side");
switch!(RIGHT, right, "right", "Work on the right side");
switch!(DISCRETE, discrete, "discrete", "Judge stability by the unit circle and not by the left half-plane");
switch!(GRAM, gram, "gram", "Use the general method of Gram polynomials, even where there is a faster one");
switch!(LEAST_SQUARES, least_squares, "least-squares", "Over Q, make A X - B as short as can be");
switch!(BOUNDARIES, boundaries, "boundaries", "The inputs are the boundary matrices D1, D2, ..., which act on columns");
switch!(REDUCED, reduced, "reduced", "Give reduced homology");
switch!(COHOMOLOGY, cohomology, "cohomology", "Give cohomology");
switch!(REDUCE, reduce, "reduce", "Over Z, make kernel vectors, solutions and transforms short by LLL");
switch!(GENERATORS, generators, "generators", "Also give generators");

pub(crate) const ELEMENT: Flag = Flag {
    name: "element",
    help: "Also give the order of this combination of the generators, such as 1,0,2",
    kind: FlagKind::Value {
        placeholder: "LIST",
        set: |options, text| list(text, str::parse).map(|element| options.element = Some(element)),
    },
    is_set: |options| options.element.is_some(),
};

pub(crate) const SHIFT: Flag = Flag {
    name: "shift",
    help: "What each column adds to its degrees, such as 0,2,1",
    kind: FlagKind::Value {
        placeholder: "LIST",
        set: |options, text| {
            let read = |item: &str| {
                item.parse().map_err(|_| Error::Syntax(format!("the shift `{item}` is not a small integer")))
            };
            list(text, read).map(|shift| options.shift = shift)
        },
    },
    is_set: |options| !options.shift.is_empty(),
};

pub(crate) const KIND: Flag = Flag {
    name: "kind",
    help: "reflexive, moore-penrose, group or drazin [default: reflexive]",
    kind: FlagKind::Value {
        placeholder: "KIND",
        set: |options, text| {
            options.kind = Some(match text.to_lowercase().replace('_', "-").as_str() {
                "reflexive" => InverseKind::Reflexive,
                "moore-penrose" => InverseKind::MoorePenrose,
                "group" => InverseKind::Group,
                "drazin" => InverseKind::Drazin,
                _ => {
                    return Err(Error::Argument(format!(
                        "the kind `{text}` is not reflexive, moore-penrose, group or drazin"
                    )));
                }
            });
            Ok(())
        },
    },
    is_set: |options| options.kind.is_some(),
};

pub(crate) const VIA: Flag = Flag {
    name: "via",
    help: "Give the inverse that has the image and the kernel of this matrix",
    kind: FlagKind::Value {
        placeholder: "C",
        set: |options, text| read_input(text, &ReadOptions::default()).map(|table| options.via = Some(table)),
    },
    is_set: |options| options.via.is_some(),
};

/// Reads values that commas separate, with or without brackets around them.
fn list<T>(text: &str, read: fn(&str) -> Result<T>) -> Result<Vec<T>> {
    text.trim_matches(['[', ']', ' ']).split(',').map(|item| read(item.trim())).collect()
}

/// Every flag, so that a command can refuse those that it does not list.
pub(crate) const FLAGS: &[Flag] = &[
    RING,
    TRANSFORMS,
    COLUMNS,
    LEFT,
    REDUCE,
    GENERATORS,
    ELEMENT,
    RIGHT,
    DISCRETE,
    SHIFT,
    KIND,
    VIA,
    GRAM,
    LEAST_SQUARES,
    BOUNDARIES,
    REDUCED,
    COHOMOLOGY,
];
