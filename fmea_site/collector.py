"""Settings for Python's garbage collector. Every thread waits while it runs, one that holds a lock too."""

import gc


def tune_collector() -> None:
    """Call this once the program is loaded. What is there by then stays, and is never looked at again."""
    gc.freeze()
    # Young objects are collected soon, so that a pause is short. Older ones seldom are: reading a large
    # worksheet makes many, which the collector would walk again and again meanwhile.
    gc.set_threshold(5_000, 200, 20)
