"""Review checks, like a linter's: pure functions over a tree and its rows. See `outcome.run_checks`."""
