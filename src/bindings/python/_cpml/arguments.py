# SPDX-License-Identifier: LGPL-2.1-or-later
"""Turns what a caller gave into exactly what PyGObject expects, or raises.

PyGObject must never be the one to refuse an argument: 3.42 reads any object as a cairo type or as
a struct in an array, and on a refusal frees the cairo arguments before it, which it does not own.
"""

import functools
import importlib
import os
import struct
from collections.abc import Mapping, Set
from typing import Any, Callable, Dict, List

import cairo
from gi import _gi
from gi.module import get_introspection_module
from gi.repository import GLib

Converter = Callable[[Any], Any]

core = get_introspection_module("Cpml")
Tag = _gi.TypeTag

INTEGER_FORMATS = {Tag.INT8: "b", Tag.UINT8: "B", Tag.INT16: "h", Tag.UINT16: "H",
                   Tag.INT32: "i", Tag.UINT32: "I", Tag.INT64: "q", Tag.UINT64: "Q"}
MATRIX_FIELDS = ("xx", "yx", "xy", "yy", "x0", "y0")
# SVG's words for cairo's fill rules.
ENUM_SYNONYMS = {"nonzero": "winding", "evenodd": "even_odd"}
REFUSALS = (TypeError, ValueError, OverflowError)


def refuse(expected: str, value: Any) -> TypeError:
    return TypeError(f"expected {expected}, not {type(value).__name__}")


def convert_at(place: str, convert: Converter, value: Any) -> Any:
    """Converts, and names the place in a refusal."""
    try:
        return convert(value)
    except REFUSALS as error:
        kind = next(kind for kind in REFUSALS if isinstance(error, kind))
        raise kind(f"{place}: {error}") from None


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
        return core.path_from_numbers(value.dup_numbers())
    if not isinstance(value, cairo.Path):
        raise refuse("a Cpml.Path or a cairo.Path", value)
    return value


def to_path(value: Any) -> Any:
    if isinstance(value, core.Path):
        return value
    return core.Path.from_numbers(core.path_dup_numbers(to_cairo_path(value)))


def to_bytes(value: Any) -> Any:
    if isinstance(value, (bytes, bytearray, memoryview)):
        return GLib.Bytes.new(bytes(value))
    return to_instance(GLib.Bytes, value)


BY_NAME: Dict[str, Converter] = {
    "Cpml.Matrix": to_matrix,
    "Cpml.Pair": to_pair,
    "Cpml.Path": to_path,
    "GLib.Bytes": to_bytes,
    "cairo.Context": functools.partial(to_instance, cairo.Context),
    "cairo.Matrix": to_cairo_matrix,
    "cairo.Path": to_cairo_path,
    "cairo.Pattern": functools.partial(to_instance, cairo.Pattern),
}
BY_TAG: Dict[int, Converter] = {
    Tag.BOOLEAN: bool,
    Tag.DOUBLE: to_float,
    Tag.FILENAME: to_filename,
    Tag.UTF8: to_text,
    Tag.VOID: lambda value: value,
}


def class_of(info: Any) -> Any:
    namespace = info.get_namespace()
    if namespace.startswith("Cpml"):
        return getattr(get_introspection_module(namespace), info.get_name())
    # Whoever holds such an object has imported its module, with that module's overrides.
    return getattr(importlib.import_module("gi.repository." + namespace), info.get_name())


def converter_for_interface(info: Any) -> Converter:
    known = BY_NAME.get(f"{info.get_namespace()}.{info.get_name()}")
    if known is not None:
        return known
    if isinstance(info, _gi.CallbackInfo):
        return to_callable
    if isinstance(info, _gi.EnumInfo):
        members = {value.get_name_unescaped(): value.get_value() for value in info.get_values()}
        if info.is_flags():
            return functools.partial(to_flags, class_of(info), members)
        return functools.partial(to_enum, members)
    return functools.partial(to_instance, class_of(info))


def converter_for(type_info: Any) -> Converter:
    tag = type_info.get_tag()
    if tag == Tag.INTERFACE:
        return converter_for_interface(type_info.get_interface())
    if tag == Tag.ARRAY:
        item = converter_for(type_info.get_param_type(0))
        return functools.partial(to_list, item, type_info.get_array_fixed_size())
    if tag in INTEGER_FORMATS:
        return functools.partial(to_integer, INTEGER_FORMATS[tag])
    return BY_TAG[tag]
