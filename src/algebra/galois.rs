//! The arithmetic of GF(p^m), m > 1, on integers whose base-p digits are the coefficients.

use std::num::NonZeroU32;
use std::sync::OnceLock;

use super::integers::{digits, from_digits, order_dividing};
use super::{Poly, Ring};

/// Every extension field keeps a table of logarithms, which bounds its size.
pub const MAX_EXTENSION_SIZE: u64 = 1 << 20;

#[derive(Debug)]
pub struct Galois {
    pub p: u64,
    pub modulus: Poly,
    size: u64,
    /// Made on first use, so that a sheet which names too many fields is refused without them.
    tables: OnceLock<Tables>,
}

#[derive(Debug)]
struct Tables {
    /// The powers of the least primitive element.
    powers: Vec<u32>,
    logs: Vec<u32>,
    /// In odd characteristic, the logarithm of 1 more than each power, unless that is 0.
    zech: Vec<Option<NonZeroU32>>,
}

impl Tables {
    fn new(modulus: &Poly) -> Self {
        let base = modulus.ring().clone();
        let (p, m) = (base.characteristic(), modulus.degree());
        let q = p.pow(m as u32);
        let generator = (p..q)
            .map(|index| Poly::from_index(&base, index))
            .find(|candidate| generates(candidate, modulus))
            .expect("a finite field has a primitive element");
        let powers = powers(&generator, modulus);
        let mut logs = vec![0; q as usize];
        for (exponent, &value) in powers.iter().enumerate() {
            logs[value as usize] = exponent as u32;
        }
        // Adding 1 changes only the last digit. The sum is never 1, so its logarithm is not 0.
        let (p32, odd) = (p as u32, if p == 2 { &[] } else { &powers[..] });
        let next = |value: u32| if value % p32 == p32 - 1 { value + 1 - p32 } else { value + 1 };
        let zech = odd.iter().map(|&value| NonZeroU32::new(logs[next(value) as usize])).collect();
        Self { powers, logs, zech }
    }

    /// The sum of two exponents as an exponent, without a division.
    fn reduced(&self, i: u32, j: u32) -> usize {
        let sum = (i + j) as usize;
        sum.checked_sub(self.powers.len()).unwrap_or(sum)
    }
}

impl Galois {
    /// `modulus` is monic and irreducible over a prime field.
    pub fn new(modulus: Poly) -> Self {
        let p = modulus.ring().characteristic();
        Self { p, size: p.pow(modulus.degree() as u32), modulus, tables: OnceLock::new() }
    }

    fn tables(&self) -> &Tables {
        self.tables.get_or_init(|| Tables::new(&self.modulus))
    }

    pub fn size(&self) -> u64 {
        self.size
    }

    pub fn exp(&self, exponent: u64) -> u64 {
        self.tables().powers[(exponent % (self.size - 1)) as usize].into()
    }

    pub fn log(&self, a: u64) -> Option<u64> {
        (a != 0).then(|| self.tables().logs[a as usize].into())
    }

    /// In odd characteristic this is a(1 + b/a).
    pub fn add(&self, a: u64, b: u64) -> u64 {
        if self.p == 2 || a == 0 || b == 0 {
            return a ^ b;
        }
        let tables @ Tables { powers, logs, zech } = self.tables();
        let (i, j) = (logs[a as usize], logs[b as usize]);
        let factor = zech[tables.reduced(j, powers.len() as u32 - i)];
        factor.map_or(0, |factor| powers[tables.reduced(i, factor.get())].into())
    }

    pub fn mul(&self, a: u64, b: u64) -> u64 {
        if a == 0 || b == 0 {
            return 0;
        }
        let tables @ Tables { powers, logs, .. } = self.tables();
        powers[tables.reduced(logs[a as usize], logs[b as usize])].into()
    }

    pub fn inverse(&self, a: u64) -> Option<u64> {
        self.log(a).map(|i| self.exp(self.size() - 1 - i))
    }
}

/// All the powers of a generator. Multiplying by it is linear, so its action on the basis is enough.
fn powers(generator: &Poly, modulus: &Poly) -> Vec<u32> {
    let (p, m) = (modulus.ring().characteristic(), modulus.degree());
    let images: Vec<u64> = (0..m).map(|i| generator.shifted(i).rem(modulus).index()).collect();
    let count = p.pow(m as u32) as usize - 1;
    if p == 2 {
        let next = |&value: &u32| {
            Some((0..m).fold(0, |sum, i| sum ^ (images[i] as u32 * (value >> i & 1))))
        };
        return std::iter::successors(Some(1), next).take(count).collect();
    }
    let terms = |(i, &image): (usize, &u64)| {
        let all = digits(image, p, m).into_iter().enumerate();
        all.filter(|&(_, digit)| digit != 0).map(move |(j, digit)| (i, j, digit))
    };
    let terms: Vec<(usize, usize, u64)> = images.iter().enumerate().flat_map(terms).collect();
    let (mut current, mut sums) = (digits(1, p, m), vec![0; m]);
    let step = |_: usize| {
        let value = from_digits(&current, p) as u32;
        terms.iter().for_each(|&(i, j, digit)| sums[j] += current[i] * digit);
        for (digit, sum) in current.iter_mut().zip(&mut sums) {
            *digit = if *sum < p { *sum } else { *sum % p };
            *sum = 0;
        }
        value
    };
    (0..count).map(step).collect()
}

/// Whether the powers of `element` are all the non-zero classes modulo `modulus`.
pub fn generates(element: &Poly, modulus: &Poly) -> bool {
    let units = modulus.ring().q().pow(modulus.degree() as u32) - 1;
    let is_one = |exponent: u64| element.pow_mod(exponent, modulus).is_one();
    is_one(units) && order_dividing(units, is_one) == units
}

/// The primitive polynomial of degree `m` that is smallest as a base-p number.
pub fn default_modulus(prime_field: &Ring, m: usize) -> Poly {
    let x = Poly::x(prime_field);
    // The product of a primitive polynomial's roots is primitive, and x^m − c has too short a period.
    let may_be_primitive = |candidate: &Poly| {
        let norm =
            if m.is_multiple_of(2) { candidate.coefficient(0) } else { -candidate.coefficient(0) };
        (m == 1 || candidate.terms().count() > 2) && norm.order() == prime_field.units()
    };
    Poly::all_monic(prime_field, m)
        .find(|candidate| may_be_primitive(candidate) && generates(&x, candidate))
        .expect("every degree has a primitive polynomial")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn tables_agree_with_polynomial_arithmetic() {
        // x^4 + x^3 + x^2 + x + 1 over GF(2) and x^2 + 1 over GF(3) are not primitive.
        for (p, modulus) in [(2, 0b10011), (2, 0b11111), (3, 10), (3, 34), (5, 32)] {
            let base = Ring::prime_field(p);
            let modulus = Poly::from_index(&base, modulus);
            let field = Galois::new(modulus.clone());
            for (a, b) in (0..field.size()).flat_map(|a| (0..field.size()).map(move |b| (a, b))) {
                let (f, g) = (Poly::from_index(&base, a), Poly::from_index(&base, b));
                assert_eq!(field.add(a, b), (&f + &g).index());
                assert_eq!(field.mul(a, b), (&f * &g).rem(&modulus).index());
            }
        }
    }

    #[test]
    fn default_moduli_are_the_published_ones() {
        // OEIS A058947, the binary primitive polynomials: the first of each degree.
        let binary = Ring::prime_field(2);
        let first = [0b111, 0b1011, 0b10011, 0b100101, 0b1000011, 0b10000011, 0x11d];
        for (m, expected) in (2..).zip(first) {
            assert_eq!(default_modulus(&binary, m).index(), expected);
        }
    }

    #[test]
    fn multiplies_as_fips_197_does() {
        let aes = Galois::new(Poly::from_index(&Ring::prime_field(2), 0x11b));
        assert_eq!(aes.mul(0x57, 0x83), 0xc1);
        assert_eq!(aes.inverse(0x53), Some(0xca));
    }
}
