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
            signal.signal(signal.SIGPROF, lambda *_: self.stop_if_late())
        else:
            self.start()

    def allow(self, seconds: float) -> None:
        """0 is no limit. The timer is silent until then, or its handler would count as work."""
        self.deadline = time.process_time() + seconds if seconds else float("inf")
        if hasattr(signal, "setitimer"):
            signal.setitimer(signal.ITIMER_PROF, seconds, 0.05)

    def stop_if_late(self) -> None:
        if time.process_time() > self.deadline:
            raise KeyboardInterrupt

    def run(self) -> None:
        while True:
            time.sleep(0.05)
            if time.process_time() > self.deadline:
                _thread.interrupt_main()

    def within(self, seconds: float, action: Callable[..., Any], *arguments: Any) -> Any:
        self.allow(seconds)
        try:
            return action(*arguments)
        except KeyboardInterrupt:
            if time.process_time() < self.deadline:
                os._exit(130)  # it came from the keyboard
            raise
        finally:
            self.allow(0)
