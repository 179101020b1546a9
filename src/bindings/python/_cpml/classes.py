# SPDX-License-Identifier: LGPL-2.1-or-later
"""Guards every function, method and field of a namespace. Classes are changed in place, so what
the libraries return has the same members as what Python makes."""

import difflib
from typing import Any, Dict, List

from gi import _gi
from gi.module import get_introspection_module

from .arguments import convert_at, converter_for
from .calls import guard

# The base of a class that only holds members for an introspected one; see extend().
Introspected: Any = object

# Its data may be any number of arguments; options.py has its own wrapper.
UNGUARDED = ("cpml_options_set_progress",)


def set_known_attribute(self: Any, name: str, value: Any) -> None:
    kind = type(self)
    is_subclass = "__info__" not in vars(kind)
    if not is_subclass and not isinstance(getattr(kind, name, None), property):
        settable = [key for key, member in vars(kind).items() if isinstance(member, property)]
        hint = "".join(f"; did you mean '{key}'?"
                       for key in difflib.get_close_matches(name, settable, 1))
        raise AttributeError(f"{kind.__name__} has no attribute '{name}' to set{hint}")
    object.__setattr__(self, name, value)


def take_no_arguments(self: Any, *given: Any, **keywords: Any) -> None:
    """PyGObject would ignore them."""
    if given or keywords:
        raise TypeError(f"{type(self).__name__}() takes no arguments")


def guard_field(kind: Any, field: Any) -> None:
    place, convert = f"{kind.__name__}.{field.get_name()}", converter_for(field.get_type())

    def set_field(self: Any, value: Any) -> None:
        field.set_value(self, convert_at(place, convert, value))

    setattr(kind, field.get_name(), property(field.get_value, set_field))


def make_value_class(kind: Any, names: List[str]) -> None:
    """For a struct whose fields are all public: a constructor, equality, repr and pickling."""
    allocate = kind.__new__

    def fields(self: Any) -> tuple:
        return tuple(getattr(self, name) for name in names)

    def initialize(self: Any, *given: Any, **keywords: Any) -> None:
        if len(given) > len(names) or not set(keywords) <= set(names[len(given):]):
            raise TypeError(f"{kind.__name__}() takes {', '.join(names)}, each at most once")
        for name, value in (*zip(names, given), *keywords.items()):
            setattr(self, name, value)

    def show(self: Any) -> str:
        listed = ", ".join(f"{name}={value!r}" for name, value in zip(names, fields(self)))
        return f"{kind.__info__.get_namespace()}.{kind.__name__}({listed})"

    def equals(self: Any, other: Any) -> Any:
        return fields(self) == fields(other) if isinstance(other, kind) else NotImplemented

    kind.__new__ = staticmethod(lambda cls, *given, **keywords: allocate(cls))
    kind.__init__ = initialize
    kind.__repr__ = show
    kind.__eq__ = equals
    kind.__ne__ = object.__ne__
    kind.__hash__ = lambda self: hash(fields(self))
    kind.__reduce__ = lambda self: (kind, fields(self))


def guard_methods(kind: Any, info: Any) -> None:
    for method in info.get_methods():
        name = method.get_name()
        if method.get_symbol() not in UNGUARDED:
            function = method if method.is_method() else getattr(kind, name)
            guarded = guard(f"{kind.__name__}.{name}", method, function)
            setattr(kind, name, guarded if method.is_method() else staticmethod(guarded))


def guard_struct(kind: Any, info: Any) -> None:
    guard_methods(kind, info)
    fields = info.get_fields()
    writable = [field for field in fields if field.get_flags() & _gi.FieldInfoFlags.IS_WRITABLE]
    for field in writable:
        guard_field(kind, field)
    if fields:
        kind.__setattr__ = set_known_attribute
    if fields and len(writable) == len(fields):
        make_value_class(kind, [field.get_name() for field in fields])
    elif fields:
        kind.__init__ = take_no_arguments
    elif hasattr(kind, "new"):
        kind.__new__ = staticmethod(lambda cls, *given, **keywords: kind.new(*given, **keywords))
        kind.__init__ = lambda self, *given, **keywords: None


def guard_namespace(namespace: str) -> Dict[str, Any]:
    """Returns the guarded functions, by name."""
    module = get_introspection_module(namespace)
    functions = {}
    for info in _gi.Repository.get_default().get_infos(namespace):
        name = info.get_name()
        if isinstance(info, _gi.FunctionInfo):
            functions[name] = guard(name, info, info)
        elif isinstance(info, _gi.StructInfo):
            guard_struct(getattr(module, name), info)
        elif isinstance(info, _gi.EnumInfo):
            guard_methods(getattr(module, name), info)
    return functions


def extend(namespace: str, *extensions: type) -> None:
    """Gives each introspected class the members of the extension of its name."""
    for extension in extensions:
        kind = getattr(get_introspection_module(namespace), extension.__name__)
        for name, member in vars(extension).items():
            if callable(member) or isinstance(member, (property, staticmethod)):
                setattr(kind, name, member)
