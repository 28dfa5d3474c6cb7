"""The scripts' progress line, with a stand-in for the slow command."""
import os

import pexpect

from harness import ROOT, ProgramTest

SLOW = ("echo 'pmstatus:libzip4:amd64:42.8571:Unpacking'; sleep 2.5; "
        "echo '[3/20] Building CXX object a.o'; sleep 2.5")


def script(command):
    return f'set -euo pipefail; source "{ROOT}/src/setup.sh"; quietly sh -c "{command}"'


class Progress(ProgramTest):
    def on_terminal(self, command):
        terminal = pexpect.spawn("bash", ["-c", script(command)], encoding="utf-8",
                                 env={**os.environ, "TERM": "xterm"})
        return terminal.read(), terminal.wait()

    def test_a_terminal_sees_one_line_which_is_then_cleared(self):
        shown, status = self.on_terminal(SLOW)
        self.assertRegex(shown, r"(?s)setting up, 42% \(\d s\).*building, 3 of 20 done")
        self.assertNotIn("\n", shown)
        self.assertTrue(shown.endswith("\r\x1b[K"))
        self.assertEqual(status, 0)

    def test_a_failure_shows_what_the_command_said(self):
        shown, status = self.on_terminal("echo dlstatus:1:9:x; echo no space left; exit 3")
        self.assertEqual((shown.split("\x1b[K")[-1], status), ("no space left\r\n", 1))

    def test_a_pipe_sees_nothing(self):
        done = self.call("bash", "-c", script("echo '[1/2] Building'; sleep 1.5"))
        self.assertEqual(done.stdout + done.stderr, "")
