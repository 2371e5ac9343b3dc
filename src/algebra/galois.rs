//! The arithmetic of GF(p^m), m > 1, on integers whose base-p digits are the coefficients.

use super::integers::{digits, from_digits, order_dividing};
use super::{Poly, Ring};

/// Every extension field keeps a table of logarithms, which bounds its size.
pub const MAX_EXTENSION_SIZE: u64 = 1 << 20;

#[derive(Debug)]
pub struct Galois {
    pub p: u64,
    pub modulus: Poly,
    /// The powers of the least primitive element.
    powers: Vec<u32>,
    logs: Vec<u32>,
}

impl Galois {
    /// `modulus` is monic and irreducible over a prime field.
    pub fn new(modulus: Poly) -> Self {
        let base = modulus.ring().clone();
        let (p, m) = (base.characteristic(), modulus.degree());
        let q = p.pow(m as u32);
        let generator = (p..q)
            .map(|index| Poly::from_index(&base, index))
            .find(|candidate| generates(candidate, &modulus))
            .expect("a finite field has a primitive element");
        // Multiplying by the generator is linear, so its action on the basis is enough.
        let images: Vec<u64> = (0..m).map(|i| generator.shifted(i).rem(&modulus).index()).collect();
        let image_digits: Vec<Vec<u64>> = images.iter().map(|&v| digits(v, p, m)).collect();
        let times_generator = |value: u64| -> u64 {
            if p == 2 {
                return (0..m).fold(0, |sum, i| sum ^ (images[i] * (value >> i & 1)));
            }
            let weights = digits(value, p, m);
            let digit = |j: usize| (0..m).map(|i| weights[i] * image_digits[i][j]).sum::<u64>() % p;
            from_digits(&(0..m).map(digit).collect::<Vec<u64>>(), p)
        };
        let powers: Vec<u32> = std::iter::successors(Some(1), |&v| Some(times_generator(v)))
            .take(q as usize - 1)
            .map(|value| value as u32)
            .collect();
        let mut logs = vec![0; q as usize];
        for (exponent, &value) in powers.iter().enumerate() {
            logs[value as usize] = exponent as u32;
        }
        Self { p, modulus, powers, logs }
    }

    pub fn size(&self) -> u64 {
        self.logs.len() as u64
    }

    pub fn exp(&self, exponent: u64) -> u64 {
        u64::from(self.powers[(exponent % (self.size() - 1)) as usize])
    }

    pub fn log(&self, a: u64) -> Option<u64> {
        (a != 0).then(|| u64::from(self.logs[a as usize]))
    }

    /// In odd characteristic this is a(1 + b/a), since adding 1 changes only one digit.
    pub fn add(&self, a: u64, b: u64) -> u64 {
        if self.p == 2 || a == 0 || b == 0 {
            return a ^ b;
        }
        let ratio = self.exp(
            self.size() - 1 + u64::from(self.logs[b as usize]) - u64::from(self.logs[a as usize]),
        );
        self.mul(a, if ratio % self.p == self.p - 1 { ratio + 1 - self.p } else { ratio + 1 })
    }

    pub fn mul(&self, a: u64, b: u64) -> u64 {
        let logs = self.log(a).zip(self.log(b));
        logs.map_or(0, |(i, j)| self.exp(i + j))
    }

    pub fn inverse(&self, a: u64) -> Option<u64> {
        self.log(a).map(|i| self.exp(self.size() - 1 - i))
    }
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
    Poly::all_monic(prime_field, m)
        .find(|candidate| !candidate.coefficient(0).is_zero() && generates(&x, candidate))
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
