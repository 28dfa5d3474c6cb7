"""What the tests of drawn and typeset formats share."""
import re

from PIL import Image, ImageChops, ImageFilter, ImageStat

from harness import ProgramTest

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

    def compile(self, name):
        log = self.call("pdflatex", "-interaction=nonstopmode", "-halt-on-error", name).stdout
        self.assertNotIn("Overfull", log)

    def by_libreoffice(self, *names):
        """Writes a PDF beside each."""
        self.call("soffice", f"-env:UserInstallation={(self.here / 'profile').as_uri()}",
                  "--headless", "--convert-to", "pdf", *names)
