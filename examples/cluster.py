"""Dask workers share an operator across the columns of a matrix, a graph across the sources of a
search, and a weighted graph across the rows of a similarity join.

Each travels once, as a compact pickle. For other machines, give Client a scheduler's address.
"""

import numpy as np
from dask.distributed import Client, LocalCluster
from numpy.typing import NDArray

import alga


def least_allowed(a: alga.DenseOperator, block: NDArray[np.float32]) -> NDArray[np.float32]:
    return a.apply(block, "min")


def farthest(graph: alga.Graph, source: int) -> int:
    return int(np.max(graph.distances(source)))


def most_similar(similarity: alga.Weighted, rows: list[int]) -> alga.Weighted:
    return similarity.strongest(10, rows=rows)


def main() -> None:
    n = 20_000
    random = np.random.default_rng(1)
    pairs = random.integers(n, size=(5 * n, 2))
    allowed, graph = alga.DenseOperator(n, n, pairs), alga.from_complement(n, pairs)
    prices = random.random((n, 128), dtype=np.float32)
    similarity = alga.projection(pairs, "jaccard")

    cluster = LocalCluster(n_workers=2, threads_per_worker=1, host="127.0.0.1",
                           dashboard_address="127.0.0.1:0", worker_dashboard_address="127.0.0.1:0")
    with cluster, Client(cluster) as client:
        client.run(alga.set_thread_count, 1)  # A worker has one core to itself.
        shared_operator, shared_graph = client.scatter([allowed, graph], broadcast=True)

        blocks = client.scatter(np.hsplit(prices, 8))
        results = client.gather(client.map(least_allowed, [shared_operator] * 8, blocks))
        agree = np.array_equal(np.hstack(results), least_allowed(allowed, prices))
        print("8 blocks of 16 columns agree with one machine:", agree)

        reaches = client.gather(client.map(farthest, [shared_graph] * 8, range(8)))
        print(f"from 8 sources, the farthest vertex is {max(reaches)} edges away")

        shared_similarity = client.scatter([similarity], broadcast=True)
        shares = client.scatter([similarity.vertex_list()[i::8] for i in range(8)])
        parts = client.gather(client.map(most_similar, shared_similarity * 8, shares))
        agree = alga.overlays(parts) == similarity.strongest(10)
        print("8 shares of the ten most similar agree with one machine:", agree)


if __name__ == "__main__":
    main()
