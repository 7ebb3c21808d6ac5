"""Ordinary lines of pandas, which must give what their writer meant, or say that they do not."""

import dataclasses
import datetime as dt
import itertools
import json
import math
import operator
import pickle

import numpy as np
import pandas as pd
import pytest
import scipy.sparse

import alga

pytestmark = pytest.mark.filterwarnings("error::alga.Note")

K = alga.from_edges([(10, 20), (20, 30), (10, 30)])
PAPERS = pd.DataFrame({"author": ["Ann", "Bo", "Bo", "Cy"], "paper": [1, 1, 2, 2]})
COAUTHORS = alga.path(["Ann", "Bo", "Cy"]).symmetric_closure()


@pytest.mark.parametrize("name", [int, str])
def test_results_align_by_label(name):
    degrees = K.map(name).out_degrees()
    order = [name(30), name(20), name(10)]
    frame = pd.DataFrame({"d": degrees}, index=order)
    frame["e"] = degrees
    frame = frame.assign(f=degrees, g=degrees.to_series(), h=frame.index.map(degrees))
    assert frame.to_numpy().T.tolist() == [[0, 1, 2]] * 5
    assert pd.Series(degrees, order).tolist() == pd.Series(order).map(degrees).tolist() == [0, 1, 2]
    both = pd.DataFrame({"d": degrees, "far": K.map(name).distances(name(20))})
    assert both.loc[name(30)].tolist() == [0, 1] and math.isnan(both.far[name(10)])
    assert (pd.Series([1, 2, 3], order) * degrees).loc[order].tolist() == [0, 2, 6]
    beside = pd.DataFrame({"v": sorted(order), "d": degrees})
    assert beside.to_dict("list") == {"v": sorted(order), "d": [2, 1, 0]}


@pytest.mark.parametrize("use", [
    lambda s, d: s + d, lambda s, d: s.add(d), lambda s, d: s.lt(d), lambda s, d: s.dot(d),
    lambda s, d: s.sort_index() == d, lambda s, d: s.where(s > 1, d), lambda s, d: s.mask(s > 1, d),
    lambda s, d: s.to_frame().mul(d, axis=0), lambda s, d: s.corr(d),
    lambda s, d: pd.concat([s, d], axis=1), lambda s, d: s.groupby(d).sum(),
])
def test_pandas_treats_a_result_as_its_series(use):
    series = pd.Series([1, 2, 7], [30, 20, 10])
    found = use(series, K.out_degrees())
    expected = use(series, pd.Series([2, 1, 0], pd.Index([10, 20, 30], name="vertex")))
    assert found == expected if np.isscalar(expected) else found.equals(expected)


def test_what_goes_by_position_warns():
    series, a = pd.Series([1, 2, 3], [30, 20, 10]), K.adjacency_operator()
    for call in (lambda: series.repeat(K.out_degrees()), lambda: a @ series,
                 lambda: a.rmatvec(series),
                 lambda: alga.weighted(K, 1).adjacency_operator() @ series):
        with pytest.warns(alga.Note, match="by position") as notes:
            call()
        assert notes[0].filename == __file__
    assert (a @ series.sort_index()).tolist() == [3, 1, 0]


def test_keys_of_intervals_indexed_by_vertex():
    rooms = pd.Series({"c": 1, "a": 1, "b": 2})
    assert alga.from_intervals(list("abc"), [(0, 1)] * 3, within=rooms).successors("a") == ["c"]
    rows = pd.DataFrame({"id": [0, 1, 2], "a": 0, "b": 1, "room": [1, 1, 2]}, [2, 0, 1])
    assert alga.from_intervals(rows.id, rows[["a", "b"]], within=rows.room).successors(0) == [1]


def test_a_result_is_never_taken_for_an_empty_dict():
    degrees = K.out_degrees()
    assert {**degrees} == dict(degrees) == degrees.copy() == degrees == {10: 2, 20: 1, 30: 0}
    assert json.loads(json.dumps(degrees.copy())) == {"10": 2, "20": 1, "30": 0}
    with pytest.raises(TypeError):
        json.dumps(degrees)
    record = dataclasses.make_dataclass("Record", ["degrees"])(degrees)
    assert dataclasses.asdict(record) == {"degrees": degrees}
    assert type(pickle.loads(pickle.dumps(degrees))) is alga.VertexMap


def test_few_and_many_look_ups_agree():
    degrees = alga.star(1, range(3, 3000, 3)).in_degrees()
    for v in range(-2, 3003):
        assert degrees.get(np.int32(v)) == (0 if v == 1 else 1 if v in range(3, 3000, 3) else None)


def test_results_become_series_and_frames():
    grid = alga.mesh([1, 2], ["a"])
    assert grid.out_degrees().to_series().to_dict() == {(1, "a"): 1, (2, "a"): 0}
    assert K.dsatur_colouring().to_frame().dtypes.tolist() == [np.int64, np.int64]
    assert alga.from_edges(grid.edge_list().to_frame()) == grid
    assert alga.empty().out_degrees().to_frame().shape == (0, 2)


@pytest.mark.parametrize("kind", ["?", "i1", "u1", "i2", "u2", "i4", "u4", ">i4"])
def test_integers_are_summed_and_multiplied_in_64_bits(kind):
    top = 1 if kind == "?" else int(np.iinfo(kind).max)
    x = np.full(4, top, kind)
    g = alga.from_complement(4)
    a = g.adjacency_operator()
    for sums in (a @ x, x @ a, a.apply(list(x)), a.apply(x, np.add), g.aggregate_successors(x),
                 g.to_linear_operator() @ x, g.to_linear_operator().T @ x,
                 a.apply(pd.Series(x.astype(x.dtype.name)).convert_dtypes()),
                 alga.aggregate_groups([range(4)], x), (a @ np.column_stack([x, x]))[:, 1]):
        assert np.asarray(sums).tolist() == [3 * top] * 4
    assert alga.RangeQuery(x, "sum")(0, 4) == 4 * top
    assert alga.DenseOperator(1, 2).apply(x[:2], "product").tolist() == [top * top]


def test_a_large_sum_of_int32():
    sums = alga.from_complement(100_000).aggregate_successors(np.full(100_000, 50_000, np.int32))
    assert sums[0] == 4_999_950_000


@pytest.mark.parametrize("call", [
    lambda: alga.biclique("build", ["t1"]),
    lambda: alga.from_adjacency({"Ann": "Bo", "Bo": "Cy"}),
    lambda: alga.stars({"Ann": "Bo", "Bo": "Cy"}),
    lambda: alga.from_groups(["Ann", "Bo"]),
    lambda: alga.aggregate_groups(["Ann", "Bo"], len),
    lambda: alga.from_complement("abc", []),
    lambda: alga.forest("Ann", lambda v: []),
    lambda: alga.tree("Ann", lambda v: "Bo" if v == "Ann" else []),
    lambda: alga.from_scipy(scipy.sparse.eye(2), "ab"),
    lambda: COAUTHORS.subgraph("Ann"),
    lambda: alga.vertices(["a", "b"]).join_vertex("c", "ab"),
])
def test_a_name_is_not_split_into_letters_in_silence(call):
    with pytest.warns(alga.Note, match="one for each letter") as notes:
        call()
    assert [note.filename for note in notes] == [__file__]


def test_letters_still_serve_as_vertices():
    with pytest.warns(alga.Note):
        assert alga.path("abc") == alga.path(["a", "b", "c"])
    assert alga.biclique("a", "b") == alga.edge("a", "b")


def test_frames_and_series_of_groups():
    with pytest.raises(TypeError, match="from_memberships"):
        alga.from_groups(PAPERS)
    authors = PAPERS.groupby("paper").author
    assert alga.from_groups(authors) == alga.from_groups(authors.apply(list)) == COAUTHORS
    successors = pd.Series({"Ann": ["Bo", "Cy"], "Bo": ["Cy", "Dee"]})
    assert alga.from_adjacency(successors) == alga.from_adjacency(successors.to_dict())
    assert alga.from_adjacency(pd.Series([(5, [6])])) == alga.edge(5, 6)


@pytest.mark.parametrize("count", [1, 2, 3])
def test_rows_and_columns_of_a_frame(count):
    pairs = [(1, 2), (3, 4), (5, 6)][:count]
    frame = pd.DataFrame(pairs, columns=["u", "v"])
    rows = [row for _, row in frame.iterrows()]
    for table in (frame.to_dict("records"), rows, tuple(rows), frame.to_records(index=False),
                  frame.itertuples(index=False), (frame.u, frame.v), [frame.u, frame.v],
                  (frame.u, list(frame.v)), pd.MultiIndex.from_frame(frame), tuple(pairs)):
        assert list(alga.from_edges(table).edge_list()) == pairs
    assert alga.from_edges([{"u": 1, "v": 2}, {"v": 4, "u": 3}]) == alga.edges([(1, 2), (3, 4)])


def test_two_lists_are_columns_unless_they_could_be_pairs():
    assert alga.from_edges(([1, 2, 3], [2, 3, 4])) == alga.path([1, 2, 3, 4])
    assert alga.from_edges(([1], [2])) == alga.edge(1, 2)
    with pytest.warns(alga.Note, match="taken as rows"):
        assert alga.from_edges(([1, 2], [3, 4])) == alga.edges([(1, 2), (3, 4)])
    with pytest.warns(alga.Note, match="taken as columns"):
        alga.from_edges([row for _, row in pd.DataFrame([(1, 2), (3, 4)]).iterrows()])
    with pytest.warns(alga.Note, match="by position"):
        alga.from_memberships((PAPERS.author, PAPERS.paper[::-1]))


@pytest.mark.parametrize("call, cure", [
    (lambda: alga.from_edges([(1, 2, 0.5)]), "drop any weight"),
    (lambda: alga.from_complement(["Ann", "Bo"]), "list of rows"),
    (lambda: alga.from_edges([1, 2]), "list of rows"),
    (lambda: alga.from_edges([(1,)]), "all of its values"),
    (lambda: alga.from_edges([("a", "b", "c")]), "has 3 values"),
    (lambda: alga.from_intervals([(1, 2, 3)]), "has 3 values"),
    (lambda: alga.from_edges(PAPERS.itertuples()), "index=False"),
    (lambda: alga.from_edges([{"u": 1, "v": 2}, {"u": 1, "w": 2}]), "same keys"),
    (lambda: alga.from_edges(scipy.sparse.eye(2)), "from_scipy"),
    (lambda: alga.from_edges(PAPERS.mask(PAPERS == "Cy")[["author", "author"]]), "missing"),
    (lambda: alga.from_memberships(PAPERS.mask(PAPERS == 2)), "group cannot be nan"),
    (lambda: alga.from_memberships([("a", pd.NA)]), "group cannot be <NA>"),
    (lambda: alga.from_memberships([("a", pd.NaT)]), "group cannot be NaT"),
    (lambda: alga.from_intervals([(0, 1)], within="room"), "column itself"),
])
def test_an_error_advises_on_its_own_cause(call, cure):
    with pytest.raises(TypeError, match=cure) as raised:
        call()
    assert ("weight" in str(raised.value)) == ("weight" in cure)


@pytest.mark.parametrize("groups", [
    PAPERS.paper / 4, PAPERS.paper > 1, pd.to_datetime(PAPERS.paper, unit="D"),
    pd.to_datetime(PAPERS.paper, unit="D", utc=True), pd.to_timedelta(PAPERS.paper, unit="h"),
    PAPERS.paper.astype("Float64"), PAPERS.paper.astype("category"), pd.cut(PAPERS.paper, 2),
    PAPERS.paper.astype("u8") + 2**63, pd.to_datetime(PAPERS.paper, unit="D").dt.date,
])
def test_any_value_is_a_group(groups):
    for table in PAPERS.assign(paper=groups), list(zip(PAPERS.author, groups)):
        assert alga.from_memberships(table) == COAUTHORS
        assert alga.aggregate_memberships(table, len) == {"Ann": 2, "Bo": 5, "Cy": 2}


@pytest.mark.parametrize("form", ["csr_matrix", "csc_array", "coo_array", "dok_matrix"])
def test_a_sparse_incidence_matrix(form):
    b = (np.random.default_rng(1).random((30, 8)) < 0.15).astype(int)
    shared = b @ b.T - np.diag(b.sum(axis=1))
    matrix = getattr(scipy.sparse, form)(b)
    assert not b.any(axis=1).all()
    assert np.array_equal(alga.from_memberships(matrix).to_scipy().toarray(), shared > 0)
    assert np.array_equal(alga.membership_operator(matrix) @ np.eye(30), shared)
    with pytest.warns(alga.Note, match="values"):
        alga.from_memberships(matrix * 2)


def test_pythons_own_functions_get_lists_as_lists():
    a = alga.DenseOperator(1, 2, construction="ordered")
    assert a.apply([[1, 2], [3, 4]], operator.add).tolist() == [[1, 2, 3, 4]]
    assert a.apply([[1, 9], [2, 0]], max).tolist() == [[2, 0]]
    assert a.apply([[1, 9], [0]], min).tolist() == [[0]]
    assert a.apply([[1, 9], [2, 0]], "max").tolist() == [[2, 9]]
    lists = {10: [0, 0], 20: [1, 9], 30: [2, 0]}
    assert K.aggregate_successors(lists, max) == {10: [2, 0], 20: [2, 0]}
    assert K.aggregate_successors(lists, "max")[10].tolist() == [2, 9]
    assert sorted(K.aggregate_successors(lists, operator.add)[10]) == [0, 1, 2, 9]
    with pytest.raises(alga.InvalidArgument, match="operator.add"):
        a.apply([[1, 9], [0]], "sum")


def test_ordered_categories_keep_their_order():
    level = pd.CategoricalDtype(["low", "mid", "high"], ordered=True)
    levels = pd.Series(["high", "low", "mid"], [30, 20, 10], level)
    assert K.aggregate_successors(levels, "max") == {10: "high", 20: "high"}
    assert K.aggregate_predecessors(levels, min, "none") == {10: "none", 20: "mid", 30: "low"}
    assert alga.DenseOperator(1, 3).apply(levels.array, "max").tolist() == ["high"]
    assert alga.RangeQuery(levels, max)(0, 2) == "high"
    spans = pd.DataFrame([("low", "mid"), ("mid", "high"), ("low", "high")]).astype(level)
    assert alga.from_intervals(spans) == alga.from_intervals([(0, 1), (1, 2), (0, 2)])


def test_nullable_values():
    durations = pd.Series([1, 2, 2**60 + 1], [10, 20, 30], "Int64")
    assert K.critical_path(durations).length == 2**60 + 4
    assert K.critical_path(pd.Series([1, 2, 0.5], [10, 20, 30], "Float64")).length == 3.5
    for mask in durations > 1, durations.mask(durations < 2) > 1:
        assert K.induce(mask) == alga.edge(20, 30)
    assert K.filter_map(durations.mask(durations > 2)) == alga.edge(1, 2)
    assert K.aggregate_successors(pd.DataFrame({"a": durations}))[10].tolist() == [2**60 + 3]
    assert alga.from_intervals((durations - 1, durations + 1)).edge_count() == 2


def meeting(count, meets):
    pairs = [pair for pair in itertools.permutations(range(count), 2) if meets(*pair)]
    return alga.from_edges(count, pairs)


@pytest.mark.parametrize("closed", ["left", "right", "both", "neither"])
def test_intervals_of_pandas_meet_as_pandas_says(closed):
    random = np.random.default_rng(1)
    begins, rooms = random.integers(12, size=25), random.choice(["a", "b"], size=25)
    index = pd.IntervalIndex.from_arrays(begins, begins + random.integers(1, 4, size=25), closed)
    expected = meeting(25, lambda i, j: index[i].overlaps(index[j]))
    series = pd.Series(index)
    for intervals in index, index.array, series, series.astype("category"), iter(list(index)):
        assert alga.from_intervals(intervals) == expected
    expected &= meeting(25, lambda i, j: rooms[i] == rooms[j])
    for keys in rooms, list(rooms), dict(enumerate(rooms)), pd.DataFrame({"a": rooms, "b": 1.5}):
        ends = index.left, index.right
        assert alga.from_intervals(ends, within=keys, closed=closed == "both") == expected


def test_ends_of_any_unit_and_open_ends():
    days = [("2020-01-01", "2020-01-03"), ("2020-01-03", None), (None, "2020-01-02"),
            ("2020-01-05", "2020-01-06")]
    expected = alga.from_edges([(0, 2), (1, 3)], symmetric=True)
    begins, ends = np.array(days, "M8[D]").T
    frame = pd.DataFrame({"a": begins, "b": ends})
    zoned = frame.a.dt.tz_localize("UTC"), frame.b.dt.tz_localize("UTC").dt.tz_convert("Asia/Tokyo")
    for intervals in (
        frame, zoned, list(zip(*zoned)), (begins, ends.astype("M8[ns]")), (frame.a, ends.tolist()),
        (begins.tolist(), ends.astype("M8[s]").tolist()), list(zip(begins, ends.astype("M8[ms]"))),
        (frame.a.dt.date, frame.b), (begins - begins[0], list(frame.b - frame.a[0])),
        (frame.a.dt.to_period("D"), frame.b.dt.to_period("D")),
    ):
        assert alga.from_intervals(intervals) == expected
    forever = np.array(["9999-12-31"] * 3, "M8[D]")  # It does not fit in nanoseconds.
    now = np.array(["2020-01-01"] * 3, "M8[ns]")
    assert alga.from_intervals((now, forever)) == alga.complete_graph(range(3))
    assert alga.from_intervals([(dt.date(2020, 1, 1), math.inf)] * 2).edge_count() == 2
    for intervals in (frame.a, zoned[1]), (frame.a, np.arange(4)):
        with pytest.raises(TypeError, match="mix dates without"):
            alga.from_intervals(intervals)
    with pytest.raises(alga.InvalidArgument, match="interval 1 is"):
        alga.from_intervals(pd.IntervalIndex([pd.Interval(*frame.iloc[0]), np.nan]))
    with pytest.raises(alga.InvalidArgument, match="0 keys for 4"):
        alga.from_intervals(frame, within=[])
