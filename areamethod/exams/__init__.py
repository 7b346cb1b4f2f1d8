"""Variants of templates, the exam record, papers, keys and exports."""
