"""Figures as lists of primitives, label placement, and the PDF and SVG back ends."""
