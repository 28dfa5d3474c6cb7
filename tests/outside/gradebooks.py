"""Each platform's export of one class of three, and a test that fills it in."""
import csv
import io
import zipfile

from hand_ins import Grading

NAMES = ["One", "Two", "Three"]


def moodle(**columns):
    """A keyword gives a column's three cells, or adds the column."""
    table = {"Identifier": [f"Participant {k}" for k in (11, 12, 13)],
             "Full name": [f"Student {name}" for name in NAMES],
             "Email address": [f"{name.lower()}@example.org" for name in NAMES],
             "Status": ["Submitted for grading"] * 3, "Grade": [""] * 3,
             "Maximum grade": ["20.00"] * 3, "Grade can be changed": ["Yes"] * 3,
             "Last modified (grade)": ["-"] * 3, "Feedback comments": [""] * 3}
    table.update({key.replace("_", " "): cells for key, cells in columns.items()})
    return [list(table), *map(list, zip(*table.values()))]


def canvas(grades=("", "", "")):
    return [["Student", "ID", "SIS User ID", "SIS Login ID", "Section", "Quiz (1)",
             "A first FFT (2)", "Final Score"],
            ["    Points Possible", "", "", "", "", "5.00", "20.00", "(read only)"],
            *([f"{name}, Student", f"20{k + 1}", f"S{k}", name.lower(), "A", "4.00", grades[k],
               "80"] for k, name in enumerate(NAMES))]


def blackboard():
    return [["Last Name", "First Name", "Username", "Student ID", "Last Access",
             "Total [Total Pts: up to 25 Score] |7", "A first FFT [Total Pts: 20 Score] |9"],
            *([name, "Student", f"s_{name.lower()}", f"70{k + 1}", "", "4.00", "Needs Grading"]
              for k, name in enumerate(NAMES))]


def brightspace():
    return [["OrgDefinedId", "Username", "Last Name", "First Name",
             "Quiz Points Grade <Numeric MaxPoints:5>",
             "A first FFT Points Grade <Numeric MaxPoints:20 Weight:5>", "End-of-Line Indicator"],
            *([f"#70{k + 1}", f"#s{name.lower()}", name, "Student", "4", "", "#"]
              for k, name in enumerate(NAMES))]


def from_moodle(*sheets):
    return {f"Student {name}_{number}_assignsubmission_file/a.txt": sheet
            for name, number, sheet in zip(NAMES, (11, 12, 13), sheets)}


def from_canvas(*sheets):
    return {f"{name.lower()}student_20{k + 1}_90{k + 1}_a.txt": sheet
            for k, (name, sheet) in enumerate(zip(NAMES, sheets))}


class Uploading(Grading):
    def save(self, name, rows, encoding="utf-8", **dialect):
        with open(self.here / name, "w", encoding=encoding, newline="") as file:
            csv.writer(file, **dialect).writerows(rows)

    def rows(self, name, encoding="utf-8-sig", **dialect):
        return list(csv.reader(io.StringIO((self.here / name).read_text(encoding)), **dialect))

    def column(self, name, header):
        top, *rows = self.rows(name)
        return [row[top.index(header)] for row in rows]

    def entries(self, name):
        with zipfile.ZipFile(self.here / name) as archive:
            return {entry: archive.read(entry).decode() for entry in archive.namelist()}

    def grade(self, files, roster=None, more="", exercise="fft-4", status=0):
        """Marks into marks/, and gives what was said beside the report."""
        self.download(files)
        if roster:
            self.save("roster.csv", roster)
        return self.fftrace(f"grade {exercise} download.zip --roster roster.csv -o marks/ {more}",
                            status=status).stderr
