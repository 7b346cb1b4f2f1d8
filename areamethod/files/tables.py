"""Spreadsheets and delimited text as rows of text cells, each row with its line."""

from __future__ import annotations

import csv
import io
import re
import warnings
import zipfile
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import Any, NamedTuple

from areamethod.files import limits
from areamethod.files.text import tidy
from areamethod.model.errors import Fault, InputError


class Row(NamedTuple):
    """Cells are trimmed, and empty ones at the end are dropped."""

    line: int
    cells: tuple[str, ...]

    def cell(self, column: int | None) -> str:
        return self.cells[column] if column is not None and column < len(self.cells) else ""


def text_rows(text: str, delimiter: str, source: str, first: int | None = None) -> list[Row]:
    """The rows that hold anything, or the `first` few of them."""
    try:
        try:
            return list(islice(_rows(_records(text, delimiter), source), first))
        except csv.Error:
            # A stray quotation mark must not swallow the lines after it.
            lines = enumerate(text.split("\n"), 1)
            return list(islice(_rows(((n, _lone_record(line, delimiter)) for n, line in lines), source), first))
    except csv.Error:
        raise InputError(Fault("a line is far too long for a table; save the list as CSV", source=source)) from None


def _records(text: str, delimiter: str) -> Iterator[tuple[int, list[str]]]:
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=True)
    line = 1
    for record in reader:
        yield line, record
        line = reader.line_num + 1


def _lone_record(line: str, delimiter: str) -> list[str]:
    try:
        return next(csv.reader([line], delimiter=delimiter, skipinitialspace=True, strict=True), [])
    except csv.Error:
        if re.search(rf'" +(?:{re.escape(delimiter)}|$)', line):  # only spaces follow a closing quote
            return next(csv.reader([line], delimiter=delimiter, skipinitialspace=True), [])
        return line.split(delimiter)


def _rows(records: Iterable[tuple[int, list[str]]], source: str) -> Iterator[Row]:
    rows = cells = 0
    for line, record in records:
        cells += len(record) + 1
        if rows >= limits.ROSTER_ROWS or cells > limits.ROSTER_CELLS:
            message = f"the table is past the limit of {limits.ROSTER_ROWS:,} rows or {limits.ROSTER_CELLS:,} cells"
            raise InputError(Fault(message, (), source, line))
        trimmed = [" ".join(cell.split()) for cell in record]
        while trimmed and not trimmed[-1]:
            trimmed.pop()
        if trimmed:
            rows += 1
            yield Row(line, tuple(trimmed))


def is_workbook(data: bytes) -> bool:
    return data.startswith(b"PK\x03\x04")


def workbook_sheets(data: bytes, source: str) -> list[list[Row]]:
    """The rows of each visible sheet of an .xlsx file that holds any, the one that was open first."""
    import openpyxl  # slow to load, and most lists are text

    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(entry.file_size for entry in archive.infolist()) > limits.UNPACKED_WORKBOOK_BYTES:
                size = limits.UNPACKED_WORKBOOK_BYTES // limits.MEGABYTE
                raise InputError(Fault(f"the workbook unpacks to more than the limit of {size} MB", source=source))
        # It warns of styles and extensions, which names can do without. A passing filter would reach other threads.
        warnings.filterwarnings("ignore", module=r"openpyxl\.")
        book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
        sheets = sorted(book.worksheets, key=lambda sheet: sheet is not book.active)
        tables = [_sheet_rows(sheet, source) for sheet in sheets if sheet.sheet_state == "visible"]
    except InputError:
        raise
    except Exception:  # a damaged workbook fails in the zip, XML or cell readers, with any of their errors
        message = "this is not a readable .xlsx workbook; save the list as .xlsx or as CSV"
        raise InputError(Fault(message, source=source)) from None
    return [rows for rows in tables if rows]


def _sheet_rows(sheet: Any, source: str) -> list[Row]:
    sheet.reset_dimensions()  # exporters often state a wrong size, which would cut the list short
    return list(_rows(((line, list(map(_cell_text, row))) for line, row in enumerate(sheet.iter_rows(), 1)), source))


def _cell_text(cell: Any) -> str:
    """What the spreadsheet shows: 123 in the format 00000 is the ID 00123."""
    value = cell.value
    if type(value) in (int, float) and float(value).is_integer():
        padding = cell.number_format or ""
        return str(int(value)).zfill(len(padding) if set(padding) == {"0"} else 0)
    return "" if value is None else tidy(str(value))
