"""The command line. It knows no mechanics."""
