# SPDX-License-Identifier: LGPL-2.1-or-later
"""Every family of the API through PyGObject. The C suites test the geometry; this tests that
values, arrays, errors and ownership cross the border, so the shapes have closed forms."""

import contextlib
import io
import math
import os
import re
import subprocess
import sys
import tempfile
import unittest
import weakref
from pathlib import Path
from xml.etree import ElementTree

import cairo
import gi

gi.require_version("Cpml", "1.0")
from gi.repository import Cpml, GLib

TOP = Path(__file__).resolve().parents[2]
Pair = Cpml.Pair.new
SQUARE = "M0,0 H10 V10 H0 Z"
SHIFTED = "M5,5 H15 V15 H5 Z"
ARCH = "M0,0 C0,4 4,4 4,0"  # 8 long, 3 high
EXACT = 1e-8
FITTED = 1e-2  # a length or area of a result within the default tolerance, at these sizes


def svg(data):
    return Cpml.path_from_svg(data, None)


def pairs(*coordinates):
    return [Pair(x, y) for x, y in coordinates]


def context():
    return cairo.Context(cairo.ImageSurface(cairo.FORMAT_ARGB32, 1, 1))


def length(path):
    return Cpml.path_get_length(path)


def area(path):
    return abs(Cpml.path_get_area(path))


def segment(data):
    return Cpml.path_dup_segments(svg(data))[0]


def primitive(data):
    return segment(data).dup_primitives()[0]


def bezier(*coordinates):
    curve = Cpml.Bezier()
    curve.set_points(pairs(*coordinates))
    return curve


def built(method, *arguments):
    builder = Cpml.Builder()
    getattr(builder, method)(*arguments)
    return builder.to_path(None)


def numbers(value):
    if isinstance(value, Cpml.Pair):
        return [value.x, value.y]
    if isinstance(value, Cpml.Extents):
        return numbers([value.org, value.size])
    if isinstance(value, Cpml.Location):
        return [value.subpath, value.primitive, value.time]
    if isinstance(value, (list, tuple)):
        return [number for item in value for number in numbers(item)]
    return [value]


class Case(unittest.TestCase):
    def near(self, actual, expected, delta=EXACT):
        actual, expected = numbers(actual), numbers(expected)
        self.assertEqual(len(actual), len(expected), actual)
        for got, wanted in zip(actual, expected):
            self.assertAlmostEqual(got, wanted, delta=delta, msg=actual)

    def fails(self, code, function, *arguments):
        with self.assertRaises(GLib.Error) as caught:
            function(*arguments)
        self.assertTrue(caught.exception.matches(Cpml.error_quark(), code), caught.exception)
        return caught.exception.message


class Paths(Case):
    def test_to_and_from_cairo(self):
        cr = context()
        cr.rectangle(0, 0, 10, 10)
        cr.append_path(Cpml.path_grow(cr.copy_path(), 5, None))
        self.near(cr.path_extents(), (-5, -5, 15, 15))
        cr.new_path()
        Cpml.path_to_cairo(svg(SQUARE), cr)
        self.near(area(Cpml.path_from_cairo(cr)), 100)

    def test_progress(self):
        fractions = []
        data = set()  # anything that takes a weak reference
        is_held = weakref.ref(data)
        options = Cpml.Options()
        options.set_progress(lambda fraction, _: fractions.append(fraction) or True, data)
        copy = options.copy()
        options.set_progress(lambda fraction: False)
        del data
        self.near(area(Cpml.path_flatten(svg(SQUARE), copy)), 100)
        self.assertEqual(fractions[0], 0)
        self.assertIsNotNone(is_held())
        del copy
        self.assertIsNone(is_held())
        with self.assertRaises(GLib.Error) as caught:
            Cpml.path_flatten(svg(SQUARE), options)
        self.assertTrue(caught.exception.matches(Cpml.error_quark(), Cpml.Error.CANCELLED))
        options.set_progress(None)
        self.near(area(Cpml.path_flatten(svg(SQUARE), options)), 100)

    def test_results_are_cairo_paths(self):
        self.assertEqual(list(svg("M0,0 L0.1,2")), [(0, (0, 0)), (1, (0.1, 2))])
        self.assertEqual(list(Cpml.path_grow(svg(SQUARE), -6, None)), [])
        self.assertEqual(Cpml.path_to_svg(svg("M0,0 L0.1,2"), -1), "M 0 0 L 0.1 2")

    def test_errors(self):
        self.assertIn("column", self.fails(Cpml.Error.SYNTAX, svg, "M0,0 L?"))
        self.fails(Cpml.Error.INVALID_ARGUMENT, Cpml.path_grow, svg(SQUARE), math.nan, None)
        self.fails(Cpml.Error.INVALID_ARGUMENT, Cpml.Spline.new, 4, pairs((0, 0)), None, None)
        self.fails(Cpml.Error.INVALID_ARGUMENT, Cpml.Patch.new, [], 2)
        self.fails(Cpml.Error.INVALID_ARGUMENT, Cpml.Bezier().to_quadratics, None)
        self.assertRaises(TypeError, Cpml.path_grow, None, 1, None)

    def test_questions(self):
        path = svg(SQUARE)
        self.assertTrue(Cpml.path_validate(path))
        self.near(Cpml.path_put_extents(path), (True, 0, 0, 10, 10))
        self.near(Cpml.path_put_centroid(path), (True, 5, 5))
        self.assertEqual(Cpml.path_get_winding(path, Pair(1, 1)), 1)
        self.assertTrue(Cpml.path_contains(path, Pair(1, 1), cairo.FILL_RULE_EVEN_ODD))
        self.assertFalse(Cpml.path_contains(path, Pair(11, 1), cairo.FILL_RULE_WINDING))
        self.near(Cpml.path_get_tolerance(path, 0, None), (1e-5 * math.hypot(10, 10), 0))

    def test_operations(self):
        path, line = svg(SQUARE), svg("M-5,5 H15")
        self.near(area(Cpml.path_copy(path, None)), 100)
        self.near(Cpml.path_get_area(Cpml.path_reverse(path, None)), -100)
        self.near(area(Cpml.path_transform(path, cairo.Matrix(xx=3), None)), 300)
        self.near(area(Cpml.path_offset(path, 1, None)), 64)
        self.near(area(Cpml.path_stroke(line, None)), 40)
        self.near(area(Cpml.path_chamfer(path, 1, None)), 98)
        self.near(area(Cpml.path_fillet(path, 1, None)), 96 + math.pi, FITTED)
        self.near(length(Cpml.path_flatten(svg(ARCH), None)), 8, FITTED)
        self.near(length(Cpml.path_to_arcs(svg(ARCH), None)), 8, FITTED)
        self.assertEqual(len(list(Cpml.path_simplify(svg("M0,0 H1 H2 H3"), None))), 2)
        self.near(length(Cpml.path_clip(line, path, Cpml.ClipSide.INSIDE, None)), 10)
        self.near(area(Cpml.path_remove_overlaps(svg(SQUARE + SHIFTED), None)), 175)
        for op, expected in ("UNION", 175), ("INTERSECTION", 25), ("DIFFERENCE", 75), ("XOR", 150):
            result = Cpml.path_combine(path, svg(SHIFTED), getattr(Cpml.PathOp, op), None)
            self.near(area(result), expected)

    def test_tool_paths(self):
        path, line = svg(SQUARE), svg("M0,0 H10")
        self.near(area(Cpml.path_stroke_variable(line, pairs((0, 2), (1, 2)), None)), 20)
        self.fails(Cpml.Error.INVALID_ARGUMENT, Cpml.path_stroke_variable, line, [], None)
        self.near(length(Cpml.path_offset_trimmed(path, 1, None)), 32)
        self.near(area(Cpml.path_join(svg("M0,0 H10 V10 M0,0 V10 H10"), 0, None)), 100)
        self.near(length(Cpml.path_fit_arcs(svg(ARCH), None)), 8, FITTED)
        self.near(length(Cpml.path_hatch(svg("M1,1 H9 V5 H1 Z"), 2, math.pi / 2, None)), 16)
        self.near(length(Cpml.path_hatch_concentric(path, 3, None)), 16)
        corner = svg("M0,0 H20 V10 H10 V20 H0 Z")
        self.near(area(Cpml.path_dogbone(corner, 1, None)), 301 - math.pi / 2, FITTED)
        self.near(area(Cpml.path_dogbone_pocket(path, 1, None)), 96 + 2 * math.pi, FITTED)
        notched = svg("M0,0 L5,0.00005 L10,0 V10 H0 Z")
        self.near(area(Cpml.path_tidy(notched, None)), 100)
        self.near(area(Cpml.path_simplify_lines(notched, None)), 100)

    def test_editing(self):
        path, place = svg(SQUARE), Cpml.Location(primitive=1, time=0.5)
        more = Cpml.path_insert_node(path, place, None)
        self.assertEqual(len(Cpml.Path(more)), len(Cpml.Path(path)) + 1)
        self.assertEqual(Cpml.Path(more).remove_node(place), Cpml.Path(path))
        self.assertEqual(Cpml.Path(path).break_at(place).to_svg()[:7], "M 10 5 ")
        _, node, at = Cpml.Path(path).measure().put_closest_node((9, 12))
        self.near((node, area(Cpml.path_drag(path, at, (10, 20), None))), (10, 10, 150))
        self.near(Cpml.Path.fit_points([(0, 0), (1, 0), (4, 0), (4, 3)]).length, 7)
        builder = Cpml.Builder.new()
        builder.catmull_rom([(0, 0), (5, 0)])
        builder.conic_to(5, 5, 0, 5, math.sqrt(0.5))
        self.near(Cpml.Path.from_builder(builder, keep_arcs=True).length, 5 + 2.5 * math.pi)

    def test_faces_and_pens(self):
        square, line = Cpml.Path(SQUARE), Cpml.Path("M4,-5 V15")
        self.near(sorted(face.area for face in (square + line).find_faces()), (40, 60))
        self.near((square + line).find_face_around((1, 1)).area, 40)
        self.near(sorted(part.area for part in square.divide(line)), (40, 60))
        self.near([(kept.start, kept.end) for kept in line.clip_ranges(square)], (5, 15))
        self.near(line.sweep(square).area, 300)
        moved = line.offset_variable([(0, 0), (20, -3)], profile_unit="length")
        self.near(moved.bounds, (4, -5, 7, 15))

    def test_two_paths(self):
        path, tick, guide = svg(SQUARE), svg("M0,-1 V1"), svg("M0,0 V25")
        self.near(Cpml.path_put_extents(Cpml.path_stamp(tick, guide, 10, None))[1], (-1, 0, 2, 20))
        self.near(Cpml.path_put_extents(Cpml.path_stamp_at(tick, guide, 7, None))[1], (-1, 7, 2, 0))
        between = Cpml.path_interpolate(path, svg(SHIFTED), 0.2, None)
        self.near(Cpml.path_put_extents(between)[1], (1, 1, 10, 10))
        self.near(area(Cpml.path_hull(svg(SQUARE + SHIFTED), None)), 200)
        self.near(Cpml.path_get_distance(path, svg("M13,14 H20"), None), (5, 10, 10, 13, 14))
        self.fails(Cpml.Error.INVALID_ARGUMENT, Cpml.path_stamp, tick, guide, 0, None)

    def test_arrays_of_paths(self):
        self.near(area(Cpml.path_unite([svg(SQUARE), svg(SHIFTED), svg(SQUARE)], None)), 175)
        self.near(area(Cpml.path_unite([], None)), 0)
        nested = SQUARE + "M2,2 V8 H8 V2 Z M4,4 H6 V6 H4 Z"
        faces = Cpml.path_split_faces(svg(nested), None)
        self.near([area(face) for face in faces], (64, 4))
        self.near(area(Cpml.path_unite(faces, None)), 68)
        self.assertEqual(Cpml.path_split_faces(svg(""), None), [])
        boxed = Cpml.Path.from_svg(nested, None).split_faces(None)
        self.near(Cpml.Path.unite(boxed, None).get_area(), 68)

    def test_arrays_of_records(self):
        _, found = Cpml.path_intersect(svg(SQUARE), svg(SHIFTED))
        self.near([(i.point, i.location) for i in found], (10, 5, 0, 1, 0.5, 5, 10, 0, 2, 0.5))
        self.assertEqual(found[1].kind, Cpml.IntersectionKind.POINT)
        _, found = Cpml.path_self_intersect(svg("M0,0 L2,2 V0 L0,2"))
        self.near([i.point for i in found], (1, 1))
        self.assertEqual(Cpml.path_self_intersect(svg(SQUARE))[1], [])
        _, joints = Cpml.path_find_joints(svg("M0,0 H1 V1 V2"), None)
        self.near([(j.point, j.angle) for j in joints], (1, 0, math.pi / 2, 1, 1, 0))
        self.assertEqual(joints[0].continuity, Cpml.Continuity.C0)

    def test_smoothing_a_joint(self):
        path = svg("M0,0 C1,0 2,0 3,1 C4,0 5,0 6,0")
        joint = Cpml.path_find_joints(path, None)[1][0]
        smooth = Cpml.path_smooth_joint(path, joint.after, Cpml.Continuity.C1, None)
        self.assertEqual(Cpml.path_to_svg(smooth, 6), "M 0 0 C 1 0 2 1 3 1 C 4 1 5 0 6 0")

    def test_warps(self):
        path = svg(SQUARE)
        self.near(area(Cpml.path_warp(path, lambda x, y, k: (True, k * x, y), 2, None)), 200)
        bent = Cpml.path_bend(svg("M0,0 H4"), svg("M1,1 V9"), None)
        self.near(Cpml.path_put_extents(bent)[1], (1, 1, 0, 4))

    def test_an_exception_stops_a_warp(self):
        with contextlib.redirect_stderr(io.StringIO()) as report, self.assertRaises(GLib.Error):
            Cpml.path_warp(svg(SQUARE), lambda x, y, k: 1 / k, 0, None)
        self.assertIn("ZeroDivisionError", report.getvalue())

    def test_options(self):
        options = Cpml.Options()
        settings = dict(tolerance=0.5, line_width=3, miter_limit=2, keep_arcs=True,
                        fill_rule=cairo.FILL_RULE_EVEN_ODD, line_cap=cairo.LINE_CAP_SQUARE,
                        line_join=cairo.LINE_JOIN_BEVEL)
        for name, value in settings.items():
            getattr(options, "set_" + name)(value)
            self.assertEqual(getattr(options.copy(), "get_" + name)(), value)
        self.near(options.get_dash(), [0])
        options.set_dash([3, 1], 0)
        self.near(length(Cpml.path_dash(svg("M0,0 H7.5"), options)), 6)
        cr = context()
        cr.set_dash([1, 2], 0.5)
        self.near(Cpml.Options.new_from_cairo(cr).get_dash(), (1, 2, 0.5))

    def test_builder(self):
        builder = Cpml.Builder()
        builder.move_to(0, 0)
        builder.line_to(1, 0)
        builder.rel_line_to(1, 0)
        builder.quadratic_to(3, 0, 4, 0)
        builder.rel_quadratic_to(1, 0, 2, 0)
        builder.curve_to(6, 4, 10, 4, 10, 0)
        builder.rel_curve_to(0, 4, 4, 4, 4, 0)
        builder.arc_to(15, 1, 16, 0)
        builder.rel_arc_to(1, 1, 2, 0)
        builder.close_path()
        builder.rel_move_to(1, 2)
        self.near(builder.put_current_point(), (True, 1, 2))
        copy = builder.copy()
        builder.new_sub_path()
        self.assertFalse(builder.put_current_point()[0])
        builder.clear()
        self.near(length(builder.to_path(None)), 0)
        self.near(length(copy.to_path(None)), 40 + 2 * math.pi, FITTED)

    def test_builder_shapes(self):
        self.near(area(built("rectangle", 0, 0, 2, 3)), 6)
        self.near(area(built("rounded_rectangle", 0, 0, 4, 4, 1)), 12 + math.pi, FITTED)
        self.near(area(built("circle", 0, 0, 1)), math.pi, FITTED)
        self.near(length(built("arc", 0, 0, 2, 0, 1)), 2, FITTED)
        self.near(length(built("polyline", pairs((0, 0), (3, 0), (3, 4)), True)), 12)
        self.near(area(built("append_path", svg(SQUARE))), 100)

    def test_measure(self):
        measure = Cpml.Measure.new(svg(SQUARE))
        self.near((measure.get_length(), measure.get_n_subpaths()), (40, 1))
        self.near(measure.put_subpath_range(0), (True, 0, 40))
        self.near((measure.put_point(15), measure.put_tangent(15)), (True, 10, 5, True, 0, 1))
        self.near((measure.points([1, 15]), measure.tangents([15])), (1, 0, 10, 5, 0, 1))
        self.assertEqual(measure.points([]), [])
        self.near(measure.get_curvature(5), 0)
        _, here = measure.put_location(15)
        _, there = measure.move(here, 10)
        self.near((here, there), (0, 1, 0.5, 0, 2, 0.5))
        self.near(measure.evaluate(here), (True, 10, 5, 0, 1, 0))
        self.near((measure.get_distance(there), measure.get_length_between(here, there)), (25, 10))
        self.near(measure.put_closest(Pair(12, 5))[:3], (True, 10, 5, here))
        self.near(length(measure.slice(5, 18, None)), 13)


class Curves(Case):
    def test_bezier(self):
        arch = bezier((0, 0), (0, 4), (4, 4), (4, 0))
        self.assertTrue(arch.is_valid())
        self.near((arch.degree, arch.points), (3, 0, 0, 0, 4, 4, 4, 4, 0))
        self.near((arch.put_point(0.5), arch.put_derivative(0.5, 1)), (2, 3, 6, 0))
        self.near((arch.get_length(), arch.get_curvature(0.5)), (8, -2 / 3))
        self.near((arch.get_time_at_length(4), arch.get_closest_time(Pair(2, 9))), (0.5, 0.5))
        self.near(arch.put_extents(), (0, 0, 4, 3))
        self.near(arch.put_hodograph().dup_points(), (0, 12, 12, 0, 0, -12))
        self.near(arch.put_part(0, 0.5).get_length(), 4)
        self.near((length(arch.to_path(None)), length(built("bezier", arch))), (8, 8))
        self.near(arch.to_quadratics(None)[-1], (4, 0))

    def test_bezier_lists(self):
        arch = bezier((0, 0), (0, 4), (4, 4), (4, 0))
        self.near(arch.put_coefficients(), (0, 0, 0, 12, 12, -12, -8, 0))
        self.near(arch.put_extrema(), [0.5])
        self.near([part.get_length() for part in arch.put_monotone_parts()], (4, 4))
        self.near(sorted(map(numbers, arch.put_hull())), (0, 0, 0, 4, 4, 0, 4, 4))
        self.assertEqual((arch.put_cusps(), Cpml.Bezier().dup_points()), ([], []))
        self.near(bezier((0, 0), (1, 1), (2, -1), (3, 0)).put_inflections(), [0.5])
        self.near(bezier((0, 0), (1, 1), (0, 1), (1, 0)).put_cusps(), [0.5])
        crosses, first, second = bezier((0, 0), (3, 2), (-2, 2), (1, 0)).put_self_crossing()
        self.near((crosses, first + second), (True, 1))
        self.near([i.time2 for i in arch.intersect(bezier((2, 0), (2, 4)))], [0.75])
        self.near([i.point for i in arch.intersect_line(Pair(2, 0), Pair(0, 1))], (2, 3))
        self.near([i.time for i in bezier((0, 0), (4, 0)).intersect_circle(Pair(2, 0), 1)],
                  (0.25, 0.75))

    def test_bezier_in_place(self):
        curve = Cpml.Bezier()
        self.assertTrue(curve.set_coefficients(pairs((1, 0), (3, 0))))
        curve.raise_degree(3)
        curve.transform(cairo.Matrix(y0=1))
        self.near((curve.dup_points(), curve.get_nonlinearity()), (1, 1, 2, 1, 3, 1, 4, 1, 0))
        self.assertTrue(curve.drag(0.5, Pair(2, 7)))
        target = primitive(ARCH)
        self.assertTrue(curve.put_primitive(target))
        self.near(target.put_pair_at_time(0.5), (2, 7))
        self.assertTrue(curve.set_primitive(primitive(ARCH)))
        self.near(curve.get_length(), 8)

    def test_ellipse(self):
        half = Cpml.Ellipse()
        half.center, half.u, half.v, half.sweep = Pair(0, 0), Pair(1, 0), Pair(0, 1), math.pi
        half.transform(cairo.Matrix(xx=2, yy=2))
        self.assertTrue(half.is_circle())
        self.near((half.put_point(0.5), half.put_derivative(0, 1)), (0, 2, 0, 2 * math.pi))
        self.near((half.get_curvature(0), half.put_extents()), (0.5, -2, 0, 4, 2))
        self.near(half.get_length_between(0, 0.5), math.pi)
        self.near(half.get_time_at_distance(1, -math.pi), 0.5)
        for path in half.to_path(None), built("ellipse", half, None):
            self.near(length(path), half.get_length(), FITTED)

    def test_spiral(self):
        half = Cpml.Spiral()
        half.start_curvature, half.end_curvature, half.length = 1, 1, math.pi
        self.assertTrue(half.validate() and half.transform(cairo.Matrix(x0=1)))
        self.near((half.put_point(1), half.put_derivative(0, 1)), (1, 2, math.pi, 0))
        self.near((half.get_curvature(0), half.put_extents()), (1, 1, 0, 1, 2))
        self.near(half.get_length_between(0, 0.5), math.pi / 2)
        self.near(half.get_time_at_distance(1, -math.pi / 2), 0.5)
        for path in half.to_path(None), built("spiral", half, None):
            self.near(length(path), half.get_length(), FITTED)

    def test_spline(self):
        points, weights = pairs((1, 0), (1, 1), (0, 1)), [1, math.sqrt(0.5), 1]
        quarter = Cpml.Spline.new(3, points, weights, None)
        self.near((quarter.dup_points(), quarter.dup_weights()), (points, weights))
        self.near((quarter.dup_knots(False), quarter.put_range()), (0, 0, 1, 1, 0, 1))
        self.near((quarter.get_order(), quarter.get_curvature(0.3)), (3, 1))
        self.near((quarter.put_point(1), quarter.put_derivative(0, 1)), (0, 1, 0, math.sqrt(2)))
        self.near(quarter.dup_transformed(cairo.Matrix(xx=2)).put_extents(), (0, 0, 2, 1))
        self.near(quarter.get_length_between(0, 0.5), math.pi / 4)
        self.near(quarter.get_time_at_distance(1, -math.pi / 4), 0.5)
        for path in quarter.to_path(None), built("spline", quarter, None):
            self.near(length(path), math.pi / 2, FITTED)
        self.near(Cpml.Spline.new_through(pairs((0, 0), (3, 4)), False).get_length(), 5)

    def test_patch(self):
        corners = pairs((0, 0), (4, 0), (0, 2), (4, 2))
        self.near(Cpml.Patch.new(corners, 2).get_points(), corners)
        patch = Cpml.Patch.new(corners, 2)
        self.near((patch.get_n_columns(), patch.to_quads(1, 1)), (2, corners))
        self.near((patch.put_point(0.5, 0.5), patch.put_derivative(0, 0, 1, 0)), (2, 1, 4, 0))
        self.near(area(Cpml.path_warp_patch(svg(SQUARE), patch, None, None)), 8)
        mesh = cairo.MeshPattern()
        self.assertTrue(patch.to_mesh_pattern(mesh, [1, 0, 0, 1] * 4))
        self.assertEqual(mesh.get_corner_color_rgba(0, 3), (1, 0, 0, 1))


class Classic(Case):
    """The path that each segment and primitive comes from has been freed by the time it is used."""

    def test_pairs_and_angles(self):
        pair = Pair(1, 1)
        self.near((pair.add(Pair(3, 4)), pair.sub(Pair(1, 1))), (4, 5, 3, 4))
        self.near((pair.distance(None), pair.squared_distance(Pair(3, 2))), (5, 4))
        self.assertIs(Cpml.Pair().copy(pair).equal(pair.dup()), True)
        pair.transform(cairo.Matrix(x0=-3))
        Cpml.vector_normal(pair)
        Cpml.vector_set_length(pair, 2)
        Cpml.vector_transform(pair, cairo.Matrix(xx=3, x0=9))
        self.near((pair, Cpml.vector_angle(pair)), (-6, 0, math.pi))
        self.near(Cpml.vector_from_angle(math.pi / 2), (0, 1))
        self.near((Cpml.angle(1 + 2 * math.pi), Cpml.angle_distance(1, 3)), (1, 2))

    def test_extents(self):
        extents, copy = Cpml.Extents(), Cpml.Extents()
        extents.pair_add(Pair(-1, -1))
        extents.add(segment(SQUARE).put_extents())
        copy.copy(extents)
        self.assertTrue(copy.equal(extents) and copy.pair_is_inside(Pair(0, 0)))
        extents.transform(cairo.Matrix(xx=2))
        self.near((extents, extents.is_inside(copy)), (-2, -1, 22, 11, True))

    def test_segments(self):
        square, shifted = Cpml.path_dup_segments(svg(SQUARE + SHIFTED))
        self.near((square.put_pair_at(0.125), square.put_vector_at(0.125)), (5, 0, 10, 0))
        self.near(square.put_intersections(shifted), (10, 5, 5, 10))
        saved = square.deep_dup()
        square.offset(1)
        square.transform(cairo.Matrix(x0=1))
        square.reverse()
        cr = context()
        square.to_cairo(cr)
        self.near(cr.path_extents(), (2, 1, 10, 9))
        self.assertTrue(square.copy_data(saved))
        self.near(square.get_length(), 40)
        self.assertEqual(Cpml.path_dup_segments(svg("")), [])

    def test_every_crossing_is_returned(self):
        zigzag = segment("M0,-1" + " l1,2 l1,-2" * 30)
        expected = [(i + 0.5, 0) for i in range(60)]
        self.near(segment("M0,0 H60").put_intersections(zigzag), expected)
        self.near(primitive("M0,0 H60").put_intersections_with_segment(zigzag), expected)

    def test_primitives(self):
        top, right, _, close = segment(SQUARE).dup_primitives()
        self.assertEqual(close.type(), Cpml.PrimitiveType.CLOSE)
        self.near((close.get_length(), close.get_n_points(), close.put_point(-1)), (10, 2, 1, 0, 0))
        self.near((top.put_pair_at(0.5), top.put_vector_at(0)), (5, 0, 10, 0))
        self.near((top.put_vector_at_time(0), top.put_extents()), (10, 0, 0, 0, 10, 0))
        self.near((top.get_closest_pos(Pair(2, 7)), top.is_inside(Pair(2, 0))), (0.2, True))
        top.offset(1)
        self.near(top.put_intersections(right), (10, 1))
        self.assertTrue(top.join(right) and right.set_point(1, Pair(10, 5)))
        self.assertTrue(top.copy_data(right.deep_dup()))
        cr = context()
        top.to_cairo(cr)
        self.near(cr.path_extents(), (10, 1, 10, 5))
        self.assertEqual(Cpml.primitive_type_get_n_points(Cpml.PrimitiveType.ARC), 3)

    def test_curves(self):
        arch = primitive(ARCH)
        for point in Cpml.curve_put_pair_at_time, Cpml.curve_pair_at_time, Cpml.curve_pair_at:
            self.near(point(arch, 0.5), (2, 3))
        for vector in Cpml.curve_put_vector_at_time, Cpml.curve_vector_at_time:
            self.near(vector(arch, 0.5), (6, 0))
        self.near((Cpml.curve_vector_at(arch, 0.5), Cpml.curve_length(arch)), (8, 0, 8))
        self.near(Cpml.curve_put_offset_at_time(arch, 0.5, 1), (2, 4))
        self.near(Cpml.curve_get_closest_time(arch, Pair(2, 9)), 0.5)
        Cpml.curve_offset(arch, 1)
        self.near((arch.put_point(0), Cpml.curve_type_get_npoints()), (True, -1, 0, 4))
        algorithm = Cpml.CurveOffsetAlgorithm
        self.assertEqual(Cpml.curve_offset_algorithm(algorithm.NONE), algorithm.FIT)

    def test_arcs(self):
        options = Cpml.Options()
        options.set_keep_arcs(True)
        path = Cpml.path_from_svg("M2,0 A2,2 0 0 1 0,2", options)
        arc = Cpml.path_dup_segments(path)[0].dup_primitives()[0]
        self.near(Cpml.arc_info(arc), (True, 0, 0, 2, 0, math.pi / 2))
        cr = context()
        Cpml.arc_to_cairo(arc, cr)
        self.near(cr.get_current_point(), (0, 2))

    def test_views_cannot_be_repointed(self):
        for view, field in (segment(SQUARE), "num_data"), (primitive(SQUARE), "segment"):
            self.assertRaises(RuntimeError, setattr, view, field, 1000)


class Documents(Case):
    def test_the_recipe(self):
        with tempfile.TemporaryDirectory() as directory:
            picture = os.path.join(directory, "grow.png")
            output = subprocess.check_output(
                [sys.executable, TOP / "docs/examples/grow.py", picture])
            self.assertEqual(cairo.ImageSurface.create_from_png(picture).get_width(), 200)
        # The triangle has sides of 90, 120 and 150; growing it adds three strips and a disc.
        self.near([int(line) for line in output.split()], (5400 + 3600 + 100 * math.pi, 5400), 1)

    def test_the_manual_names_what_is_not_bound(self):
        tree = ElementTree.parse("src/bindings/Cpml-1.0.gir")
        symbol = "{http://www.gtk.org/introspection/c/1.0}identifier"
        bound = {node.get(symbol) for node in tree.iter() if node.get("introspectable") != "0"}
        exported = (TOP / "tests/api/symbols.txt").read_text().split()
        unbound = {name for name in exported if not name.endswith("_get_type")} - bound
        section = (TOP / "docs/bindings.md").read_text("utf-8").partition("## Not bound")[2]
        self.assertEqual(unbound, set(re.findall(r"`(cpml_\w+)`", section)))


if __name__ == "__main__":
    unittest.main()
