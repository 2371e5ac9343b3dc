\\ Echelon forms and recurrences from ranks alone, so that no algorithm is shared with showwork.

rank_before(M, column) = if (column > 1, matrank(M[, 1 .. column - 1]), 0);

\\ A pivot is a column that raises the rank, and the reduced form writes each column in terms of
\\ the pivots.
answer_row_reduce(M) =
{
  my(pivots = [j | j <- [1 .. #M], rank_before(M, j + 1) > rank_before(M, j)]);
  my(top = if (#pivots, matinverseimage(vecextract(M, pivots), M)));
  Map(["rank", #pivots; "reduced", matrix(#M~, #M, i, j, if (i <= #pivots, one * top[i, j]))]);
}

is_consistent(augmented) = matrank(augmented) == rank_before(augmented, #augmented);

answer_linear_system(augmented, names) =
{
  my(A = augmented[, ^#augmented], solution = Map(), values);
  if (!is_consistent(augmented), return(Map(["status", quoted("none"); "solution", null])));
  if (matrank(A) < #A, return(Map(["status", quoted("many"); "solution", null])));
  values = matinverseimage(A, augmented[, #augmented]);
  for (i = 1, #names, mapput(solution, names[i], one * values[i]));
  Map(["status", quoted("unique"); "solution", solution]);
}

shift_register(taps, start, count) =
{
  my(c = read_word(taps), s = read_word(start[1 .. #taps]));
  while (#s < count, s = concat(s, sum(i = 1, #c, c[i] * s[#s + 1 - i])));
  s;
}

linear_complexity(s) =
{
  for (L = 0, #s - 1, if (is_consistent(matrix(#s - L, L + 1, i, j, s[i + j - 1])), return(L)));
  #s;
}

generates(connection, L, s) =
{
  my(product = connection * Polrev(s));
  polcoef(connection, 0) == 1 && poldegree(connection) <= L
    && ![j | j <- [L .. #s - 1], polcoef(product, j) != 0];
}
