"""Threads, Ctrl-C and other processes."""

import math
import multiprocessing
import os
import signal
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pytest

import alga

SEARCHES = ["large_clique", "large_independent_set", "colouring", "clique_cover"]


def hard_graph():
    coins = np.triu(np.random.default_rng(1).random((900, 900)) < 0.5, 1)
    return alga.from_edges(np.argwhere(coins), symmetric=True)


@pytest.mark.parametrize("search", SEARCHES)
def test_ctrl_c_ends_an_endless_search(search):
    """The timer's thread can only send the signal if the search has released the GIL."""
    g = hard_graph()
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    with pytest.raises(KeyboardInterrupt):
        threading.Timer(0.3, os.kill, [os.getpid(), signal.SIGINT]).start()
        getattr(g, search)(effort=1e18)
    signal.signal(signal.SIGINT, previous)


@pytest.mark.parametrize("search", SEARCHES)
def test_a_search_repeats_and_can_be_cut_short(search):
    run = getattr(hard_graph(), search)
    assert run(effort=1e7, seed=5) == run(effort=1e7, seed=5)
    assert len(run(effort=math.inf, time_limit=0.05)) > 1
    assert len(run(effort=1e18, should_stop=lambda: True)) > 1


def test_threads_share_a_graph():
    n = 20_000
    g = alga.from_complement(n, [(v, v + 1) for v in range(n - 1)])

    def ask(v):
        return g.remove_edge(v, v + 2).out_degree(v), g.distances(v)[v + 1]

    with ThreadPoolExecutor(4) as pool:
        assert set(pool.map(ask, range(40))) == {(n - 3, 2)}


def test_a_forked_child_uses_its_parents_graph():
    g = alga.from_complement(200_000, [(0, 1)])
    with multiprocessing.get_context("fork").Pool(2) as pool:
        assert pool.map(alga.Graph.edge_count, [g, g.transpose()]) == [200_000 * 199_999 - 1] * 2


def test_dask_workers_share_an_operator_and_a_graph():
    example = Path(__file__).parents[2] / "examples/cluster.py"
    output = subprocess.check_output([sys.executable, example], text=True)
    assert output.splitlines() == [
        "8 blocks of 16 columns agree with one machine: True",
        "from 8 sources, the farthest vertex is 2 edges away",
    ]
