"""Holds the command's DXF, in and out, against ezdxf. The arguments are how to run the command."""

import math
import pathlib
import subprocess
import sys
import tempfile
import unittest

import ezdxf
import ezdxf.recover

COMMAND = sys.argv[1:]
LAYER = "<g i:groupmode='layer' i:label='{}'><path d='M0,0h1'/></g>"


def convert(body, *flags):
    """The polylines for a page of 100 by 60 mm, with 2 units to the mm."""
    with tempfile.TemporaryDirectory() as folder:
        svg, dxf = pathlib.Path(folder, "a.svg"), pathlib.Path(folder, "a.dxf")
        svg.write_text("<svg width='100mm' height='60mm' viewBox='20 0 200 120' "
                       f"xmlns:i='http://www.inkscape.org/namespaces/inkscape'>{body}</svg>",
                       encoding="utf-8")
        subprocess.run([*COMMAND, "convert", *flags, svg, "-o", dxf], check=True)
        document = ezdxf.recover.readfile(dxf)[0]
    audit = document.audit()
    assert not audit.errors and not audit.fixes
    assert document.units == ezdxf.units.MM
    assert all(line.dxf.layer in document.layers for line in document.modelspace())
    return list(document.modelspace())


class Reading(unittest.TestCase):
    def test_a_circle_is_true_arcs(self):
        circle, = convert("<circle cx='60' cy='20' r='10'/>")
        self.assertTrue(circle.closed)
        self.assertLessEqual(len(circle), 4)
        for arc in circle.virtual_entities():
            self.assertAlmostEqual(arc.dxf.radius, 5, 9)
            self.assertTrue(arc.dxf.center.isclose((20, 50), abs_tol=1e-9))

    def test_a_long_arc_keeps_its_side(self):
        line, = convert("<path stroke='red' d='M70,20A10,10 0 1 1 60,10'/>")
        arcs = list(line.virtual_entities())
        self.assertTrue(all(arc.dxf.center.isclose((20, 50), abs_tol=1e-9) for arc in arcs))
        self.assertAlmostEqual(sum(arc.construction_tool().angle_span for arc in arcs), 270, 9)

    def test_a_curve_is_arcs_within_the_tolerance(self):
        # In millimetres this is y = x * x / 40, and the tolerance is 0.005.
        line, = convert("<path stroke='red' d='M20,120Q60,120 100,40'/>", "--tolerance", "0.01")
        self.assertTrue(line.has_arc)
        for arc in line.virtual_entities():
            for x, y, _ in arc.flattening(1e-5):
                self.assertLessEqual(abs(y - x * x / 40) / math.hypot(1, x / 20), 0.005)

    def test_layers_keep_their_names(self):
        names = ["Cut", "CUT", "Grav\u00e9", "a&#10;0&#10;EOF", "\\U+0041", "x" * 300]
        self.assertEqual([line.dxf.layer for line in convert("".join(map(LAYER.format, names)))],
                         ["Cut", "CUT-2", "Grav\u00e9", "a_0_EOF", "_U+0041", "x" * 240])

    def test_an_empty_page(self):
        self.assertEqual(convert(""), [])


class RoundTrip(unittest.TestCase):
    def test_layers_colours_and_coordinates_stay(self):
        for version in "R12", "R2000", "R2018":
            source = ezdxf.new(version, units=ezdxf.units.IN)
            source.layers.add("D\u00e9coupe", color=30)
            source.blocks.new("pin", base_point=(1, 1)).add_circle((2, 1), 0.5)
            space = source.modelspace()
            space.add_line((-7, 3), (5, 4), dxfattribs={"layer": "D\u00e9coupe"})
            space.add_blockref("pin", (10, 20), dxfattribs={"rotation": 90})
            space.add_line((0, 0), (1, 0), dxfattribs={"color": 10})
            with tempfile.TemporaryDirectory() as folder:
                before, after = pathlib.Path(folder, "a.dxf"), pathlib.Path(folder, "b.dxf")
                source.saveas(before)
                subprocess.run([*COMMAND, "convert", "--dpi", "1", before, "-o", after], check=True)
                result = ezdxf.readfile(after)
            line, circle, red = result.modelspace()
            self.assertEqual(result.units, ezdxf.units.IN)
            self.assertEqual(line.get_points("xy"), [(-7, 3), (5, 4)])
            self.assertEqual((line.dxf.color, result.layers.get(line.dxf.layer).color), (256, 30))
            self.assertEqual((line.dxf.layer, red.dxf.color), ("D\u00e9coupe", 10))
            for arc in circle.virtual_entities():
                self.assertTrue(arc.dxf.center.isclose((10, 21), abs_tol=1e-9))


unittest.main(argv=sys.argv[:1])
