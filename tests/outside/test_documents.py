"""Sheets in the formats of word processors, LaTeX, Jupyter and browsers, as their specs allow."""
import json
import os

from hand_ins import PDF, RIGHT, Grading, docx, run, xlsx, zipped
from harness import COURSE_IN_NUMBERS

LINES = RIGHT.splitlines()
WORKING = LINES[:-1]


def paragraphs(lines):
    return "".join(f"<w:p>{run(line)}</w:p>" for line in lines)


def odt(body):
    return zipped({"mimetype": "application/vnd.oasis.opendocument.text", "content.xml": f"""
        <office:document-content xmlns:office="o" xmlns:text="t" xmlns:style="s">
        <office:automatic-styles><style:style style:name="T1"><style:text-properties
          style:text-line-through-style="solid"/></style:style></office:automatic-styles>
        <office:body><office:text>{body}</office:text></office:body></office:document-content>"""})


def notebook(*cells):
    return json.dumps({"nbformat": 4, "cells": cells}, indent=1)


def code(source, printed):
    return {"cell_type": "code", "source": [source],
            "outputs": [{"output_type": "stream", "name": "stdout", "text": [printed]}]}


class Documents(Grading):
    def assert_full_marks(self, files):
        self.assertEqual(self.marks(files), dict.fromkeys(files, 10))

    def test_word(self):
        symbol = run("-", '<w:rFonts w:ascii="Symbol"/>')
        by_code = '<w:r><w:sym w:font="Symbol" w:char="F02D"/></w:r>'
        relations = ('<Relationships><Relationship Type="http://schemas.openxmlformats.org/'
                     'officeDocument/2006/relationships/officeDocument" '
                     'Target="/word/document2.xml"/></Relationships>')
        rest = paragraphs(LINES[1:])
        self.assert_full_marks({
            "struck": docx(f"<w:p>{run('even = (0, -1')}{run('7', '<w:dstrike/>')}{run('5)')}</w:p>"
                           + rest),
            "font": docx(f"<w:p>{run('even = (0, ')}{symbol}{run('15)')}</w:p>" + rest),
            "code": docx(f"<w:p>{run('even = (0, ')}{by_code}{run('15)')}</w:p>" + rest),
            "online": zipped({"[Content_Types].xml": "<Types/>", "_rels/.rels": relations,
                              "word/document2.xml": '<w:document xmlns:w="w"><w:body>'
                              f"{paragraphs(LINES)}</w:body></w:document>"}),
            "excel": xlsx([line.split(" = ")[0], line.split(" = ")[1] + "_x000D_"]
                          for line in LINES),
        })

    def test_rich_text_and_odt(self):
        rest = "".join(f"<text:p>{line}</text:p>" for line in LINES[1:])
        self.assert_full_marks({
            "rich": r"{\rtf1\ansi\ansicpg1252{\fonttbl{\f0 Arial 12, 13;}}{\*\generator 1, 2}"
                    r"even = (0, \u8722?1{\strike 7}5)\par odd = (18,\~3)\line "
                    + r"\par ".join(LINES[2:]).replace("-", r"\'96") + "}",
            "open": odt('<text:p>even =<text:s/>(0, -1<text:span text:style-name="T1">7</text:span>'
                        "5)</text:p>" + rest),
        })

    def test_html(self):
        self.assert_full_marks({"page": """<!DOCTYPE html><title>1, 2</title>
            <style>p { margin: 1, 2 }</style><script>odd = [1, 2]</script>
            <ul><li>even&nbsp;=&nbsp;(0, &#8722;15)<li>odd = (18, <del>4</del>3)</ul>
            <p>fft(even) = (&minus;15,&thinsp;15)<p>fft(odd) &equals; (21&comma; 15)
            <p>result = (6, 15+15&omega;, &#x2212;6<sup>2</sup>, 15&ndash;15<i>i</i>)"""})

    def test_latex(self):
        self.assert_full_marks({"source": r"""\documentclass[12pt]{article}
            \newcommand{\fft}[1]{\operatorname{fft}(\text{#1})}
            \begin{document}
            \begin{align*} \text{even} &= (0, -15) & \text{odd} &= (18, 3) \\ % odd = (1, 2)
              \fft{even} &= \left(-\frac{30}{2},\ 15\right) \\ \fft{odd} &= (21,\,15) \end{align*}
            \[ y = \begin{pmatrix} 6 \\ 15+15i \\ -36 \\ 15-15\mathrm{i} \end{pmatrix} \]
            \end{document}"""})

    def test_our_own_sheets_in_every_format(self):
        for exercise in COURSE_IN_NUMBERS:
            name = exercise.parent.name
            marks = self.marks({
                f"{sheet}-{form}": self.fftrace(f"exercise {sheet} {name} --format {form}").stdout
                for sheet in ("key", "worksheet") for form in ("text", "markdown", "latex")
            }, exercise=name)
            full = self.report["submissions"][0]["max_score"]
            self.assertEqual(marks, {one: full if "key" in one else 0 for one in marks}, name)

    def test_a_notebook(self):
        text = {"cell_type": "markdown", "source": [line + "\n\n" for line in WORKING]}
        cell = code("n = len(a)\ny = fft(a[::1])\nprint(y)",
                    "[  6. +0.j  15.+15.j -36. +0.j  15.-15.j]\n")
        self.assert_full_marks({"printed": notebook(text, cell)})
        plot = {"cell_type": "code", "source": "show()", "outputs": [{"data": {"image/png": "AA"}}]}
        self.assertEqual(self.marks({"drawn": notebook(text, plot)}), {"drawn": "manual"})

    def test_a_pdf_goes_to_a_person_if_pdftotext_is_missing(self):
        self.download({"a.pdf": PDF})
        report = self.json("grade fft-4 download.zip", env={**os.environ, "PATH": str(self.here)})
        self.assertEqual(report["submissions"][0]["status"], "manual")
        self.assertIn("pdftotext, which is not installed", report["submissions"][0]["reason"])
