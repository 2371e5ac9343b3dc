//! Field arithmetic that notes, once each, the sums and products that a reader cannot do at sight.

use std::collections::HashSet;

use serde::Serialize;

use crate::algebra::{Elem, Poly, Ring, Word};

#[derive(Clone, Debug, Serialize)]
pub struct Arithmetic {
    pub field: Ring,
    pub sums: Vec<Sum>,
    /// Needed only in a notation other than powers.
    pub products: Vec<Product>,
}

#[derive(Clone, Debug, Serialize)]
pub struct Sum {
    pub added: Vec<Elem>,
    pub subtracted: Vec<Elem>,
    pub value: Elem,
}

#[derive(Clone, Debug, Serialize)]
pub struct Product {
    pub left: Elem,
    pub right: Elem,
    pub divides: bool,
    pub value: Elem,
}

#[derive(PartialEq, Eq, Hash)]
enum Fact {
    Sum(Vec<Elem>, Vec<Elem>),
    Product(Elem, Elem),
    Quotient(Elem, Elem),
}

/// Computes in any ring, and takes notes only in an extension field.
pub struct Ledger {
    notes: Arithmetic,
    known: HashSet<Fact>,
}

impl Ledger {
    pub fn new(field: &Ring) -> Self {
        let notes = Arithmetic { field: field.clone(), sums: Vec::new(), products: Vec::new() };
        Self { notes, known: HashSet::new() }
    }

    /// The notes since the last call. What they hold is not noted again.
    pub fn take(&mut self) -> Arithmetic {
        let (sums, products) =
            (std::mem::take(&mut self.notes.sums), std::mem::take(&mut self.notes.products));
        Arithmetic { field: self.notes.field.clone(), sums, products }
    }

    pub fn sum(&mut self, terms: &[Elem]) -> Elem {
        self.difference(terms, &[])
    }

    pub fn add(&mut self, a: &Elem, b: &Elem) -> Elem {
        self.sum(&[a.clone(), b.clone()])
    }

    pub fn sub(&mut self, a: &Elem, b: &Elem) -> Elem {
        self.difference(std::slice::from_ref(a), std::slice::from_ref(b))
    }

    pub fn difference(&mut self, added: &[Elem], subtracted: &[Elem]) -> Elem {
        let field = &self.notes.field;
        let value = field.sum(added.iter().cloned()) - field.sum(subtracted.iter().cloned());
        if !field.is_extension() {
            return value;
        }
        let non_zero =
            |terms: &[Elem]| terms.iter().filter(|term| !term.is_zero()).cloned().collect();
        let (mut added, mut subtracted): (Vec<Elem>, Vec<Elem>) =
            (non_zero(added), non_zero(subtracted));
        if field.characteristic() == 2 {
            added.append(&mut subtracted);
        }
        let is_evident = match (&added[..], &subtracted[..]) {
            ([] | [_], []) => true,
            ([a, b], []) => a == b && value.is_zero(),
            _ => added == subtracted,
        };
        if !is_evident && self.known.insert(Fact::Sum(sorted(&added), sorted(&subtracted))) {
            self.notes.sums.push(Sum { added, subtracted, value: value.clone() });
        }
        value
    }

    pub fn mul(&mut self, a: &Elem, b: &Elem) -> Elem {
        let value = a * b;
        if !(a.is_one() || b.is_one()) {
            self.note(Fact::Product(a.min(b).clone(), a.max(b).clone()), a, b, &value);
        }
        value
    }

    /// The quotient, where [`Elem::checked_div`] has one.
    pub fn div(&mut self, a: &Elem, b: &Elem) -> Option<Elem> {
        let value = a.checked_div(b)?;
        if !(b.is_one() || a == b) {
            self.note(Fact::Quotient(a.clone(), b.clone()), a, b, &value);
        }
        Some(value)
    }

    /// The values of the non-zero terms from the highest power down, and their sum.
    pub fn evaluate(&mut self, poly: &Poly, at: &Elem) -> (Word, Elem) {
        let term =
            |(power, coefficient): (usize, &Elem)| self.mul(coefficient, &at.pow(power as u64));
        let terms = Word::new(poly.ring(), poly.terms().rev().map(term));
        let value = self.sum(&terms);
        (terms, value)
    }

    pub fn add_polys(&mut self, a: &Poly, b: &Poly) -> Poly {
        from_the_top(a.ring(), a.degree().max(b.degree()), |power: usize| {
            self.add(&a.coefficient(power), &b.coefficient(power))
        })
    }

    pub fn sub_polys(&mut self, a: &Poly, b: &Poly) -> Poly {
        from_the_top(a.ring(), a.degree().max(b.degree()), |power: usize| {
            self.sub(&a.coefficient(power), &b.coefficient(power))
        })
    }

    pub fn mul_polys(&mut self, a: &Poly, b: &Poly) -> Poly {
        if !a.ring().is_extension() {
            return a * b;
        }
        let falling: Vec<(usize, &Elem)> = a.terms().rev().collect();
        from_the_top(a.ring(), a.degree() + b.degree(), |power: usize| {
            let pairs = falling.iter().filter_map(|&(i, left)| {
                Some((left, b.coefficients().get(power.checked_sub(i)?)?))
            });
            let products: Vec<Elem> = pairs
                .filter(|(_, right)| !right.is_zero())
                .map(|(left, right)| self.mul(left, right))
                .collect();
            self.sum(&products)
        })
    }

    fn note(&mut self, fact: Fact, left: &Elem, right: &Elem, value: &Elem) {
        let divides = matches!(fact, Fact::Quotient(..));
        if self.notes.field.is_extension() && !value.is_zero() && self.known.insert(fact) {
            self.notes.products.push(Product {
                left: left.clone(),
                right: right.clone(),
                divides,
                value: value.clone(),
            });
        }
    }
}

/// Finds the coefficients in the order in which they are written, so that the notes follow it.
fn from_the_top(ring: &Ring, degree: usize, coefficient: impl FnMut(usize) -> Elem) -> Poly {
    let falling: Vec<Elem> = (0..=degree).rev().map(coefficient).collect();
    Poly::new(ring, falling.into_iter().rev())
}

fn sorted(terms: &[Elem]) -> Vec<Elem> {
    let mut terms = terms.to_vec();
    terms.sort();
    terms
}

#[cfg(test)]
impl Arithmetic {
    /// Checks each note with polynomials over the prime field, and that no sum comes twice.
    pub fn replay(&self) {
        let mut seen = HashSet::new();
        for sum in &self.sums {
            let added =
                sum.added.iter().fold(-&sum.value.to_poly(), |rest, term| rest + term.to_poly());
            assert!(
                sum.subtracted.iter().fold(added, |rest, term| rest - term.to_poly()).is_zero()
            );
            assert!(seen.insert((sorted(&sum.added), sorted(&sum.subtracted))));
        }
        for Product { left, right, divides, value } in &self.products {
            let (factor, product) = if *divides { (value, left) } else { (left, value) };
            let modulus = self.field.modulus().unwrap();
            assert_eq!((factor.to_poly() * right.to_poly()).rem(modulus), product.to_poly());
        }
    }
}
