"""Compare showwork's answers to random problems with those of PARI/GP."""

import argparse
import json
import sys
from random import Random

from draw import draw_problems
from pari import Pari, PariError, start_pari
from problem import Problem
from sheets import Outcome, Unanswered, solve


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("showwork", metavar="SHOWWORK", help="the program to check")
    parser.add_argument("--seed", type=int, default=1, metavar="N", help="default: 1")
    parser.add_argument("--count", type=int, default=400, metavar="N", help="default: 400")
    arguments = parser.parse_args()
    if arguments.count < 1:
        parser.error("--count must be at least 1")
    return arguments


def faults(problem: Problem, outcome: Outcome) -> list[str]:
    if isinstance(outcome, Unanswered):
        return outcome.reason.splitlines()
    return problem.disagreements(outcome)


def compare(showwork: str, pari: Pari, seed: int, count: int) -> bool:
    problems = draw_problems(Random(seed), pari, count)
    outcomes = solve(showwork, [problem.spec for problem in problems])
    agreed = 0
    for problem, outcome in zip(problems, outcomes, strict=True):
        if found := faults(problem, outcome):
            # JSON is YAML, so this line can be given to `showwork solve -` as it is.
            print(json.dumps(problem.spec), *found, sep="\n    ", end="\n\n")
        else:
            agreed += 1
    kinds = {str(problem.spec["kind"]) for problem in problems}
    print(f"{agreed} of {count} problems of {len(kinds)} kinds agree with PARI/GP (seed {seed})")
    return agreed == count


def main() -> int:
    arguments = parse_arguments()
    try:
        with start_pari() as pari:
            return 0 if compare(arguments.showwork, pari, arguments.seed, arguments.count) else 1
    except (OSError, PariError) as error:
        print(f"the comparison could not run: {error}", file=sys.stderr)
        return 2


if __name__ == "__main__":
    sys.exit(main())
