# SPDX-License-Identifier: LGPL-2.1-or-later
"""fontTools' segment pen protocol, both ways. It needs nothing of fontTools itself."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, Iterable, List, Optional, Sequence, Tuple

from .arguments import core, to_floats

if TYPE_CHECKING:
    from .path import Path

Point = Tuple[float, float]


def draw(commands: Iterable[Any], pen: Any) -> None:
    """A contour starts only when it draws, so the move that cairo puts after a close adds none."""
    start, is_open = None, False
    for kind, points in commands:
        if kind == "move":
            if is_open:
                pen.endPath()
            start, is_open = points[0], False
        elif kind == "close":
            if is_open:
                pen.closePath()
            is_open = False
        else:
            if not is_open:
                pen.moveTo(start)
            is_open = True
            (pen.lineTo if kind == "line" else pen.curveTo)(*points)
    if is_open:
        pen.endPath()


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
        self._builder = core.Builder()
        self._within: Tuple[str, ...] = ()

    @property
    def path(self) -> Path:
        return core.Path.from_builder(self._builder)

    def moveTo(self, pt: Sequence[float]) -> None:
        self._builder.move_to(*to_point(pt))

    def lineTo(self, pt: Sequence[float]) -> None:
        self._builder.line_to(*to_point(pt))

    def curveTo(self, *points: Sequence[float]) -> None:
        if len(points) < 3:
            self.qCurveTo(*points)
            return
        for first, second, end in split_cubic_spline([to_point(point) for point in points]):
            self._builder.curve_to(*first, *second, *end)

    def qCurveTo(self, *points: Optional[Sequence[float]]) -> None:
        """As in TrueType, the outline passes midway between two controls. An end of None makes
        a whole contour of controls."""
        if not points or (len(points) == 1 and points[0] is None):
            raise TypeError("a curve needs at least one point")
        controls = [to_point(point) for point in points[:-1]]
        if points[-1] is None:
            end = between(controls[-1], controls[0], 0.5)
            self.moveTo(end)
        else:
            end = to_point(points[-1])
        if not controls:
            self.lineTo(end)
        ends = [between(a, b, 0.5) for a, b in zip(controls, controls[1:])] + [end]
        for control, point in zip(controls, ends):
            self._builder.quadratic_to(*control, *point)

    def closePath(self) -> None:
        self._builder.close_path()

    def endPath(self) -> None:
        self._builder.new_sub_path()

    def addComponent(self, glyphName: str, transformation: Sequence[float]) -> None:
        if self._glyphs is None:
            raise ValueError(f"the component '{glyphName}' needs a pen made with a glyph set")
        if glyphName in self._within:
            raise ValueError(f"the glyph '{glyphName}' is a component of itself")
        pen = PathPen(self._glyphs)
        pen._within = (*self._within, glyphName)
        self._glyphs[glyphName].draw(pen)
        self._builder.append(pen.path.transform(transformation))
