# SPDX-License-Identifier: LGPL-2.1-or-later
"""Arrays in and out, and pickles."""

import array
import ast
import ctypes
import math
import pickle
import unittest
from pathlib import Path as File

import gi

gi.require_version("Cpml", "1.0")
from gi.repository import Cpml, GLib

try:
    import numpy
except ImportError:
    numpy = None

Path = Cpml.Path
CORNERS = [(0, 0), (4, 0), (4, 3)]
TRIANGLE = Path("M0,0 H4 V3 Z")


def buffer(layout, points):
    flat = array.array(layout, [number for point in points for number in point])
    return memoryview(flat).cast("B").cast(layout, (len(points), len(points[0])))


class Polygons(unittest.TestCase):
    def test_sources(self):
        sources = [buffer(layout, CORNERS) for layout in "dfBiq"]
        sources += [CORNERS, iter(CORNERS), [Cpml.Pair(*point) for point in CORNERS],
                    (ctypes.c_double * 2 * 3)(*CORNERS)]
        for points in sources:
            self.assertEqual(Path.polygon(points), TRIANGLE)
        self.assertEqual(Path.polygon(CORNERS, False), Path("M0,0 H4 V3"))
        self.assertEqual([Path.polygon(CORNERS[:n]) for n in (0, 1)], [Path(), Path("M0,0 Z")])

    @unittest.skipIf(numpy is None, "needs numpy")
    def test_numpy(self):
        wide = numpy.array([[0, 9, 0], [4, 9, 0], [4, 9, 3]])
        for kind in "<f8", ">f8", "f4", "f2", "i2", "i8", object:
            for points in wide.astype(kind)[:, ::2], numpy.array(CORNERS, kind, order="F"):
                self.assertEqual(Path.polygon(points), TRIANGLE)
        self.assertEqual(Path.polygon(numpy.zeros((0, 2))), Path())
        self.assertRaisesRegex(ValueError, "not 3 by 3", Path.polygon, wide)
        self.assertEqual(numpy.asarray(TRIANGLE.to_polygons()[0]).shape, (4, 2))

    def test_refusals(self):
        self.assertRaisesRegex(TypeError, "item 1", Path.polygon, [(0, 0), (1, "1")])
        self.assertRaisesRegex(ValueError, "item 1", Path.polygon, [(0, 0), (1, 1, 1)])
        self.assertRaisesRegex(ValueError, "not 1 by 3", Path.polygon, buffer("d", [(1, 2, 3)]))
        for wrong in b"1234", array.array("d", [1, 2]), 5:
            self.assertRaises(TypeError, Path.polygon, wrong)
        self.assertRaisesRegex(GLib.Error, "point 1", Path.polygon, [(0, 0), (1, math.nan)])

    def test_to_polygons(self):
        path = Path([("line", [(9, 9)]), ("line", [(8, 8)])]) + TRIANGLE + Path("M1,1 H2 H1 Z M5,5")
        self.assertEqual([polygon.tolist() for polygon in path.to_polygons()],
                         [[[9, 9], [8, 8]], [[0, 0], [4, 0], [4, 3], [0, 0]],
                          [[1, 1], [2, 1], [1, 1]]])
        self.assertEqual(Path().to_polygons(), [])
        self.assertEqual(Path.polygon(TRIANGLE.to_polygons()[0]).area, 6)
        self.assertRaises(TypeError, TRIANGLE.to_polygons, tolerence=1)

    def test_curves_are_flattened_within_the_tolerance(self):
        corners = Path.circle((0, 0), 10).to_polygons(tolerance=0.1)[0].tolist()
        self.assertLess(len(corners), 30)
        for (x0, y0), (x1, y1) in zip(corners, corners[1:]):
            self.assertAlmostEqual(math.hypot((x0 + x1) / 2, (y0 + y1) / 2), 10, delta=0.1)


class Pickles(unittest.TestCase):
    VALUES = [
        Path([("line", [(0, -0.0)]), ("arc", [(0.1, 1 / 3), (2, 0)]), ("close", []),
              ("curve", [(1, 2), (3, 4), (5, 6e-300)]), ("move", [(7, 8)])]),
        Path(),
        Cpml.Command("line", ((1.0, 2.0),)),
        Cpml.Pair(1, 2),
        Cpml.Extents(True, (1, 2), (3, 4)),
        Cpml.Matrix(1, 2, 3, 4, 5, 6),
        Cpml.Ellipse((1, 2), (3, 0), (0, 3), sweep=1),
        Cpml.Spiral(length=2),
        Cpml.Location(1, 2, 0.5),
        Cpml.Intersection(kind="overlap_start"),
        Cpml.Joint(continuity="g1"),
        Cpml.Options(join="round", dash=(1, 2), dash_offset=3, fill_rule="evenodd", keep_arcs=True),
    ]

    def check(self, stored):
        self.assertEqual([repr(value) for value in pickle.loads(stored)],
                         [repr(value) for value in self.VALUES])

    def test_every_protocol(self):
        for protocol in range(pickle.HIGHEST_PROTOCOL + 1):
            self.check(pickle.dumps(self.VALUES, protocol))

    def test_those_of_earlier_versions(self):
        """Each file has VALUES as that version pickled them, a protocol a line."""
        lines = [line for file in File(__file__).parent.glob("pickles-*.txt")
                 for line in file.read_text("ascii").splitlines()]
        self.assertGreater(len(lines), 1)
        for line in lines:
            self.check(ast.literal_eval(line))


class Questions(unittest.TestCase):
    SQUARE = Cpml.Path.rectangle(0, 0, 10, 10)

    def test_many_points(self):
        inside = self.SQUARE.contains_points([(5, 5), (11, 5), (0.1, 9.9)])
        self.assertEqual(inside.tolist(), [True, False, True])

    def test_hit_tests(self):
        measure = self.SQUARE.measure()
        self.assertTrue(measure.in_stroke((12, 5), width=5))
        self.assertFalse(measure.in_stroke((12, 5)))
        self.assertEqual(Cpml.Path.circle((5, 5), 1).measure().relate(measure, "winding"),
                         Cpml.Relation.WITHIN)

    def test_walk(self):
        place, ends = Cpml.PrimitiveIter(), []
        while self.SQUARE.next_primitive(place):
            ends.append(tuple(place.end))
        self.assertEqual(ends, [(10, 0), (10, 10), (0, 10), (0, 0)])

    def test_sort(self):
        path = Cpml.Path("M0,0 H1 M5,0 H6 M3,0 H2")
        self.assertEqual(path.sort(), Cpml.Path("M0,0 H1 M2,0 H3 M5,0 H6"))
        self.assertEqual(list(path.sort_groups([1, 1, 2], "holes_first")[1]), [0, 1, 2])

    def test_join_groups(self):
        joined, pieces = Cpml.Path("M0,0 H1 M2,0 H1 M1,0 V1").join_groups(0, [1, 1, 2], 0)
        self.assertEqual(joined, Cpml.Path("M0,0 H1 H2 M1,0 V1"))
        self.assertEqual([(piece.source, piece.subpath) for piece in pieces],
                         [(0, 0), (1, 0), (2, 1)])


if __name__ == "__main__":
    unittest.main()
