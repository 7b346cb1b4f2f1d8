"""The local web page. It knows no mechanics."""
