# SPDX-License-Identifier: LGPL-2.1-or-later
"""Segments and primitives that point into another object's data, as in CPML 0.9.4. Each keeps that
object alive, and a primitive whose data has been rearranged under it is refused."""

from __future__ import annotations

import collections
import weakref
from typing import Any, NamedTuple, Optional

import cairo

from .arguments import convert_at, core, to_cairo_path, to_instance
from .calls import guard_all
from .classes import Introspected

checked = guard_all("Cpml")


class _Memory:
    """What holds path data: a cairo.Path, or a segment or primitive that stands alone."""

    def __init__(self, holder: Any) -> None:
        self.holder = holder
        # For each subpath, how often its headers have moved.
        self.n_rearrangements: collections.Counter[int] = collections.Counter()


# By the id of the holder, which lives as long as the entry.
memories: weakref.WeakValueDictionary[int, _Memory] = weakref.WeakValueDictionary()


class _View(NamedTuple):
    memory: _Memory
    subpath: int = 0
    segment: Any = None  # of a primitive: the one that its struct points to
    age: int = 0         # and the subpath's n_rearrangements when it was set

    def is_stale(self) -> bool:
        return self.age != self.memory.n_rearrangements[self.subpath]


def memory_of(holder: Any) -> _Memory:
    return memories.setdefault(id(holder), _Memory(holder))


def view_of(struct: Any) -> _View:
    return vars(struct).get("_view") or _View(memory_of(struct))


def set_view(struct: Any, view: _View) -> Any:
    vars(struct)["_view"] = view
    return struct


def view_from_start(segment: Any) -> _View:
    memory, subpath, *_ = view_of(segment)
    return _View(memory, subpath, segment, memory.n_rearrangements[subpath])


def note_rearrangement(segment: Any) -> None:
    view = view_of(segment)
    view.memory.n_rearrangements[view.subpath] += 1


def primitive_from_segment(segment: Any) -> Any:
    """The first primitive of a segment, as a view of it."""
    return set_view(checked["primitive_from_segment"](segment), view_from_start(segment))


def primitive_copy(src: Any) -> Any:
    """Another view of the same data."""
    return set_view(checked["primitive_copy"](src), view_of(src))


class Segment(Introspected):
    def from_cairo(self, path: Any) -> bool:
        """Views the first subpath of a cairo.Path, which changes with the segment; or that of a
        copy of a Cpml.Path. False if there is none."""
        viewed: cairo.Path = convert_at("Segment.from_cairo() argument 'path'", to_cairo_path, path)
        is_found = checked["Segment.from_cairo_path"](self, viewed)
        if is_found:
            set_view(self, _View(memory_of(viewed)))
        return is_found

    def from_cairo_path(self, path: Any) -> bool:
        return core.Segment.from_cairo(self, path)

    def next(self) -> bool:
        is_found = checked["Segment.next"](self)
        if is_found:
            set_view(self, view_of(self)._replace(subpath=view_of(self).subpath + 1))
        return is_found

    def reset(self) -> None:
        checked["Segment.reset"](self)
        if "_view" in vars(self):
            set_view(self, view_of(self)._replace(subpath=0))

    def copy(self, src: Optional[Segment] = None) -> Any:
        """Views what src does. Without one it returns a copy, which stands alone if this does."""
        if src is None:
            return self.dup() if "_view" in vars(to_instance(core.Segment, self)) \
                else self.deep_dup()
        checked["Segment.copy"](self, src)
        set_view(self, view_of(src))
        return None

    def dup(self) -> Segment:
        """Another view of the same data."""
        return set_view(checked["Segment.dup"](self), view_of(self))

    def reverse(self) -> None:
        checked["Segment.reverse"](self)
        note_rearrangement(self)

    def copy_data(self, src: Segment) -> bool:
        is_copied = checked["Segment.copy_data"](self, src)
        if is_copied:
            note_rearrangement(self)
        return is_copied


class Primitive(Introspected):
    @staticmethod
    def from_segment(segment: Segment) -> Primitive:
        return primitive_from_segment(segment)

    def next(self) -> bool:
        """False at the end of the subpath, and once the segment views another path."""
        view = view_of(to_instance(core.Primitive, self))
        if view.segment is not None and view_of(view.segment).memory is not view.memory:
            return False
        return checked["Primitive.next"](self)

    def reset(self) -> None:
        segment = view_of(to_instance(core.Primitive, self)).segment
        if segment is not None:
            # Checked first, as the old view must stay if the segment has no data.
            start = primitive_from_segment(segment)
            set_view(self, view_of(start))
        checked["Primitive.reset"](self)

    def copy(self) -> Primitive:
        """Stands alone if this does, and is otherwise another view."""
        is_view = "_view" in vars(to_instance(core.Primitive, self))
        return self.dup() if is_view else self.deep_dup()

    def dup(self) -> Primitive:
        """Another view of the same data."""
        return set_view(checked["Primitive.dup"](self), view_of(self))
