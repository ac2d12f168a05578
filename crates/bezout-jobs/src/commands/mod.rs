//! The commands, a file for each family.
//!
//! A command is a [`Command`] constant and a function that is generic over the ring. The function takes its matrices
//! from the job, does the mathematics inside `Job::compute`, and fills in the report. Listing the constant in
//! [`COMMANDS`] gives it to every front.

mod arithmetic;
mod echelon;
mod normal_forms;

use crate::command::{Command, Input};

/// Every command, in the order in which help lists them.
pub static COMMANDS: &[Command] = &[
    normal_forms::SMITH,
    normal_forms::HERMITE,
    echelon::RREF,
    echelon::PLE,
    echelon::RANK,
    arithmetic::DET,
    arithmetic::MUL,
];

const ANY_MATRIX: Input = Input::one("A", "A matrix of any shape");
const SQUARE_MATRIX: Input = Input::one("A", "A square matrix");
