"""One gp process, which is asked a line at a time and replies in JSON."""

import json
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO

from problem import Json, Record

SCRIPTS = sorted((Path(__file__).parent / "gp").glob("*.gp"))
END_OF_REPLY = "end of reply"


class PariError(Exception):
    """gp gave no value, which is a fault of this check and not of showwork."""


class Pari:
    def __init__(self, requests: IO[str], replies: IO[str]) -> None:
        self._requests = requests
        self._replies = replies

    def value(self, program: str) -> Json:
        # gp drops the rest of a line after an error, so the marker has a line of its own.
        self._requests.write(f'print(json((() -> {program})()))\nprint("{END_OF_REPLY}")\n')
        self._requests.flush()
        reply = ""
        while (line := self._replies.readline()) and line.strip() != END_OF_REPLY:
            reply += line
        try:
            value: Json = json.loads(reply)
        except json.JSONDecodeError:
            raise PariError(f"gp failed on {program}\n{reply}") from None
        return value

    def record(self, program: str) -> Record:
        value = self.value(program)
        if not isinstance(value, dict):
            raise PariError(f"gp gave no record for {program}")
        return value

    def integer(self, program: str) -> int:
        value = self.value(program)
        if not isinstance(value, int):
            raise PariError(f"gp gave no integer for {program}")
        return value

    def vector(self, program: str) -> list[Json]:
        value = self.value(program)
        if not isinstance(value, list):
            raise PariError(f"gp gave no vector for {program}")
        return value


@contextmanager
def start_pari() -> Iterator[Pari]:
    # --fast skips the user's gprc, which could turn on colours or timers.
    command = ["gp", "--quiet", "--fast", "--stacksize", "64M", "--default", "breakloop=0"]
    with subprocess.Popen(
        [*command, *SCRIPTS],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
    ) as process:
        assert process.stdin and process.stdout
        yield Pari(process.stdin, process.stdout)


def literal(value: Json) -> str:
    """Write integers, fractions such as "3/5", formulas and lists of them for gp."""
    if isinstance(value, list):
        return f"[{', '.join(map(literal, value))}]"
    return str(value)
