"""Restoring is a new change that brings back an earlier state. docs/audit.md states the rules.

`past` reads earlier states from the log. `choosing` copies what was asked for into a `draft` of today's
tree, and `fitting` makes that draft one that may be saved. `request` saves the difference.
"""
