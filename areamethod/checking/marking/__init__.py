"""Findings to marks."""
