# SPDX-License-Identifier: LGPL-2.1-or-later
"""Pairs and extents as Python's sequences."""

from __future__ import annotations

from typing import Any, Iterator, Optional, Tuple

from .arguments import core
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
