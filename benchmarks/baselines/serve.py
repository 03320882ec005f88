"""What the Python baselines share: each reads one problem a line, and answers with a line of JSON."""

import json
import sys
import time


def serve(solve):
    for line in sys.stdin:
        arguments = [json.loads(word) for word in line.split()]
        start = time.process_time()
        summary = solve(*arguments)
        print(json.dumps({"seconds": time.process_time() - start, "summary": summary}), flush=True)
