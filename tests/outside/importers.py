"""Small models of how Moodle and Canvas take an upload, written from their source code.

Moodle: mod/assign/feedback/offline/locallib.php and feedback/file/importziplib.php.
Canvas: generate_comments_from_files in abstract_assignment.rb, and gradebook_importer.rb.
"""
import io
import re
import zipfile

from gradebooks import NAMES, moodle


class MoodleAssignment:
    """Its clock counts whole days, and each action takes one."""

    def __init__(self):
        self.today = 0
        self.students = {number: {"name": f"Student {name}", "grade": "", "comment": "",
                                  "dated": None, "files": {}}
                         for number, name in zip(("11", "12", "13"), NAMES)}

    def touch(self, number, **changes):
        self.today += 1
        self.students[number].update(changes, dated=self.today)

    def column(self, key):
        return [student[key] for student in self.students.values()]

    def worksheet(self):
        return moodle(**{"Grade": self.column("grade"), "Feedback comments": self.column("comment"),
                         "Last modified (grade)": [day or "-" for day in self.column("dated")]})

    def upload_files(self, archive):
        with zipfile.ZipFile(archive) as files:
            for entry in files.namelist():
                match = re.fullmatch(r"[^_]+_(\d+)_assignsubmission_file_?/(.+)", entry)
                if match and match[1] in self.students:
                    self.students[match[1]]["files"][match[2]] = files.read(entry).decode()
                    self.touch(match[1])

    def upload_grades(self, rows, allows_newer):
        for row in (dict(zip(rows[0], cells)) for cells in rows[1:]):
            number = row["Identifier"].removeprefix("Participant ")
            seen = row["Last modified (grade)"]
            is_stale = (self.students[number]["dated"] or 0) > (0 if seen == "-" else int(seen))
            if is_stale and not allows_newer:
                continue
            if row["Grade"] and 0 <= float(row["Grade"]) <= 20:
                self.touch(number, grade=row["Grade"])
            if row["Feedback comments"] != self.students[number]["comment"]:
                self.touch(number, comment=row["Feedback comments"])


class CanvasAssignment:
    def __init__(self, uploads):
        """`uploads` gives each attachment's number its student's id, name and content."""
        self.uploads = uploads

    def download(self):
        return {f"student_{user}_{number}_{name}": content
                for number, (user, name, content) in self.uploads.items()}

    def reupload(self, archive):
        """What each student gets: the name of their own upload, and our bytes."""
        comments = {}
        with zipfile.ZipFile(archive) as files:
            for entry in files.namelist():
                user, number = [int(word) for word in entry.split("_") if word.isdigit()][:2]
                if self.uploads[number][0] == user:
                    comments[user] = (self.uploads[number][1], io.BytesIO(files.read(entry)))
        return comments

    @staticmethod
    def import_grades(gradebook, rows):
        """Every cell is a change, even a blank one."""
        top = gradebook[0]
        for cells in rows[2:]:
            student, = (row for row in gradebook if row[1] == cells[1])
            for header, cell in zip(rows[0][5:], cells[5:]):
                student[top.index(header)] = cell
