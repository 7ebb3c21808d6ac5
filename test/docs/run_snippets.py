"""Runs the code of one language in some pages of the manual, and checks what it prints.

Each page runs in an empty folder of its own, with its blocks in order.

- In a ```console block, a line that starts with "$ " is a command, and the lines below it are its
  output and notes. `$ cat NAME` instead makes that file from those lines, for every language.
- A ```cpp block is a whole program. A line `// warns: TEXT` gives what the compiler must say.
- The ```python blocks of a page share their variables.
- A ```text block straight after a program is all that it prints. Without one it need only succeed.
"""

import argparse
import contextlib
import difflib
import io
import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BLOCK = re.compile(r"^```(\w+)\n(.*?)^```\n(?:\n```text\n(.*?)^```)?", re.MULTILINE | re.DOTALL)
COMMAND = re.compile(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", re.MULTILINE)
INCLUDE = "#include <alga/alga.hpp>\n"


def steps(page):
    """Yields the language, the code and the expected output of each command and program."""
    for block in BLOCK.finditer(page.read_text()):
        language, code, expected = block.groups()
        if language == "console":
            yield from ((language, *step) for step in COMMAND.findall(code))
        else:
            yield language, code, expected


def console_runner(arguments, scratch):
    (scratch / "alga").symlink_to(arguments.built)
    environment = {**os.environ, "PATH": f"{scratch}:{os.environ['PATH']}"}

    def run(code, scope):
        done = subprocess.run(code, shell=True, env=environment, text=True,
                              stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
        return done.stdout + (f"[exit status {done.returncode}]\n" if done.returncode else "")

    return run


def python_runner(arguments, scratch):
    sys.path.insert(0, str(arguments.built))

    def run(code, scope):
        with contextlib.redirect_stdout(io.StringIO()) as out, contextlib.redirect_stderr(out):
            exec(code, scope)
        return out.getvalue()

    return run


def cpp_runner(arguments, scratch):
    compiler = [*arguments.compiler, "-std=c++20", "-Wall", "-Wextra", "-Werror", "-pthread",
                f"-I{ROOT / 'include'}"]
    libraries = [arguments.built, f"-Wl,-rpath,{arguments.built.parent}", *arguments.link]
    # Reading alga.hpp is most of the work for a short program, so it is done once.
    header, source, program = scratch / "first.hpp", scratch / "snippet.cpp", scratch / "snippet"
    header.write_text(INCLUDE)
    subprocess.run([*compiler, "-x", "c++-header", header, "-o", f"{header}.gch"], check=True)

    def run(code, scope):
        source.write_text(code)
        warning = re.search("// warns: (.*)", code)
        # In a precompiled header, GCC 12 forgets the pragmas that keep a warning from failing.
        can_share = code.find(INCLUDE) == code.index("#") and not warning
        first = ["-Winvalid-pch", "-include", header] if can_share else []
        compiled = subprocess.run([*compiler, *first, source, "-o", program, *libraries],
                                  stderr=subprocess.PIPE, text=True)
        is_as_told = warning[1] in compiled.stderr if warning else not compiled.stderr
        if compiled.returncode != 0 or not is_as_told:
            sys.exit(f"for:\n{code}the compiler said:\n{compiled.stderr}")
        return subprocess.check_output(program, stderr=subprocess.STDOUT, text=True)

    return run


RUNNERS = {"console": console_runner, "python": python_runner, "cpp": cpp_runner}


def check_page(page, wanted, run):
    """Runs a page in the current folder, and yields whether each step printed what it shows."""
    scope = {}
    for language, code, expected in steps(page):
        if language == "console" and code.startswith("cat "):
            Path(code.removeprefix("cat ")).write_text(expected)
        elif language == wanted:
            output = run(code, scope)
            is_as_shown = expected is None or output == expected
            if not is_as_shown:
                print(f"{page.relative_to(ROOT)}:\n{code}")
                sys.stdout.writelines(difflib.unified_diff(
                    expected.splitlines(True), output.splitlines(True), "shown", "printed"))
            yield is_as_shown


def main():
    parser = argparse.ArgumentParser(description=__doc__,
                                     formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("language", choices=RUNNERS)
    parser.add_argument("built", type=lambda path: Path(path).absolute(),
                        help="the command, the folder above the Python package, or the library")
    parser.add_argument("pages", nargs="+", help="patterns, from the root of the source tree")
    parser.add_argument("--compiler", action="append", default=[], help="a word of its command")
    parser.add_argument("--link", action="append", default=[], help="a flag for the linker")
    parser.add_argument("--redraw", action="store_true",
                        help="copy the pictures that the pages draw to docs/images")
    arguments = parser.parse_args()

    results = []
    with tempfile.TemporaryDirectory() as scratch:
        run = RUNNERS[arguments.language](arguments, Path(scratch))
        for page in sorted(page for pattern in arguments.pages for page in ROOT.glob(pattern)):
            with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
                results += check_page(page, arguments.language, run)
                for picture in Path().glob("*.svg") if arguments.redraw else []:
                    if f"images/{picture})" in page.read_text():
                        shutil.copy(picture, ROOT / "docs/images")
    print(f"{sum(results)} of {len(results)} printed what the manual shows")
    sys.exit(not (results and all(results)))


main()
