# SPDX-License-Identifier: LGPL-2.1-or-later
"""Cpml.Path as an immutable Python value."""

from __future__ import annotations

import itertools
from typing import Any, Iterable, Iterator, List, NamedTuple, Optional, Sequence, Tuple

import cairo

from . import bulk, pens
from .arguments import convert_at, core, to_cairo_path, to_enum, to_floats, to_items, to_path
from .classes import Introspected

CODES = {name: int(getattr(core.PrimitiveType, name.upper()))
         for name in ("move", "line", "curve", "close", "arc")}
NAMES = {code: name for name, code in CODES.items()}
POINT_COUNTS = {"move": 1, "line": 1, "curve": 3, "close": 0, "arc": 2}
BY_LETTER = {"M": "move", "L": "line", "C": "curve", "Z": "close", "A": "arc"}

# Characters of path data: a repr should not flood a terminal.
LONGEST_REPR = 400
# Of a notebook's picture: its longer side in pixels, and its margin as a share of the shape.
PICTURE_SIZE = 240
PICTURE_MARGIN = 0.05


class Command(NamedTuple):
    kind: str
    points: Tuple[Tuple[float, float], ...]


def command_to_numbers(command: Any) -> List[float]:
    kind, points = to_items(command, "a command (kind, points)", 2)
    code = to_enum(CODES, kind)
    numbers: List[float] = [code]
    for point in to_items(points, "points", POINT_COUNTS[NAMES[code]]):
        numbers += to_floats(point, "a point (x, y)", 2)
    return numbers


def combine(first: Any, second: Any, op: str) -> Any:
    if not all(isinstance(path, (core.Path, cairo.Path)) for path in (first, second)):
        return NotImplemented
    return to_path(first).combine(second, op, keep_arcs=True)


def build(shape: str, *given: Any, **options: Any) -> Any:
    builder = core.Builder()
    getattr(builder, shape)(*given)
    return core.Path.from_builder(builder, **options)


class Path(Introspected):
    def __new__(cls, source: str | Path | cairo.Path | cairo.Context | Iterable[Any] = "",
                **options: Any) -> Path:
        """From SVG path data, a pycairo path or context, or commands."""
        if isinstance(source, str):
            return core.Path.from_svg(source, **options)
        if isinstance(source, cairo.Context):
            path = core.Path.from_cairo(source)
        elif isinstance(source, (core.Path, cairo.Path)):
            path = to_path(source)
        else:
            commands = to_items(source, "path data, a path, a context or commands")
            path = core.Path.from_numbers([
                number for i, command in enumerate(commands)
                for number in convert_at(f"command {i}", command_to_numbers, command)])
        return path.convert(**options) if options else path

    def __init__(self, *given: Any, **options: Any) -> None:
        pass

    @staticmethod
    def rectangle(x: float, y: float, width: float, height: float) -> Path:
        return build("rectangle", x, y, width, height)

    @staticmethod
    def circle(center: Sequence[float] | Any, radius: float) -> Path:
        """Made of exact arcs."""
        return build("circle", *to_floats(center, "a point (x, y)", 2), radius, keep_arcs=True)

    @staticmethod
    def polygon(points: Iterable[Any], is_closed: bool = True) -> Path:
        """The points may be an array of n by 2 numbers, such as numpy's, which is read in bulk."""
        return bulk.polygon(convert_at("Path.polygon() argument 'points'", bulk.to_numbers, points),
                            bool(is_closed))

    @property
    def area(self) -> float:
        """What the nonzero rule fills. get_area() is signed, and counts overlaps twice."""
        return abs(self.remove_overlaps(keep_arcs=True).get_area())

    @property
    def length(self) -> float:
        return self.get_length()

    @property
    def bounds(self) -> Optional[Tuple[float, float, float, float]]:
        """(x_min, y_min, x_max, y_max), or None for an empty path."""
        return self.put_extents()[1].bounds

    @property
    def centroid(self) -> Optional[Tuple[float, float]]:
        """That of what the nonzero rule fills, or None if that is nothing."""
        region = self.remove_overlaps(keep_arcs=True)
        if len(region) == 0:
            return None
        x, y = region.put_centroid()[1]
        return x, y

    def to_pycairo(self, **options: Any) -> cairo.Path:
        """For Context.append_path(), which knows no arcs: they become curves."""
        has_arcs = "A" in bulk.commands_of(self)
        return to_cairo_path(self.convert(**options) if has_arcs or options else self)

    def to_polygons(self, **options: Any) -> List[memoryview]:
        """Each subpath, flattened, as n by 2 floats. A closed one ends with its first point again.
        numpy.asarray() takes such a view without a copy, and its tolist() gives lists."""
        return bulk.to_polygons(self, options)

    def contains_points(self, points: Iterable[Any], rule: int | str = "winding") -> memoryview:
        """A truth value for each point. To ask again, keep self.measure() and ask that."""
        return self.measure().contains_points(points, rule)

    def draw(self, pen: Any, *, quadratic: bool = False,
             direction_of: Optional[Path | cairo.Path] = None, **options: Any) -> None:
        """Draws on a fontTools segment pen, with cubic curves or with TrueType's quadratic ones.
        If the outlines of `direction_of` run the other way round, every contour is reversed."""
        is_reversed = direction_of is not None and self.get_area() * convert_at(
            "Path.draw() argument 'direction_of'", to_path, direction_of).get_area() < 0
        pens.draw(self, pen, quadratic, is_reversed, options)

    def __or__(self, other: Path | cairo.Path) -> Path:
        return combine(self, other, "union")

    def __and__(self, other: Path | cairo.Path) -> Path:
        return combine(self, other, "intersection")

    def __sub__(self, other: Path | cairo.Path) -> Path:
        return combine(self, other, "difference")

    def __xor__(self, other: Path | cairo.Path) -> Path:
        return combine(self, other, "xor")

    def __ror__(self, other: cairo.Path) -> Path:
        return combine(other, self, "union")

    def __rand__(self, other: cairo.Path) -> Path:
        return combine(other, self, "intersection")

    def __rsub__(self, other: cairo.Path) -> Path:
        return combine(other, self, "difference")

    def __rxor__(self, other: cairo.Path) -> Path:
        return combine(other, self, "xor")

    def __add__(self, other: Path | cairo.Path) -> Path:
        """The commands of one and then of the other."""
        if not isinstance(other, (core.Path, cairo.Path)):
            return NotImplemented
        return bulk.concatenate([self, to_path(other)])

    def __contains__(self, point: Any) -> bool:
        return self.contains(point)

    def __iter__(self) -> Iterator[Command]:
        commands, numbers = bulk.read(self)
        points = bulk.pair_up(numbers)
        for kind in map(BY_LETTER.__getitem__, commands):
            yield Command(kind, tuple(itertools.islice(points, POINT_COUNTS[kind])))

    def __len__(self) -> int:
        return len(bulk.commands_of(self))

    def __bool__(self) -> bool:
        """True even if empty, as without the overrides: `if path` tells a path from None."""
        return True

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, core.Path):
            return NotImplemented
        return bulk.read(self) == bulk.read(other)

    __ne__ = object.__ne__

    def __hash__(self) -> int:
        commands, numbers = bulk.read(self)
        return hash((commands, *numbers))

    def __reduce__(self) -> Tuple[Any, ...]:
        """An array is pickled with its byte order, so any machine can read it."""
        return core.Path.from_packed, bulk.read(self)

    def __repr__(self) -> str:
        data = self.to_svg()
        if len(data) > LONGEST_REPR:
            return f"<Cpml.Path of {len(self)} commands: {data[:LONGEST_REPR]}...>"
        # Path data keeps neither an arc's middle point, nor the lack of a move.
        if core.Path.from_svg(data) != self:
            return f"Cpml.Path({[tuple(command) for command in self]!r})"
        return f"Cpml.Path({data!r})"

    def _repr_svg_(self) -> str:
        left, top, right, bottom = self.bounds or (0, 0, 0, 0)
        margin = PICTURE_MARGIN * (max(right - left, bottom - top) or 1)
        width, height = right - left + 2 * margin, bottom - top + 2 * margin
        pixel = max(width, height) / PICTURE_SIZE
        is_closed = "Z" in bulk.commands_of(self)
        return (f'<svg xmlns="http://www.w3.org/2000/svg" width="{width / pixel:.0f}" '
                f'height="{height / pixel:.0f}" '
                f'viewBox="{left - margin} {top - margin} {width} {height}">'
                f'<path d="{self.to_svg()}" fill="{"#9cc3ea" if is_closed else "none"}" '
                f'stroke="#1c5fa8" stroke-width="{pixel}"/></svg>')
