"""Steps and figures composed into pages."""
