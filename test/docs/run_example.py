"""Runs an example and looks for a line of its output. Usage: run_example.py PROGRAM TEXT"""

import subprocess
import sys

output = subprocess.run(sys.argv[1], check=True, stdout=subprocess.PIPE, text=True).stdout
if sys.argv[2] not in output:
    sys.exit(f"{sys.argv[2]!r} is not in:\n{output}")
