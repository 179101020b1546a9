# SPDX-License-Identifier: LGPL-2.1-or-later
"""Turns what a caller gave into exactly what PyGObject expects, or raises.

PyGObject must never be the one to refuse an argument: 3.42 reads any object as a cairo type or as
a struct in an array, and on a refusal frees the cairo arguments before it, which it does not own.
"""

import array
import enum
import functools
import importlib
import os
import struct
from collections.abc import Mapping, Set
from typing import Any, Callable, Dict, List

import cairo
from gi.module import get_introspection_module
from gi.repository import GLib, GObject

Converter = Callable[[Any], Any]

core = get_introspection_module("Cpml")
# As they are before the overrides check their arguments.
pack, unpack = core.Path.pack, core.Path.from_packed

# In the letters of the struct module.
INTEGER_FORMATS = {"gint": "i", "guint": "I", "guint32": "I", "gsize": "N"}
MATRIX_FIELDS = ("xx", "yx", "xy", "yy", "x0", "y0")
# SVG's words for cairo's fill rules.
ENUM_SYNONYMS = {"nonzero": "winding", "evenodd": "even_odd"}
REFUSALS = (TypeError, ValueError, OverflowError)


def refuse(expected: str, value: Any) -> TypeError:
    return TypeError(f"expected {expected}, not {type(value).__name__}")


def at_place(place: str, error: Exception) -> Exception:
    kind = next(kind for kind in REFUSALS if isinstance(error, kind))
    return kind(f"{place}: {error}")


def convert_at(place: str, convert: Converter, value: Any) -> Any:
    """Converts, and names the place in a refusal."""
    try:
        return convert(value)
    except REFUSALS as error:
        raise at_place(place, error) from None


def to_float(value: Any) -> float:
    if not hasattr(value, "__float__") and not hasattr(value, "__index__"):
        raise refuse("a number", value)
    return float(value)


def to_integer(layout: str, value: Any) -> int:
    if not hasattr(value, "__int__") and not hasattr(value, "__index__"):
        raise refuse("an integer", value)
    number = int(value)
    try:
        struct.pack(layout, number)
    except struct.error:
        raise OverflowError(f"{number} is out of range") from None
    return number


def to_text(value: Any) -> str:
    if not isinstance(value, str):
        raise refuse("a str", value)
    if b"\0" in value.encode():
        raise ValueError("embedded null character")
    return value


def to_filename(value: Any) -> bytes:
    name = os.fsencode(value)
    if b"\0" in name:
        raise ValueError("embedded null character")
    return name


def to_items(value: Any, expected: str = "a sequence", size: int = -1) -> List[Any]:
    is_iterable = hasattr(value, "__iter__") or hasattr(value, "__getitem__")
    if not is_iterable or isinstance(value, (str, bytes, Mapping)):
        raise refuse(expected, value)
    if size >= 0 and isinstance(value, Set):
        raise refuse(expected, value)
    items = list(value)
    if size >= 0 and len(items) != size:
        raise ValueError(f"expected {size} items, not {len(items)}")
    return items


def to_floats(value: Any, expected: str, size: int) -> List[float]:
    return [to_float(item) for item in to_items(value, expected, size)]


def to_list(convert: Converter, size: int, value: Any) -> List[Any]:
    if isinstance(value, (core.Path, cairo.Path)):
        raise refuse("a sequence", value)
    # PyGObject takes None as an empty array.
    items = to_items(() if value is None else value, size=size)
    if convert is to_float and all(type(item) is float for item in items):
        return items
    return [convert_at(f"item {i}", convert, item) for i, item in enumerate(items)]


def to_instance(kind: type, value: Any) -> Any:
    if not isinstance(value, kind):
        raise refuse(f"a {kind.__module__.rpartition('.')[2]}.{kind.__name__}", value)
    return value


def to_callable(value: Any) -> Any:
    if not callable(value):
        raise refuse("a function", value)
    return value


def to_enum(members: Dict[str, int], value: Any) -> int:
    if isinstance(value, str):
        name = value.lower().replace("-", "_")
        number = members.get(ENUM_SYNONYMS.get(name, name))
    elif hasattr(value, "__int__") or hasattr(value, "__index__"):
        number = int(value)
    else:
        raise refuse(f"one of {', '.join(members)}", value)
    if number is None or number not in members.values():
        raise ValueError(f"{value!r} is not one of {', '.join(members)}")
    return number


def to_flags(kind: Any, members: Dict[str, int], value: Any) -> Any:
    if isinstance(value, int):
        if value & ~sum(set(members.values())):
            raise ValueError(f"{value!r} is not made of {', '.join(members)}")
        return kind(value)
    names = [value] if isinstance(value, str) else to_items(value, "flags or their names")
    return kind(sum({to_enum(members, name) for name in names}))


def to_pair(value: Any) -> Any:
    if isinstance(value, core.Pair):
        return value
    return core.Pair(*to_floats(value, "a point (x, y)", 2))


def to_cairo_matrix(value: Any) -> Any:
    if isinstance(value, cairo.Matrix):
        return value
    if isinstance(value, core.Matrix):
        return cairo.Matrix(*(getattr(value, name) for name in MATRIX_FIELDS))
    return cairo.Matrix(*to_floats(value, "a matrix", len(MATRIX_FIELDS)))


def to_matrix(value: Any) -> Any:
    matrix = to_cairo_matrix(value)
    return core.Matrix(*(getattr(matrix, name) for name in MATRIX_FIELDS))


def to_cairo_path(value: Any) -> Any:
    if isinstance(value, core.Path):
        return core.path_from_packed(*reversed(pack(value)))
    if not isinstance(value, cairo.Path):
        raise refuse("a Cpml.Path or a cairo.Path", value)
    return value


def to_path(value: Any) -> Any:
    if isinstance(value, core.Path):
        return value
    return unpack(*reversed(core.path_pack(to_cairo_path(value))))


def to_bytes(value: Any) -> Any:
    if isinstance(value, (bytes, bytearray, memoryview, array.array)):
        return GLib.Bytes.new(bytes(value))
    return to_instance(GLib.Bytes, value)


def to_primitive(value: Any) -> Any:
    view = vars(to_instance(core.Primitive, value)).get("_view")
    if view is not None and view.is_stale():
        raise ValueError("its segment has been reversed or overwritten: call reset() on it")
    return value


BY_NAME: Dict[str, Converter] = {
    "Cpml.Matrix": to_matrix,
    "Cpml.Pair": to_pair,
    "Cpml.Path": to_path,
    "Cpml.Primitive": to_primitive,
    "GLib.Bytes": to_bytes,
    "cairo.Context": functools.partial(to_instance, cairo.Context),
    "cairo.Matrix": to_cairo_matrix,
    "cairo.Path": to_cairo_path,
    "cairo.Pattern": functools.partial(to_instance, cairo.Pattern),
    "callback": to_callable,
    "filename": to_filename,
    "gboolean": bool,
    "gdouble": to_float,
    "gpointer": lambda value: value,
    "utf8": to_text,
    **{name: functools.partial(to_integer, layout) for name, layout in INTEGER_FORMATS.items()},
}


def class_named(name: str) -> Any:
    namespace, short = name.split(".")
    if namespace.startswith("Cpml"):
        return getattr(get_introspection_module(namespace), short)
    # Whoever holds such an object has imported its module, with that module's overrides.
    return getattr(importlib.import_module("gi.repository." + namespace), short)


def list_members(kind: Any) -> Dict[str, int]:
    """From PyGObject 3.52 on it is an enum of Python's, and before that a class of constants."""
    found = getattr(kind, "__members__", vars(kind))
    return {name.lower(): int(value) for name, value in found.items() if isinstance(value, kind)}


def converter_for(kind: Any) -> Converter:
    """For a type as the tables give it."""
    if not isinstance(kind, str):
        return functools.partial(to_list, converter_for(kind["items"]), kind["size"])
    if kind in BY_NAME:
        return BY_NAME[kind]
    found = class_named(kind)
    if issubclass(found, (GObject.GFlags, enum.Flag)):
        return functools.partial(to_flags, found, list_members(found))
    if issubclass(found, int):
        return functools.partial(to_enum, list_members(found))
    return functools.partial(to_instance, found)
