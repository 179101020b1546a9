# SPDX-License-Identifier: LGPL-2.1-or-later
"""Run and type-checked on an installed copy. mypy must need each `ignore` of mistakes()."""

import gi

getattr(gi, "require_version")("Cpml", "1.0")  # gi itself has no stubs
from gi.repository import Cpml

square = Cpml.Path("M0,0 H10 V10 H0 Z")
options = Cpml.Options(join="bevel")
options.tolerance = 0.01
area: float = (square.grow(1, options, keep_arcs=True) - square).area
assert area == 42 and square.contains((5, 5)) and square.combine(square, "union")


def mistakes() -> None:
    square.grow("1")  # type: ignore[arg-type]
    square.grow(1, jion="round")  # type: ignore[call-arg]
    square.combine(square, "onion")  # type: ignore[arg-type]
    options.tolerence = 1  # type: ignore[attr-defined]
