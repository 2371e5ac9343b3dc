//! Cyclotomic cosets and polynomials.

use super::integers::{divisors, mul_mod};
use super::{Elem, Embedding, Poly, Ring};

/// s, sq, sq², … modulo n, up to the first repeat. `n` and `q` are coprime.
pub fn coset(s: u64, n: u64, q: u64) -> Vec<u64> {
    let start = s % n;
    let next = |&member: &u64| Some(mul_mod(member, q, n)).filter(|&next| next != start);
    std::iter::successors(Some(start), next).collect()
}

/// All the cosets of q modulo n, each led by its least member.
pub fn cosets(n: u64, q: u64) -> Vec<Vec<u64>> {
    let mut seen = vec![false; n as usize];
    let mut cosets = Vec::new();
    for s in 0..n {
        if !seen[s as usize] {
            let members = coset(s, n, q);
            members.iter().for_each(|&member| seen[member as usize] = true);
            cosets.push(members);
        }
    }
    cosets
}

/// (d, Φ_d) for each divisor d of n, in ascending order.
pub fn polynomials(ring: &Ring, n: u64) -> Vec<(u64, Poly)> {
    let mut found: Vec<(u64, Poly)> = Vec::new();
    for d in divisors(n) {
        let earlier = found.iter().filter(|(e, _)| d.is_multiple_of(*e));
        let phi = earlier.fold(Poly::unity(ring, d as usize), |rest, (_, f)| rest.div_rem(f).0);
        found.push((d, phi));
    }
    found
}

/// A primitive n-th root of unity, in an extension of the field that is worked over.
#[derive(Clone, Debug)]
pub struct RootOfUnity {
    pub embedding: Embedding,
    /// The root is this power of the extension's primitive element.
    pub exponent: u64,
    pub root: Elem,
}

impl RootOfUnity {
    /// There is none unless `extension` contains `base` and n divides its size less one.
    pub fn new(base: &Ring, extension: &Ring, n: u64) -> Option<Self> {
        let units = extension.is_finite_field().then(|| extension.q() - 1)?;
        let exponent = units.is_multiple_of(n).then_some(units / n)?;
        let root = extension.primitive_element().pow(exponent);
        Some(Self { embedding: Embedding::new(base, extension)?, exponent, root })
    }

    /// In the smallest extension that holds one, unless that has more than `most` elements.
    pub fn smallest(base: &Ring, n: u64, most: u64) -> Option<Self> {
        let extension = match splitting_degree(n, base.q()) {
            1 => base.clone(),
            degree => {
                let size = base.q().checked_pow(degree as u32).filter(|&size| size <= most);
                Ring::field_of_size(size?)?
            }
        };
        Self::new(base, &extension, n)
    }
}

/// The least m with q^m ≡ 1 modulo n: the degree of the field that holds the n-th roots of 1.
pub fn splitting_degree(n: u64, q: u64) -> usize {
    coset(1, n, q).len()
}
