"""What calling alga from Python costs. Usage: python_calls.py PEERS_PROGRAM"""

import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from typing import Any

import networkx
import numpy as np

import alga

N = 10**6


def build_once(file: str) -> None:
    """As the program `peers` does it: the first call of a process."""
    pairs = np.fromfile(file, np.int32).reshape(-1, 2).astype(np.int64)
    start = time.perf_counter()
    graph = alga.from_complement(N, pairs)
    edges = graph.edge_count()
    print(time.perf_counter() - start, 0, edges)


def table(baseline: str, base: float, row: str, own: float, most: float) -> None:
    verdict = f"{most}" if own <= most * base else f"{most}, **missed**"
    print(f"\n| Against {baseline}, {base * 1e3:.1f} ms | ms | Ratio | Target |")
    print("| --- | ---: | ---: | --- |")
    print(f"| {row} | {own * 1e3:.1f} | {own / base:.2f} | {verdict} |")


def building(peers: str) -> None:
    with tempfile.NamedTemporaryFile() as file:
        np.random.default_rng(1).integers(N, size=(5 * N, 2), dtype=np.int32).tofile(file.name)
        commands = [[peers, "build", file.name, str(N)],
                    [sys.executable, __file__, "--build", file.name]]
        runs = [[subprocess.check_output(command).split() for command in commands]
                for _ in range(9)]
    if len({output[2] for run in runs for output in run}) != 1:
        sys.exit(f"the edge counts differ: {runs}")
    cpp, python = (statistics.median(float(run[i][0]) for run in runs) for i in (0, 1))
    table("`from_complement` and `edge_count` in C++", cpp, "from an int64 array", python, 1.2)


def asking(n: int) -> None:
    random = np.random.default_rng(1)
    pairs = random.integers(n, size=(5 * n, 2))
    questions = random.integers(n, size=(10**6, 2)).tolist()
    missing = networkx.DiGraph(pairs.tolist())

    def seconds(has_edge: Callable[[int, int], Any]) -> float:
        start = time.perf_counter()
        for u, v in questions:
            has_edge(u, v)
        return time.perf_counter() - start

    theirs, ours = (statistics.median(seconds(graph.has_edge) for _ in range(3))
                    for graph in (missing, alga.from_complement(n, pairs)))
    table(f"10^6 `has_edge` of NetworkX, n = {n:,}", theirs, "`has_edge`", ours, 5)


if __name__ == "__main__":
    if sys.argv[1] == "--build":
        build_once(sys.argv[2])
    else:
        building(sys.argv[1])
        asking(100)
        asking(100_000)
