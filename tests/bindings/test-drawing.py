# SPDX-License-Identifier: LGPL-2.1-or-later
"""CpmlDrawing through PyGObject: that values, lists, errors and ownership cross the border."""

import tempfile
import unittest
from pathlib import Path
from xml.etree import ElementTree

import cairo
import gi

gi.require_version("Cpml", "1.0")
gi.require_version("CpmlDrawing", "1.0")
gi.require_version("Pango", "1.0")
gi.require_version("PangoCairo", "1.0")
from gi.repository import Cpml, CpmlDrawing, GLib, Pango, PangoCairo

TOP = Path(__file__).resolve().parents[2]
PLATE = b"""<svg width="100mm" height="50mm" viewBox="0 0 100 50">
<g id="Cut" fill="none" stroke="red"><rect id="plate" width="40" height="30"/>
<rect x="10" y="10" width="10" height="10"/></g><text>Lid</text></svg>"""


def load(data=PLATE):
    return CpmlDrawing.Drawing.from_bytes(GLib.Bytes(data), None)


def length(drawing):
    return Cpml.path_get_length(drawing.to_path(None))


class Drawings(unittest.TestCase):
    def test_walking(self):
        drawing = load()
        self.assertEqual(drawing.get_n_elements(), 2)
        self.assertEqual(drawing.dup_layers(), ["Cut"])
        self.assertEqual(drawing.dup_warnings(), ["skipped text"])
        self.assertEqual((drawing.get_id(0), drawing.get_id(1)), ("plate", None))
        self.assertEqual(drawing.get_stroke(0), ("#ff0000", 1))
        self.assertEqual(drawing.dup_pen(0).get_line_width(), 1)
        self.assertAlmostEqual(drawing.put_page().size.x, 100)
        self.assertAlmostEqual(Cpml.path_get_area(drawing.dup_path(0, None)), 1200)

    def test_changing(self):
        drawing = load()
        copy = drawing.copy()
        drawing.set_path(0, Cpml.path_grow(drawing.dup_path(0, None), 1, None))
        drawing.transform(cairo.Matrix(2, 0, 0, 2), None)
        self.assertAlmostEqual(length(drawing), 2 * (148 + 40))
        self.assertAlmostEqual(length(copy), 180)
        copy.stroke(CpmlDrawing.StrokeFlags.REMOVE_OVERLAPS, None)
        self.assertAlmostEqual(Cpml.path_get_area(copy.to_region(None)), 180)

    def test_kerf_and_saving(self):
        drawing = load()
        _, report = drawing.kerf(0.2, -1, ["Cut"], None, False, None)
        self.assertEqual((report.n_parts, report.n_holes), (1, 1))
        self.assertNotIn("Lid", drawing.to_svg(-1))
        saved = drawing.to_svg_in_place(-1)
        self.assertIn("<text>Lid</text>", saved)
        self.assertAlmostEqual(Cpml.path_get_length(load(saved.encode()).dup_path(0, None)), 140.8)

    def test_load_change_save(self):
        with tempfile.TemporaryDirectory() as directory:
            file = Path(directory, "plate.svg")
            file.write_bytes(PLATE)
            drawing = CpmlDrawing.Drawing.load(file)
            drawing.map(lambda path: path.grow(-6), layer="Cut")
            drawing.save(file)
            self.assertIn("<text>Lid</text>", file.read_text())
            self.assertEqual([path.area for path in drawing.load(file).paths], [28 * 18])
            for extension, mark in (".pdf", b"%PDF"), (".dxf", b"ENTITIES"), (".svgz", b"\x1f\x8b"):
                drawing.save(file.with_suffix(extension))
                self.assertIn(mark, file.with_suffix(extension).read_bytes())
            self.assertRaises(ValueError, drawing.save, file.with_suffix(".doc"))
            made = CpmlDrawing.Drawing(20, 20)
            made.add(Cpml.Path.rectangle(1, 1, 2, 3))
            made.save(file)
            self.assertEqual([path.area for path in made.load(file).paths], [6])

    def test_defaults(self):
        drawing = load()
        self.assertEqual(drawing.kerf(0.2, layers=["Cut"])[1].n_holes, 1)
        drawing.stroke(["use_width", "remove_overlaps"], width=2)
        drawing.grow(1)
        self.assertAlmostEqual(Cpml.Path(drawing.to_region()).area, 4 * 180)

    def test_a_failed_map_changes_nothing(self):
        drawing = load()
        self.assertRaises(TypeError, drawing.map, lambda path: path.area > 100 and path.grow(1))
        self.assertRaises(ValueError, drawing.map, lambda path: path, layer="Engrave")
        self.assertRaises(TypeError, drawing.set_path, 0, None)
        self.assertRaises(IndexError, drawing.dup_path, 2)
        self.assertEqual(drawing.paths, load().paths)

    def test_painting(self):
        drawing = CpmlDrawing.Drawing.new(1, 1)
        drawing.add(Cpml.path_from_svg("M0,0 H1 V1 H0 Z", None), "dot", None)
        drawing.set_fill(0, "blue", 1)
        image = cairo.ImageSurface(cairo.FORMAT_ARGB32, 1, 1)
        drawing.to_cairo(cairo.Context(image))
        self.assertEqual(image.get_data().cast("I")[0], 0xFF0000FF)

    def test_text(self):
        layout = Pango.Layout(PangoCairo.FontMap.get_default().create_context())
        areas = []
        for text in ("l", "l l"):
            layout.set_text(text)
            areas.append(Cpml.path_get_area(CpmlDrawing.layout_to_path(layout, None)))
        self.assertAlmostEqual(areas[1] / areas[0], 2)
        layout.set_text("l\ufdd0")
        shown = CpmlDrawing.layout_to_path_full(layout, ["as_shown", "skip_missing"], None)
        self.assertAlmostEqual(Cpml.path_get_area(shown) / areas[0], 1, 3)

    def test_knife(self):
        drawing = CpmlDrawing.Drawing.new(9, 9)
        drawing.add(Cpml.Path("M0,0 H4 V1 H0 Z"))
        drawing.divide(Cpml.Path("M1,-1 V2"))
        self.assertEqual(sorted(path.area for path in drawing.paths), [1, 3])

    def test_errors(self):
        with self.assertRaises(GLib.Error) as caught:
            load(b"<svg>")
        self.assertTrue(caught.exception.matches(Cpml.error_quark(), Cpml.Error.SYNTAX))
        with self.assertRaisesRegex(GLib.Error, "no/such.svg"):
            CpmlDrawing.Drawing.from_file("no/such.svg", None)

    def test_all_else_is_bound(self):
        identifier = "{http://www.gtk.org/introspection/c/1.0}identifier"
        nodes = ElementTree.parse("src/bindings/CpmlDrawing-1.0.gir").iter()
        bound = {node.get(identifier) for node in nodes if node.get("introspectable") != "0"}
        exported = set((TOP / "tests/api/drawing-symbols.txt").read_text().split())
        unbound = {f"cpml_drawing_{name}" for name in ("free", "get_type", "map", "peek_path")}
        unbound |= {"cpml_kerf_settings_free", "cpml_kerf_settings_get_type"}
        self.assertEqual(exported - bound, unbound)


if __name__ == "__main__":
    unittest.main()
