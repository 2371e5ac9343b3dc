\\ The current ring, and reading values into it. An over_ function sets these globals:
\\   one       its identity, by which integers are brought into it
\\   size      its number of elements, or 0
\\   a         in a finite field, the class of x
\\   integral  whether it is Z, which gp does not tell from Q

over_rationals() = one = 1; size = 0; integral = 0;
over_integers() = one = 1; size = 0; integral = 1;
over_residues(n) = one = Mod(1, n); size = n; integral = 0;
over_field(p, m, modulus = 0) = a = class_of_x(p, m, modulus); one = a^0; size = p^m; integral = 0;

class_of_x(p, m, modulus) =
{
  if (!modulus, return(default_class_of_x(p, m)));
  if (poldegree(modulus) != m || !polisirreducible(Mod(modulus, p)), error("bad modulus"));
  ffgen(Mod(modulus, p), 't);
}

\\ The default modulus is the primitive polynomial that is least as a base-p number.
default_class_of_x(p, m) =
{
  for (number = p^m, 2 * p^m - 1,
    my(modulus = Mod(Pol(digits(number, p)), p));
    if (polisirreducible(modulus),
      my(root = ffgen(modulus, 't));
      if (root != 0 && fforder(root) == p^m - 1, return(root))));
}

numbered_element(root, number) = root^0 * subst(Pol(digits(number, root.p)), 'x, root);

least_primitive(root) =
{
  my(units = root.p^root.f - 1);
  for (number = 1, units,
    my(e = numbered_element(root, number));
    if (fforder(e) == units, return(e)));
}

\\ A symbol out of range is an error, so that an unreduced answer cannot pass.
read_symbol(symbol) =
{
  if (!size, return(symbol));
  if (symbol < 0 || symbol >= size, error("symbol out of range"));
  if (type(one) == "t_FFELT", numbered_element(a, symbol), one * symbol);
}

read_word(symbols) = [read_symbol(symbol) | symbol <- symbols];
read_matrix(rows) = matrix(#rows, #rows[1], i, j, read_symbol(rows[i][j]));
read_polynomial(symbols) = Polrev(read_word(symbols));
all_elements() = read_word([0 .. size - 1]);

poly(formula) = one * Pol(formula, 'x);
coefficients(f) = if (f == 0, [], Vecrev(poly(f)));

\\ Words are reversed, or not, between their written order and constant term first.
reorder(word, order) = if (order == "descending", Vecrev(word), word);
word_polynomial(word, order) = Polrev(reorder(word, order));
polynomial_word(f, n, order) = reorder(vector(n, i, one * polcoef(f, i - 1, 'x)), order);
