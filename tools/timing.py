"""Timing commands in turn and printing their ratios, for bench-jdk and bench-scaling."""

import argparse
import os
import shlex
import statistics
import subprocess
import tempfile
import time
from dataclasses import dataclass

# brvm ends with 1 when a failure is left without a patch, which is still a complete run.
REPAIR_STATUSES = (0, 1)


class Failure(Exception):
    """Something that was to be measured did not run."""


@dataclass(frozen=True)
class Run:
    seconds: float
    output: bytes


@dataclass(frozen=True)
class Timer:
    """The brvm binary, and how commands are timed."""

    brvm: str
    repeat: int
    cpu: bool

    def run(self, command: list[str], statuses: tuple[int, ...] = (0,)) -> Run:
        with tempfile.TemporaryFile() as output, tempfile.TemporaryFile() as errors:
            start = time.perf_counter()
            child = subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=output, stderr=errors)
            _, status, usage = os.wait4(child.pid, 0)
            wall = time.perf_counter() - start
            child.returncode = os.waitstatus_to_exitcode(status)
            output.seek(0)
            errors.seek(0)
            if child.returncode not in statuses:
                said = errors.read()[-2000:].decode(errors="replace")
                raise Failure(f"{shlex.join(command)} ended with status {child.returncode}\n{said}")
            return Run(usage.ru_utime + usage.ru_stime if self.cpu else wall, output.read())

    def in_turn(self, *commands: list[str], statuses: tuple[int, ...] = (0,)) -> list[Run]:
        """The quickest run of each command."""
        rounds = [[self.run(command, statuses) for command in commands] for _ in range(self.repeat)]
        return [min(runs, key=lambda run: run.seconds) for runs in zip(*rounds)]


class Table:
    """Prints rows of two times and their ratio as they come."""

    def __init__(self, left: str, right: str) -> None:
        self.ratios: list[float] = []
        print(f"{'':44} {left:>14} {right:>14} {'ratio':>9}", flush=True)

    def add(self, name: str, left: float, right: float) -> None:
        self.ratios.append(left / right)
        print(f"{name[-44:]:44} {left:14.3f} {right:14.3f} {left / right:9.2f}", flush=True)

    def close(self) -> None:
        if len(self.ratios) > 1:
            print(f"{'geometric mean':74} {statistics.geometric_mean(self.ratios):9.2f}")


def positive(text: str) -> int:
    if not text.isdecimal() or int(text) == 0:
        raise argparse.ArgumentTypeError(f"{text} is not a positive whole number")
    return int(text)


def add_timer_flags(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--brvm", default="brvm", help="the brvm binary (default: from the PATH)")
    parser.add_argument("--repeat", type=positive, default=3, help="runs of each command (default: 3)")
    parser.add_argument("--cpu", action="store_true", help="count processor time, for a machine that is busy")
