\\ The group of units of a finite field or of Z_n.

is_unit(e) = if (type(e) == "t_FFELT", e != 0, gcd(lift(e), size) == 1);
unit_order(e) = if (!is_unit(e), null, type(e) == "t_FFELT", fforder(e), znorder(e));

primitive_elements() =
{
  my(units = select(is_unit, all_elements()));
  [e | e <- units, unit_order(e) == #units];
}

\\ Multiplying by one reduces the result: with an exponent past 64 bits, PARI 2.15 can give
\\ Mod(8, 8) for a power of Mod(6, 8).
power_or_null(base, exponent) = if (exponent < 0 && !is_unit(base), null, one * base^exponent);

\\ fflog is undefined outside the subgroup that the base generates.
least_log(e, base) =
{
  my(order = fforder(base));
  if (e^order == 1, fflog(e, base, order) % order, null);
}

cyclotomic_coset(s, n) = vector(znorder(Mod(size, n / gcd(s, n))), i, s * size^(i - 1) % n);

cyclotomic_cosets(n) =
  [coset | coset <- vector(n, s, cyclotomic_coset(s - 1, n)), coset[1] == vecmin(coset)];

answer_elgamal(g, key, message, nonce) =
{
  Map(["public_key", g^key;
       "ciphertext", [g^nonce, message * g^(key * nonce)];
       "message", message]);
}
