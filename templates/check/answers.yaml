# Write each answer after its colon, or `none` if there is none. The lines marked "optional" are
# steps on the way: fill them in to learn where a wrong answer went wrong. Put a value in single
# quotes if it has a `?` in it. Then run `showwork check SHEET THIS-FILE<< options >>`.
<% for problem in problems %>

<% for line in problem.question %>
<< ("# " ~ line) | trim >>
<% endfor %>
<< problem.id >>:
<% for prompt in problem.prompts %>
  # << "" if prompt.is_required else "For marks. " if prompt.key in problem.rewarded else "Optional. " >><< prompt.doc >> (<< prompt.form >>)
  << prompt.key >>:
<% endfor %>
<% endfor %>
