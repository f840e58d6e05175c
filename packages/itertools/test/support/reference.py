"""Reads expressions and samples of their variables as JSON, and writes what CPython makes of each."""

import functools, heapq, itertools, json, operator, sys

names = {**vars(itertools), "heapq": heapq, "reduce": functools.reduce, "operator": operator}


def outcome(expression, arguments):
    try:
        return json.loads(json.dumps(eval(expression, {**names, **arguments}), default=list))
    except (TypeError, ValueError):
        return "error"


job = json.load(sys.stdin)
print(json.dumps({e: [outcome(e, sample) for sample in job["samples"]] for e in job["expressions"]}))
