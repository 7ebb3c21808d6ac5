"""Compiles and runs each ```cpp block of some pages. A ```text block straight after is its output.

Usage: run_snippets.py SOURCE_ROOT PAGES LIBRARY COMPILER... -- LINK_FLAGS...
PAGES are patterns, joined by commas. A line `// warns: TEXT` gives what the compiler must say.
"""

import re
import subprocess
import sys
import tempfile
from pathlib import Path

SNIPPET = re.compile(r"^```cpp\n(.*?)^```\n(?:\n```text\n(.*?)^```)?", re.MULTILINE | re.DOTALL)


def check(code, expected, compile_command):
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "snippet.cpp").write_text(code)
        compiled = subprocess.run(compile_command, cwd=folder, stderr=subprocess.PIPE, text=True)
        warning = re.search("// warns: (.*)", code)
        is_as_told = warning[1] in compiled.stderr if warning else not compiled.stderr
        if compiled.returncode != 0 or not is_as_told:
            sys.exit(f"for:\n{code}the compiler said:\n{compiled.stderr}")
        output = subprocess.check_output("./a.out", cwd=folder, text=True)
    if expected and output != expected:
        sys.exit(f"expected:\n{expected}but it printed:\n{output}")


def main():
    root, patterns, library = Path(sys.argv[1]), sys.argv[2].split(","), Path(sys.argv[3]).resolve()
    split = sys.argv.index("--")
    compiler, link_flags = sys.argv[4:split], sys.argv[split + 1:]
    command = [*compiler, "-std=c++20", "-Wall", "-Wextra", "-Werror", f"-I{root / 'include'}",
               "snippet.cpp", str(library), f"-Wl,-rpath,{library.parent}", "-pthread",
               *link_flags]
    count = 0
    for page in sorted(page for pattern in patterns for page in root.glob(pattern)):
        for code, expected in SNIPPET.findall(page.read_text()):
            count += 1
            print(page.name, count, flush=True)
            check(code, expected, command)
    if count == 0:
        sys.exit("found no code")


main()
