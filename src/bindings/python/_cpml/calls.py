# SPDX-License-Identifier: LGPL-2.1-or-later
"""Wraps an introspected function in one that checks its arguments, has defaults, takes options as
keywords, can be interrupted, and raises where the C function would log a failed precondition."""

import functools
import inspect
import threading
from typing import Any, Callable, Dict, List, NamedTuple, Optional, Tuple

from gi import _gi
from gi.repository import GLib

from . import arguments, interrupts
from .arguments import Converter, Tag, convert_at, core
from .defaults import DEFAULTS, IN_PLACE

REQUIRED = inspect.Parameter.empty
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


def describe(symbol: str, argument: Any) -> Parameter:
    name, is_nullable = argument.get_name(), argument.may_be_null()
    convert = arguments.converter_for(argument.get_type())
    if name == "vector" and symbol.startswith(IN_PLACE):
        convert = functools.partial(arguments.to_instance, core.Pair)
    default = DEFAULTS.get(f"{symbol}.{name}", DEFAULTS.get(name, REQUIRED))
    if is_nullable:
        default = NO_DATA if name == "user_data" else None
    return Parameter(name, convert, is_nullable, default)


def list_parameters(info: Any) -> List[Parameter]:
    """Those that Python passes: not results, lengths of arrays or destroy functions."""
    declared = info.get_arguments()
    types = [argument.get_type() for argument in declared] + [info.get_return_type()]
    hidden = {kind.get_array_length() for kind in types if kind.get_tag() == Tag.ARRAY}
    hidden |= {argument.get_destroy() for argument in declared}
    found = [describe(info.get_symbol(), argument) for i, argument in enumerate(declared)
             if i not in hidden and argument.get_direction() != _gi.Direction.OUT]
    if info.is_method():
        owner = arguments.class_of(info.get_container())
        check = functools.partial(arguments.to_instance, owner)
        found.insert(0, Parameter("self", check, False, REQUIRED))
    return found


class Call:
    def __init__(self, name: str, info: Any, function: Callable[..., Any]) -> None:
        self.name = name
        self.function = function
        self.parameters = list_parameters(info)
        self.takes_options = any(p.name == "options" and p.is_nullable for p in self.parameters)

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
            if value is not None or not is_nullable:
                value = convert_at(f"{self.name}() argument '{name}'", convert, value)
            values[name] = value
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

    def run(self, given: Tuple[Any, ...], keywords: Dict[str, Any]) -> Any:
        values = self.bind(given, keywords)
        # The C function would return no path and no error, which PyGObject does not survive.
        if "index" in values and values["index"] >= values["self"].get_n_elements():
            raise IndexError(f"{self.name}(): there is no element {values['index']}")
        if "user_data" in values:
            data = () if values["user_data"] is NO_DATA else (values["user_data"],)
            values.update(func=interrupts.guard_warp(values["func"], *data), user_data=None)
        if not self.takes_options:
            return self.invoke(values)
        with interrupts.interruptible(values["options"], keywords) as options:
            return self.invoke({**values, "options": options})


def guard(name: str, info: Any, function: Callable[..., Any]) -> Callable[..., Any]:
    call: Optional[Call] = None

    def guarded(*given: Any, **keywords: Any) -> Any:
        nonlocal call
        # At the first use, so that importing stays quick.
        call = call or Call(name, info, function)
        return call.run(given, keywords)

    guarded.__name__ = info.get_name()
    guarded.__qualname__ = name
    guarded.__module__ = "gi.repository." + info.get_namespace()
    guarded.__doc__ = f"{info.__doc__}\n\nSee {info.get_symbol()}() in the reference manual."
    setattr(guarded, "__wrapped__", function)
    return guarded
