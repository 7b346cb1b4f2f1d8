"""Picture to curve: open a page, place it, and trace each diagram from its ink alone."""
