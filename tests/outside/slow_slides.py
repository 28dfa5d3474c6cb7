"""Every drawn and typeset format, opened by the programs that lecturers use."""
import re
import xml.etree.ElementTree as ElementTree
import zipfile

from PIL import Image, ImageChops, ImageFilter, ImageStat

from harness import ROOT, ProgramTest

EIGHT = "fft 3 5 1 6 -4 0 -2 9"
AWKWARD = r"50% <b>&amp; $x_1$ \input{a} #1 ~^ Zoë 中"


class Pictures(ProgramTest):
    def picture(self, name):
        with Image.open(self.here / name) as image:
            return image.convert("L").resize((480, 270), Image.BOX).filter(ImageFilter.BoxBlur(2))

    def assert_alike(self, first, second):
        ours = self.picture(first)
        gap = ImageStat.Stat(ImageChops.difference(ours, self.picture(second))).mean[0]
        ink = ImageStat.Stat(ImageChops.invert(ours)).mean[0]
        self.assertGreater(ink, 3)
        self.assertLess(gap, ink / 3)

    def pdf_text(self, name):
        return self.call("pdftotext", name, "-").stdout

    def pages(self, name):
        return int(re.search(r"Pages: +(\d+)", self.call("pdfinfo", name).stdout)[1])


class Cairo(Pictures):
    def test_svg_png_and_pdf_show_the_same(self):
        for view in ("butterfly", "tree", "circle", "plot"):
            for extension in ("svg", "png", "pdf"):
                self.fftrace(f"{EIGHT} --view {view} -o figure.{extension}")
            self.call("rsvg-convert", "-z2", "figure.svg", "-o", "svg.png")
            self.call("pdftoppm", "-png", "-singlefile", "figure.pdf", "pdf")
            self.assert_alike("figure.png", "svg.png")
            self.assert_alike("figure.png", "pdf.png")

    def test_svg_holds_plain_shapes_and_keeps_text_as_text(self):
        self.fftrace(f"{EIGHT} -o net.svg --title", AWKWARD)
        root = ElementTree.parse(self.here / "net.svg").getroot()
        self.assertEqual({node.tag.split("}")[1] for node in root.iter()},
                         {"svg", "title", "rect", "polyline", "circle", "text", "tspan"})
        self.assertEqual(root[0].text, AWKWARD)

    def test_frames_are_pages_or_numbered_files(self):
        self.fftrace("fft 0 18 -15 3 --frames -o frames.pdf")
        self.assertEqual(self.pages("frames.pdf"), 17)
        self.fftrace(f"{EIGHT} --per-stage -o stage.svg")
        self.assertEqual(sorted(path.name for path in self.here.glob("*.svg")),
                         [f"stage-0{number}.svg" for number in (1, 2, 3, 4)])


class Latex(Pictures):
    def compile(self, name):
        log = self.call("pdflatex", "-interaction=nonstopmode", "-halt-on-error", name).stdout
        self.assertNotIn("Overfull", log)

    def test_decks(self):
        for task in (EIGHT + " --depth 2", "multiply x+1 x+2 --depth 1 --theme dark",
                     EIGHT + " 1 2 --convention dsp --algorithm dif --per-stage"):
            self.fftrace(task + " --format beamer -o deck.tex --title", AWKWARD * 3)
            self.compile("deck.tex")
            self.assertIn(r"50% <b>&amp; $x_1$ \input{a} #1", self.pdf_text("deck.pdf"))
        self.assertEqual(self.pages("deck.pdf"), 5)

    def test_tikz_alone_and_as_input(self):
        self.fftrace(EIGHT + " --standalone -o alone.tex")
        self.compile("alone.tex")
        self.assertEqual(self.pages("alone.pdf"), 1)
        self.fftrace(EIGHT + " --view tree --format tikz -o tree.tex")
        (self.here / "paper.tex").write_text(
            r"\documentclass{article}\usepackage{tikz}"
            r"\begin{document}\input{tree}\par\input{tree}\end{document}")
        self.compile("paper.tex")
        self.assertIn("even", self.pdf_text("paper.pdf"))

    def test_handouts_and_sheets(self):
        tasks = [EIGHT + " --view table", "matrix 8 --inverse", "roots 12",
                 "fft 1.5e-9 2e-9 3e-9 --size 5", "fft 10^90 1 --numbered",
                 "exercise worksheet fft-8", "exercise key multiply-16"]
        tasks += [f"exercise solution {name}"
                  for name in (ROOT / "exercises/course.txt").read_text().split()]
        for task in tasks:
            with self.subTest(task):
                self.fftrace(task + " -o handout.tex")
                self.compile("handout.tex")


class Office(Pictures):
    def test_libreoffice_shows_the_deck_as_cairo_does(self):
        self.fftrace(EIGHT + " --per-stage -o talk.pptx --title", AWKWARD)
        self.fftrace(EIGHT + " --per-stage -o frame.png --title", AWKWARD)
        self.call("soffice", f"-env:UserInstallation={(self.here / 'profile').as_uri()}",
                  "--headless", "--convert-to", "pdf", "talk.pptx")
        self.assertEqual(self.pages("talk.pdf"), 4)
        self.assertIn(r"50% <b>&amp; $x_1$", self.pdf_text("talk.pdf"))
        self.call("pdftoppm", "-png", "-f", "4", "-singlefile", "talk.pdf", "last")
        self.assert_alike("frame-04.png", "last.png")

    def test_every_part_is_well_formed_typed_and_reached(self):
        self.fftrace("multiply x+1 x+2 -o talk.pptx")
        with zipfile.ZipFile(self.here / "talk.pptx") as package:
            parts = {name: ElementTree.fromstring(package.read(name))
                     for name in package.namelist()}
        content = {"/" + name for name in parts if name.startswith("ppt/") and "_rels" not in name}
        self.assertEqual({node.get("PartName") for node in parts["[Content_Types].xml"]} - {None},
                         content)
        targets = {node.get("Target").split("/")[-1]
                   for name in parts if name.endswith(".rels") for node in parts[name]}
        self.assertEqual(targets, {name.split("/")[-1] for name in content})
