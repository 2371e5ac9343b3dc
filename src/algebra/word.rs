//! Words: rows of symbols in written order.

use std::ops::{Add, Deref, Sub};

use super::integers::mul_mod;
use super::{Elem, Ring, owned_operands};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Word {
    ring: Ring,
    symbols: Vec<Elem>,
}

impl Word {
    pub fn new(ring: &Ring, symbols: impl IntoIterator<Item = Elem>) -> Self {
        Self { ring: ring.clone(), symbols: symbols.into_iter().collect() }
    }

    pub fn zero(ring: &Ring, length: usize) -> Self {
        Self::new(ring, vec![ring.zero(); length])
    }

    pub fn ring(&self) -> &Ring {
        &self.ring
    }

    pub fn is_zero(&self) -> bool {
        self.iter().all(Elem::is_zero)
    }

    /// The positions of the non-zero symbols, counted from 1.
    pub fn support(&self) -> Vec<usize> {
        (1..=self.len()).filter(|position| !self[position - 1].is_zero()).collect()
    }

    pub fn scaled(&self, factor: &Elem) -> Self {
        Self::new(&self.ring, self.iter().map(|symbol| symbol * factor))
    }

    pub fn weight(&self) -> usize {
        self.iter().filter(|symbol| !symbol.is_zero()).count()
    }

    /// The symbols that are not zero, in order.
    pub fn without_zeros(&self) -> Self {
        Self::new(&self.ring, self.iter().filter(|symbol| !symbol.is_zero()).cloned())
    }

    pub fn add_multiple(&mut self, factor: &Elem, other: &Self) {
        for (symbol, term) in self.symbols.iter_mut().zip(other.iter()) {
            if !term.is_zero() {
                symbol.add_product(factor, term);
            }
        }
    }

    pub fn dot(&self, other: &Self) -> Elem {
        self.ring.sum(self.iter().zip(other.iter()).map(|(a, b)| a * b))
    }
}

impl Deref for Word {
    type Target = [Elem];
    fn deref(&self) -> &[Elem] {
        &self.symbols
    }
}

impl Add for &Word {
    type Output = Word;
    fn add(self, other: Self) -> Word {
        Word::new(&self.ring, self.iter().zip(other.iter()).map(|(a, b)| a + b))
    }
}

impl Sub for &Word {
    type Output = Word;
    fn sub(self, other: Self) -> Word {
        Word::new(&self.ring, self.iter().zip(other.iter()).map(|(a, b)| a - b))
    }
}

owned_operands!(Word: Add add, Sub sub);

impl Ring {
    /// [`Word::add_multiple`] on the integers of a finite ring's elements, for long searches.
    pub fn add_multiple_of_indices(&self, sum: &mut [u64], factor: u64, other: &[u64]) {
        for (symbol, &term) in sum.iter_mut().zip(other) {
            *symbol = self.plus_product(*symbol, factor, term);
        }
    }

    /// sum + ab, on the integers of a finite ring's elements.
    #[inline]
    pub(super) fn plus_product(&self, sum: u64, a: u64, b: u64) -> u64 {
        match (self.galois(), self.q()) {
            (Some(field), _) => field.add(sum, field.mul(a, b)),
            (None, q @ ..=0xffff) => ((sum + a * b) as u32 % q as u32).into(),
            (None, q) => (sum + mul_mod(a, b, q)) % q,
        }
    }
}

/// A word in which symbols may be erased.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Received {
    /// The word, with 0 for each erasure.
    pub word: Word,
    /// The erased positions in ascending order, counted from 1.
    pub erasures: Vec<usize>,
}

impl Received {
    pub fn new(ring: &Ring, symbols: Vec<Option<Elem>>) -> Self {
        let erasures = (1..=symbols.len()).filter(|at| symbols[at - 1].is_none()).collect();
        let filled = symbols.into_iter().map(|symbol| symbol.unwrap_or_else(|| ring.zero()));
        Self { word: Word::new(ring, filled), erasures }
    }

    /// The symbol at a position counted from 1, unless it is erased.
    pub fn at(&self, position: usize) -> Option<&Elem> {
        self.erasures.binary_search(&position).is_err().then(|| &self.word[position - 1])
    }

    pub fn symbols(&self) -> impl Iterator<Item = Option<&Elem>> {
        (1..=self.word.len()).map(|position| self.at(position))
    }

    /// The difference from a word; what was erased stays erased.
    pub fn minus(&self, other: &Word) -> Self {
        let differences = self.symbols().zip(other.iter()).map(|(a, b)| a.map(|a| a - b));
        Self::new(self.word.ring(), differences.collect())
    }
}
