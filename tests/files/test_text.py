import codecs

import pytest

from areamethod.files import limits
from areamethod.files.text import decode, read_text
from areamethod.model.errors import AreamethodWarning, InputError

TEXT = "title: Übung für Żółć\nlength: 6\n"


@pytest.mark.parametrize(
    "data",
    [
        TEXT.encode("utf-8-sig"),
        codecs.BOM_UTF16_LE + TEXT.encode("utf-16-le"),
        codecs.BOM_UTF16_BE + TEXT.encode("utf-16-be"),
        TEXT.encode("utf-16-le"),
        TEXT.encode("utf-16-be"),
        TEXT.encode("utf-32"),
        TEXT.replace("\n", "\r\n").encode(),
        TEXT.replace("\n", "\r").encode(),
        TEXT.replace(" ", "\xa0").encode(),
        TEXT.replace("Ü", "U\u0308").replace("len", "le\u200bn").encode() + b"\x1a",
    ],
)
def test_every_way_of_saving_gives_the_same_text(data):
    assert decode(data) == TEXT


@pytest.mark.parametrize(
    ("codec", "names"),
    [
        ("cp1252", "José Núñez\nSøren Ærø\nFrançois Müller\nÅsa O’Sample"),
        ("cp1252", "Zoë Weiß"),
        ("cp1252", "João Conceição"),
        ("cp1252", "Träger, 45° · 3 m²"),
        ("cp1250", "Jan Żółć"),
        ("cp1250", "Michał Wiśniewski"),
        ("cp1250", "Jiří Dvořák"),
        ("cp1250", "Ivan Šarić\nAna Čačić"),
        ("cp1251", "Ана Пример"),
        ("cp1251", "Иван Петров\nОльга Кузнецова"),
        ("cp1253", "Γιώργος Παπαδόπουλος"),
        ("cp1254", "Ayşe Yılmaz\nÇağrı Öztürk"),
        ("cp1257", "Jānis Bērziņš\nLīga Kļaviņa"),
        ("cp1255", "דוד כהן\nשרה לוי"),
        ("cp1256", "محمد علي\nفاطمة حسن"),
        ("cp932", "山田 太郎\n佐藤 はなこ"),
        ("cp949", "김민준\n이서연"),
        ("cp936", "王伟\n张芳\n李娜"),
        ("mac_roman", "René Müller\nBjörn Åberg"),
    ],
)
def test_a_code_page_is_recognised_and_the_guess_is_announced(codec, names):
    with pytest.warns(AreamethodWarning, match="save the file as UTF-8"):
        assert decode(names.encode(codec)) == names


@pytest.mark.filterwarnings("error")
def test_signs_alone_in_a_code_page_need_no_warning():
    assert decode("angle: 45°\nE: 3 N/mm²".encode("cp1252")) == "angle: 45°\nE: 3 N/mm²"


def test_a_stray_byte_in_utf8_is_located():
    with pytest.raises(InputError, match=r"line 3: a character here is damaged"):
        decode(TEXT.encode() + b"caf\xe9", "a.yaml")


@pytest.mark.parametrize(
    ("data", "cause"), [(b"%PDF-1.4", "a PDF"), (b"{\\rtf1", "rich text"), (b"\0\0\1\xff" * 9, "not a text file")]
)
def test_other_kinds_of_file_are_named(data, cause):
    with pytest.raises(InputError, match=cause):
        decode(data)


def test_unreadable_paths(tmp_path):
    (tmp_path / "big").write_bytes(b" " * (limits.TEXT_FILE_BYTES + 1))
    for name, cause in [
        ("none", "no such file"),
        ("", "a folder"),
        ("big", "limit of 1 MB"),
        ("a\0b", "cannot be read"),
    ]:
        with pytest.raises(InputError, match=cause):
            read_text(tmp_path / name)
