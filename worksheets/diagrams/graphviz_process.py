"""Run as a script: graphs in the DOT language come in as a JSON list, and their layouts go out as one.

Graphviz is not safe in threads and cannot be interrupted, so it gets a process of its own.
"""

import json
import sys

if __name__ == "__main__":
    from pygraphviz import AGraph

    layouts = [AGraph(string=source).draw(format="json0", prog="dot") for source in json.load(sys.stdin)]
    sys.stdout.buffer.write(b"[" + b",".join(layouts) + b"]")
