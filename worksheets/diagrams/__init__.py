"""Diagrams: what is in one (shapes), where it goes (layout), and the picture (drawing)."""
