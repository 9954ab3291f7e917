"""Runs the checker on each line of JSON on standard input, and prints its first line for each."""

import json
import runpy
import sys

check = runpy.run_path("core/proof/check.py")["check"]

for line in sys.stdin:
    try:
        print(check(json.loads(line)).splitlines()[0])
    except SystemExit as refusal:
        print(refusal.code)
