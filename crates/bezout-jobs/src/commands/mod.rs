//! The commands, a file for each family.
//!
//! A command is a [`Command`] constant and a function that is generic over the ring. The function takes its matrices
//! from the job, does the mathematics inside `Job::compute`, and fills in the report. Listing the constant in
//! [`GROUPS`] gives it to every front.

mod arithmetic;
mod control;
mod divisibility;
mod echelon;
mod eigen;
mod equivalence;
mod factors;
mod files;
mod generalized;
mod homology;
mod integers;
mod minors;
mod modules;
mod normal_forms;
mod operators;
mod poles;
mod popov;
mod powers;
mod similarity;
mod systems;

use bezout::{Result, Side};

use crate::command::{Command, Input};
use crate::job::Job;
pub use operators::OPERATORS;

/// The commands for one kind of task.
#[derive(Debug)]
pub struct Group {
    /// What one wants to do.
    pub title: &'static str,
    /// Those that do it.
    pub commands: &'static [Command],
}

/// Every command, in the order in which help lists them.
pub static GROUPS: &[Group] = &[
    Group {
        title: "Solve equations",
        commands: &[systems::SOLVE, systems::KERNEL, systems::INVERSE, echelon::RANK, arithmetic::DET, echelon::RREF],
    },
    Group {
        title: "Find normal forms and factorisations",
        commands: &[
            normal_forms::SMITH,
            normal_forms::HERMITE,
            normal_forms::HOWELL,
            echelon::PLE,
            echelon::RANK_FACTORIZATION,
            equivalence::EQUIVALENT,
            equivalence::COMPLETE,
            equivalence::ELEMENTARY,
        ],
    },
    Group {
        title: "Study groups, lattices and shapes",
        commands: &[
            modules::GROUP,
            homology::HOMOLOGY,
            modules::LLL,
            modules::IMAGE,
            modules::INTERSECT,
            modules::SATURATE,
        ],
    },
    Group {
        title: "Find eigenvalues and powers",
        commands: &[
            eigen::EIGEN,
            eigen::DIAGONALIZE,
            similarity::DIAGONALIZABLE,
            similarity::CHARPOLY,
            similarity::MINPOLY,
            similarity::JORDAN,
            similarity::FROBENIUS,
            similarity::SIMILAR,
            eigen::SIGNATURE,
            powers::POWER,
            powers::EXP,
        ],
    },
    Group {
        title: "Analyse a transfer matrix",
        commands: &[
            control::MCMILLAN,
            control::REALIZE,
            control::TRANSFER,
            control::COPRIME,
            divisibility::DOUBLY_COPRIME,
            control::TWO_SIDED,
            popov::SPLIT,
        ],
    },
    Group {
        title: "Divide and reduce polynomial matrices",
        commands: &[
            divisibility::GCD,
            divisibility::LCM,
            divisibility::DIVIDE,
            divisibility::DIOPHANTINE,
            popov::POPOV,
            popov::DEGREES,
        ],
    },
    Group {
        title: "Invert what has no inverse",
        commands: &[
            generalized::GINV,
            generalized::PROJECTIVE,
            generalized::FITTING,
            minors::GRAM,
            generalized::ENDOMORPHISM,
        ],
    },
    Group {
        title: "Do arithmetic",
        commands: &[
            arithmetic::MUL,
            operators::ADD,
            arithmetic::TRANSPOSE,
            arithmetic::TRACE,
            arithmetic::KRONECKER,
            systems::ADJUGATE,
            minors::MINORS,
            arithmetic::EVALUATE,
            factors::FACTOR,
        ],
    },
    Group {
        title: "Work with integers",
        commands: &[
            integers::GCD,
            integers::INVERSE,
            integers::CONGRUENCE,
            integers::CRT,
            integers::FACTOR,
            integers::PHI,
            integers::ORDER,
            integers::PRIMITIVE_ROOT,
            integers::UNITS,
        ],
    },
    Group { title: "Convert a file, or check a proof", commands: &[files::CONVERT, files::VERIFY] },
];

impl Command {
    /// Every command.
    pub fn all() -> impl Iterator<Item = &'static Self> {
        GROUPS.iter().flat_map(|group| group.commands)
    }

    /// The command with this name.
    pub fn named(name: &str) -> Option<&'static Self> {
        Self::all().find(|command| command.name == name)
    }
}

const ANY_MATRIX: Input = Input::one("A", "A matrix of any shape");
const SQUARE_MATRIX: Input = Input::one("A", "A square matrix");

/// Whether short vectors were asked for, which only Z has.
fn reducing(job: &Job) -> Result<bool> {
    if job.options.reduce { job.require_integers("--reduce").map(|()| true) } else { Ok(false) }
}

fn side(is_left: bool) -> Side {
    if is_left { Side::Left } else { Side::Right }
}
