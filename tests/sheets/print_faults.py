"""What would make a finished PDF hard to read, found from the file alone."""

import numpy as np
import pypdfium2
import pypdfium2.raw as pdfium

EDGE = 28.0  # the 10 mm that office printers cannot reach
ZOOM = 3


def page_texts(data):
    return [page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(data)]


def print_faults(data):
    faults = []
    for number, page in enumerate(pypdfium2.PdfDocument(data), 1):
        text = page.get_textpage()
        inked = [i for i in range(text.count_chars()) if chr(pdfium.FPDFText_GetUnicode(text, i)).isalnum()]
        boxes = np.array([text.get_charbox(i) for i in inked])
        width, height = page.get_size()
        found = {
            "off the printable page": (boxes[:, :2] < EDGE).any(1)
            | (boxes[:, 2:] > (width - EDGE, height - EDGE)).any(1),
            "too small": np.array([pdfium.FPDFText_GetFontSize(text, i) < 5 for i in inked]),
            "overprinted": _overprinted(boxes),
            "struck through": _struck(page, boxes),
        }
        for fault, marks in found.items():
            places = (text.get_text_range(inked[index], 12) for index in np.flatnonzero(marks)[:3])
            faults += [f"page {number}: {place!r} is {fault}" for place in places]
    return faults


def _overprinted(boxes):
    middles = (boxes[:, :2] + boxes[:, 2:]) / 2
    covered = np.zeros(len(boxes), bool)
    for index, box in enumerate(boxes):
        inside = ((box[:2] < middles) & (middles < box[2:])).all(1)
        inside[max(0, index - 1) : index + 2] = False  # neighbours in a word may be kerned
        covered |= inside
    return covered


def _struck(page, boxes):
    for item in list(page.get_objects(filter=[pdfium.FPDF_PAGEOBJ_TEXT])):
        pdfium.FPDFTextObj_SetTextRenderMode(item, pdfium.FPDF_TEXTRENDERMODE_INVISIBLE)
    lines = np.squeeze(page.render(scale=ZOOM, grayscale=True).to_numpy())[::-1] < 170
    pixels = np.round(boxes * ZOOM).astype(int) + np.array([1, 1, -1, -1])
    return np.array([lines[bottom:top, left:right].sum() > 2 for left, bottom, right, top in pixels])
