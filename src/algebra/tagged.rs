//! How values are recorded: as JSON objects that say what they are and in which ring.
//!
//! `{"$": "polynomial", "ring": "GF 2 19", "value": [6, 5]}` is enough to typeset the value in
//! any notation, and its `value` alone is what the JSON output shows.

use std::cell::RefCell;

use num_rational::BigRational;
use num_traits::ToPrimitive;
use serde::ser::{Serialize, SerializeMap, SerializeStruct, Serializer};

use super::probability::Probability;
use super::{Elem, Matrix, Poly, Received, Ring, RingKey, Word};

/// The key that marks a recorded value and holds its type.
pub const TAG: &str = "$";

/// Integers beyond 64 bits are written as strings, since JSON readers would round them.
fn json_integer(value: &BigRational) -> Option<i64> {
    value.is_integer().then(|| value.numer().to_i64())?
}

/// What `Ring::id` keeps.
pub(super) fn ring_id(ring: &Ring) -> String {
    match ring.key() {
        RingKey::Residues(n) => format!("Z {n}"),
        RingKey::PrimeField(p) => format!("GF {p}"),
        RingKey::Extension { p, modulus } => format!("GF {p} {modulus}"),
        _ => ring.to_string(),
    }
}

/// The ring that `Ring::id` named. It is nearly always one of the two that were asked for last.
pub fn ring_from_id(id: &str) -> Option<Ring> {
    thread_local!(static LAST: RefCell<[Option<Ring>; 2]> = const { RefCell::new([None, None]) });
    LAST.with_borrow_mut(|last| {
        if let Some(ring) = last.iter().flatten().find(|ring| ring.id() == id) {
            return Some(ring.clone());
        }
        *last = [parse_id(id), last[0].take()];
        last[0].clone()
    })
}

fn parse_id(id: &str) -> Option<Ring> {
    let mut parts = id.split(' ');
    let name = parts.next()?;
    let mut number = || parts.next().and_then(|part| part.parse::<u64>().ok());
    Some(Ring::new(match (name, number(), number()) {
        ("Z", None, _) => RingKey::Integers,
        ("Q", ..) => RingKey::Rationals,
        ("R", ..) => RingKey::Reals,
        ("C", ..) => RingKey::Complexes,
        ("Z", Some(n), _) => RingKey::Residues(n),
        ("GF", Some(p), None) => RingKey::PrimeField(p),
        ("GF", Some(p), Some(modulus)) => RingKey::Extension { p, modulus },
        _ => return None,
    }))
}

/// Records `value` as a `tag` of `ring`.
pub fn record<S: Serializer>(
    serializer: S,
    tag: &str,
    ring: &Ring,
    value: &impl Serialize,
) -> Result<S::Ok, S::Error> {
    let mut fields = serializer.serialize_struct(TAG, 3)?;
    fields.serialize_field(TAG, tag)?;
    fields.serialize_field("ring", ring.id())?;
    fields.serialize_field("value", value)?;
    fields.end()
}

/// An element without its tag: an integer, or a string such as `-3/5`.
struct Bare<'a>(&'a Elem);

impl Serialize for Bare<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.0.rational() {
            None => serializer.serialize_u64(self.0.index()),
            Some(value) => match json_integer(value) {
                Some(integer) => serializer.serialize_i64(integer),
                None => serializer.collect_str(value),
            },
        }
    }
}

fn bare(elements: &[Elem]) -> Vec<Bare<'_>> {
    elements.iter().map(Bare).collect()
}

impl Serialize for Ring {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        record(serializer, "ring", self, &self.spelled_out())
    }
}

impl Serialize for Elem {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        record(serializer, "element", self.ring(), &Bare(self))
    }
}

impl Serialize for Poly {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        record(serializer, "polynomial", self.ring(), &bare(self.coefficients()))
    }
}

impl Serialize for Word {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        record(serializer, "word", self.ring(), &bare(self))
    }
}

impl Serialize for Received {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let symbols: Vec<Option<Bare<'_>>> = self.symbols().map(|s| s.map(Bare)).collect();
        record(serializer, "word", self.word.ring(), &symbols)
    }
}

impl Serialize for Matrix {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let rows: Vec<Vec<Bare<'_>>> = self.rows().iter().map(|row| bare(row)).collect();
        record(serializer, "matrix", self.ring(), &rows)
    }
}

impl Serialize for Probability {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(Some(4))?;
        map.serialize_entry(TAG, "probability")?;
        // The last digits of a double are noise from the logarithms.
        let rounded = format!("{:.13e}", self.value()).parse::<f64>().unwrap_or(f64::NAN);
        map.serialize_entry("value", &rounded)?;
        map.serialize_entry("ln", &self.ln)?;
        map.serialize_entry("ln_complement", &self.ln_complement)?;
        map.end()
    }
}
