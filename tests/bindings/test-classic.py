# SPDX-License-Identifier: LGPL-2.1-or-later
"""The forms that scripts for CPML 0.9.4 use. Freed memory is overwritten, so a view that has lost
its data gives a wrong value or a crash."""

import contextlib
import gc
import math
import os
import random
import unittest

import gi

gi.require_version("Cpml", "1.0")
from gi.repository import Cpml

# Sides of 3 and 4; and an arch that is 8 long, with its top at 2,3.
DATA = "M0,0 H3 V4 M0,0 C0,4 4,4 4,0"


def first_segment(path=None):
    segment = Cpml.Segment()
    assert segment.from_cairo(Cpml.path_from_svg(DATA) if path is None else path)
    return segment


class Walking(unittest.TestCase):
    def test_segments(self):
        segment, other = first_segment(), Cpml.Segment()
        first = segment.dup()
        self.assertEqual([segment.next(), segment.next()], [True, False])
        other.copy(segment)
        segment.reset()
        self.assertFalse(other.from_cairo(Cpml.Path()))
        self.assertEqual([round(s.get_length(), 9) for s in (segment, first, other)], [7, 7, 8])

    def test_primitives(self):
        for from_segment in Cpml.primitive_from_segment, Cpml.Primitive.from_segment:
            primitive = from_segment(first_segment())
            copies = primitive.dup(), Cpml.primitive_copy(primitive), Cpml.Primitive.copy(primitive)
            self.assertEqual([primitive.next(), primitive.next()], [True, False])
            self.assertEqual([p.get_length() for p in (primitive, *copies)], [4, 3, 3, 3])
            primitive.reset()
            self.assertEqual(primitive.put_point(-1)[1], (3, 0))

    def test_only_a_cairo_path_changes_in_place(self):
        changing, fixed = Cpml.path_from_svg("M0,0 H3"), Cpml.Path("M0,0 H3")
        for path in changing, fixed:
            segment = first_segment(path)
            segment.offset(1)
            self.assertEqual(segment.put_pair_at(0), (0, 1))
        self.assertEqual((Cpml.Path(changing), fixed), (Cpml.Path("M0,1 H3"), Cpml.Path("M0,0 H3")))

    def test_an_address_is_refused(self):
        self.assertRaises(TypeError, Cpml.Segment().from_cairo, 0x1000)

    def test_a_copy_of_what_stands_alone_does_too(self):
        segment = Cpml.Path(DATA).dup_segments()[0]
        for original in segment, segment.dup_primitives()[0]:
            original.copy().offset(1)
            self.assertEqual(original.put_pair_at(0), (0, 0))
            original.dup().offset(1)
            self.assertEqual(original.put_pair_at(0), (0, 1))


class Filling(unittest.TestCase):
    def test_both_forms(self):
        segment, arch = first_segment(), first_segment()
        arch.next()
        curve = Cpml.primitive_from_segment(arch)
        for call, given, expected in [
            (segment.put_pair_at, (1,), (3, 4)),
            (segment.put_vector_at, (1,), (0, 4)),
            (Cpml.curve_put_pair_at_time, (curve, 0.5), (2, 3)),
            (Cpml.curve_put_vector_at_time, (curve, 0.5), (6, 0)),
        ]:
            pair = Cpml.Pair()
            call(*given, pair)
            self.assertEqual((pair, call(*given)), (expected, expected))
            self.assertRaises(TypeError, call, *given, [0, 0])
        Cpml.vector_from_angle(pair, math.pi)
        self.assertEqual((pair, Cpml.vector_from_angle(0)), ((-1, 0), (1, 0)))

    def test_extents(self):
        filled = Cpml.Extents()
        first_segment().put_extents(filled)
        for copy in Cpml.extents_copy(filled), Cpml.Extents.copy(filled):
            self.assertIsNot(copy, filled)
            self.assertEqual(copy.bounds, (0, 0, 3, 4))


class Safety(unittest.TestCase):
    def test_views_keep_their_data(self):
        segment = first_segment()
        primitive = Cpml.primitive_from_segment(segment).dup()
        segment.from_cairo(Cpml.Path("M0,0 H9"))
        gc.collect()
        self.assertEqual((primitive.next(), primitive.get_length()), (False, 3))
        primitive.reset()
        segment.copy(Cpml.Path("M0,0 H5").dup_segments()[0])
        gc.collect()
        self.assertEqual((primitive.get_length(), segment.get_length()), (9, 5))

    def test_a_primitive_is_stale_once_its_subpath_is_rearranged(self):
        path = Cpml.path_from_svg("M0,0 H3 C3,4 7,4 7,0 M0,0 H5")
        segment, second = first_segment(path), first_segment(path)
        second.next()
        primitive, other = map(Cpml.primitive_from_segment, (segment, second))
        first_segment(path).reverse()
        self.assertRaisesRegex(ValueError, "reversed", primitive.get_length)
        self.assertRaisesRegex(ValueError, "reversed", other.join, primitive)
        primitive.reset()
        self.assertAlmostEqual(primitive.get_length() + other.get_length(), 13)

    def test_any_order_of_calls_reads_only_the_paths(self):
        """Nothing here moves a point, so every primitive stays within these paths."""
        data = ["M0,0 H3 V4 Z M0,0 H3 C3,4 7,4 7,0", "M0,0 C0,4 4,4 4,0 H7", "M0,0 H3 V4 H0 Z"]
        chance = random.Random(os.environ.get("CPML_TEST_SEED", 1))
        segments, primitives = [Cpml.Segment() for _ in range(3)], [Cpml.Primitive()] * 3
        steps = [
            lambda s, p: s.from_cairo(Cpml.Path(chance.choice(data))),
            lambda s, p: s.copy(chance.choice(segments)),
            lambda s, p: s.copy_data(chance.choice(segments)),
            lambda s, p: getattr(s, chance.choice(["next", "reset", "reverse"]))(),
            lambda s, p: getattr(s, chance.choice(["dup", "copy", "deep_dup"]))(),
            lambda s, p: Cpml.primitive_from_segment(s),
            lambda s, p: getattr(p, chance.choice(["next", "next", "reset"]))(),
            lambda s, p: getattr(p, chance.choice(["dup", "copy", "deep_dup"]))(),
        ]
        n_read = 0
        for _ in range(20000):
            with contextlib.suppress(ValueError):
                made = chance.choice(steps)(chance.choice(segments), chance.choice(primitives))
                for kind, pool in (Cpml.Segment, segments), (Cpml.Primitive, primitives):
                    if isinstance(made, kind):
                        pool[chance.randrange(3)] = made
                extents = chance.choice(primitives).put_extents()
                self.assertTrue(all(0 <= value <= 7 for value in extents.bounds), extents)
                n_read += 1
        self.assertGreater(n_read, 5000)


if __name__ == "__main__":
    unittest.main()
