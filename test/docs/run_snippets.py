"""Compiles and runs each ```cpp block of the manual. A ```text block straight after is its output.

Usage: run_snippets.py SOURCE_ROOT LIBRARY COMPILER...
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
        subprocess.run(compile_command, cwd=folder, check=True)
        output = subprocess.run("./a.out", cwd=folder, check=True, stdout=subprocess.PIPE, text=True).stdout
    if expected and output != expected:
        sys.exit(f"expected:\n{expected}but it printed:\n{output}")


def main():
    root, library = Path(sys.argv[1]), Path(sys.argv[2]).resolve()
    command = sys.argv[3:] + ["-std=c++20", "-Wall", "-Wextra", "-Werror", f"-I{root / 'include'}", "snippet.cpp"]
    command += [str(library), f"-Wl,-rpath,{library.parent}", "-pthread", "-lz"]
    count = 0
    for page in [root / "README.md", *sorted((root / "docs").glob("*.md"))]:
        for code, expected in SNIPPET.findall(page.read_text()):
            count += 1
            print(page.name, count, flush=True)
            check(code, expected, command)
    if count == 0:
        sys.exit("found no code in the manual")


main()
