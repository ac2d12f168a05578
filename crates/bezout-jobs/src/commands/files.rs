//! Commands about files.

use bezout::{Error, Result, Ring};

use super::ANY_MATRIX;
use crate::certificate::{self, Certificate};
use crate::command::{Command, Input, InputKind};
use crate::dispatch::over_rings;
use crate::flags::{PLOT, RING, TO};
use crate::job::Job;
use crate::plot;
use crate::report::{Report, Value};

pub(super) const CONVERT: Command = Command {
    name: "convert",
    summary: "The matrix as it is read, or in another format",
    example: &["[1 2; 3 4]", "--to", "latex"],
    inputs: &[ANY_MATRIX],
    flags: &[RING, TO, PLOT],
    function: |job| over_rings!(job, convert),
};

fn convert<R: Ring>(ring: &R, job: &mut Job) -> Result<Report> {
    let (labels, is_sparse) = job.peek().map(|table| (table.labels().clone(), table.is_sparse())).unwrap_or_default();
    let value = if is_sparse { Value::from(&job.sparse_matrix(ring)?) } else { job.matrix(ring)?.into() };
    let mut report = job.report();
    if let Value::Matrix(matrix) = &value {
        report.verbatim = job.options.to.map(|format| format.write(&**matrix, &labels)).transpose()?;
        report.attachments.extend(job.options.plot.then(|| (PLOT.name, plot::pattern(&**matrix, &labels))));
    }
    Ok(report.with("matrix", "Matrix", value))
}

pub(super) const VERIFY: Command = Command {
    name: "verify",
    summary: "Whether a certificate proves its result",
    example: &["proof.json"],
    inputs: &[Input {
        kind: InputKind::Certificate,
        ..Input::one("FILE", "A certificate, as --certificate writes it")
    }],
    flags: &[],
    function: |job| {
        let certificate: Certificate = job.certificate.take().unwrap_or_default().parse()?;
        let verdict = job.compute(|| certificate::check(&certificate));
        let report = (Report::new("verify", certificate.ring().to_string()))
            .with("claim", "Claim", Value::Text(certificate.command().into()))
            .with("valid", "Proved", verdict.is_ok());
        match verdict {
            Ok(()) => Ok(report),
            Err(limit @ Error::Limit(_)) => Err(limit),
            Err(flaw) => Ok(report.no(format!("the certificate is false: {flaw}"))),
        }
    },
};
