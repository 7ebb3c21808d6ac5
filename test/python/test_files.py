"""Files and pictures."""

import io
import pickle
import tempfile
from pathlib import Path

import networkx as nx
import pytest
from hypothesis import given

import alga
from twins import assert_same, twins

FIXTURES = Path(__file__).parents[1] / "fixtures"


@given(twins)
def test_save_and_load(t):
    file = io.BytesIO()
    g = t.graph.map(lambda v: (len(v), str(v)) if isinstance(v, tuple) else v)
    g.save(file)
    assert alga.load(io.BytesIO(file.getvalue())).identical(g)


def test_tuples_that_a_file_cannot_hold():
    with pytest.raises(alga.InvalidArgument, match="pickle"):
        alga.edge((1, 2), (1, "a")).save("g.alga")


def test_files_of_the_cpp_library_open():
    for name in "dense-v1.alga", "text-v1.alga", "layers-v2.alga":
        g, undirected, _ = alga.read_graph_file(FIXTURES / name)
        assert g and g.identical(alga.load(FIXTURES / name))
        g.write_graph(name, undirected=undirected)
        again = alga.read_graph_file(name)
        assert again.graph.identical(g) and again.undirected == undirected


@pytest.mark.parametrize("write, name", [
    (nx.write_gml, "g.gml"), (nx.write_graphml, "g.graphml"), (nx.write_graph6, "g.g6"),
    (nx.write_sparse6, "g.s6"), (nx.write_adjlist, "g.adjlist"), (nx.write_edgelist, "g.txt.gz"),
])
def test_what_networkx_writes(write, name):
    model = nx.gnp_random_graph(12, 0.6, seed=1)
    write(model, name)
    g = alga.read_graph(Path(name), undirected=True, on_note=lambda note: None)
    assert_same(g, model.to_directed())


def test_options_and_notes():
    text = "x,1,2,0.5\ny,2,3,0.7\n"
    g = alga.read_graph(io.StringIO(text), columns=(3, 2), vertices=range(1, 5))
    assert g == alga.edges([(2, 1), (3, 2)]) + alga.vertex(4)
    with pytest.warns(alga.Note, match="ignor"):
        alga.read_graph(io.StringIO("1 2 0.5\n2 3 0.7\n"))
    spans = io.StringIO("a,0,2\nb,1,3\nc,2,4\n")
    assert alga.read_graph(spans, intervals=True) == alga.path(list("abc")).symmetric_closure()
    with pytest.raises(alga.InvalidArgument, match="xlsx"):
        alga.read_graph(io.StringIO(text), format="xlsx")


@pytest.mark.parametrize("text, options, edges", [
    ("id,user,club\n1,a,x\n2,b,x\n3,c,y\n", dict(groups=True, columns=["user", 3]), ["ab"]),
    ("a b\nb c\n", dict(group_lines=True), ["ab", "bc"]),
    ("a,x|y\nb,y\nc,NA\nd,NA\n", dict(groups=True, split="|", missing="NA"), ["ab"]),
    ("name,room,start,end\na,1,1,2\nb,1,2,3\nc,2,1,3\n",
     dict(intervals=True, within="room", closed=True, columns=("name", "start", "end")), ["ab"]),
    ("name,start,len\na,01/02/2024,2\nb,02/02/2024,1\nc,01/03/2024,1\n",
     dict(intervals=True, duration="len", duration_unit="days", day_first=True), ["ab"]),
])
def test_options_for_tables(text, options, edges):
    g = alga.read_graph(io.StringIO(text), on_note=lambda note: None, **options)
    assert ["".join(pair) for pair in g.edge_list() if pair[0] < pair[1]] == edges


@pytest.mark.parametrize("call, kind, path", [
    (alga.read_graph, FileNotFoundError, "absent.csv"),
    (alga.load, IsADirectoryError, "."),
    (alga.edge(1, 2).write_graph, FileNotFoundError, "absent/g.csv"),
])
def test_errors_of_the_system_are_pythons_own(call, kind, path):
    with pytest.raises(kind) as raised:
        call(path)
    for error in raised.value, pickle.loads(pickle.dumps(raised.value)):
        assert isinstance(error, kind) and isinstance(error, alga.FileError)
        assert error.filename == path and str(error).startswith(f"{path}: cannot")


def test_a_failed_write_leaves_the_old_file():
    Path("g.clq").write_text("old")
    with pytest.raises(alga.Error):
        alga.edge(1, 2).write_graph("g.clq")
    assert Path("g.clq").read_text() == "old"


def test_any_kind_of_file_object():
    for make in tempfile.NamedTemporaryFile, tempfile.SpooledTemporaryFile:
        for mode in "w+", "w+b":
            with make(mode=mode) as file:
                alga.edge("Zo\xeb", "b").write_graph(file)
                file.seek(0)
                assert alga.read_graph(file) == alga.edge("Zo\xeb", "b")


def test_a_file_object_gets_the_output_piece_by_piece():
    g = alga.complete_graph(f"\u20ac{v}" for v in range(400))
    g.write_graph("g.csv")
    whole = Path("g.csv").read_bytes()

    class Grudging(io.RawIOBase):
        def write(self, piece):
            offered.append(len(piece))
            return taken.write(piece[:50_000])

    offered, taken, text = [], io.BytesIO(), io.StringIO()
    g.write_graph(Grudging(), format="csv")
    g.write_graph(text, format="csv")
    assert taken.getvalue() == text.getvalue().encode() == whole and max(offered) < len(whole) / 4
    taken.close()
    with pytest.raises(ValueError, match="closed file"):
        alga.from_complement(20_000).write_graph(taken)


def test_text_is_decoded_once():
    xml = "<?xml version='1.0' encoding='ISO-8859-1'?><graphml><graph><node id='\xeb'/></graph>"
    xml += "</graphml>"
    for file in io.StringIO(xml), io.BytesIO(xml.encode("latin-1")):
        assert list(alga.read_graph(file)) == ["\xeb"]
    with pytest.raises(alga.InvalidArgument, match="decoded already"):
        alga.read_graph(io.StringIO("\xeb b"), encoding="latin1")
    with pytest.raises(alga.InvalidArgument, match="binary mode"):
        alga.edge(1, 2).save(io.StringIO())


def test_a_circuit_is_drawn():
    a = alga.DenseOperator(3, 4, [(0, 0), (1, 1), (1, 2)])
    a.write_dot("a.dot")
    assert Path("a.dot").read_text().count("->") == 2 * a.gate_count() + 3


def test_pictures():
    assert alga.mesh(list("ab"), [1, 2])._repr_svg_().count('class="edge"') == 4
    out = io.StringIO()
    alga.edge("a", "b").write_graph(out, format="dot", vertex_style=lambda v: {"xlabel": 2 * v},
                                    edge_style=lambda u, v: {"label": u + v})
    assert '"bb"' in out.getvalue() and '"ab"' in out.getvalue()
