# SPDX-License-Identifier: LGPL-2.1-or-later
"""What the overrides add to Cpml. The shapes have closed forms."""

import contextlib
import copy
import io
import math
import os
import pickle
import random
import re
import signal
import threading
import unittest
from pathlib import Path as File
from xml.etree import ElementTree

import cairo
import gi

gi.require_version("Cpml", "1.0")
from gi.repository import Cpml, GLib
from _cpml.defaults import SETTINGS

TOP = File(__file__).resolve().parents[2]
Path = Cpml.Path
A, B = Path("M0,0 H10 V10 H0 Z"), Path.rectangle(5, 5, 10, 10)


def scribble(n):
    generator = random.Random(1)
    return Path.polygon((generator.random(), generator.random()) for _ in range(n))


class Values(unittest.TestCase):
    def test_pairs(self):
        self.assertEqual(tuple(Cpml.Pair(1, y=2)), (1, 2))
        self.assertTrue(Cpml.Pair(1, 2) == (1, 2) and not Cpml.Pair(1, 2) != Cpml.Pair.new(1, 2))
        self.assertEqual(Cpml.Pair().distance((3, 4)), 5)
        for wrong in (1, 2, 3), ("1", 2), (None,):
            self.assertRaises(TypeError, Cpml.Pair, *wrong)
        self.assertRaises(TypeError, Cpml.vector_normal, (1, 2))
        self.assertRaises(AttributeError, setattr, Cpml.Pair(), "z", 1)

    def test_structs(self):
        ellipse = Cpml.Ellipse((1, 2), (3, 0), (0, 3), sweep=math.pi)
        self.assertAlmostEqual(ellipse.get_length(), 3 * math.pi)
        self.assertEqual(pickle.loads(pickle.dumps(ellipse)), ellipse)
        self.assertEqual(eval(repr(ellipse)), ellipse)

    def test_options(self):
        options = Cpml.Options(join="round", dash=(1, 2), fill_rule="evenodd")
        options.tolerance = 5
        for same in options, copy.copy(options), pickle.loads(pickle.dumps(options)):
            self.assertEqual((same.get_tolerance(), same.get_line_join(), same.dash),
                             (5, cairo.LINE_JOIN_ROUND, (1, 2)))
        self.assertEqual(eval(repr(options)).fill_rule, cairo.FILL_RULE_EVEN_ODD)
        with self.assertRaisesRegex(AttributeError, "did you mean 'tolerance'"):
            options.tolerence = 1
        with self.assertRaisesRegex(ValueError, "miter, round, bevel"):
            options.join = "rond"

    def test_keywords_win_and_leave_the_options_alone(self):
        options = Cpml.Options(width=4, cap="square")
        self.assertAlmostEqual(Path("M0,0 H10").stroke(options, width=2).area, 24)
        self.assertEqual((options.width, options.progress), (4, None))

    def test_every_option_reaches_a_call(self):
        """A call copies the options setting by setting, so a new one must be listed."""
        setters = {name[4:] for name in dir(Cpml.Options) if name.startswith("set_")}
        self.assertEqual(setters - set(SETTINGS), {"progress"})

    def test_a_callback_may_call_the_library(self):
        areas = []
        self.assertRaises(GLib.Error, A.flatten, progress=lambda _: areas.append((A | B).area))
        self.assertEqual((areas, A.flatten()), ([175], A))

    def test_a_broken_precondition_raises(self):
        self.assertRaisesRegex(ValueError, "is_valid", Cpml.Bezier().get_length)


class Paths(unittest.TestCase):
    def test_operators(self):
        results = A | B, A & B, A - B, A ^ B, A + B, B.to_pycairo() - A, A.reverse()
        self.assertEqual([path.area for path in results], [175, 25, 75, 150, 175, 75, 100])
        self.assertRaises(TypeError, lambda: A | 1)

    def test_properties(self):
        self.assertEqual((A.length, B.bounds, B.centroid), (40, (5, 5, 15, 15), (10, 10)))
        self.assertEqual((Path().bounds, Path().centroid, len(A - A)), (None, None, 0))
        self.assertTrue(A - A)
        self.assertEqual(A.measure().points(None), A.measure().points([]))
        self.assertTrue(A.contains((5, 5)) and (11, 5) not in A)

    def test_arcs_stay_exact(self):
        grown = A.grow(1, join="round", keep_arcs=True)
        self.assertAlmostEqual(grown.area, 140 + math.pi, 11)
        self.assertAlmostEqual((Path.circle((0, 0), 2) & A).area, math.pi, 11)
        self.assertEqual([command.kind for command in grown].count("arc"), 4)

    def test_round_trips(self):
        lopsided = Path([("move", [(0, 0)]), ("arc", [(0.1, 1 / 3), (2, 0)]), ("close", [])])
        for path in A, Path(), lopsided, scribble(3), Path("M1,1 M2,2 L3,3 Z Z"):
            for same in pickle.loads(pickle.dumps(path)), Path(list(path)), eval(repr(path)):
                self.assertEqual((same, hash(same), list(same)), (path, hash(path), list(path)))
        self.assertEqual(list(lopsided)[1], ("arc", ((0.1, 1 / 3), (2, 0))))
        self.assertNotEqual(A, B)
        self.assertLess(len(repr(scribble(1000))), 500)

    def test_bad_commands(self):
        self.assertRaisesRegex(ValueError, "command 0", Path, [("curve", [(0, 0)])])
        for numbers in [0, 1], [7], [0.5, 1, 1], [0, math.nan, 0]:
            self.assertRaises(GLib.Error, Path.from_numbers, numbers)

    def test_pycairo(self):
        cr = cairo.Context(cairo.ImageSurface(cairo.FORMAT_ARGB32, 1, 1))
        cr.append_path(Path.circle((0, 0), 100).to_pycairo())
        self.assertEqual(Path(cr), Path(cr.copy_path()))
        self.assertAlmostEqual(Path(cr).length, 200 * math.pi, 1)
        self.assertEqual(Path(A.to_pycairo()), A)

    def test_notebook_picture(self):
        for path in B, Path(), Path("M0,0 H5"):
            picture = ElementTree.fromstring(path._repr_svg_())
            self.assertEqual(Path(picture[0].get("d")), path)
        self.assertIn('viewBox="4.5 4.5 11.0 11.0"', B._repr_svg_())

    def test_warp(self):
        self.assertAlmostEqual(A.warp(lambda x, y: (2 * x, y)).area, 200)

    def test_the_manual(self):
        manual = (TOP / "docs/bindings.md").read_text("utf-8")
        code = re.search(r"```python\n(.*?)```", manual, re.S)
        with contextlib.redirect_stdout(io.StringIO()) as output:
            exec(code[1], {})
        self.assertIn("arc", output.getvalue())


class Interrupts(unittest.TestCase):
    def setUp(self):
        # A shell has its background jobs ignore the signal.
        signal.signal(signal.SIGINT, signal.default_int_handler)

    def test_ctrl_c(self):
        path, fractions, started = scribble(1500), [], threading.Event()
        sender = threading.Thread(
            target=lambda: started.wait() and os.kill(os.getpid(), signal.SIGINT))
        sender.start()

        def hear(fraction):
            fractions.append(fraction)
            started.set()
            return True

        with contextlib.redirect_stderr(io.StringIO()) as noise:
            self.assertRaises(KeyboardInterrupt, path.remove_overlaps, progress=hear)
        sender.join()
        self.assertLess(fractions[-1], 0.5)
        self.assertEqual((noise.getvalue(), (A | B).area), ("", 175))

    def test_a_signal_that_comes_while_c_runs(self):
        path = scribble(1500)
        signal.signal(signal.SIGALRM, signal.default_int_handler)
        signal.setitimer(signal.ITIMER_REAL, 0.05)
        with contextlib.redirect_stderr(io.StringIO()) as noise:
            self.assertRaises(KeyboardInterrupt, path.remove_overlaps)
        self.assertEqual(noise.getvalue(), "")

    def test_ctrl_c_in_a_warp(self):
        with contextlib.redirect_stderr(io.StringIO()):
            self.assertRaises(KeyboardInterrupt, A.warp,
                              lambda x, y: signal.raise_signal(signal.SIGINT))


if __name__ == "__main__":
    unittest.main()
