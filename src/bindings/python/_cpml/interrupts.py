# SPDX-License-Identifier: LGPL-2.1-or-later
"""Lets Ctrl-C stop a call. Python handles a signal only when it runs, so the call is given a
progress function; what a handler raises there cancels the call, and is raised again after it."""

import sys
import traceback
from typing import Any, Callable, Generator, List, Optional, Tuple

from .arguments import to_floats, to_items

Progress = Callable[[float], Any]


def ask(progress: Progress, fraction: float) -> bool:
    """An error in the user's function is printed and cancels, as in any callback of PyGObject."""
    try:
        return bool(progress(fraction))
    except Exception:
        traceback.print_exc()
        return False


def answer_progress(progress: Optional[Progress],
                    raised: List[BaseException]) -> Generator[bool, float, None]:
    """A generator, because it resumes inside its `try`. A function would meet the pending signal
    on entry, where nothing can catch it."""
    try:
        goes_on = True
        while True:
            fraction = yield goes_on
            goes_on = progress is None or ask(progress, fraction)
    except GeneratorExit:
        raise
    except BaseException as error:
        raised.append(error)
    while True:
        yield False


def watch(progress: Optional[Progress], raised: List[BaseException]) -> Progress:
    answers = answer_progress(progress, raised)
    next(answers)
    return answers.send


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
