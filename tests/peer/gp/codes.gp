\\ A code is a map. It has "n", "k", the matrix "G" that encodes, and "d", the distance that its
\\ decoders work to.

code_with_distance(G, d) = Map(["G", one * G; "n", #G; "k", #G~; "d", d]);

linear_code(G) =
{
  my(counts = weights(code_with_distance(G, 0)));
  code_with_distance(G, vecmin([w | w <- [1 .. #G], counts[w + 1]]));
}

evaluation_code(points, k) =
  code_with_distance(matrix(k, #points, i, j, read_symbol(points[j])^(i - 1)), #points - k + 1);

\\ A monomial is the bit mask of its variables. The rows go by degree and then by mask, downwards.
reed_muller_code(r, m) =
{
  my(masks = [mask | mask <- [0 .. 2^m - 1], hammingweight(mask) <= r]);
  my(rows = vecsort(masks, mask -> [-hammingweight(mask), -mask]));
  code_with_distance(matrix(#rows, 2^m, i, j, bitand(j - 1, rows[i]) == rows[i]), 2^(m - r));
}

encode(code, message) = read_word(message) * mapget(code, "G");

weights(code) =
{
  my(counts = vector(mapget(code, "n") + 1));
  forvec (message = vector(mapget(code, "k"), i, [0, size - 1]),
    counts[#[symbol | symbol <- encode(code, message), symbol != 0] + 1]++);
  counts;
}

\\ An erased symbol is read as 0. Erasures count from 0.
damage(code, message, noise, erasures) =
{
  my(received = encode(code, message) + read_word(noise));
  foreach (erasures, at, received[at + 1] = 0);
  received;
}

answer_decode(code, message, received) =
{
  my(codeword = encode(code, message));
  Map(["status", quoted("decoded");
       "message", message;
       "codeword", codeword;
       "error", read_word(received) - codeword]);
}
