//! The JSON of a certificate as a tree in which each list of `entries` stays one text, since those are nearly all of it.

use std::fmt;

use serde::de::{Deserialize, Deserializer, Error, MapAccess, SeqAccess, Visitor};
use serde_json::value::RawValue;
use serde_json::{Map, Value};

pub struct Tree(pub Value);

impl<'de> Deserialize<'de> for Tree {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(Builder).map(Self)
    }
}

struct Builder;

macro_rules! leaves {
    ($($method:ident $type:ty),*) => {$(
        fn $method<E>(self, value: $type) -> Result<Value, E> {
            Ok(value.into())
        }
    )*};
}

impl<'de> Visitor<'de> for Builder {
    type Value = Value;

    leaves!(visit_bool bool, visit_i64 i64, visit_u64 u64, visit_str &str);

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a field of a certificate")
    }

    fn visit_unit<E>(self) -> Result<Value, E> {
        Ok(Value::Null)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Value, A::Error> {
        std::iter::from_fn(|| list.next_element::<Tree>().transpose()).map(|member| Ok(member?.0)).collect()
    }

    fn visit_map<A: MapAccess<'de>>(self, mut fields: A) -> Result<Value, A::Error> {
        let mut object = Map::new();
        while let Some(name) = fields.next_key::<String>()? {
            // Of two fields with one name, a person might read the first, and the checker the last.
            if object.contains_key(&name) {
                return Err(A::Error::custom("it names a field twice"));
            }
            let value = if name == "entries" {
                fields.next_value::<&RawValue>()?.get().into()
            } else {
                fields.next_value::<Tree>()?.0
            };
            object.insert(name, value);
        }
        Ok(object.into())
    }
}
