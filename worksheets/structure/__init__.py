"""Readings of a worksheet's structure. They work on a tree in memory, so a revision reads as today does."""
