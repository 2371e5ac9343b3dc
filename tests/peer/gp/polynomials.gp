\\ Division, Euclid's algorithm and factoring.

\\ Over Z, the problems that need Euclid's algorithm are about integers.
operand(formula) = if (integral, formula, poly(formula));
normalise(f) = if (integral, abs(f), f / pollead(f));
normal_gcd(f, g) = normalise(gcd(f, g));

answer_divide(f, g) = Map(["quotient", coefficients(f \ g); "remainder", coefficients(f % g)]);

answer_inverse(f, m) =
  Map(Mat(["inverse", if (normal_gcd(f, m) == 1, coefficients(lift(1 / Mod(f, m))), null)]));

no_solution() = Map(["solution", null; "modulo", null]);
solution_modulo(y, m) = Map(["solution", coefficients(y % m); "modulo", coefficients(m)]);

answer_congruence(f, g, m) =
{
  my([s, unused, d] = gcdext(f, m));
  if (g % d != 0, no_solution(), solution_modulo(s * (g \ d), normalise(m \ d)));
}

answer_crt(remainders, moduli) =
{
  my(r = apply(operand, remainders), m = apply(operand, moduli), y);
  for (i = 1, #m, for (j = 1, i - 1,
    if ((r[i] - r[j]) % gcd(m[i], m[j]) != 0, return(no_solution()))));
  y = chinese(vector(#m, i, Mod(r[i], m[i])));
  solution_modulo(lift(y), normalise(y.mod));
}

distinct_roots(f) =
{
  if (size, return([e | e <- all_elements(), subst(f, 'x, e) == 0]));
  [root | root <- Vec(nfroots(, f)), !integral || denominator(root) == 1];
}

is_irreducible(f) = polisirreducible(f) && (!integral || abs(content(f)) == 1);

answer_factor(f) =
{
  my(found = factor(f), factors = []);
  for (i = 1, #found~,
    my(g = found[i, 1]);
    g = if (integral, g * sign(pollead(g)), g / pollead(g));
    factors = concat(factors, vector(found[i, 2], j, g)));
  Map(["unit", pollead(f) / pollead(vecprod(factors));
       "factors", apply(coefficients, factors);
       "degrees", [poldegree(g) | g <- factors]]);
}

monic_irreducibles(degree) =
{
  my(monic = [Pol(read_word(digits(n, size))) | n <- [size^degree .. 2 * size^degree - 1]]);
  [coefficients(f) | f <- monic, polisirreducible(f)];
}
