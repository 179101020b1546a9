"""Reads the command's DXF with ezdxf. The arguments are how to run the command."""

import math
import pathlib
import subprocess
import sys
import tempfile
import unittest

import ezdxf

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
        document = ezdxf.readfile(dxf)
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
        line, = convert("<path d='M70,20A10,10 0 1 1 60,10'/>")
        arcs = list(line.virtual_entities())
        self.assertTrue(all(arc.dxf.center.isclose((20, 50), abs_tol=1e-9) for arc in arcs))
        self.assertAlmostEqual(sum(arc.construction_tool().angle_span for arc in arcs), 270, 9)

    def test_a_curve_is_arcs_within_the_tolerance(self):
        # In millimetres this is y = x * x / 40, and the tolerance is 0.005.
        line, = convert("<path d='M20,120Q60,120 100,40'/>", "--tolerance", "0.01")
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


unittest.main(argv=sys.argv[:1])
