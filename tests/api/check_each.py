"""Runs the checker on each line of JSON on standard input, and prints its first line for each."""

import io
import json
import runpy
import sys
from contextlib import redirect_stdout

check = runpy.run_path("core/proof/check.py")["check"]

for line in sys.stdin:
    try:
        with redirect_stdout(io.StringIO()) as printed:
            check(json.loads(line))
        print(printed.getvalue().splitlines()[0])
    except SystemExit as refusal:
        print(refusal.code)
