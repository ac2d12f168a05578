//! The options of a request, and the flags by which a front sets them.

use bezout::Result;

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

pub(crate) const TRANSFORMS: Flag = Flag {
    name: "transforms",
    help: "Also give the invertible matrices that lead to the form",
    kind: FlagKind::Switch(|options| options.transforms = true),
    is_set: |options| options.transforms,
};

pub(crate) const COLUMNS: Flag = Flag {
    name: "columns",
    help: "Work by columns and not by rows",
    kind: FlagKind::Switch(|options| options.columns = true),
    is_set: |options| options.columns,
};

/// Every flag, so that a command can refuse those that it does not list.
pub(crate) const FLAGS: &[Flag] = &[RING, TRANSFORMS, COLUMNS];
