#!/usr/bin/env python3
# SPDX-License-Identifier: LGPL-2.1-or-later
"""Usage: remove-overlaps.py FONT OUTPUT

Redraws the glyphs of a static TrueType or CFF font whose contours overlap or share an edge, and
prints their names. Those glyphs lose their hints and components; the rest stay as they are.
"""

import cmath
import itertools
import math
import sys
from typing import Any, Optional, Sequence

import gi
from fontTools.pens.recordingPen import RecordingPen
from fontTools.pens.t2CharStringPen import T2CharStringPen
from fontTools.pens.ttGlyphPen import TTGlyphPointPen
from fontTools.ttLib import TTFont

gi.require_version("Cpml", "1.0")
from gi.repository import Cpml

# Lengths are in font units. This one is far below the grid, and far above rounding.
NEGLIGIBLE = 1e-3
# How far rounding may move a point across its tangent, and along it, where it hardly shows.
ACROSS, ALONG = 0.75, 3
# A joint that turns by less than CORNER is meant to look smooth. Rounding may add SLIGHT to it.
CORNER, SLIGHT = math.radians(30), math.radians(0.5)
# For curves that a cut has bent, and that are no longer exact quadratics.
TOLERANCE = 0.25

# Each point as a complex number, and whether it is on the curve.
Contour = list[tuple[complex, bool]]


def outline(glyphs: Any, name: str) -> Cpml.Path:
    pen = Cpml.PathPen(glyphs)
    glyphs[name].draw(pen)
    return pen.path


def without_overlaps(path: Cpml.Path) -> Optional[Cpml.Path]:
    """None if nothing is covered twice and no two contours share an edge."""
    merged = path.remove_overlaps()
    if path.length - merged.length < NEGLIGIBLE:
        return None
    # Some outline is gone, but that may have been a hair with no area.
    if merged.get_area() - path.remove_overlaps(fill_rule="evenodd").get_area() > NEGLIGIBLE:
        return merged
    has_seam = any(found.kind != Cpml.IntersectionKind.POINT
                   and found.location.subpath != found.location2.subpath
                   for found in path.self_intersect()[1])
    return merged if has_seam else None


def turn(before: complex, joint: complex, after: complex) -> float:
    """Where two of the points coincide, there is no telling."""
    return abs(cmath.phase((after - joint) / (joint - before))) if before != joint != after else 0


def nearest_whole(point: complex) -> complex:
    return complex(round(point.real), round(point.imag))


def whole_points_near(point: complex, tangent: complex, reach: int) -> list[complex]:
    steps = (point + tangent * step / 2 for step in range(-2 * reach, 2 * reach + 1))
    near = {nearest_whole(step + side * tangent * 0.25j) for step in steps for side in (-1, 0, 1)}
    return [whole for whole in near if abs(((whole - point) / tangent).imag) <= ACROSS]


def smoothest(exact: list[complex], choices: list[list[complex]]) -> Sequence[complex]:
    """The choice for a joint and its neighbours that keeps its turn, and moves them least."""
    limit = turn(*exact) + SLIGHT
    return min(itertools.product(*choices),
               key=lambda points: (-len(set(points)), max(turn(*points), limit),
                                   sum(abs(a - b) for a, b in zip(points, exact))))


def is_new(point: complex) -> bool:
    """Only the points that the cuts have made are not whole."""
    return abs(point - nearest_whole(point)) > NEGLIGIBLE


def drop_stubs(contour: Contour) -> Contour:
    """A cut just past a smooth joint leaves a stub too short to keep its direction on the grid.
    The side before it then runs on to the cut."""
    def at(i: int) -> tuple[complex, bool]:
        return contour[i % len(contour)]

    def is_smooth(i: int) -> bool:
        return turn(at(i - 1)[0], at(i)[0], at(i + 1)[0]) < CORNER

    dropped: set[int] = set()
    for i, step in itertools.product(range(len(contour)), (1, -1)):
        end = i + step if at(i + step)[1] else i + 2 * step
        (before, _), (joint, is_joint), (cut, is_cut) = at(i - step), at(i), at(end)
        length = abs(cut - joint)
        if (length <= ALONG and is_joint and is_cut and is_new(cut) and is_smooth(i)
                and not is_smooth(end) and length * turn(before, joint, cut) < ACROSS):
            dropped.update(j % len(contour) for j in range(i, end, step))
    return [entry for i, entry in enumerate(contour) if i not in dropped]


def round_contour(exact: Sequence[complex], is_on_curve: Sequence[bool]) -> list[complex]:
    rounded = [nearest_whole(point) for point in exact]
    is_free = [is_new(point) for point in exact]
    for i in itertools.compress(range(len(exact)), is_on_curve):
        three = i - 1, i, (i + 1) % len(exact)
        was = [exact[j] for j in three]
        if not any(is_free[j] for j in three) or turn(*was) >= CORNER or was[0] == was[2]:
            continue
        now: Sequence[complex] = [rounded[j] for j in three]
        if turn(*now) > turn(*was) + SLIGHT:
            tangent = (was[2] - was[0]) / abs(was[2] - was[0])
            # The far end of a line is a corner, which would take the next side along.
            now = smoothest(was, [
                whole_points_near(exact[j], tangent, 0 if j != i and is_on_curve[j] else ALONG)
                if is_free[j] else [rounded[j]] for j in three])
        for j, point in zip(three, now):
            rounded[j], is_free[j] = point, False
    return rounded


def draw_rounded(recording: list[tuple[str, Any]], pen: TTGlyphPointPen) -> None:
    """TrueType holds whole numbers only. Implied points are not rounded, so they stay smooth."""
    contour: Contour = []
    for verb, points in recording:
        if verb == "moveTo" or None in points:
            contour = []
        if verb != "closePath":
            contour += [(complex(*point), i == len(points) - 1)
                        for i, point in enumerate(points) if point is not None]
            continue
        if contour[0][1] and contour[0] == contour[-1]:
            contour.pop()
        exact, is_on_curve = zip(*drop_stubs(contour))
        pen.beginPath()
        for i, point in enumerate(round_contour(exact, is_on_curve)):
            kind = ("line" if is_on_curve[i - 1] else "qcurve") if is_on_curve[i] else None
            pen.addPoint((point.real, point.imag), kind)
        pen.endPath()


def store_truetype(font: TTFont, name: str, path: Cpml.Path, original: Cpml.Path) -> None:
    recording, pen = RecordingPen(), TTGlyphPointPen(None)
    path.draw(recording, quadratic=True, direction_of=original, tolerance=TOLERANCE)
    draw_rounded(recording.value, pen)
    glyph = font["glyf"][name] = pen.glyph()
    glyph.recalcBounds(font["glyf"])
    font["hmtx"][name] = font["hmtx"][name][0], glyph.xMin


def store_cff(font: TTFont, name: str, path: Cpml.Path, original: Cpml.Path) -> None:
    """CFF holds fractions, so nothing is rounded."""
    strings = font["CFF "].cff.topDictIndex[0].CharStrings
    old, width = strings[name], font["hmtx"][name][0]
    is_default = width == old.private.defaultWidthX
    pen = T2CharStringPen(None if is_default else width - old.private.nominalWidthX, None,
                          roundTolerance=NEGLIGIBLE)
    path.draw(pen, direction_of=original)
    strings[name] = pen.getCharString(old.private, old.globalSubrs)


def depth(font: TTFont, name: str) -> int:
    """How deep its components are nested."""
    glyph = font["glyf"][name] if "glyf" in font else None
    parts = getattr(glyph, "components", ())
    return max((1 + depth(font, part.glyphName) for part in parts), default=0)


def main(source: str, target: str) -> None:
    font = TTFont(source)
    if "fvar" in font:
        sys.exit(f"{source} is a variable font: make a static instance of it first")
    store = store_truetype if "glyf" in font else store_cff
    glyphs = font.getGlyphSet()
    # Components come first, as mending them may be all that a composite glyph needs.
    for name in sorted(font.getGlyphOrder(), key=lambda name: depth(font, name)):
        path = outline(glyphs, name)
        merged = without_overlaps(path)
        if merged is not None:
            store(font, name, merged, path)
            print(name)
    font.save(target)


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    main(*sys.argv[1:])
