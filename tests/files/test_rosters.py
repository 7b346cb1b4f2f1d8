import io

import openpyxl
import pytest

from areamethod.files import limits
from areamethod.files.rosters import Student, load_roster, parse_roster
from areamethod.model.errors import AreamethodWarning, InputError

CLASS = (Student("Åsa Żółć", "00123"), Student("Ана Пример", "00124"), Student("Kim O'Sample", "00125"))
CANVAS = """\
Student,ID,SIS User ID,SIS Login ID,Section,Quiz 1 (41)
,,,,,Manual Posting
    Points Possible,,,,,10.00
"Żółć, Åsa",900,00123,u0,Statics 1,
"Пример, Ана",901,00124,u1,Statics 1,
"O'Sample, Kim",902,00125,u2,Statics 1,
"Student, Test",999,,test,Statics 1,
"""


def listed(heading, row, end=""):
    lines = [row.format(*student.name.split(), id=student.id, n=n) for n, student in enumerate(CLASS, 1)]
    return "\r\n".join([*heading.splitlines(), *lines, end])


def workbook(*sheets):
    book = openpyxl.Workbook()
    for index, rows in enumerate(sheets):
        sheet = book.create_sheet() if index else book.active
        for row in rows:
            sheet.append(row)
        for cell in sheet["B"]:
            cell.number_format = "00000"
    data = io.BytesIO()
    book.save(data)
    return data.getvalue()


LISTS = {
    "canvas": CANVAS,
    "canvas in Spanish": CANVAS.replace("Points Possible", "Puntos posibles"),
    "canvas with split names": listed(
        "LastName;FirstName;ID;SIS User ID\n    Points Possible;;;", "{1};{0};90{n};{id}", "Student;Test;999;"
    ),
    "moodle": listed(
        "First name,Surname,ID number,Institution,Department,Email address", "{0},{1},{id},,,u{n}@example.org"
    ),
    "moodle in German": listed("Vorname,Nachname,ID-Nummer,Institution", "{0},{1},{id},"),
    "moodle in Welsh": listed("Enw cyntaf,Cyfenw,Rhif,Sefydliad,Adran,E-bost", "{0},{1},{id},,,u{n}@example.org"),
    "blackboard": listed('"Last Name"\t"First Name"\t"Username"\t"Student ID"', '"{1}"\t"{0}"\t"u{n}"\t"{id}"'),
    "spreadsheet": listed("Statics, group 2;;\n;;\nNAME ;Student no.;Seat", "{0} {1};{id};{n}", ";;\nTotal;;3"),
    "name beside first name": listed("Nom;Prénom;Numéro étudiant", "{1};{0};{id}"),
    "declared separator": listed("sep=|\nid|name", '="{id}"|{0} {1}'),
    "unknown headings": listed("Deltagare,Kod", "{0} {1},{id}"),
    "no headings": listed("", "{n}\t{id}\t{0} {1}"),
}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize("kind", LISTS)
def test_each_kind_of_list_gives_its_students(kind, encoding):
    assert parse_roster(LISTS[kind].encode(encoding)) == CLASS


def test_a_workbook_keeps_the_zeros_that_it_shows(tmp_path):
    rows = [["Statics"], [], ["Name", "ID"], *([student.name, int(student.id)] for student in CLASS)]
    (tmp_path / "class.xlsx").write_bytes(workbook([["Notes"]], rows))
    with pytest.warns(AreamethodWarning, match="one of the workbook's sheets"):
        assert load_roster(tmp_path / "class.xlsx") == CLASS


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("Kim Sample\n\nKim Sample\n<b>Bo</b>\n", ["Kim Sample", "Kim Sample", "<b>Bo</b>"]),
        ("Name\nSample, Kim\nLind, Bo", ["Sample, Kim", "Lind, Bo"]),
        ("Sample, Kim\nLind, Bo", ["Sample, Kim", "Lind, Bo"]),
        ('"Sample, Kim"\n"Lind, Bo"', ["Sample, Kim", "Lind, Bo"]),
        ("# group A\n1. Kim Sample\n2. Bo Lind", ["Kim Sample", "Bo Lind"]),
        ('"Kim Sample\nBo Lind\nAl Roy', ['"Kim Sample', "Bo Lind", "Al Roy"]),
        ("=1+1\nBo Lind\nAl Roy", ["=1+1", "Bo Lind", "Al Roy"]),
        ("Student 1\nStudent 2\nStudent 3", ["Student 1", "Student 2", "Student 3"]),
        ("Kim\n\nSid\nAl", ["Kim", "Sid", "Al"]),
    ],
)
def test_a_bare_list_of_names(text, names):
    assert parse_roster(text.encode()) == tuple(map(Student, names))


def test_a_title_above_a_bare_list_is_skipped_aloud():
    with pytest.warns(AreamethodWarning, match="taken for a title"):
        assert parse_roster(b"Statics 2026\n\nKim\nBo") == (Student("Kim"), Student("Bo"))


def test_a_windows_code_page():
    with pytest.warns(AreamethodWarning, match="Windows-1250"):
        assert parse_roster("Imię;Nazwisko\nJan;Żółć".encode("cp1250")) == (Student("Jan Żółć"),)


def test_an_unclear_name_column_is_asked_for():
    data = b"Tutor,Tutee,Code\nAl Roy,Kim Sample,7\nJo Dahl,Bo Lind,8"
    with pytest.raises(InputError, match=r"--name-column.*`Tutor`, `Tutee` and `Code`"):
        parse_roster(data)
    assert parse_roster(data, name_column="tutee", id_column="3") == (
        Student("Kim Sample", "7"),
        Student("Bo Lind", "8"),
    )
    assert parse_roster(b"Sample,Kim\nLind,Bo", name_column="2+1") == (Student("Kim Sample"), Student("Bo Lind"))
    with pytest.raises(InputError, match="did you mean `Tutee`"):
        parse_roster(data, name_column="tutees")


def test_a_repeated_id_is_kept_aloud():
    with pytest.warns(AreamethodWarning, match="more than once"):
        assert len(parse_roster(b"Name,ID\nKim,1\nBo,1")) == 2


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"", "no students"),
        (b"Name,ID\n", "no students"),
        (b"Name,ID\nKim,1\n,2", "line 3: .* has no name"),
        (b"Name,ID\nSample, Kim,1", "put quotes round"),
        (b"Name,ID\nKim,1.23E+11", "rounded the ID"),
        (b"Name\n" + b"x" * 300, "longer than the limit"),
        (b"Kim\n" * (limits.PAPERS + 1), "limit is 5,000"),
        (b"\xd0\xcf\x11\xe0", "old .xls"),
        (b"PK\x03\x04 broken", "not a readable .xlsx"),
        (b"<html><table>", "web page"),
    ],
    ids=lambda value: str(value)[:24],
)
def test_faults(data, message):
    with pytest.raises(InputError, match=message):
        parse_roster(data)
