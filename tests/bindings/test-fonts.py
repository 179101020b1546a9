# SPDX-License-Identifier: LGPL-2.1-or-later
"""The pens and the recipe, on the system's fonts, against fontTools' own measures."""

import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

import gi
from fontTools import subset
from fontTools.pens.areaPen import AreaPen
from fontTools.pens.recordingPen import RecordingPen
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
    recipe = {"__name__": "recipe"}
    exec(RECIPE.read_text("utf-8"), recipe)
    bar = Cpml.Path.rectangle(0, 300, 900, 80)
    path = outline(font.getGlyphSet(), name).remove_overlaps() + bar
    recipe["store_truetype" if "glyf" in font else "store_cff"](font, name, path)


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

    def check_recipe(self, font, direction):
        add_overlap(font, "O")
        with tempfile.TemporaryDirectory() as directory:
            source, target = f"{directory}/source", f"{directory}/target"
            font.save(source)
            changed = subprocess.check_output([sys.executable, RECIPE, source, target], text=True)
            before, after = TTFont(source).getGlyphSet(), TTFont(target).getGlyphSet()
        self.assertIn("O", changed.split())
        self.assertNotIn("B", changed.split())
        for name in changed.split():
            old, new = outline(before, name), outline(after, name)
            # On the whole no border moves by half a unit, and nothing is covered twice.
            self.assertLess((old ^ new).area, old.length / 2)
            self.assertAlmostEqual(direction * signed_area(after[name]), new.area, delta=1)
            self.assertEqual(before[name].width, after[name].width)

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
