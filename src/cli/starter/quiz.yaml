# yaml-language-server: $schema=../showwork.schema.json
# A different quiz for each student: showwork build problems/quiz.yaml --roster class.csv
title: Quiz 1
course: Coding theory
# Choose a seed of your own, and keep it once the papers are handed out.
seed: 2027
answer-space: 5cm
problems:
  - id: '1'
    kind: gcd
    over: GF(5)
    f: {random: {degree: 4}}
    g: {random: {degree: 3, gcd-degree: 1}}
    marks: {gcd: 3, s and t: 4}

  - id: '2'
    code: BCH(15,7)
    question: A message is sent in <<code>>.
    parts:
      - kind: decode
        question: The word <<received>> arrives. Correct it, and find the message.
        received: {random: {errors: 2}}
        marks: {syndromes: 2, locator: 3, positions: 2, codeword and message: 1}
      - kind: error-probability
        p: {one-of: [0.01, 0.02, 0.05]}
        marks: 3
