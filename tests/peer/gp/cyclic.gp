\\ BCH and Reed-Solomon codes, and CRCs.

root_of_unity(n, modulus) =
{
  my(m = a.f * znorder(Mod(size, n)));
  least_primitive(class_of_x(a.p, m, modulus))^((a.p^m - 1) / n);
}

\\ The alphabet's elements, in order, inside the field of beta. The only alphabet that is neither
\\ prime nor that whole field is GF(4), whose generator goes to the least power that can be one.
embedded_alphabet(beta) =
{
  my(root = ffgen(beta));
  if (beta.f > a.f, root = least_primitive(root)^((beta.p^beta.f - 1) / (size - 1)));
  vector(size, i, numbered_element(root, i - 1));
}

\\ The code whose zeros include `run` consecutive powers of beta, shortened to the length n.
cyclic_code(n, beta, run, first, layout, order) =
{
  my(period = fforder(beta), alphabet = embedded_alphabet(beta), zeros, g, k, rows, code);
  zeros = Set(concat([cyclotomic_coset(s % period, period) | s <- [first .. first + run - 1]]));
  g = vecprod(['x - beta^s | s <- zeros]);
  g = Pol(read_word([select(e -> e == c, alphabet, 1)[1] - 1 | c <- Vec(g)]));
  k = n - #zeros;
  rows = vector(k, i, if (layout == "product", 'x^(i - 1) * g, with_checks('x^(i - 1), g)));
  rows = [polynomial_word(row, n, order) | row <- reorder(rows, order)];
  code = code_with_distance(matrix(k, n, i, j, rows[i][j]), run + 1);
  mapput(code, "cyclic", [g, zeros, beta, first, order]);
  code;
}

check_remainder(m, g) = (one * m * 'x^poldegree(g)) % g;
with_checks(m, g) = m * 'x^poldegree(g) - check_remainder(m, g);

run_from(s, zeros, period) =
  if (setsearch(zeros, s % period), 1 + run_from(s + 1, zeros, period), 0);
longest_run(zeros, period) = vecmax([run_from(s, zeros, period) | s <- zeros]);

answer_design(code) =
{
  my([g, zeros, beta] = mapget(code, "cyclic"), period = fforder(beta));
  Map(["n", mapget(code, "n");
       "k", mapget(code, "k");
       "generator_polynomial", coefficients(g);
       "check_polynomial", coefficients(poly('x^period - 1) \ g);
       "zeros", zeros;
       "bch_bound", longest_run(zeros, period) + 1;
       "capacities", null;
       "frozen", null]);
}

\\ The locator comes from where the damage was put, and not from the syndromes.
syndromes_and_locator(code, received, damaged) =
{
  my([g, zeros, beta, first, order] = mapget(code, "cyclic"), alphabet = embedded_alphabet(beta));
  my(r = word_polynomial([alphabet[symbol + 1] | symbol <- received], order));
  my(exponents = reorder([0 .. #received - 1], order));
  Map(["syndromes", vector(mapget(code, "d") - 1, j, subst(r, 'x, beta^(first + j - 1)));
       "locator", Vecrev(vecprod([1 - beta^exponents[at + 1] * 'x | at <- damaged]))]);
}

answer_crc_message(message, g, order) =
{
  my(m = word_polynomial(read_word(message), order));
  Map(["remainder", polynomial_word(check_remainder(m, g), poldegree(g), order);
       "codeword", polynomial_word(with_checks(m, g), #message + poldegree(g), order);
       "error_detected", null]);
}

answer_crc_received(received, g, order) =
{
  my(remainder = word_polynomial(read_word(received), order) % g);
  Map(["remainder", polynomial_word(remainder, poldegree(g), order);
       "codeword", if (remainder == 0, received, null);
       "error_detected", boolean(remainder != 0)]);
}
