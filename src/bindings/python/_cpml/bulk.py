# SPDX-License-Identifier: LGPL-2.1-or-later
"""Paths in and out as cpml_path_pack() lays them out: a string of commands, and an array of the x
and y of their points. No step is taken in Python for each point."""

from __future__ import annotations

import array
import itertools
import re
import struct
import sys
from typing import Any, Callable, Dict, Iterable, Iterator, List, Optional, Pattern, Sequence, Tuple

from gi.repository import GLib

from .arguments import convert_at, core, pack, to_items, to_pair, unpack

Packed = Tuple[str, "array.array[float]"]

# The commands of a path in the form of a result, with no arcs; and with no curves either.
CURVED = re.compile("(?:M(?:[LCQB]+Z?|Z))*")
STRAIGHT = re.compile("(?:M(?:L+Z?|Z))*")
SUBPATH = re.compile("M[^M]*")

# The types of number that a memoryview can read, and the marks of this machine's byte order.
NATIVE_FORMATS = set("bBhHiIlLqQnNfd")
NATIVE_ORDERS = "@=<" if sys.byteorder == "little" else "@=>!"

# As it is before the overrides check its arguments.
convert = core.Path.convert


def unwrap(packed: Tuple[Any, str]) -> Packed:
    points, commands = packed
    return commands, array.array("d", points.get_data() or b"")


def read(path: Any) -> Packed:
    return unwrap(pack(path))


def commands_of(path: Any) -> str:
    return pack(path)[1]


def read_as(path: Any, form: Pattern[str], make: Callable[[], Any],
            options: Dict[str, Any]) -> Packed:
    """Reads the path if it has the form already, and otherwise what make() gives. Options are
    always passed on, so that wrong ones are refused."""
    if not options:
        packed = pack(path)
        if form.fullmatch(packed[1]):
            return unwrap(packed)
    return read(make())


def write_exactly(commands: str, numbers: array.array[float] | bytes) -> Any:
    return unpack(commands, GLib.Bytes.new(bytes(numbers)))


def write(commands: str, numbers: array.array[float] | bytes) -> Any:
    """In the form of a result."""
    path = write_exactly(commands, numbers)
    return path if CURVED.fullmatch(commands) else convert(path, None)


def concatenate(paths: Sequence[Any]) -> Any:
    if len(paths) == 1:
        return paths[0]
    parts = [read(path) for path in paths]
    return write_exactly("".join(commands for commands, _ in parts),
                         b"".join(numbers for _, numbers in parts))


def pair_up(numbers: array.array[float]) -> Iterator[Tuple[float, float]]:
    each = iter(numbers)
    return zip(each, each)


def to_doubles(numbers: Iterable[float]) -> bytes:
    return array.array("d", list(numbers)).tobytes()


def read_buffer(points: Any) -> Optional[bytes]:
    """None if it is no table of numbers that can be read in one go."""
    try:
        view = memoryview(points)
    except (TypeError, ValueError, BufferError):
        return None
    shape = view.shape or ()
    if len(shape) > 1 and shape[1:] != (2,):
        raise ValueError(f"expected n by 2 numbers, not {' by '.join(map(str, shape))}")
    layout: Any = view.format.lstrip(NATIVE_ORDERS)
    if len(shape) < 2 or layout not in NATIVE_FORMATS or struct.calcsize(layout) != view.itemsize:
        return None
    data = view.tobytes()
    return data if layout == "d" else to_doubles(memoryview(data).cast(layout))


def to_numbers(points: Any) -> bytes:
    """The x and y of each point as doubles, from a buffer or from any iterable of points."""
    numbers = read_buffer(points)
    if numbers is not None:
        return numbers
    items = to_items(points)
    if set(map(type, items)) <= {tuple, list} and set(map(len, items)) == {2}:
        try:
            return to_doubles(itertools.chain.from_iterable(items))
        except TypeError:
            pass  # the slow way says which point it is
    pairs = [convert_at(f"item {i}", to_pair, item) for i, item in enumerate(items)]
    return to_doubles(itertools.chain.from_iterable(pairs))


def polygon(numbers: bytes, is_closed: bool) -> Any:
    n_points = len(numbers) // struct.calcsize("dd")
    return write("M" * (n_points > 0) + "L" * (n_points - 1) + "Z" * is_closed, numbers)


def to_polygons(path: Any, options: Dict[str, Any]) -> List[memoryview]:
    commands, numbers = read_as(path, STRAIGHT, lambda: path.flatten(**options), options)
    polygons, start = [], 0
    for subpath in SUBPATH.findall(commands):
        is_closed = subpath[-1] == "Z"
        end = start + 2 * (len(subpath) - is_closed)
        corners = numbers[start:end]
        if is_closed and (len(corners) == 2 or corners[-2:] != corners[:2]):
            corners += corners[:2]
        polygons.append(memoryview(corners).cast("B").cast("d", (len(corners) // 2, 2)))
        start = end
    return polygons
