//! A certificate as JSON, which remembers the fields that no check has read.

use bezout::Integer;
use std::cell::RefCell;
use std::collections::BTreeSet;
use std::str::FromStr;

use bezout::{DynamicRing, Error, Matrix, Result, Ring};
use bezout_formats::{read_json, read_json_apart};
use serde_json::{Value, json};

use super::arithmetic::{MAX_CELLS, ensure};
use super::tree::Tree;
use crate::ring::{Erased, RingName};

const SECTIONS: [&str; 3] = ["options", "result", "witness"];
const MAX_SIDE: usize = 1 << 16;

pub struct Certificate {
    json: Value,
    name: RingName,
    ring: DynamicRing,
    unread: RefCell<BTreeSet<(&'static str, String)>>,
}

impl FromStr for Certificate {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let invalid = |cause| Error::Syntax(format!("the certificate is not valid JSON: {cause}"));
        Self::new(serde_json::from_str::<Tree>(text).map_err(invalid)?.0)
    }
}

/// Fails unless `value` is an object with no other fields than these.
pub fn ensure_only(value: &Value, names: &[&str]) -> Result<()> {
    let is_known = value.as_object().is_some_and(|fields| fields.keys().all(|name| names.contains(&name.as_str())));
    ensure(is_known, &format!("an object has only fields among {}", names.join(", ")))
}

impl Certificate {
    fn new(json: Value) -> Result<Self> {
        let kinds = [
            ("format", Value::is_u64 as fn(&Value) -> bool),
            ("command", Value::is_string),
            ("ring", Value::is_string),
            ("inputs", Value::is_array),
            ("result", Value::is_object),
        ];
        if let Some((name, _)) = kinds.iter().find(|(name, is_right)| !is_right(&json[name])) {
            return Err(Error::Syntax(format!(
                "this is not a certificate: it has no valid `{name}`. Write one with --certificate"
            )));
        }
        if json["format"] != 1 {
            return Err(Error::Syntax(format!(
                "this version reads certificates of format 1, and not {}",
                json["format"]
            )));
        }
        let name: RingName = json["ring"].as_str().unwrap_or_default().parse()?;
        let keys = |section: &'static str| {
            json[section]
                .as_object()
                .into_iter()
                .flat_map(move |fields| fields.keys().map(move |key| (section, key.clone())))
        };
        let unread = RefCell::new(SECTIONS.into_iter().flat_map(keys).collect());
        Ok(Self { ring: name.build()?, name, unread, json })
    }

    pub fn command(&self) -> &str {
        self.json["command"].as_str().unwrap_or_default()
    }

    pub fn ring(&self) -> &DynamicRing {
        &self.ring
    }

    pub fn is_yes(&self) -> Result<bool> {
        ensure(self.json["answer"] == "yes" || self.json["answer"] == "no", "`answer` is yes or no")?;
        Ok(self.json["answer"] == "yes")
    }

    pub fn fields(&self) -> Fields<'_> {
        Fields { certificate: self, ring: &self.ring, ring_name: &self.name, prefix: String::new() }
    }

    /// A field that nothing checks could claim anything.
    pub fn require_all_read(&self) -> Result<()> {
        ensure_only(&self.json, &["format", "command", "ring", "options", "inputs", "answer", "result", "witness"])?;
        self.unread.borrow().first().map_or(Ok(()), |(section, name)| {
            Err(Error::Argument(format!("nothing proves or uses `{section}.{name}`")))
        })
    }
}

/// The fields of the result and the witness whose names start with a prefix.
#[derive(Clone)]
pub struct Fields<'a> {
    certificate: &'a Certificate,
    pub ring: &'a DynamicRing,
    pub ring_name: &'a RingName,
    prefix: String,
}

impl<'a> Fields<'a> {
    pub fn command(&self) -> &str {
        self.certificate.command()
    }

    pub fn under(&self, prefix: &str) -> Self {
        Self { prefix: prefix.into(), ..*self }
    }

    fn read(&self, section: &'static str, name: &str) -> Option<&'a Value> {
        self.certificate.unread.borrow_mut().remove(&(section, name.into()));
        self.certificate.json[section].get(name)
    }

    fn get(&self, name: &str) -> Option<&'a Value> {
        let name = format!("{}{name}", self.prefix);
        self.read("result", &name).or_else(|| self.read("witness", &name))
    }

    pub fn has(&self, name: &str) -> bool {
        self.get(name).is_some()
    }

    pub fn value(&self, name: &str) -> Result<&'a Value> {
        self.get(name).ok_or_else(|| Error::Syntax(format!("`{}{name}` is missing", self.prefix)))
    }

    /// Fails unless a field is exactly this.
    pub fn expect(&self, name: &str, expected: impl Into<Value>) -> Result<()> {
        ensure(*self.value(name)? == expected.into(), &format!("`{name}` agrees with the rest"))
    }

    pub fn option(&self, name: &str) -> Result<&'a Value> {
        self.read("options", name).ok_or_else(|| Error::Syntax(format!("the option `{name}` is missing")))
    }

    /// Transposes a matrix if a boolean option is set.
    pub fn turning(&self, option: &str) -> Result<fn(Erased) -> Erased> {
        let is_set =
            self.option(option)?.as_bool().ok_or_else(|| Error::Syntax(format!("`{option}` is not true or false")))?;
        Ok(if is_set { |a| a.transpose() } else { |a| a })
    }

    pub fn all_inputs(&self) -> Result<Vec<Erased>> {
        let inputs = self.certificate.json["inputs"].as_array().into_iter().flatten();
        inputs.map(|input| self.matrix_of(input, self.ring)).collect::<Result<_>>().map_err(|error| error.at("inputs"))
    }

    pub fn inputs<const COUNT: usize>(&self) -> Result<[Erased; COUNT]> {
        self.all_inputs()?.try_into().map_err(|_| Error::Syntax(format!("`inputs` must list {COUNT} matrices")))
    }

    pub fn matrix(&self, name: &str) -> Result<Erased> {
        self.matrix_over(name, self.ring)
    }

    pub fn matrix_over(&self, name: &str, ring: &DynamicRing) -> Result<Erased> {
        self.matrix_of(self.value(name)?, ring).map_err(|error| error.at(format_args!("`{name}`")))
    }

    pub fn matrix_of(&self, value: &Value, ring: &DynamicRing) -> Result<Erased> {
        ensure_only(value, &["rows", "cols", if value.get("nonzeros").is_some() { "nonzeros" } else { "entries" }])?;
        let table = value["entries"].as_str().map_or_else(|| read_json(value), |text| read_json_apart(value, text))?;
        let (rows, cols) = table.shape();
        if rows.max(cols) > MAX_SIDE || rows * cols > MAX_CELLS {
            return Err(Error::Limit(format!(
                "a {rows} x {cols} matrix is beyond a certificate's limit of 2^24 entries"
            )));
        }
        table.into_matrix(ring.clone())
    }

    pub fn elements<R: Ring>(&self, name: &str, ring: &R) -> Result<Vec<R::Element>> {
        elements_of(self.value(name)?, ring).map_err(|error| error.at(format_args!("`{name}`")))
    }

    pub fn elements_of<R: Ring>(&self, list: &Value, ring: &R) -> Result<Vec<R::Element>> {
        elements_of(list, ring)
    }

    pub fn element<R: Ring>(&self, name: &str, ring: &R) -> Result<R::Element> {
        self.element_of(self.value(name)?, ring).map_err(|error| error.at(format_args!("`{name}`")))
    }

    pub fn element_of<R: Ring>(&self, value: &Value, ring: &R) -> Result<R::Element> {
        Ok(elements_of(&json!([value]), ring)?.remove(0))
    }

    pub fn list(&self, name: &str) -> Result<&'a Vec<Value>> {
        self.value(name)?.as_array().ok_or_else(|| Error::Syntax(format!("`{name}` is not a list")))
    }

    /// The prime field that `modulus` names.
    pub fn prime_field(&self) -> Result<DynamicRing> {
        let prime = self.value("modulus")?.as_u64().filter(|&n| Integer::from(n).is_prime());
        DynamicRing::residues(&prime.ok_or_else(|| Error::Syntax("`modulus` is not a prime below 2^64".into()))?.into())
    }

    /// Distinct indices below `end`.
    pub fn indices(&self, name: &str, end: usize) -> Result<Vec<usize>> {
        let index = |value: &Value| value.as_u64().filter(|&index| index < end as u64).map(|index| index as usize);
        let indices: Option<Vec<usize>> =
            self.value(name)?.as_array().and_then(|list| list.iter().map(index).collect());
        let indices = indices.filter(|indices| BTreeSet::from_iter(indices).len() == indices.len());
        indices.ok_or_else(|| Error::Syntax(format!("`{name}` is not a list of distinct indices below {end}")))
    }
}

fn elements_of<R: Ring>(list: &Value, ring: &R) -> Result<Vec<R::Element>> {
    ensure(list.as_array().is_some_and(|list| list.iter().all(Value::is_string)), "elements are strings")?;
    read_json(list)?.into_matrix(ring.clone()).map(Matrix::into_entries)
}
