//! What makes a result easy to check. Nothing here is trusted: `certificate` checks it.

mod minors;

use bezout::{DynamicRing, Error, EuclideanRing, Integer, Matrix, Polynomials, Result, Ring};
use bezout_formats::Table;
use serde_json::{Value as Json, json};

use crate::certificate::{
    Certificate, Fields, Tree, at_infinity, boundaries, characteristic_matrix, converted, crossing_systems,
    spectral_rings,
};
use crate::command::{Command, Request};
use crate::options::{InverseKind, Options};
use crate::report::{Report, Value};
use crate::ring::{Element, Erased, RingName};
use crate::stopwatch::Stopwatch;

/// Items that describe a proved result in other words, some of them rounded.
const DESCRIPTIONS: [&str; 13] = [
    "structure",
    "generators",
    "map",
    "order",
    "poles",
    "zeros",
    "stable",
    "invariant_ideals",
    "definiteness",
    "unit",
    "factors",
    "conditions",
    "cases",
];

/// The certificate of `report`, as text.
pub fn certify(
    report: &Report,
    ring: &DynamicRing,
    inputs: &[Erased],
    facets: &[Vec<u32>],
    options: &Options,
) -> Result<String> {
    if report.command == "homology" && !ring.is_domain() {
        return Err(Error::Ring(format!("homology has a certificate only over a domain, and not over {ring}")));
    }
    if options.least_squares {
        return Err(Error::Argument("--least-squares has no certificate".into()));
    }
    let is_unproved = report.command == "ginv" || report.get("remainder").is_some();
    if let Some(reason) = report.reason.as_ref().filter(|_| is_unproved && !ring.is_euclidean()) {
        return Err(Error::Ring(format!("{reason}; but this answer has a certificate only over a principal ring")));
    }
    // Only a generalized inverse shows briefly that a kernel is whole.
    let has_open_kernel = report.get("kernel").is_some()
        && !ring.is_euclidean()
        && rerun("ginv", &inputs[0], Options::default())?.reason.is_some();
    if report.command == "kernel" && has_open_kernel
        || report.command == "rank" && !ring.is_domain() && !ring.is_euclidean()
    {
        let need = if has_open_kernel { "A has a generalized inverse" } else { "the ring is known to be a domain" };
        return Err(Error::Ring(format!("over a ring that is not principal, this has a certificate only if {need}")));
    }
    let kind = match options.kind {
        _ if options.via.is_some() => "via",
        Some(InverseKind::MoorePenrose) => "moore-penrose",
        Some(InverseKind::Group) => "group",
        Some(InverseKind::Drazin) => "drazin",
        _ => "reflexive",
    };
    let choices = match report.command {
        "hermite" | "howell" | "rref" => json!({"columns": options.columns}),
        "popov" => json!({"columns": options.columns, "shift": options.shift}),
        "kernel" | "gcd" => json!({"left": options.left}),
        "homology" => json!({"facets": facets, "reduced": options.reduced, "cohomology": options.cohomology}),
        "lll" => json!({"delta": options.delta()?.to_string()}),
        "ginv" => json!({"kind": kind}),
        _ => json!({}),
    };
    let claims = report
        .items
        .iter()
        .filter(|item| !(DESCRIPTIONS.contains(&item.name) || has_open_kernel && item.name == "kernel"));
    let claims = object(claims.map(|item| (item.name, exact_part(&item.value).to_json())));
    let (ring_name, answer) = (json!(report.ring), if report.reason.is_none() { "yes" } else { "no" });
    let heading = format!(
        "{{\n\"format\": 1,\n\"command\": \"{}\",\n\"ring\": {ring_name},\n\"options\": {choices}",
        report.command
    );
    let text = |inputs: &[Erased], witness: &str| {
        let inputs = Vec::from_iter(inputs.iter().map(|a| Value::from(a).to_json())).join(", ");
        format!(
            "{heading},\n\"inputs\": [{inputs}],\n\"answer\": \"{answer}\",\n\"result\": {claims},\n\"witness\": {witness}\n}}\n"
        )
    };
    // Only the witness of homology takes its inputs as the checker does.
    let certificate: Certificate = text(if report.command == "homology" { inputs } else { &[] }, "{}").parse()?;
    let mut witness = Witness { fields: certificate.fields(), found: Vec::new(), prefix: String::new() };
    witness.find(report, inputs, options, kind)?;
    Ok(text(inputs, &object(witness.found.iter().map(|(name, value)| (name.as_str(), value.to_json())))))
}

/// With a line for each field.
fn object<'a>(fields: impl Iterator<Item = (&'a str, String)>) -> String {
    let mut text = String::from("{");
    for (name, value) in fields {
        text.extend([if text.len() > 1 { "," } else { "" }, "\n  \"", name, "\": ", &value]);
    }
    text + "\n}"
}

/// Without such items in its records.
fn exact_part(value: &Value) -> Value {
    match value {
        Value::List(members) => Value::List(members.iter().map(exact_part).collect()),
        Value::Record(items) => Value::Record(
            items.iter().filter(|item| !["roots", "structure", "generators"].contains(&item.name)).cloned().collect(),
        ),
        _ => value.clone(),
    }
}

/// A value as the checker will see it.
fn reread(value: &Value) -> Json {
    serde_json::from_str::<Tree>(&value.to_json()).expect("the writer gives JSON").0
}

/// The report of another command, with its transforms if it has any.
fn rerun(command: &str, a: &Erased, options: Options) -> Result<Report> {
    let command = Command::named(command).expect("it is in the table");
    let options = Options { transforms: command.takes("transforms"), ..options };
    command.answer(
        Request { inputs: vec![Table::from_matrix(a)?], options, ..Request::default() },
        &mut Stopwatch::start(),
    )
}

fn inverse(a: &Erased) -> Result<Erased> {
    Ok(a.inverse()?.expect("a transform is invertible"))
}

/// Some X with `A X = B`, which is known to exist.
fn quotient(a: &Erased, b: &Erased) -> Result<Erased> {
    Ok(a.solve(b)?.expect("the columns of A generate those of B").solution().clone())
}

/// Whether an echelon form is square, with a pivot in each column.
fn is_triangular(form: &Erased) -> bool {
    form.is_square() && (0..form.rows()).all(|i| !form.ring().is_zero(&form[(i, i)]))
}

/// `A H^-1` for such a form H, whose rows generate those of A.
fn over_triangle(mut a: Erased, form: &Erased) -> Erased {
    let ring = form.ring();
    for j in 0..form.cols() {
        let (above, column): (Vec<_>, Vec<_>) =
            (0..j).filter(|&k| !ring.is_zero(&form[(k, j)])).map(|k| (k, form[(k, j)].clone())).unzip();
        for i in 0..a.rows() {
            let taken = ring.dot(&Vec::from_iter(above.iter().map(|&k| a[(i, k)].clone())), &column);
            a[(i, j)] = ring.divide(&ring.sub(&a[(i, j)], &taken), &form[(j, j)]).expect("the row lies in the lattice");
        }
    }
    a
}

struct Witness<'a> {
    fields: Fields<'a>,
    found: Vec<(String, Value)>,
    prefix: String,
}

impl Witness<'_> {
    /// Adds a field, unless the result has it.
    fn put(&mut self, name: &str, value: impl Into<Value>) {
        if !self.fields.under(&self.prefix).has(name) && self.found(name).is_none() {
            self.found.push((format!("{}{name}", self.prefix), value.into()));
        }
    }

    fn found(&self, name: &str) -> Option<&Value> {
        self.found.iter().find(|field| field.0.strip_prefix(&self.prefix) == Some(name)).map(|field| &field.1)
    }

    fn invariants(&self, ring: &DynamicRing) -> Result<Vec<Element>> {
        let known = self.fields.under(&self.prefix);
        self.found("invariants")
            .map_or_else(|| known.elements("invariants", ring), |list| known.elements_of(&reread(list), ring))
    }

    /// Copies lists from a report of `command` on `a`, and gives the matrices with these names.
    fn borrow<const COUNT: usize>(
        &mut self,
        (command, options): (&str, Options),
        a: &Erased,
        ring: &DynamicRing,
        lists: &[&str],
        names: [&str; COUNT],
    ) -> Result<[Erased; COUNT]> {
        let known = self.fields.under(&self.prefix);
        let report = (!names.iter().all(|name| known.has(name))).then(|| rerun(command, a, options)).transpose()?;
        for (name, value) in lists.iter().chain(&names).filter_map(|name| Some((name, report.as_ref()?.get(name)?))) {
            self.put(name, value.clone());
        }
        let matrix = |name: &str| match self.found(name) {
            Some(value) => known.matrix_of(&reread(value), ring),
            None => known.matrix_over(name, ring),
        };
        Ok(names.map(matrix).into_iter().collect::<Result<Vec<_>>>()?.try_into().expect("there is one for each name"))
    }

    fn find(&mut self, report: &Report, inputs: &[Erased], options: &Options, kind: &str) -> Result<()> {
        if report.command == "homology" {
            return boundaries(&self.fields)?.iter().enumerate().try_for_each(|(k, map)| {
                self.prefix = format!("d{k}_");
                self.smith(map).map(drop)
            });
        }
        let (a, is_yes, ring) = (&inputs[0], report.reason.is_none(), self.fields.ring);
        match report.command {
            "smith" | "group" => self.smith(a).map(drop),
            "lll" => {
                let same = Options { delta: options.delta.clone(), ..Options::default() };
                let [left] = self.borrow(("lll", same), a, ring, &[], ["left"])?;
                self.put("left_inverse", inverse(&left)?);
                Ok(())
            }
            "hermite" | "howell" | "rref" | "popov" => self.row_form(a, options),
            "det" if self.by_divisor(a)? => Ok(()),
            "det" => self.det(a),
            "inverse" if !is_yes => self.det(a),
            "rank" if ring.is_domain() => self.rank(a, false),
            "rank" => self.smith(a).map(drop),
            "kernel" if options.left => self.kernel(&a.transpose(), &self.fields.matrix("kernel")?.transpose()),
            "kernel" | "solve" if self.fields.has("kernel") => self.kernel(a, &self.fields.matrix("kernel")?),
            "charpoly" => self.charpoly(a),
            "frobenius" | "similar" if is_yes => self.frobenius(a),
            "similar" => ["a_", "b_"].into_iter().zip(inputs).try_for_each(|(prefix, a)| {
                self.prefix = prefix.into();
                self.frobenius(a)
            }),
            "minpoly" => self.minpoly(a),
            "diagonalize" if report.get("minpoly").is_some() => self.minpoly(a),
            "diagonalize" if !is_yes => Err(Error::Argument(
                "these eigenvalues need more than square roots: `eigen` has a certificate for them".into(),
            )),
            "jordan" | "diagonalize" => self.conjugation(report.command, a, &[]),
            "eigen" => self.eigen(a),
            "signature" => {
                let [p, _] = self.borrow(("signature", Options::default()), a, ring, &[], ["transform", "form"])?;
                self.put("transform_inverse", inverse(&p)?);
                Ok(())
            }
            "mcmillan" => self.mcmillan(a),
            "ginv" if is_yes => self.generalized(inputs, kind),
            "ginv" if kind == "reflexive" => self.smith(a).map(drop),
            "ginv" => self.not_crossed(inputs, kind),
            _ => Ok(()),
        }
    }

    fn two_sided(&mut self, a: &Erased, ring: &DynamicRing, lists: &[&str]) -> Result<()> {
        let [left, right] = self.borrow(("mcmillan", Options::default()), a, ring, lists, ["left", "right"])?;
        self.put("left_inverse", inverse(&left)?);
        self.put("right_inverse", inverse(&right)?);
        Ok(())
    }

    /// Gives V.
    fn smith(&mut self, a: &Erased) -> Result<Erased> {
        let ring = a.ring();
        let [left, right] = self.borrow(("smith", Options::default()), a, ring, &["invariants"], ["left", "right"])?;
        let invariants = if a.is_square() && ring.is_domain() { self.invariants(ring)? } else { Vec::new() };
        if invariants.len() < a.rows().max(a.cols()) {
            self.put("left_inverse", inverse(&left)?);
            self.put("right_inverse", inverse(&right)?);
            return Ok(right);
        }
        // The inverses are `A V S^-1` and `S^-1 U A`.
        let divided = |product: Erased, place: fn(usize, usize) -> usize| {
            let entry = |i, j| ring.divide(&product[(i, j)], &invariants[place(i, j)]).expect("U A V = S");
            Matrix::from_fn(ring.clone(), a.rows(), a.rows(), entry)
        };
        self.put("left_inverse", divided(a * &right, |_, j| j));
        self.put("right_inverse", divided(left * a, |i, _| i));
        Ok(right)
    }

    fn mcmillan(&mut self, t: &Erased) -> Result<()> {
        let (base, variable) = self.fields.ring_name.numerators().expect("the job has moved to fractions");
        let base = base.build()?;
        self.two_sided(t, &base, &[])?;
        if let Some(variable) = variable {
            self.prefix = "infinity_".into();
            self.two_sided(&at_infinity(t, variable)?, &base, &["numerators", "denominators"])?;
        }
        Ok(())
    }

    fn row_form(&mut self, a: &Erased, options: &Options) -> Result<()> {
        let (command, name) =
            (self.fields.command().replace("rref", "hermite"), if options.columns { "right" } else { "left" });
        let same = Options { columns: options.columns, shift: options.shift.clone(), ..Options::default() };
        let [transform] = self.borrow((&command, same), a, a.ring(), &[], [name])?;
        let oriented = |m: &Erased| if options.columns { m.transpose() } else { m.clone() };
        let cofactor = match self.fields.matrix("form")? {
            form if command == "hermite" && a.ring().is_domain() && is_triangular(&oriented(&form)) => {
                oriented(&over_triangle(oriented(a), &oriented(&form)))
            }
            _ if command != "howell" && a.ring().is_domain() => inverse(&transform)?,
            form if options.columns => quotient(&form, a)?,
            form => quotient(&form.transpose(), &a.transpose())?.transpose(),
        };
        self.put("cofactor", cofactor);
        Ok(())
    }

    fn reflexive(&self, a: &Erased) -> Result<Erased> {
        let report = rerun("ginv", a, Options::default())?;
        self.fields.matrix_of(&reread(report.get("inverse").expect("the job has found that there is one")), a.ring())
    }

    fn kernel(&mut self, a: &Erased, kernel: &Erased) -> Result<()> {
        let ring = a.ring();
        let identity = |size| Matrix::identity(ring.clone(), size);
        let coordinates = if !ring.is_euclidean() {
            let x = self.reflexive(a)?;
            let projection = identity(a.cols()) - &x * a;
            self.put("ginv", x);
            let request = Request {
                inputs: vec![Table::from_matrix(kernel)?, Table::from_matrix(&projection)?],
                ..Request::default()
            };
            let report =
                Command::named("solve").expect("it is in the table").answer(request, &mut Stopwatch::start())?;
            self.fields.matrix_of(&reread(report.get("solution").expect("the kernel is whole")), ring)?
        } else if ring.is_domain() {
            self.rank(a, true)?;
            quotient(&kernel.transpose(), &identity(kernel.cols()))?.transpose()
        } else {
            let (right, mut diagonal) = (self.smith(a)?, self.invariants(ring)?);
            diagonal.resize(a.cols(), ring.zero());
            quotient(
                kernel,
                &(right
                    * Matrix::diagonal(ring.clone(), &Vec::from_iter(diagonal.iter().map(|s| ring.annihilator(s))))),
            )?
        };
        self.put("coordinates", coordinates);
        Ok(())
    }

    fn frobenius(&mut self, a: &Erased) -> Result<()> {
        self.conjugation("frobenius", a, &["invariants"])
    }

    fn minpoly(&mut self, a: &Erased) -> Result<()> {
        let refusal =
            || Error::Ring(format!("this has a certificate only if the fractions of {} have a name", a.ring()));
        self.frobenius(&converted(a, &spectral_rings(&self.fields)?.1.ok_or_else(refusal)?)?)
    }

    fn eigen(&mut self, a: &Erased) -> Result<()> {
        let (field, line) = (a.ring(), Polynomials::new(a.ring().clone(), &a.ring().free_variable())?);
        let factors = Vec::from_iter(line.factor(&a.charpoly()?)?.into_iter().map(|found| found.0));
        let radical = |f| match line.quadratic_roots(f).map(|roots| roots.radical()) {
            Some(radical) if self.fields.ring_name.with_radical(&radical).is_none() => {
                Err(Error::Ring(format!("{radical} has no name in a ring: `jordan` has a certificate without it")))
            }
            _ if line.is_zero(&line.derivative(f)) => {
                Err(Error::Ring("an irreducible factor has a repeated root: `jordan` has a certificate".into()))
            }
            radical => Ok(Value::Text(radical.unwrap_or_default())),
        };
        let radicals = Value::List(factors.iter().map(radical).collect::<Result<_>>()?);
        self.put("radicals", radicals);
        self.put("polynomials", Value::List(factors.iter().map(|f| Value::polynomial(field, f)).collect()));
        self.frobenius(a)
    }

    /// The transform of a command, and what shows that it is invertible.
    fn conjugation(&mut self, command: &str, a: &Erased, lists: &[&str]) -> Result<()> {
        let [p] = self.borrow((command, Options::default()), a, a.ring(), lists, ["transform"])?;
        if a.ring().to_string() != "Q" {
            self.put("transform_inverse", inverse(&p)?);
            return Ok(());
        }
        let attempt = |prime: usize| {
            Some((
                prime,
                converted(&p, &format!("Z/{prime}").parse::<RingName>().ok()?.build().ok()?)
                    .ok()?
                    .inverse()
                    .ok()?
                    .ok()?,
            ))
        };
        let mut primes = (1 << 20..).filter(|&n: &usize| Integer::from(n).is_prime());
        let (prime, inverse) = primes.find_map(attempt).expect("a determinant has few prime factors");
        self.put("modulus", prime);
        self.put("transform_inverse", inverse);
        Ok(())
    }

    fn charpoly(&mut self, a: &Erased) -> Result<()> {
        match spectral_rings(&self.fields)? {
            (domain, Some(field)) if domain.is_euclidean() => self.frobenius(&converted(a, &field)?),
            (domain, _) => self.triangle(&characteristic_matrix(a, &domain)?),
        }
    }

    fn generalized(&mut self, inputs: &[Erased], kind: &str) -> Result<()> {
        match (kind, inputs) {
            ("reflexive", [a]) if a.ring().is_domain() => self.rank(a, false),
            ("reflexive", _) => {
                self.prefix = "projection_".into();
                self.charpoly(&self.fields.matrix("image_projection")?)
            }
            (_, [_, c]) => {
                let inner = self.reflexive(c)?;
                self.put("middle", &inner * self.fields.matrix("inverse")? * &inner);
                Ok(())
            }
            _ => Ok(()),
        }
    }

    fn not_crossed(&mut self, inputs: &[Erased], kind: &str) -> Result<()> {
        for (index, [left, right]) in
            crossing_systems(kind, inputs[0].clone(), inputs.get(1).cloned())?.iter().enumerate()
        {
            if let Err(no) = left.solve(right)? {
                self.put("system", index);
                self.put("refutation", Value::refutation(left.ring(), &no));
                break;
            }
        }
        Ok(())
    }
}
