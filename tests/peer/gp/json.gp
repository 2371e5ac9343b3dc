\\ Writes values the way showwork's JSON does. A string is passed through as it is.

null = "null";
boolean(condition) = if (condition, "true", "false");
quoted(text) = Str("\"", text, "\"");

\\ The coefficients of a field element are the base-p digits of its integer.
element_number(e) = subst(e.pol, variable(e.mod), e.p);

json(value) =
{
  my(shape = type(value));
  if (shape == "t_STR", value,
      shape == "t_INT", if (value >= -2^63 && value < 2^63, Str(value), quoted(value)),
      shape == "t_FRAC", quoted(value),
      shape == "t_REAL", json_real(value),
      shape == "t_INTMOD", json(lift(value)),
      shape == "t_FFELT", json(element_number(value)),
      shape == "t_VEC" || shape == "t_COL", Str("[", strjoin(apply(json, Vec(value)), ","), "]"),
      shape == "t_MAT", json(vector(#value~, row, value[row, ])),
      shape == "t_LIST", json_object(value),
      error("no JSON for ", shape));
}

\\ gp puts a space before the exponent.
json_real(value) = strjoin(strsplit(strprintf("%.17e", value), " "));

json_object(map) =
{
  my(members = [Str(quoted(key), ":", json(mapget(map, key))) | key <- Vec(map)]);
  Str("{", strjoin(members, ","), "}");
}
