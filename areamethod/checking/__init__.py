"""Picture to curve, curve to findings, findings to marks."""
