# SPDX-License-Identifier: LGPL-2.1-or-later
"""Calls every function and method with each argument wrong or odd in turn. None may crash."""

import array
import contextlib
import importlib
import io
import math
import os
import re
import unittest

import cairo
import gi

gi.require_version("Cpml", "1.0")
from gi.repository import Cpml, GLib
from _cpml.tables import list_functions, load_table

MODULES = {"Cpml": Cpml}
if os.path.exists("src/bindings/CpmlDrawing-1.0.typelib"):
    gi.require_version("CpmlDrawing", "1.0")
    gi.require_version("PangoCairo", "1.0")
    from gi.repository import CpmlDrawing, Pango, PangoCairo
    MODULES["CpmlDrawing"] = CpmlDrawing

DATA = "M0,0 C0,4 4,4 4,0 Z"
POINTS = [(0, 0), (1, 0), (0, 1), (1, 1)]
REFUSALS = (TypeError, ValueError, OverflowError, IndexError, GLib.Error)


def bezier():
    curve = Cpml.Bezier()
    curve.set_points(POINTS)
    return curve


def drawing():
    return CpmlDrawing.Drawing.from_bytes(f'<svg><path d="{DATA}"/></svg>'.encode())


MAKERS = {
    "Cpml.Bezier": bezier,
    "Cpml.Ellipse": lambda: Cpml.Ellipse((0, 0), (1, 0), (0, 1), 0, 1),
    "Cpml.Measure": lambda: Cpml.Path(DATA).measure(),
    "Cpml.Matrix": lambda: Cpml.Matrix(xx=1, yy=1),
    "Cpml.Pair": lambda: Cpml.Pair(1, 2),
    "Cpml.Patch": lambda: Cpml.Patch(POINTS, 2),
    "Cpml.Path": lambda: Cpml.Path(DATA),
    "Cpml.Primitive": lambda: Cpml.Path(DATA).dup_segments()[0].dup_primitives()[0],
    "Cpml.Segment": lambda: Cpml.Path(DATA).dup_segments()[0],
    "Cpml.Spiral": lambda: Cpml.Spiral(length=1),
    "Cpml.Spline": lambda: Cpml.Spline(3, POINTS),
    "CpmlDrawing.Drawing": drawing,
    "GLib.Bytes": lambda: GLib.Bytes(b"<svg/>"),
    "Pango.Layout": lambda: Pango.Layout(PangoCairo.FontMap.get_default().create_context()),
    "cairo.Context": lambda: cairo.Context(cairo.ImageSurface(cairo.FORMAT_ARGB32, 1, 1)),
    "cairo.Matrix": cairo.Matrix,
    "cairo.Path": lambda: Cpml.path_from_svg(DATA),
    "cairo.Pattern": cairo.MeshPattern,
    "callback": lambda: lambda *given: (True, *given[:2]),
    "filename": lambda: DATA,
    "utf8": lambda: DATA,
}


def sample_of(kind):
    if not isinstance(kind, str):
        return [sample_of(kind["items"]) for _ in range(max(kind["size"], 4))]
    if kind in MAKERS:
        return MAKERS[kind]()
    if "." not in kind:
        return 1
    namespace, name = kind.split(".")
    made = getattr(importlib.import_module("gi.repository." + namespace), name)
    return 0 if issubclass(made, int) else made()


def every_function():
    """With its description, and those of its arguments."""
    for namespace, module in MODULES.items():
        for owner, name, entry in list_functions(namespace):
            instance = [{"name": "self", "type": f"{namespace}.{owner}"}] * entry["is_method"]
            function = getattr(getattr(module, owner) if owner else module, name)
            yield function, entry, instance + entry["parameters"]


def samples(inputs):
    return [0 if given["name"] == "index" else sample_of(given["type"]) for given in inputs]


def odd_values():
    wild = Cpml.Bezier()
    wild.degree = 10 ** 6
    return [None, "no\0", "\ud800", "no", b"no", -1, 99, 2 ** 70, math.nan, (), (1, 2), [None],
            [(1, 2), (3,)], [(1, 2)] * 3, (math.nan, 0), [object()], {}, lambda *_: (True,),
            Cpml.Pair, Cpml.Pair(), cairo.Matrix(0, 0, 0, 0), Cpml.Path(), wild, Cpml.Segment(),
            Cpml.Primitive(), Cpml.Location(99, 99, math.nan), cairo.SolidPattern(0, 0, 0)]


@contextlib.contextmanager
def silence():
    """The dump methods print from C, and errors in callbacks are printed by Python."""
    saved = os.dup(1)
    with open(os.devnull, "w") as sink, contextlib.redirect_stderr(io.StringIO()):
        os.dup2(sink.fileno(), 1)
        try:
            yield
        finally:
            os.dup2(saved, 1)


class WrongArguments(unittest.TestCase):
    def test_the_tables_hold_all_of_the_typelibs(self):
        for module in MODULES.values():
            classes = [kind for kind in (getattr(module, name) for name in dir(module))
                       if isinstance(kind, type)]
            members = [getattr(owner, name) for owner in classes for name in vars(owner)
                       if name[0] != "_"] + [getattr(module, name) for name in dir(module)]
            self.assertGreater(len(members), 50)
            self.assertEqual([member for member in members
                              if type(member).__name__ == "FunctionInfo"], [])

    def test_another_type_is_refused_by_name(self):
        """The arguments before it are used again, so one that had been freed would show."""
        count = 0
        for function, entry, inputs in every_function():
            given = samples(inputs)
            if entry["symbol"] == "cpml_segment_from_cairo":
                given[1] = sample_of("cairo.Path")
            for i, argument in enumerate(inputs):
                if argument["type"] != "gboolean" and argument["name"] != "user_data":
                    with self.subTest(entry["symbol"], i=i), self.assertRaises(TypeError):
                        function(*given[:i], object(), *given[i + 1:])
                    count += 1
            with self.subTest(entry["symbol"]), self.assertRaises(TypeError):
                function(*given, no_such_keyword=1)
            with silence(), contextlib.suppress(ValueError, GLib.Error):
                function(*given)
        self.assertGreater(count, 800)

    def test_odd_values_raise_or_work(self):
        with silence():
            for function, _, inputs in every_function():
                for i in range(len(inputs)):
                    given = samples(inputs)
                    for value in odd_values():
                        with contextlib.suppress(*REFUSALS):
                            function(*given[:i], value, *given[i + 1:])

    def test_fields(self):
        for name, record in load_table("Cpml")["records"].items():
            for field in record["fields"]:
                if field["type"] == "gboolean":
                    continue
                with self.subTest(field["name"]), self.assertRaises((TypeError, RuntimeError)):
                    setattr(sample_of("Cpml." + name), field["name"], object())


def paths_in(result):
    if isinstance(result, (list, tuple)):
        return [path for item in result for path in paths_in(item)]
    if "CpmlDrawing" in MODULES and isinstance(result, CpmlDrawing.Drawing):
        return result.paths
    return [Cpml.Path(result)] if isinstance(result, (Cpml.Path, cairo.Path)) else []


class Results(unittest.TestCase):
    """A line with no move, drawing on after a close, and two closes in a row."""
    DATA = "M0,0 H10 V10 Z L0,-10 L-5,-5 Z Z C1,-9 9,-9 9,-1"
    ODD = Cpml.Path.from_packed("LLLZLLZZC", array.array("d", [
        0, 0, 10, 0, 10, 10, 0, -10, -5, -5, 1, -9, 9, -9, 9, -1]))
    # These give back exactly the commands that they are given.
    VERBATIM = ("cpml_path_from_numbers", "cpml_path_from_packed")

    def odd_samples(self):
        builder = Cpml.Builder()
        builder.append(self.ODD)
        found = {"Cpml.Path": self.ODD, "cairo.Path": self.ODD, "utf8": self.DATA,
                 "Cpml.Builder": builder, "Cpml.Measure": self.ODD.measure()}
        if "CpmlDrawing" in MODULES:
            document = f'<svg><path stroke="red" d="{self.DATA}"/></svg>'.encode()
            found["GLib.Bytes"] = document
            found["CpmlDrawing.Drawing"] = CpmlDrawing.Drawing.from_bytes(document)
        return found

    def calls(self, inputs):
        """With each argument odd in turn, and with all."""
        for places in [[i] for i in range(len(inputs))] + [range(len(inputs))]:
            given, odd = samples(inputs), self.odd_samples()
            for i in places:
                kind = inputs[i]["type"]
                if isinstance(kind, str):
                    given[i] = odd.get(kind, given[i])
                elif kind["items"] in odd:
                    given[i] = [odd[kind["items"]]]
            yield given

    def test_each_subpath_starts_with_a_move(self):
        checked = set()
        for function, entry, inputs in every_function():
            if entry["symbol"] in self.VERBATIM:
                continue
            for given in self.calls(inputs):
                with silence(), contextlib.suppress(*REFUSALS):
                    changed = given[:1] * entry["symbol"].startswith("cpml_drawing_")
                    for path in paths_in([function(*given), changed]):
                        commands = path.pack()[1]
                        checked.add(entry["symbol"])
                        self.assertIsNone(re.search("(^|Z)[^M]", commands),
                                          (entry["symbol"], commands))
        self.assertGreater(len(checked), 35)


if __name__ == "__main__":
    unittest.main()
