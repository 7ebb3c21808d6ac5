"""The package as a reader meets it: docstrings, stubs, and the names in the manual."""

import ast
import doctest
import inspect
import io
import math
import re
import subprocess
import sys
import warnings
from pathlib import Path

import numpy as np
import pytest

import alga

ROOT = Path(__file__).parents[2]


def public_names():
    for name in alga.__all__:
        thing = getattr(alga, name)
        yield name, thing
        if isinstance(thing, type):
            for key, member in inspect.getmembers(thing):
                function = getattr(member, "fget", member)
                is_ours = inspect.isfunction(function) and function.__module__.startswith("alga")
                if is_ours and not key.startswith("_"):
                    yield f"{name}.{key}", member


@pytest.mark.parametrize("name, thing", public_names())
def test_each_name_has_a_cost_and_an_example_that_runs(name, thing):
    text = inspect.getdoc(thing)
    assert "Cost:" in text
    scope = {"alga": alga, "np": np, "io": io, "sys": sys, "math": math, "warnings": warnings}
    example = doctest.DocTestParser().get_doctest(text, scope, name, None, None)
    with warnings.catch_warnings(action="error", category=alga.Note):
        failed, tried = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(example)
    assert tried > 0 and failed == 0


def test_the_stubs_match_the_module():
    subprocess.run([sys.executable, "-m", "mypy.stubtest", "--mypy-config-file",
                    ROOT / "pyproject.toml", "alga._core"], check=True)
    # stubtest cannot read pybind11's signatures, which stand in the docstrings.
    for stub in ast.parse(Path(alga.__file__).with_name("_core.pyi").read_text()).body:
        if isinstance(stub, ast.FunctionDef):
            signature = getattr(alga._core, stub.name).__doc__
            assert len(stub.args.args) == len(set(re.findall(r"arg\d+", signature))), signature


def test_the_names_are_those_of_cpp():
    """A name on one side only must stand in the manual's table of such names."""
    def code_in(page, heading=""):
        text = (ROOT / "docs" / page).read_text().partition(heading or "\n")[2]
        rows = (text.partition("\n## ")[0] if heading else text).splitlines()
        return " ".join(row for row in rows if row.startswith("|"))

    headers = "".join(path.read_text() for path in (ROOT / "include").rglob("*.hpp"))
    in_cpp = set(re.findall(r"\w+", re.sub("//.*", "", headers)))
    in_python = {name.split(".")[-1] for name, _ in public_names()}
    listed = set(re.findall(r"\w+", code_in("python.md", "## Beside C++")))
    assert in_python - in_cpp - listed - set(dir(dict)) == set()
    functions = set(re.findall(r"`([a-z_]+)\(", code_in("api.md"))) & in_cpp
    assert len(functions) > 50 and functions - in_python - listed == {"at", "children"}


def test_the_modules_import_each_other_one_way():
    imports = []
    for path in Path(alga.__file__).parent.glob("_[a-z]*.py*"):
        for node in ast.walk(ast.parse(path.read_text())):
            if isinstance(node, ast.ImportFrom) and node.level == 1:
                names = [node.module] if node.module else [alias.name for alias in node.names]
                imports += [(path.stem, name) for name in names]
    assert ("_graph", "_core") in imports
    assert alga.from_edges(imports).topological_sort().cycle == []


def test_the_binding_does_not_read_numpys_structs():
    """Before 2.12, pybind11's numpy.h misreads the arrays of NumPy 2 in silence."""
    code = "".join(path.read_text() for path in (ROOT / "python/binding").iterdir())
    assert "#include <pybind11/stl.h>" in code and "#include <pybind11/numpy.h>" not in code


def test_the_version_is_the_projects():
    assert f"version: '{alga.__version__}'," in (ROOT / "meson.build").read_text()


def test_large_results_are_shown_briefly():
    g = alga.path(range(5000))
    for result in (g.out_degrees(), g.edge_list(), g.dsatur_colouring(), g.topological_sort(),
                   g.two_colouring(), g.maximum_matching(), g.critical_path(int), g.sparsify(),
                   g.condensation(), g.large_independent_set(effort=0), g.block_cover()):
        assert "..." in repr(result) and len(repr(result)) < 800 and "np." not in repr(result)


def test_only_numpy_is_imported():
    code = "import alga, sys; print({'scipy', 'pandas', 'networkx', 'igraph'} & {*sys.modules})"
    assert subprocess.check_output([sys.executable, "-c", code]) == b"set()\n"
