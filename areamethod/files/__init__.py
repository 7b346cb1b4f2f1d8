"""Text as people type it, turned into the model or into a located error; and output written whole."""
