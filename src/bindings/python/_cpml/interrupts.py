# SPDX-License-Identifier: LGPL-2.1-or-later
"""Lets Ctrl-C stop a call. Python handles a signal only when it runs, so the call is given a
progress function; what a handler raises there cancels the call, and is raised again after it."""

import sys
import threading
import traceback
from typing import Any, Callable, Dict, Generator, List, Optional, Tuple

from gi.repository import GLib

from .arguments import convert_at, core, to_callable, to_floats, to_items
from .defaults import SETTINGS

Progress = Callable[[float], Any]

# As they are before the overrides check their arguments. The offset comes with the dashes.
ACCESSORS = [(getattr(core.Options, "get_" + name), getattr(core.Options, "set_" + name))
             for name in SETTINGS if name != "dash_offset"]


def ask(progress: Progress, fraction: float) -> bool:
    """An error in the user's function is printed and cancels, as in any callback of PyGObject."""
    try:
        return bool(progress(fraction))
    except Exception:
        traceback.print_exc()
        return False


def copy_settings(source: Any, target: Any) -> None:
    """Without the checks on arguments, which would take longer than a small operation."""
    for get, put in ACCESSORS:
        value = get(source)
        put(target, *(value if isinstance(value, tuple) else (value,)))


class Watcher:
    """Options that report to Python. One serves call after call, because PyGObject 3.42 loses
    about 100 bytes for each callback that it is given."""

    def __init__(self) -> None:
        self.progress: Optional[Progress] = None
        self.raised: Optional[BaseException] = None
        answers = self.answer()
        next(answers)
        self.options = core.Options(progress=answers.send)

    def answer(self) -> Generator[bool, float, None]:
        """A generator, because it resumes inside its `try`. A function would meet the pending
        signal on entry, where nothing can catch it."""
        try:
            goes_on = True
            while True:
                fraction = yield goes_on
                goes_on = self.progress is None or ask(self.progress, fraction)
        except GeneratorExit:
            raise
        except BaseException as error:
            self.raised = error
        while True:
            yield False

    def watch(self, options: Any, keywords: Dict[str, Any]) -> Any:
        """Options with these settings, whose progress function is heard through this."""
        if options is None and not keywords:
            return self.options
        watched = self.options.copy()
        if options is not None:
            copy_settings(options, watched)
        progress = keywords.pop("progress", None if options is None else options.progress)
        self.progress = None if progress is None else convert_at("progress", to_callable, progress)
        return watched.update(**keywords)


# Those of the main thread that no call is using. A callback may start another call.
idle_watchers: List[Watcher] = []


def run_interruptibly(call: Callable[[Any], Any], options: Any, keywords: Dict[str, Any]) -> Any:
    """Returns call(options with the keywords), or raises whatever interrupted that."""
    if threading.current_thread() is not threading.main_thread():
        return call((core.Options() if options is None else options.copy()).update(**keywords))
    watcher = idle_watchers.pop() if idle_watchers else Watcher()
    printed = last_printed()
    try:
        result = call(watcher.watch(options, keywords))
    except GLib.Error:
        latest = last_printed()
        if latest is not printed and isinstance(latest, KeyboardInterrupt):
            watcher.raised = latest
        if watcher.raised is None:
            raise
    finally:
        watcher.progress = None
        if watcher.raised is None:
            idle_watchers.append(watcher)
    if watcher.raised is not None:
        # The watcher is spent. Its options would keep it alive, out of the collector's sight.
        watcher.options = None
        raise watcher.raised from None
    return result


def last_printed() -> Optional[BaseException]:
    """The latest exception that PyGObject printed because a callback let it out."""
    return getattr(sys, "last_value", None)


def guard_warp(func: Callable[..., Any], *data: Any) -> Callable[..., Tuple[bool, float, float]]:
    """PyGObject reads three items of the answer, however many it has."""
    def warp(x: float, y: float, _: Any) -> Tuple[bool, float, float]:
        answer = func(x, y, *data)
        if answer is None or answer is False:
            return False, 0, 0
        items = to_items(answer, "a point (x, y) from the warp function")
        is_mapped = bool(items.pop(0)) if len(items) == 3 else True
        x, y = to_floats(items, "a point", 2)
        return is_mapped, x, y
    return warp
