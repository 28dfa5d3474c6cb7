"""The tests build and run with Catch2 3, which current Ubuntu has and Debian 12 lacks."""
import os
import pathlib
import shutil

from harness import FFTRACE, ROOT, ProgramTest

BUILD = ROOT / "build-catch3"


class Catch3(ProgramTest):
    def test_a_plain_cmake_build(self):
        self.assertIsNotNone(shutil.which("micromamba"),
                             "this test needs micromamba, to fetch conda-forge's Catch2 3")
        catch = BUILD / "catch2"
        if not (catch / "include/catch2/catch_all.hpp").exists():
            self.call("micromamba", "create", "-y", "-p", catch, "--override-channels",
                      "-c", "conda-forge", "catch2=3.16")
        # After a strict main build, ccache has the engine already.
        options = (pathlib.Path(FFTRACE).parent / "CMakeCache.txt").read_text()
        is_strict = "FFTRACE_WERROR:BOOL=ON" in options
        self.call("cmake", "-G", "Ninja", "-S", ROOT, "-B", BUILD,
                  f"-DCatch2_DIR={catch}/lib/cmake/Catch2", f"-DFFTRACE_WERROR={is_strict}",
                  "-DCMAKE_CXX_COMPILER_LAUNCHER=ccache",
                  # That Catch2 needs the newer libstdc++ that comes with it.
                  f"-DCMAKE_EXE_LINKER_FLAGS=-L{catch}/lib -Wl,-rpath,{catch}/lib")
        self.call("cmake", "--build", BUILD, "--parallel", os.cpu_count())
        tests = BUILD / "fftrace_tests"
        self.assertIn("v3.", self.call(tests, "--help").stdout)
        self.assertIn("All tests passed", self.call(tests, "[core],[teach],[support]").stdout)
