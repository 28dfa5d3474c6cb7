"""The installed program and library, used from outside the checkout."""
import os
import pathlib
import re
import shutil

from harness import FFTRACE, ROOT, ProgramTest

BUILD = pathlib.Path(FFTRACE).parent


def listing(language):
    """The manual's own example."""
    return re.search(f"```{language}\n(.*?)```", (ROOT / "docs/library.md").read_text(), re.S)[1]


class Installed(ProgramTest):
    def check_program(self, prefix):
        program = prefix / "bin/fftrace"
        self.assertIn("15 + 15i", self.call(program, "fft", "0 18 -15 3").stdout)
        self.assertIn("multiply-16", self.call(program, "exercise", "list").stdout)
        for name, start in (("t.html", b"<!doctype html>"), ("t.pdf", b"%PDF")):
            self.call(program, "fft", "1 2", "-o", name)
            self.assertTrue((self.here / name).read_bytes().startswith(start))

        manual = self.call("man", "--warnings", "-l", prefix / "share/man/man1/fftrace.1")
        self.assertEqual(manual.stderr, "")
        self.assertIn("--convention", manual.stdout)
        completed = self.call("bash", "-c", f"""
            source {prefix}/share/bash-completion/completions/fftrace
            COMP_WORDS=(fftrace fft --algorithm di); COMP_CWORD=3
            _fftrace; echo ${{COMPREPLY[*]}}""")
        self.assertEqual(completed.stdout, "dif direct\n")

    def check_example(self, project, *options):
        (self.here / "user").mkdir()
        (self.here / "user/main.cpp").write_text(listing("cpp"))
        (self.here / "user/CMakeLists.txt").write_text(project)
        self.call("cmake", "-G", "Ninja", "-S", "user", "-B", "user/build", *options,
                  "-DCMAKE_CXX_COMPILER_LAUNCHER=ccache")
        self.call("cmake", "--build", "user/build", "--parallel", os.cpu_count(),
                  env={**os.environ, "CCACHE_BASEDIR": str(self.here)})
        printed = self.call(self.here / "user/build/example").stdout
        self.assertIn("15+15*i", printed)
        self.assertIn("odd: FFT(18, 3) = (21, 15)", printed)
        self.assertIn("division by zero", printed)

    def test_cmake_install_and_find_package(self):
        self.call("cmake", "--install", BUILD, "--prefix", self.here / "prefix")
        self.check_program(self.here / "prefix")
        self.check_example(listing("cmake"), f"-DCMAKE_PREFIX_PATH={self.here}/prefix")

    def test_the_debian_package(self):
        self.call("cpack", "--config", BUILD / "CPackConfig.cmake", "-B", self.here)
        package, = self.here.glob("fftrace_*.deb")
        self.assertIn("libzip", self.call("dpkg-deb", "--field", package, "Depends").stdout)
        self.call("dpkg-deb", "--extract", package, "root")
        self.check_program(self.here / "root/usr")

    def test_fetch_content_without_cairo(self):
        for part in ("src", "include", "exercises"):
            shutil.copytree(ROOT / part, self.here / "origin" / part)
        shutil.copy(ROOT / "CMakeLists.txt", self.here / "origin")
        self.call("sh", "-c", "cd origin && git init -q -b main && git add . && "
                  "git -c user.name=test -c user.email=test@example.org commit -qm test")
        fetch = (f"include(FetchContent)\nFetchContent_Declare(fftrace GIT_TAG main "
                 f"GIT_REPOSITORY {(self.here / 'origin').as_uri()})\n"
                 "FetchContent_MakeAvailable(fftrace)")
        self.check_example(listing("cmake").replace("find_package(fftrace REQUIRED)", fetch),
                           "-DFFTRACE_CAIRO=OFF")
        library, = self.here.glob("user/build/**/libfftrace.so")
        self.assertNotIn(b"libpangocairo", library.read_bytes())
