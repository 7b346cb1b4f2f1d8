"""The mechanics: shapes, accumulation, reactions, peaks, deflection and stress."""
