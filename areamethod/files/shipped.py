"""Where the styles, exam templates and samples that come with the package are."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent.parent


def shipped(folder: str) -> Path:
    """A folder such as "samples" or "templates/styles": inside the package in a wheel, beside it in a checkout."""
    inside = _PACKAGE / folder
    return inside if inside.is_dir() else _PACKAGE.parent / folder


def shipped_files(folder: str) -> dict[str, Path]:
    """The folder's YAML files by name, in alphabetical order."""
    return {path.stem: path for path in sorted(shipped(folder).glob("*.yaml"), key=lambda path: path.stem)}
