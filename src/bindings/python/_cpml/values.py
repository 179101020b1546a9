# SPDX-License-Identifier: LGPL-2.1-or-later
"""Pairs and extents as Python's sequences, and many points to a measure."""

from __future__ import annotations

from typing import Any, Iterable, Iterator, Optional, Tuple

from . import bulk
from .arguments import convert_at, core
from .calls import guard_all
from .classes import Introspected

checked = guard_all("Cpml")


class Pair(Introspected):
    def __iter__(self) -> Iterator[float]:
        return iter((self.x, self.y))

    def __len__(self) -> int:
        return 2

    def __getitem__(self, index: int) -> float:
        return (self.x, self.y)[index]

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, (core.Pair, tuple)):
            return NotImplemented
        return (self.x, self.y) == tuple(other)

    def __repr__(self) -> str:
        return f"Cpml.Pair({self.x!r}, {self.y!r})"


class Extents(Introspected):
    def copy(self, src: Optional[Extents] = None) -> Any:
        """Takes the values of src. Without one it returns a copy, as Extents.copy(src) does in
        scripts for CPML 0.9.4."""
        return checked["extents_copy"](self) if src is None else checked["Extents.copy"](self, src)

    @property
    def bounds(self) -> Optional[Tuple[float, float, float, float]]:
        """(x_min, y_min, x_max, y_max), or None if the extents are not defined."""
        if not self.is_defined:
            return None
        (x, y), (width, height) = self.org, self.size
        return x, y, x + width, y + height


class Measure(Introspected):
    def contains_points(self, points: Iterable[Any], rule: int | str = "winding") -> memoryview:
        """A truth value for each point, of which there may be an array of n by 2 numbers."""
        numbers = convert_at("contains_points() argument 'points'", bulk.to_numbers, points)
        answers = self.contains_packed(numbers, rule).get_data()
        return memoryview(bytearray(answers or b"")).cast("?")
