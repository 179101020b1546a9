# SPDX-License-Identifier: LGPL-2.1-or-later
"""The pens and the recipe, on the system's fonts, against fontTools' own measures."""

import cmath
import math
import runpy
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

import gi
from fontTools import subset
from fontTools.pens.areaPen import AreaPen
from fontTools.pens.recordingPen import RecordingPen, replayRecording
from fontTools.pens.reverseContourPen import ReverseContourPen
from fontTools.ttLib import TTFont

gi.require_version("Cpml", "1.0")
from gi.repository import Cpml

RECIPE = Path(__file__).resolve().parents[2] / "docs/examples/remove-overlaps.py"
# With components, and with accents that touch their letters.
TEXT = "ABOago8&ÅÇçĄąęØé"


def outline(glyphs, name):
    pen = Cpml.PathPen(glyphs)
    glyphs[name].draw(pen)
    return pen.path


def signed_area(drawable, glyphs=None):
    pen = AreaPen(glyphs)
    drawable.draw(pen)
    return pen.value


def add_overlap(font, name):
    """Draws a bar across a glyph, by the recipe's own way of storing one."""
    store = runpy.run_path(RECIPE)["store_truetype" if "glyf" in font else "store_cff"]
    original = outline(font.getGlyphSet(), name)
    store(font, name, original.remove_overlaps() + Cpml.Path.rectangle(0, 300, 2000, 80), original)


def recorded(drawable, **options):
    pen = RecordingPen()
    drawable.draw(pen, **options)
    return pen.value


def count_kinks(glyph):
    """The joints beside a curve that turn by 1 to 10 degrees."""
    count = 0
    for verb, given in recorded(glyph):
        if verb == "moveTo" or None in given:
            contour = []
        contour += [(complex(*point), point is given[-1]) for point in given if point is not None]
        if verb == "closePath":
            ring = contour[:-1] if contour[0] == contour[-1] else contour
            threes = zip(ring, ring[1:] + ring, ring[2:] + ring)
            for (a, is_a_on), (b, is_b_on), (c, is_c_on) in threes:
                if is_b_on and not (is_a_on and is_c_on) and a != b != c:
                    count += 1 < math.degrees(abs(cmath.phase((c - b) / (b - a)))) < 10
    return count


class Pens(unittest.TestCase):
    def test_open_and_closed_contours(self):
        pen = RecordingPen()
        Cpml.Path("M0,0 H1 V1 Z L2,2 M5,5").draw(pen)
        self.assertEqual([name for name, _ in pen.value],
                         "moveTo lineTo lineTo closePath moveTo lineTo endPath".split())

    def test_splines(self):
        points = [(0, 9), (4, 14), (9, 11), (15, 12), (17, 3), (11, -4)]
        calls = [[("qCurveTo", (*points, None))]]
        calls += [[("moveTo", [(0, 0)]), (verb, points[:n])]
                  for verb in ("curveTo", "qCurveTo") for n in range(1, 7)]
        for steps in calls:
            ours, theirs = Cpml.PathPen(), AreaPen()
            for pen in ours, theirs:
                for verb, given in steps:
                    getattr(pen, verb)(*given)
                pen.closePath()
            self.assertAlmostEqual(ours.path.get_area(), theirs.value, msg=steps)

    def test_a_wrong_point_is_refused_and_leaves_the_pen_usable(self):
        pen = Cpml.PathPen()
        pen.moveTo(Cpml.Pair(1, 2))
        self.assertRaises(TypeError, pen.lineTo, (1, "2"))
        self.assertRaises(ValueError, pen.curveTo, (1, 2), (3, 4), (5, 6, 7))
        self.assertRaises(TypeError, pen.qCurveTo, (1, 2), None, (5, 6))
        pen.lineTo((3, 4))
        pen.endPath()
        pen.lineTo((5, 6))
        pen.lineTo((7, 8))
        self.assertEqual(pen.path, Cpml.Path("M1,2 L3,4 M5,6 L7,8"))

    def test_reversing_is_that_of_fonttools(self):
        for data in ("M0,0 H6 V6 Z", "M0,0 C6,0 6,0 6,6 H0 Z", "M0,0 H6 C6,6 0,6 0,0 Z",
                     "M0,0 Q6,0 6,3 T0,6 Z M9,9 Z M1,1 H2 Q3,3 1,2"):
            path = Cpml.Path(data)
            for quadratic in False, True:
                expected = RecordingPen()
                path.draw(ReverseContourPen(expected), quadratic=quadratic)
                self.assertEqual(recorded(path, quadratic=quadratic, direction_of=path.reverse()),
                                 expected.value)
                self.assertEqual(recorded(path, quadratic=quadratic, direction_of=path),
                                 recorded(path, quadratic=quadratic))

    def test_a_contour_of_controls(self):
        steps = [("qCurveTo", ((0, 0), (7, 0), (7, 5), (0, 5), None)), ("closePath", ())]
        pen = Cpml.PathPen()
        replayRecording(steps, pen)
        self.assertEqual(recorded(pen.path, quadratic=True), steps)

    def test_arcs_as_quadratics(self):
        pen = AreaPen()
        Cpml.Path.circle((0, 0), 100).draw(pen, quadratic=True, tolerance=0.01)
        self.assertAlmostEqual(pen.value, math.pi * 100 ** 2, delta=0.01 * 200 * math.pi)

    def test_a_component_needs_glyphs(self):
        self.assertRaises(ValueError, Cpml.PathPen().addComponent, "A", (1, 0, 0, 1, 0, 0))


class Fonts(unittest.TestCase):
    def load(self, kind, extension):
        pattern = f":fontformat={kind}:variable=false:lang=pl"
        files = subprocess.check_output(["fc-list", "-f", "%{file}\n", pattern], text=True)
        files = sorted(name for name in files.splitlines() if name.endswith(extension))
        if not files:
            self.skipTest(f"there is no {kind} font")
        font = TTFont(files[0])
        subsetter = subset.Subsetter(subset.Options(layout_features=[]))
        subsetter.populate(text=TEXT)
        subsetter.subset(font)
        return font

    def check_pens(self, font):
        glyphs = font.getGlyphSet()
        for name in font.getGlyphOrder():
            path, expected = outline(glyphs, name), signed_area(glyphs[name], glyphs)
            self.assertAlmostEqual(path.get_area(), expected, 5)
            self.assertAlmostEqual(signed_area(path), expected, 5)
            if "glyf" in font and not font["glyf"][name].isComposite():
                given = {point for _, points in recorded(glyphs[name]) for point in points}
                drawn = {point for _, points in recorded(path, quadratic=True) for point in points}
                self.assertLessEqual(drawn, given)

    def check_recipe(self, font, direction):
        for name in "O", "a", "g", "o", "eight":
            add_overlap(font, name)
        with tempfile.TemporaryDirectory() as directory:
            source, target = f"{directory}/source", f"{directory}/target"
            font.save(source)
            changed = subprocess.check_output([sys.executable, RECIPE, source, target], text=True)
            before, after = TTFont(source).getGlyphSet(), TTFont(target).getGlyphSet()
        self.assertIn("O", changed.split())
        self.assertNotIn("B", changed.split())
        for name in set(before.keys()) - set(changed.split()):
            self.assertEqual(recorded(before[name]), recorded(after[name]))
        redrawn = [[count_kinks(glyphs[name]) for name in changed.split()
                    if "addComponent" not in dict(recorded(before[name]))]
                   for glyphs in (before, after)]
        self.assertLessEqual(sum(redrawn[1]), sum(redrawn[0]))
        for name in changed.split():
            old, new = outline(before, name), outline(after, name)
            # On the whole no border moves by half a unit, and nothing is covered twice.
            self.assertLess((old ^ new).area, old.length / 2)
            self.assertAlmostEqual(direction * signed_area(after[name]), new.area, delta=1)
            self.assertEqual(before[name].width, after[name].width)

    def test_only_overlaps_and_seams_count(self):
        without_overlaps = runpy.run_path(RECIPE)["without_overlaps"]
        square = "M0,0 H100 V100 H0 Z "
        for more in "", "M200,0 L300,0 Z", "M100,100 h50 v50 h-50 Z", "M200,0 h50 v90 v-40 h-50 Z":
            self.assertIsNone(without_overlaps(Cpml.Path(square + more)), more)
        for more, area in ("M99.9,50 l50,-9 v18 Z", 10450), ("M100,0 h50 v50 h-50 Z", 12500):
            self.assertAlmostEqual(without_overlaps(Cpml.Path(square + more)).get_area(), area, 2)

    def test_truetype(self):
        font = self.load("TrueType", ".ttf")
        self.check_pens(font)
        self.check_recipe(font, -1)

    def test_cff(self):
        font = self.load("CFF", ".otf")
        self.check_pens(font)
        self.check_recipe(font, 1)


if __name__ == "__main__":
    unittest.main()
