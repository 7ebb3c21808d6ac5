"""Runs alga and its peers on the same inputs, prints the table and draws the plot.

Usage: compare.py PEERS_PROGRAM PLOT_FILE [DATA_FOLDER]
"""

import array
import random
import statistics
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

from matplotlib.figure import Figure

Pairs = list[tuple[int, int]]


@dataclass(frozen=True)
class Method:
    key: str
    title: str
    most_vertices: int  # The quadratic ones stop where they would take minutes or gigabytes.


@dataclass(frozen=True)
class Input:
    family: str
    n: int
    pairs: Pairs


@dataclass(frozen=True)
class Result:
    seconds: float
    mib: float
    components: int


METHODS = [
    Method("alga", "alga", 10**6),
    Method("hand", "search by hand", 10**6),
    Method("bits", "bit matrix", 10**5),
    Method("graphblas", "GraphBLAS", 10**4),
    Method("boost", "Boost matrix", 10**4),
    Method("igraph", "igraph", 3400),
    Method("networkx", "NetworkX", 3400),
]


def generated(family: str, n: int, skew: int) -> Input:
    """5n ordered pairs, counting both directions."""
    uniform: Callable[[], float] = random.Random(n).random
    return Input(family, n, [(int(n * uniform() ** skew), int(n * uniform() ** skew)) for _ in range(5 * n // 2)])


def from_file(family: str, path: Path) -> Input:
    rows = [line.removeprefix("p ").split() for line in path.read_text().splitlines()]
    pairs = {(int(r[0]), int(r[1])) for r in rows if len(r) == 2 and r[0].isdigit()}
    first = min(min(pair) for pair in pairs)
    once = sorted({(min(pair) - first, max(pair) - first) for pair in pairs})
    return Input(family, max(v for _, v in once) + 1, once)


def inputs(data: Path | None) -> Iterator[Input]:
    for n in (100, 1000, 10**4, 10**5, 10**6):
        yield generated("random", n, 1)
    for n in (1000, 10**6):
        yield generated("power law", n, 3)
    if data is not None:
        yield from_file("MANN_a81", data / "MANN_a81.clq-compliment.txt")
        yield from_file("Enron", data / "Email-Enron.txt")


def run(program: str, method: Method, file: str, n: int) -> Result:
    """The median of five processes, or of three if one takes over a second."""
    networkx = [sys.executable, str(Path(__file__).with_name("peer_networkx.py"))]
    command = (networkx if method.key == "networkx" else [program, method.key]) + [file, str(n)]
    runs: list[list[float]] = []
    while len(runs) < (3 if runs and runs[0][0] > 1 else 5):
        runs.append([float(word) for word in subprocess.check_output(command).split()])
    seconds, mib, components = (statistics.median(column) for column in zip(*runs))
    return Result(seconds, mib, int(components))


def compare(program: str, case: Input) -> dict[str, Result]:
    with tempfile.NamedTemporaryFile() as file:
        file.write(array.array("i", (end for u, v in case.pairs for end in (u, v, v, u))).tobytes())
        file.flush()
        results = {m.key: run(program, m, file.name, case.n) for m in METHODS if case.n <= m.most_vertices}
    if len({result.components for result in results.values()}) != 1:
        sys.exit(f"the methods disagree on {case.family}, n = {case.n}: {results}")
    return results


def cell(result: Result | None) -> str:
    if result is None:
        return "-"
    ms = result.seconds * 1e3
    return f"{ms:.{0 if ms >= 10 else 2}f} / {result.mib:.0f}"


def plot(by_size: dict[int, dict[str, Result]], path: str) -> None:
    figure = Figure(figsize=(10, 4), layout="constrained")
    time, memory = figure.subplots(1, 2)
    for method in METHODS:
        points = {n: results[method.key] for n, results in by_size.items() if method.key in results}
        style = {"label": method.title, "marker": "o", "linewidth": 3 if method.key == "alga" else 1.2}
        time.loglog(list(points), [r.seconds for r in points.values()], **style)
        memory.loglog(list(points), [r.mib for r in points.values()], **style)
    time.set(xlabel="vertices", ylabel="seconds")
    memory.set(xlabel="vertices", ylabel="peak MiB")
    memory.legend()
    figure.suptitle("From 5n random anti-edges to connected components")
    figure.savefig(path)


def main() -> None:
    program, plot_file = sys.argv[1:3]
    print("\n| ms / peak MiB | n | " + " | ".join(method.title for method in METHODS) + " |")
    print("| --- |" + " ---: |" * (len(METHODS) + 1))
    by_size = {}
    for case in inputs(Path(sys.argv[3]) if len(sys.argv) > 3 else None):
        results = compare(program, case)
        cells = " | ".join(cell(results.get(method.key)) for method in METHODS)
        print(f"| {case.family} | {case.n:,} | {cells} |", flush=True)
        if case.family == "random":
            by_size[case.n] = results
    ratio = by_size[10**6]["alga"].seconds / by_size[10**6]["hand"].seconds
    verdict = "6" if ratio <= 6 else "6, **missed**"
    print(f"\nOn random input at n = 10^6, alga takes {ratio:.1f} times the search by hand (target {verdict}).")
    plot(by_size, plot_file)


if __name__ == "__main__":
    main()
