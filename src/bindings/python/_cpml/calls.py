# SPDX-License-Identifier: LGPL-2.1-or-later
"""Wraps an introspected function in one that checks its arguments, has defaults, takes options as
keywords, can be interrupted, and raises where the C function would log a failed precondition."""

import functools
import threading
from typing import Any, Callable, Dict, List, NamedTuple, Optional, Tuple

from gi.module import get_introspection_module
from gi.repository import GLib

from . import arguments, interrupts
from .arguments import REFUSALS, Converter, at_place, convert_at, core
from .defaults import IN_PLACE
from .tables import Entry, list_functions

REQUIRED = object()
NO_DATA = object()

# Holds `complaints`, a list, while this thread is in a call.
thread_state = threading.local()


def hear_complaint(domain: str, level: int, message: str, *_: Any) -> None:
    complaints = getattr(thread_state, "complaints", None)
    if complaints is None:
        GLib.log_default_handler(domain, level, message, None)
    else:
        complaints.append(message)


GLib.log_set_handler("CPML", GLib.LogLevelFlags.LEVEL_CRITICAL, hear_complaint, None)


class Parameter(NamedTuple):
    name: str
    convert: Converter
    is_nullable: bool
    default: Any


def describe(symbol: str, entry: Entry) -> Parameter:
    name, convert = entry["name"], arguments.converter_for(entry["type"])
    if name == "vector" and symbol.startswith(IN_PLACE):
        convert = functools.partial(arguments.to_instance, core.Pair)
    default = NO_DATA if name == "user_data" else entry.get("default", REQUIRED)
    return Parameter(name, convert, entry["is_nullable"], default)


def describe_self(owner: str) -> Parameter:
    """A method may change its instance, so nothing is converted into one."""
    check: Converter = functools.partial(arguments.to_instance, arguments.class_named(owner))
    return Parameter("self", arguments.to_primitive if owner == "Cpml.Primitive" else check, False,
                     REQUIRED)


class Call:
    def __init__(self, name: str, owner: str, entry: Entry, function: Callable[..., Any]) -> None:
        self.name = name
        self.function = function
        self.parameters = [describe(entry["symbol"], given) for given in entry["parameters"]]
        if entry["is_method"]:
            self.parameters.insert(0, describe_self(owner))
        self.takes_options = any(p.name == "options" and p.is_nullable for p in self.parameters)
        self.filled = entry.get("fills")
        self.is_method = entry["is_method"]

    def bind(self, given: Tuple[Any, ...], keywords: Dict[str, Any]) -> Dict[str, Any]:
        """Converts the arguments, and leaves in `keywords` those that name no parameter."""
        if len(given) > len(self.parameters):
            raise TypeError(f"{self.name}() takes at most {len(self.parameters)} arguments "
                            f"({len(given)} given)")
        values = {}
        for i, (name, convert, is_nullable, default) in enumerate(self.parameters):
            if i < len(given) and name in keywords:
                raise TypeError(f"{self.name}() got multiple values for argument '{name}'")
            value = given[i] if i < len(given) else keywords.pop(name, default)
            if value is REQUIRED:
                raise TypeError(f"{self.name}() is missing its argument '{name}'")
            try:
                values[name] = None if value is None and is_nullable else convert(value)
            except REFUSALS as error:
                raise at_place(f"{self.name}() argument '{name}'", error) from None
        if keywords and not self.takes_options:
            raise TypeError(f"{self.name}() got an unexpected keyword '{next(iter(keywords))}'")
        return values

    def invoke(self, values: Dict[str, Any]) -> Any:
        outer = getattr(thread_state, "complaints", None)
        complaints: List[str] = []
        thread_state.complaints = complaints
        try:
            result = self.function(*values.values())
        finally:
            thread_state.complaints = outer
            # Also in place of PyGObject's "constructor returned NULL", which gives no reason.
            if complaints:
                raise ValueError(f"{self.name}(): {complaints[0]}") from None
        return result

    def run_filling(self, filled: Entry, given: Tuple[Any, ...], keywords: Dict[str, Any]) -> Any:
        """The form in which the struct for the result is among the arguments."""
        at = filled["position"] + self.is_method
        check = functools.partial(arguments.to_instance, arguments.class_named(filled["type"]))
        struct = convert_at(f"{self.name}() argument '{filled['name']}'", check, given[at])
        struct.copy(self.run(given[:at] + given[at + 1:], keywords))
        return struct

    def run(self, given: Tuple[Any, ...], keywords: Dict[str, Any]) -> Any:
        if self.filled is not None and len(given) == len(self.parameters) + 1:
            return self.run_filling(self.filled, given, keywords)
        values = self.bind(given, keywords)
        # The C function would return no path and no error, which PyGObject does not survive.
        if "index" in values and values["index"] >= values["self"].get_n_elements():
            raise IndexError(f"{self.name}(): there is no element {values['index']}")
        if "user_data" in values:
            data = () if values["user_data"] is NO_DATA else (values["user_data"],)
            values.update(func=interrupts.guard_warp(values["func"], *data), user_data=None)
        if not self.takes_options:
            return self.invoke(values)
        return interrupts.run_interruptibly(
            lambda options: self.invoke({**values, "options": options}), values["options"],
            keywords)


def guard(namespace: str, owner: Optional[str], name: str, entry: Entry) -> Callable[..., Any]:
    module = get_introspection_module(namespace)
    function = getattr(getattr(module, owner) if owner else module, name)
    call: Optional[Call] = None

    def guarded(*given: Any, **keywords: Any) -> Any:
        nonlocal call
        # At the first use, so that importing stays quick.
        call = call or Call(guarded.__qualname__, f"{namespace}.{owner}", entry, function)
        return call.run(given, keywords)

    names = ["self"] * entry["is_method"] + [given["name"] for given in entry["parameters"]]
    guarded.__name__ = name
    guarded.__qualname__ = f"{owner}.{name}" if owner else name
    guarded.__module__ = "gi.repository." + namespace
    guarded.__doc__ = (f"{name}({', '.join(names)})\n\n"
                       f"See {entry['symbol']}() in the reference manual.")
    return guarded


@functools.lru_cache(maxsize=None)
def guard_all(namespace: str) -> Dict[str, Callable[..., Any]]:
    """A guard round each function of the typelib, by a name such as "Path.grow"."""
    guards = (guard(namespace, *found) for found in list_functions(namespace))
    return {function.__qualname__: function for function in guards}
