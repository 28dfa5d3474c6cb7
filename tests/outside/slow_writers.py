"""Sheets as LibreOffice and pdfLaTeX save them."""
import os

from hand_ins import ANSWERS, PDF, RIGHT, SLIPPED, Grading


class Writers(Grading):
    def test_libreoffice(self):
        rows = "".join(f"<tr><td>{label}<td>{value}" for label, value in ANSWERS.items())
        pages = {"lines": RIGHT.replace("\n", "<br>").replace("-", "&minus;"),
                 "table": f"<table border=1>{rows}</table>",
                 "slip": SLIPPED.replace("\n", "<p>")}
        for name, body in pages.items():
            (self.here / f"{name}.html").write_text(f"<html><body>{body}</body></html>")
        for kind in ("odt", "rtf", "docx", "pdf"):
            self.call("soffice", f"-env:UserInstallation={(self.here / 'profile').as_uri()}",
                      "--headless", "--infilter=HTML (StarWriter)", "--convert-to", kind,
                      *(f"{name}.html" for name in pages))
            files = {name: (self.here / f"{name}.{kind}").read_bytes() for name in pages}
            self.assertEqual(self.marks(files),
                             {"lines": 10, "table": 10, "slip": "manual" if kind == "pdf" else 8})

    def test_our_word_sheet_after_libreoffice_has_saved_it(self):
        self.fftrace("exercise combine fft-4 fft-8 multiply-4 -o hw.txt")
        for action in ("key", "worksheet"):
            self.fftrace(f"exercise {action} hw.txt -o {action}.docx")
        for kind in ("docx", "odt", "rtf"):
            self.call("soffice", f"-env:UserInstallation={(self.here / 'profile').as_uri()}",
                      "--headless", "--convert-to", kind, "--outdir", "saved", "key.docx",
                      "worksheet.docx")
            files = {path.stem: path.read_bytes() for path in self.here.glob(f"saved/*.{kind}")}
            marks = self.marks(files, exercise="hw.txt")
            self.assertEqual(marks, {"key": self.report["submissions"][0]["max_score"],
                                     "worksheet": 0})

    def test_a_pdf_that_loses_its_radicals_loses_no_marks(self):
        for exercise, outcome in (("fft-4", 10), ("fft-8", "manual")):
            self.fftrace(f"exercise key {exercise} -o key.tex")
            self.call("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "key.tex")
            files = {"key": (self.here / "key.pdf").read_bytes()}
            self.assertEqual(self.marks(files, "", exercise), {"key": outcome})

    def test_a_converter_that_hangs_is_stopped(self):
        (self.here / "pdftotext").write_text("#!/bin/sh\nexec sleep 600\n")
        (self.here / "pdftotext").chmod(0o755)
        self.download({"a.pdf": PDF, "b.txt": RIGHT})
        hung, other = self.json("grade fft-4 download.zip", timeout=300, env={
            **os.environ, "PATH": f"{self.here}:{os.environ['PATH']}"})["submissions"]
        self.assertIn("passed the limit of 10000 ms", hung["reason"])
        self.assertEqual((hung["status"], other["score"]), ("manual", 10))
