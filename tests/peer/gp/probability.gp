\\ Binomial tails, summed term by term.

chance_of_at_most(most, trials, p) =
  sum(i = 0, most, binomial(trials, i) * p^i * (1 - p)^(trials - i));

answer_error_probability(p, n, t, blocks, most) =
{
  \\ Enough digits that 1 - success is still accurate at the smallest double.
  localprec(400);
  my(block_error = 1. * (1 - chance_of_at_most(t, n, p)));
  my(success = chance_of_at_most(most, blocks, block_error));
  Map(["block_error", block_error; "success", success; "failure", 1 - success]);
}
