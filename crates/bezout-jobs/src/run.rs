//! A command from its arguments to its whole report.

use bezout::{Error, Integers, Result, Ring};
use bezout_formats::{Source, Table, read_facets, read_input, read_json, read_text};

use crate::command::{Command, InputKind, Request};
use crate::flags::CERTIFICATE;
use crate::job::Job;
use crate::options::Options;
use crate::report::{Report, Value};
use crate::ring::RingName;
use crate::stopwatch::{Phase, Stopwatch};
use crate::{steps, witness};

impl Command {
    /// Reads the inputs, whatever their kind.
    pub fn read(&self, arguments: &[Source], options: Options) -> Result<Request> {
        let mut request = Request::default();
        match (self.input_kind(&options), arguments) {
            (InputKind::Facets, [only]) => request.facets = Some(read_facets(*only)?),
            (InputKind::Facets, _) => {
                return Err(Error::Argument(
                    "facets come in one input: for boundary matrices, add --boundaries".into(),
                ));
            }
            (InputKind::Certificate, _) => {
                request.certificate = arguments.first().map(|&file| read_text(file)).transpose()?
            }
            (kind, _) => {
                for (index, &argument) in arguments.iter().enumerate() {
                    let text = || match argument {
                        Source::Argument(text) | Source::Typed(text) => Ok(text.to_owned()),
                        Source::File(..) => read_text(argument),
                    };
                    let table = match self.inputs.get(index).map_or(kind, |input| input.kind) {
                        InputKind::Number => numbers(&text()?),
                        InputKind::Element | InputKind::Setting => read_json(&serde_json::json!([[text()?]])),
                        _ => read_input(argument, &options.reading),
                    };
                    request.inputs.push(table.map_err(|error| self.locate(index, error))?);
                }
            }
        }
        Ok(Request { options, ..request })
    }

    /// The ring that the job would start in, and each matrix of the request over it, for a front to show before it runs.
    pub fn preview(&self, request: Request) -> Result<Report> {
        let (count, mut stopwatch) = (request.inputs.len(), Stopwatch::start());
        let mut job = Job::new(self, request, &mut stopwatch)?;
        let (ring, mut report) = (job.ring().clone(), job.report());
        let inputs = (0..count).map(|index| &self.inputs[index.min(self.inputs.len() - 1)]);
        for input in inputs.take_while(|input| input.kind != InputKind::Setting) {
            let value =
                if job.is_sparse() { Value::from(&job.sparse_matrix(&ring)?) } else { job.matrix(&ring)?.into() };
            report = report.with("matrix", input.name, value);
        }
        Ok(Report { notes: job.notes, ..report })
    }

    /// Does the job, and leaves `stopwatch` in [`Phase::Write`]. An answer of "no" is a report with a reason.
    pub fn run(&self, mut request: Request, stopwatch: &mut Stopwatch) -> Result<Report> {
        let (workers, work) = (request.workers.take(), || self.run_whole(request, stopwatch));
        match workers {
            Some(workers) => bezout::remote::run(std::rc::Rc::new(workers), work)?,
            // Within a context, a matrix that memory cannot hold is an error.
            None => bezout::Context::new(|_| std::ops::ControlFlow::Continue(())).run(work)?,
        }
    }

    fn run_whole(&self, request: Request, stopwatch: &mut Stopwatch) -> Result<Report> {
        if request.options.steps {
            steps::check_size(&request.inputs)?;
        }
        let kept = (request.options.steps || request.options.certificate).then(|| {
            (request.inputs.clone(), request.facets.as_ref().map(|found| found.facets.clone()), request.options.clone())
        });
        let mut report = self.answer(request, stopwatch)?;
        if let Some((mut inputs, facets, options)) = kept {
            stopwatch.enter(Phase::Compute);
            inputs.extend(options.via.clone());
            let ring = report.ring.parse::<RingName>()?.build()?;
            let inputs = inputs.into_iter().map(|table| table.into_matrix(ring.clone())).collect::<Result<Vec<_>>>()?;
            if options.certificate {
                report.attachments.push((
                    CERTIFICATE.name,
                    witness::certify(&report, &ring, &inputs, &facets.unwrap_or_default(), &options)?,
                ));
            }
            if options.steps {
                steps::add_to(&mut report, &inputs, &options)?;
            }
        }
        stopwatch.enter(Phase::Write);
        Ok(report)
    }
}

/// An integer, or several that colons separate.
fn numbers(text: &str) -> Result<Table> {
    let numbers = text.split(':').map(|text| Integers.parse(text)).collect::<Result<Vec<_>>>()?;
    Table::from_integers(1, numbers.len(), numbers)
}
