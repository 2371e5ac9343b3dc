"""Have showwork solve specs, many to a sheet."""

import json
import subprocess
from dataclasses import dataclass
from typing import TypeAlias

from problem import Record

PROBLEMS_PER_SHEET = 100
SECONDS_PER_SHEET = 120


@dataclass(frozen=True)
class Unanswered:
    reason: str


Outcome: TypeAlias = Record | Unanswered


def solve(showwork: str, specs: list[Record]) -> list[Outcome]:
    return [
        outcome
        for start in range(0, len(specs), PROBLEMS_PER_SHEET)
        for outcome in solve_sheet(showwork, specs[start : start + PROBLEMS_PER_SHEET])
    ]


def solve_sheet(showwork: str, specs: list[Record]) -> list[Outcome]:
    sheet = "problems:\n" + "".join(f"  - {json.dumps(spec)}\n" for spec in specs)
    try:
        run = subprocess.run(
            [showwork, "solve", "-", "-f", "json"],
            input=sheet,
            capture_output=True,
            encoding="utf-8",
            timeout=SECONDS_PER_SHEET,
            check=False,
        )
    except subprocess.TimeoutExpired:
        return [Unanswered(f"its sheet took more than {SECONDS_PER_SHEET} s")] * len(specs)
    if run.returncode == 0:
        return read_answers(run.stdout, len(specs))
    if len(specs) == 1:
        return [Unanswered(f"refused with status {run.returncode}\n{run.stderr}")]
    # One refusal withholds the whole sheet. Halving finds it, and lets the rest be compared.
    middle = len(specs) // 2
    outcomes = solve_sheet(showwork, specs[:middle]) + solve_sheet(showwork, specs[middle:])
    if any(isinstance(outcome, Unanswered) for outcome in outcomes):
        return outcomes
    return [Unanswered(f"its sheet was refused, but neither half\n{run.stderr}")] * len(specs)


def read_answers(output: str, count: int) -> list[Outcome]:
    try:
        answers = {entry["id"]: entry.get("answer") for entry in json.loads(output)["problems"]}
    except (json.JSONDecodeError, KeyError, TypeError):
        return [Unanswered("the output is not the documented JSON")] * count
    in_order = (answers.get(str(number)) for number in range(1, count + 1))
    return [answer if isinstance(answer, dict) else Unanswered("no answer") for answer in in_order]
