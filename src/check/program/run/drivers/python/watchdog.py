"""Stops a function that runs for too long."""
from __future__ import annotations

import _thread
import os
import signal
import threading
import time
from typing import Any, Callable


class Watchdog(threading.Thread):
    """Interrupts a call that takes too long, so that its traceback shows where it was."""

    def __init__(self) -> None:
        super().__init__(daemon=True)
        self.deadline = float("inf")
        signal.signal(signal.SIGINT, signal.default_int_handler)
        # A thread cannot run during one long step, such as a huge power. Windows has no timer.
        if hasattr(signal, "setitimer"):
            signal.signal(signal.SIGVTALRM, lambda *_: self.stop_if_late())
            signal.setitimer(signal.ITIMER_VIRTUAL, 0.05, 0.05)
        else:
            self.start()

    def dismiss(self) -> None:
        """Python drops its handlers as it ends, and the timer would then kill it."""
        if hasattr(signal, "setitimer"):
            signal.setitimer(signal.ITIMER_VIRTUAL, 0)

    def stop_if_late(self) -> None:
        if time.process_time() > self.deadline:
            raise KeyboardInterrupt

    def run(self) -> None:
        while True:
            time.sleep(0.05)
            if time.process_time() > self.deadline:
                _thread.interrupt_main()

    def within(self, seconds: float, action: Callable[..., Any], *arguments: Any) -> Any:
        self.deadline = time.process_time() + seconds
        try:
            return action(*arguments)
        except KeyboardInterrupt:
            if time.process_time() < self.deadline:
                os._exit(130)  # it came from the keyboard
            raise
        finally:
            self.deadline = float("inf")
