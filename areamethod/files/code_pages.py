"""Which legacy code page a file was saved in. Nothing in the bytes says, so the reading that spells best wins."""

from __future__ import annotations

import locale
import re
import unicodedata
from typing import NamedTuple


class CodePage(NamedTuple):
    """`alphabets` are the letters beyond ASCII of each language that the page serves, in lower case."""

    codec: str
    name: str
    alphabets: tuple[str, ...] = ()


_WESTERN = ("àâæçéèêëîïôœùûüÿ", "äöüßé", "áéíñóúü", "áàâãçéêíóôõú", "àèéìòù", "åäöéü", "æøåé", "àçèéíïòóúü")
_PAGES = (  # the earlier wins a tie
    CodePage("cp1252", "Windows-1252 (Western)", (*_WESTERN, "áðéíóúýþæö", "šžäöõü")),
    CodePage("cp1250", "Windows-1250 (Central European)", (
        "ąćęłńóśźż", "áčďéěíňóřšťúůýž", "áäčďéíĺľňóôŕšťúýž", "áéíóöőúüű", "čćđšž", "ăâîşţ", "äöüß"
    )),
    CodePage("cp1251", "Windows-1251 (Cyrillic)"),
    CodePage("cp1254", "Windows-1254 (Turkish)", ("çğıi̇öşüâ",)),
    CodePage("cp1257", "Windows-1257 (Baltic)", ("ąčęėįšųūž", "āčēģīķļņšūž", "šžäöõü")),
    CodePage("cp1253", "Windows-1253 (Greek)"),
    CodePage("cp1255", "Windows-1255 (Hebrew)"),
    CodePage("cp1256", "Windows-1256 (Arabic)"),
    CodePage("cp932", "Windows-932 (Japanese)"),
    CodePage("cp949", "Windows-949 (Korean)"),
    CodePage("cp936", "Windows-936 (Simplified Chinese)"),
    CodePage("cp950", "Windows-950 (Traditional Chinese)"),
    CodePage("mac_roman", "Mac Roman", _WESTERN),
    CodePage("cp850", "MS-DOS 850 (Western)", _WESTERN),
)  # fmt: skip
_FREQUENT_LETTERS = {
    "cp1251": "аеиоуянрлвстмкдч",
    "cp1253": "αάεέηήιίοόυύωώνρλστςμκπδγ",
    "cp1255": "אבדהוילמםנןרשתכח",
    "cp1256": "البتحدرسعمنهويةف",
    "cp949": "김이박최정강조윤장임한오서신권황안송류전홍고문양손배백허유남심노하"
    "민준지현우영수진은성연예도호주희재경원아름학번보단순제",
}
# The first bytes of the characters in everyday use.
_FREQUENT_LEADS = {
    "cp932": range(0x81, 0x99),
    "cp949": range(0xB0, 0xC9),
    "cp936": range(0xB0, 0xD8),
    "cp950": range(0xA4, 0xC7),
}
_WORD = re.compile(r"[A-Za-z\x80-\U0010ffff]+")
_PUNCTUATION = re.compile("[\xa0\u3000’·×–—…•]|^[“„‘«¿¡°±½¼¾€£§µ÷]+|[”“»°º]+$|(?:(?<![^\\W\\d]{3})|(?<=m))[²³]$")
_SAMPLE_BYTES = 20_000
_MISSPELT, _RARE = 1.0, 0.1


def likeliest_page(data: bytes) -> CodePage | None:
    """The page in which `data` reads most like words. On a tie this computer's own page wins."""
    sample = b"\n".join(line for line in data.splitlines() if not line.isascii())[:_SAMPLE_BYTES]
    costs = {}
    for page in sorted(_PAGES, key=lambda page: page.codec != locale.getencoding().lower()):
        try:
            data.decode(page.codec)
        except UnicodeDecodeError:
            continue
        words = _WORD.findall(sample.decode(page.codec, "ignore"))
        costs[page] = sum(
            _cost(part, page) for word in words for part in _PUNCTUATION.split(word) if not part.isascii()
        )
    return min(costs, key=costs.__getitem__, default=None)


def _cost(word: str, page: CodePage) -> float:
    """How unlike a word of the page's languages this is."""
    foreign = [letter for letter in word if not letter.isascii()]
    if not word.isalpha():
        return 2 * _MISSPELT
    if page.alphabets:
        spelt = any(set("".join(foreign).lower()) <= set(alphabet) for alphabet in page.alphabets)
        crowded = (len(foreign) == len(word) > 2 and page.codec != "cp1250") or len(foreign) > max(4, len(word) / 2)
        return _MISSPELT * ((not spelt) + crowded + _oddly_cased(word))
    mixed = _MISSPELT * (len(foreign) < len(word))
    if page.codec in _FREQUENT_LEADS:
        leads = _FREQUENT_LEADS[page.codec]
        wide = (unicodedata.east_asian_width(c) == "W" and c.encode(page.codec, "replace")[0] in leads for c in foreign)
        # Korean shares its bytes with everyday Chinese, so its own commonest syllables decide between them.
        rare = (
            sum(c not in _FREQUENT_LETTERS[page.codec] for c in foreign) if page.codec == "cp949" else len(word) * 0.7
        )
        return mixed + (_RARE * rare + _MISSPELT * sum(not everyday for everyday in wide)) / 2
    rare = sum(letter not in _FREQUENT_LETTERS[page.codec] for letter in word.lower())
    return mixed + _MISSPELT * (_oddly_cased(word) + bool(re.search("[ςךםןףץ].", word))) + _RARE * (rare + 1 / 2)


def _oddly_cased(word: str) -> bool:
    """An accented capital inside a word of small letters, or the reverse."""
    tail = word[1:].replace("ß", "")
    small, capital = ([c for c in tail if test(c)] for test in (str.islower, str.isupper))
    if word[0].islower():
        return not "".join(capital).isascii() or (bool(capital) and not word[0].isascii())
    fewer = capital if len(capital) <= len(small) else small
    return not "".join(fewer).isascii()
