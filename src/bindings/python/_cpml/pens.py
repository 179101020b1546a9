# SPDX-License-Identifier: LGPL-2.1-or-later
"""fontTools' segment pen protocol, both ways. It needs nothing of fontTools itself."""

from __future__ import annotations

import array
import itertools
import re
from typing import TYPE_CHECKING, Any, Dict, Iterable, Iterator, List, Sequence, Tuple

from . import bulk
from .arguments import to_floats

if TYPE_CHECKING:
    from .path import Path

Point = Tuple[float, float]

# In packed commands: a lone point, a whole spline, or any other command.
SEGMENT = re.compile("MZ|B+Q?|.")
CONTOUR = re.compile("M[^MZ]*Z?|B+Z")


def draw_segments(segments: Iterable[str], points: Iterator[Point], pen: Any) -> None:
    is_open = False
    for segment in segments:
        if segment == "L":
            pen.lineTo(next(points))
        elif segment == "C":
            pen.curveTo(next(points), next(points), next(points))
        elif segment == "Z":
            pen.closePath()
            is_open = False
        elif segment[-1] == "Q":
            pen.qCurveTo(*itertools.islice(points, len(segment) + 1))
        else:
            if is_open:
                pen.endPath()
            is_open = segment != "MZ"
            if segment == "M":
                pen.moveTo(next(points))
            elif segment == "MZ":
                next(points)
            else:
                pen.qCurveTo(*itertools.islice(points, len(segment)), None)
    if is_open:
        pen.endPath()


def reverse_contour(commands: str, points: List[Point]) -> Tuple[List[str], List[Point]]:
    """A closed one keeps its start, and leaves a last line to its close."""
    segments = SEGMENT.findall(commands)
    if segments[0] != "M":
        return segments, points[::-1]
    if segments[-1] != "Z":
        return ["M", *segments[:0:-1]], points[::-1]
    drawn = segments[1:-1]
    if points[-1] != points[0]:
        drawn, points = [*drawn, "L"], [*points, points[0]]
    if drawn[0] == "L" and len(drawn) > 1:
        drawn, points = drawn[1:], points[1:]
    return ["M", *drawn[::-1], "Z"], points[::-1]


def draw(path: Path, pen: Any, quadratic: bool, is_reversed: bool,
         options: Dict[str, Any]) -> None:
    if quadratic:
        commands, numbers = bulk.unwrap(path.pack_quadratics(**options))
    else:
        commands, numbers = bulk.read_as(
            path, bulk.CURVED, lambda: path.convert(**{**options, "keep_arcs": False}), options)
    points = bulk.pair_up(numbers)
    if not is_reversed:
        is_one_letter_each = not quadratic and "MZ" not in commands
        draw_segments(commands if is_one_letter_each else SEGMENT.findall(commands), points, pen)
        return
    for contour in CONTOUR.findall(commands):
        n_points = len(contour) + 2 * contour.count("C") + contour.count("Q") - contour.count("Z")
        segments, backwards = reverse_contour(contour, list(itertools.islice(points, n_points)))
        draw_segments(segments, iter(backwards), pen)


def to_point(value: Any) -> Point:
    x, y = to_floats(value, "a point (x, y)", 2)
    return x, y


def between(first: Point, second: Point, t: float) -> Point:
    return first[0] + t * (second[0] - first[0]), first[1] + t * (second[1] - first[1])


def split_cubic_spline(points: List[Point]) -> List[List[Point]]:
    """The controls and the end make a uniform cubic B-spline with clamped ends. Each inner leg is
    cut in three, or in two at either end, and a curve ends midway between two neighbouring cuts."""
    *controls, end = points
    legs = list(zip(controls, controls[1:]))
    handles = [controls[0]]
    for i, leg in enumerate(legs):
        n_parts = 3 - (i == 0) - (i == len(legs) - 1)
        handles += [between(*leg, part / n_parts) for part in range(1, n_parts)]
    handles.append(controls[-1])
    ends = [between(a, b, 0.5) for a, b in zip(handles[1::2], handles[2::2])] + [end]
    return [list(curve) for curve in zip(handles[::2], handles[1::2], ends)]


class PathPen:
    """A pen that makes a Cpml.Path. Components are looked up in the glyph set."""

    def __init__(self, glyphSet: Any = None) -> None:
        self._glyphs = glyphSet
        self._within: Tuple[str, ...] = ()
        self._commands: List[str] = []
        self._numbers = array.array("d")  # its fromlist() takes all of a list, or none
        self._ended: List[Tuple[str, Any]] = []  # what was drawn before each endPath()

    @property
    def path(self) -> Path:
        parts = (*self._ended, ("".join(self._commands), self._numbers))
        return bulk.concatenate([bulk.write(*part) for part in parts])

    def moveTo(self, pt: Sequence[float]) -> None:
        x, y = pt
        self._numbers.fromlist([x, y])
        self._commands.append("M")

    def lineTo(self, pt: Sequence[float]) -> None:
        x, y = pt
        self._numbers.fromlist([x, y])
        self._commands.append("L")

    def curveTo(self, *points: Sequence[float]) -> None:
        if len(points) == 3:
            (x1, y1), (x2, y2), (x, y) = points
            self._numbers.fromlist([x1, y1, x2, y2, x, y])
            self._commands.append("C")
        elif len(points) < 3:
            self.qCurveTo(*points)
        else:
            for curve in split_cubic_spline([to_point(point) for point in points]):
                self.curveTo(*curve)

    def qCurveTo(self, *points: Any) -> None:
        """As in TrueType, the outline passes midway between two controls. An end of None makes
        a whole contour of controls."""
        if len(points) < 2:
            if not points or points[0] is None:
                raise TypeError("a curve needs at least one point")
            self.lineTo(points[0])
        elif points[-1] is None:
            controls = [to_point(point) for point in points[:-1]]
            start = between(controls[-1], controls[0], 0.5)
            self.moveTo(start)
            self.qCurveTo(*controls, start)
        else:
            numbers: List[float] = []
            for x, y in points:
                numbers += x, y
            self._numbers.fromlist(numbers)
            self._commands.append("B" * (len(points) - 2) + "Q")

    def closePath(self) -> None:
        self._commands.append("Z")

    def endPath(self) -> None:
        self._ended.append(("".join(self._commands), self._numbers))
        self._commands, self._numbers = [], array.array("d")

    def addComponent(self, glyphName: str, transformation: Sequence[float]) -> None:
        if self._glyphs is None:
            raise ValueError(f"the component '{glyphName}' needs a pen made with a glyph set")
        if glyphName in self._within:
            raise ValueError(f"the glyph '{glyphName}' is a component of itself")
        pen = PathPen(self._glyphs)
        pen._within = (*self._within, glyphName)
        self._glyphs[glyphName].draw(pen)
        commands, numbers = bulk.read(pen.path.transform(transformation))
        self._commands.append(commands)
        self._numbers += numbers
