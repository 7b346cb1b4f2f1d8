"""Curve to findings: how a drawn or typed diagram differs from the right one, and why."""
