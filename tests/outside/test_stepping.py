"""--step on a real terminal."""
import os
import signal
import termios

import pexpect

from harness import FFTRACE, ProgramTest

RESTORED = "\x1b[?25h\x1b[?1049l"


class Stepping(ProgramTest):
    def start(self, line="fft 0 18 -15 3"):
        child = pexpect.spawn("sh", ["-c", f"exec {FFTRACE} {line} --step"], timeout=20,
                              env={**os.environ, "TERM": "xterm"}, encoding="utf-8")
        self.addCleanup(child.close)
        child.expect_exact("step 1 of")
        return child

    def test_every_move(self):
        child = self.start()
        for keys, step in [("\x1b[C", 2), (" ", 3), ("o", 12), ("\x1b[D", 11), ("15\r", 15),
                           ("u", 22), ("u", 25), ("\x1b[H", 1), ("24\r", 24)]:
            child.send(keys)
            child.expect_exact(f"step {step} of 25")
        self.assertIn("y₃ = 15 − i·15", child.before)
        child.send("q")
        child.expect_exact(RESTORED)
        self.assertEqual(child.wait(), 0)

    def test_the_terminal_is_restored_after_a_signal(self):
        for number in (signal.SIGINT, signal.SIGTERM):
            child = self.start()
            self.assertFalse(termios.tcgetattr(child.child_fd)[3] & termios.ECHO)
            child.kill(number)
            child.expect_exact(RESTORED)
            child.expect(pexpect.EOF)
            self.assertTrue(termios.tcgetattr(child.child_fd)[3] & termios.ECHO)

    def test_without_a_terminal_it_prints(self):
        self.assertEqual(self.fftrace("fft 1 2 --step").stdout, self.fftrace("fft 1 2").stdout)
