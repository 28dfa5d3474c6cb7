"""PPTX decks, opened by LibreOffice and checked by the Open XML SDK."""
import json
import xml.etree.ElementTree as ElementTree
import zipfile

from harness import ROOT
from pictures import AWKWARD, EIGHT, Pictures

DRAWING = "{http://schemas.openxmlformats.org/drawingml/2006/main}"
PRESENTATION = "{http://schemas.openxmlformats.org/presentationml/2006/main}"
DECKS = {"lecture.pptx": EIGHT + " --view lecture",
         "product.pptx": "multiply x+1/2 x+2 --view lecture --theme dark --style flow",
         "lesson.pptx": "lesson",
         "steps.pptx": "fft 'sqrt(2)' 1/3 --notation clrs",
         "stages.pptx": EIGHT + " --per-stage"}


class Office(Pictures):
    def parts(self, name):
        with zipfile.ZipFile(self.here / name) as package:
            return {part: ElementTree.fromstring(package.read(part)) for part in package.namelist()}

    def test_libreoffice_shows_the_decks_as_cairo_does(self):
        for name in ("stages", "lecture", "lesson"):
            self.fftrace(f"{DECKS[name + '.pptx']} -o {name}.pptx --title", AWKWARD)
            self.fftrace(f"{DECKS[name + '.pptx']} -o {name}.png --title", AWKWARD)
        self.by_libreoffice("stages.pptx", "lecture.pptx", "lesson.pptx")
        for name, slides, compared in (("stages", 4, [4]), ("lecture", 17, [3, 4, 8, 9, 12, 15]),
                                       ("lesson", 38, [2, 7, 17, 22, 28, 34])):
            self.assertEqual(self.pages(name + ".pdf"), slides)
            self.assertIn(r"50% <b>&amp; $x_1$", self.pdf_text(name + ".pdf"))
            for page in compared:
                self.call("pdftoppm", "-png", "-f", page, "-singlefile", name + ".pdf", "theirs")
                self.assert_alike(f"{name}-{page:02}.png", "theirs.png")

    def test_every_kind_of_deck_is_valid(self):
        for name, task in DECKS.items():
            self.fftrace(f"{task} -o {name} --title", AWKWARD)
        with zipfile.ZipFile(self.here / "steps.pptx") as good, \
                zipfile.ZipFile(self.here / "spoilt.pptx", "w") as spoilt:
            for part in good.namelist():
                spoilt.writestr(part, good.read(part).replace(b'algn="l"', b'algn="left"'))
        faults = json.loads(self.call("node", ROOT / "tests/web/validate-office.js",
                                      *DECKS, "spoilt.pptx").stdout)
        self.assertIn("algn", faults.pop("spoilt.pptx")[0])
        self.assertEqual(faults, dict.fromkeys(DECKS, []))

    def test_feedback_for_word_is_valid(self):
        (self.here / "a_201_901_hw.docx").write_text("result = 6, 15+14i, -36, 15-15i")
        self.fftrace("grade fft-4 a_201_901_hw.docx -o marks/")
        name = zipfile.ZipFile(self.here / "marks/canvas-feedback.zip").extract(
            "a_201_901_feedback.docx", self.here)
        faults = json.loads(self.call("node", ROOT / "tests/web/validate-office.js", name).stdout)
        self.assertEqual(faults, {name: []})

    def test_every_part_is_typed_and_reached(self):
        for name, task in DECKS.items():
            self.fftrace(f"{task} -o {name}")
            parts = self.parts(name)
            content = {"/" + part for part in parts
                       if part.startswith("ppt/") and "_rels" not in part}
            typed = {node.get("PartName") for node in parts["[Content_Types].xml"]}
            self.assertEqual(typed - {None}, content)
            targets = {node.get("Target").split("/")[-1]
                       for part in parts if part.endswith(".rels") for node in parts[part]}
            self.assertEqual(targets, {part.split("/")[-1] for part in content})

    def test_a_lectures_words_are_placeholders_with_no_look_of_their_own(self):
        def placeholders(part):
            return {holder.get("type"): shape for shape in part.iter(PRESENTATION + "sp")
                    for holder in shape.iter(PRESENTATION + "ph")}

        self.fftrace(EIGHT + " --view lecture -o talk.pptx")
        parts = self.parts("talk.pptx")
        for number in range(1, 17):
            shapes = placeholders(parts[f"ppt/slides/slide{number}.xml"])
            self.assertEqual(set(shapes),
                             {"title", "body"} if number > 1 else {"ctrTitle", "subTitle"})
            for node in (node for shape in shapes.values() for node in shape.iter()):
                self.assertNotIn(node.tag, (DRAWING + "xfrm", DRAWING + "solidFill"))
                self.assertIsNone(node.get("sz"))
            notes = placeholders(parts[f"ppt/notesSlides/notesSlide{number}.xml"])["body"]
            self.assertGreater(len("".join(notes.itertext())), 40)

    def test_radicals_have_bars_and_scripts_are_stacked(self):
        self.fftrace(EIGHT + " --per-stage -o talk.pptx")
        groups = {group.find(f".//{PRESENTATION}cNvPr").get("descr"): group for group
                  in self.parts("talk.pptx")["ppt/slides/slide4.xml"].iter(PRESENTATION + "grpSp")}
        self.assertEqual(len(groups["y₁ = 7 + 4√2 + (3 + √2)i"].findall(PRESENTATION + "cxnSp")), 2)
        _, below, above = (shape.find(f".//{DRAWING}off")
                           for shape in groups["ω₈³"].findall(PRESENTATION + "sp"))
        self.assertEqual(below.get("x"), above.get("x"))
        self.assertGreater(int(below.get("y")), int(above.get("y")))
