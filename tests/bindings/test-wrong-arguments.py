# SPDX-License-Identifier: LGPL-2.1-or-later
"""Calls every function and method with each argument wrong in turn. A crash ends the test."""

import contextlib
import io
import math
import os
import unittest

import cairo
import gi
from gi import _gi

gi.require_version("Cpml", "1.0")
from gi.repository import Cpml, GLib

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
}


def sample_of(info):
    name = f"{info.get_namespace()}.{info.get_name()}"
    if name in MAKERS:
        return MAKERS[name]()
    if isinstance(info, _gi.EnumInfo):
        return info.get_values()[0].get_value()
    if isinstance(info, _gi.CallbackInfo):
        return lambda *given: (True, *given[:2])
    return getattr(Cpml, info.get_name())()


def sample(argument, kind):
    tag = kind.get_tag_as_string()
    if tag == "interface":
        return sample_of(kind.get_interface())
    if tag == "array":
        size = max(kind.get_array_fixed_size(), 4)
        return [sample(argument, kind.get_param_type(0)) for _ in range(size)]
    return DATA if tag in ("utf8", "filename") else 0 if argument.get_name() == "index" else 1


def inputs(info):
    declared = info.get_arguments()
    kinds = [argument.get_type() for argument in declared] + [info.get_return_type()]
    hidden = [kind.get_array_length() for kind in kinds] + [a.get_destroy() for a in declared]
    return [argument for i, argument in enumerate(declared)
            if i not in hidden and argument.get_direction() == _gi.Direction.IN]


def samples(info):
    owner = [sample_of(info.get_container())] if info.is_method() else []
    return owner + [sample(argument, argument.get_type()) for argument in inputs(info)]


def every_function():
    for namespace, module in MODULES.items():
        for info in _gi.Repository.get_default().get_infos(namespace):
            if isinstance(info, _gi.FunctionInfo):
                yield info, getattr(module, info.get_name())
            for method in getattr(info, "get_methods", tuple)():
                yield method, getattr(getattr(module, info.get_name()), method.get_name())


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
    def test_another_type_is_refused_by_name(self):
        """The arguments before it are used again, so one that had been freed would show."""
        count = 0
        for info, function in every_function():
            given = samples(info)
            kinds = [None] * info.is_method() + [a.get_type().get_tag_as_string()
                                                 for a in inputs(info)]
            for i, kind in enumerate(kinds):
                if kind not in ("gboolean", "void"):
                    with self.subTest(info.get_symbol(), i=i), self.assertRaises(TypeError):
                        function(*given[:i], object(), *given[i + 1:])
                    count += 1
            with self.subTest(info.get_symbol()), self.assertRaises(TypeError):
                function(*given, no_such_keyword=1)
            with silence(), contextlib.suppress(ValueError, GLib.Error):
                function(*given)
        self.assertGreater(count, 800)

    def test_odd_values_raise_or_work(self):
        with silence():
            for info, function in every_function():
                given = samples(info)
                for i in range(len(given)):
                    given = samples(info)
                    for value in odd_values():
                        with contextlib.suppress(*REFUSALS):
                            function(*given[:i], value, *given[i + 1:])

    def test_fields(self):
        for info in _gi.Repository.get_default().get_infos("Cpml"):
            for field in getattr(info, "get_fields", tuple)():
                if field.get_type().get_tag_as_string() == "gboolean":
                    continue
                with self.subTest(field.get_name()), self.assertRaises((TypeError, RuntimeError)):
                    setattr(sample_of(info), field.get_name(), object())


if __name__ == "__main__":
    unittest.main()
