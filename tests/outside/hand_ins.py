"""Answers to fft-4, the files that they come in, and a test that marks a download of those."""
import csv
import io
import zipfile

import openpyxl

from harness import ProgramTest

ANSWERS = {"even": "(0, -15)", "odd": "(18, 3)", "fft(even)": "(-15, 15)", "fft(odd)": "(21, 15)",
           "result": "(6, 15+15i, -36, 15-15i)"}
RIGHT = "".join(f"{label} = {value}\n" for label, value in ANSWERS.items())
SLIPPED = RIGHT.replace("21, 15", "21, 14").replace("15i", "14i")
BLANK = "".join(f"{label} =\n" for label in ANSWERS)
PDF = b"%PDF-1.7\n"
ENTRIES = {label: value[1:-1].split(", ") for label, value in ANSWERS.items()}


def zipped(files):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return buffer.getvalue()


def docx(body):
    return zipped({"[Content_Types].xml": "<Types/>", "word/document.xml":
                   f'<w:document xmlns:w="w" xmlns:m="m"><w:body>{body}</w:body></w:document>'})


def run(text, properties=""):
    return f"<w:r><w:rPr>{properties}</w:rPr><w:t>{text}</w:t></w:r>"


def xlsx(rows):
    book, buffer = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    book.save(buffer)
    return buffer.getvalue()


def as_csv(rows, **dialect):
    text = io.StringIO()
    csv.writer(text, **dialect).writerows(rows)
    return text.getvalue()


class Grading(ProgramTest):
    def download(self, files):
        (self.here / "download.zip").write_bytes(zipped(files))

    def marks(self, files, more="", exercise="fft-4"):
        self.download(files)
        self.report = self.json(f"grade {exercise} download.zip {more}")
        return {one["student"]: one["score"] if one["status"] == "marked" else one["status"]
                for one in self.report["submissions"]}

    def notes(self):
        return " | ".join(note for one in self.report["submissions"] for note in one["notes"])
