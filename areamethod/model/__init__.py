"""Frozen values that are valid once built: beams, loads, sections, units and styles."""
