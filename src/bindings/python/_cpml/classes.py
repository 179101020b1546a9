# SPDX-License-Identifier: LGPL-2.1-or-later
"""Guards every function, method and field of a namespace. Classes are changed in place, so what
the libraries return has the same members as what Python makes."""

import difflib
from typing import Any, Dict, List, Set

from gi.module import get_introspection_module

from .arguments import convert_at, converter_for
from .calls import guard_all
from .tables import Entry, load_table

# The base of a class that only holds members for an introspected one; see extend().
Introspected: Any = object

# The libraries' own classes, whose subclasses may have any attribute.
guarded_classes: Set[type] = set()


def set_known_attribute(self: Any, name: str, value: Any) -> None:
    kind = type(self)
    if kind in guarded_classes and not isinstance(getattr(kind, name, None), property):
        settable = [key for key, member in vars(kind).items() if isinstance(member, property)]
        hint = "".join(f"; did you mean '{key}'?"
                       for key in difflib.get_close_matches(name, settable, 1))
        raise AttributeError(f"{kind.__name__} has no attribute '{name}' to set{hint}")
    object.__setattr__(self, name, value)


def take_no_arguments(self: Any, *given: Any, **keywords: Any) -> None:
    """PyGObject would ignore them."""
    if given or keywords:
        raise TypeError(f"{type(self).__name__}() takes no arguments")


def guard_field(kind: Any, field: Entry) -> None:
    name, convert = field["name"], converter_for(field["type"])
    plain = getattr(kind, name)

    def set_field(self: Any, value: Any) -> None:
        plain.fset(self, convert_at(f"{kind.__name__}.{name}", convert, value))

    setattr(kind, name, plain.setter(set_field))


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
        return f"{kind.__module__.rpartition('.')[2]}.{kind.__name__}({listed})"

    def equals(self: Any, other: Any) -> Any:
        return fields(self) == fields(other) if isinstance(other, kind) else NotImplemented

    kind.__new__ = staticmethod(lambda cls, *given, **keywords: allocate(cls))
    kind.__init__ = initialize
    kind.__repr__ = show
    kind.__eq__ = equals
    kind.__ne__ = object.__ne__
    kind.__hash__ = lambda self: hash(fields(self))
    kind.__reduce__ = lambda self: (kind, fields(self))


def guard_struct(kind: Any, fields: List[Entry]) -> None:
    guarded_classes.add(kind)
    writable = [field for field in fields if field["is_writable"]]
    for field in writable:
        guard_field(kind, field)
    if fields:
        kind.__setattr__ = set_known_attribute
    if fields and len(writable) == len(fields):
        make_value_class(kind, [field["name"] for field in fields])
    elif fields:
        kind.__init__ = take_no_arguments
    elif hasattr(kind, "new"):
        kind.__new__ = staticmethod(lambda cls, *given, **keywords: kind.new(*given, **keywords))
        kind.__init__ = lambda self, *given, **keywords: None


def guard_namespace(namespace: str) -> Dict[str, Any]:
    """Returns the guarded functions, by name."""
    module, table = get_introspection_module(namespace), load_table(namespace)
    guarded = guard_all(namespace)
    for owner, entry in (*table["records"].items(), *table["enums"].items()):
        for name, function in entry["functions"].items():
            member = guarded[f"{owner}.{name}"]
            setattr(getattr(module, owner), name,
                    member if function["is_method"] else staticmethod(member))
    for name, record in table["records"].items():
        guard_struct(getattr(module, name), record["fields"])
    return {name: guarded[name] for name in table["functions"]}


def extend(namespace: str, *extensions: type) -> None:
    """Gives each introspected class the members of the extension of its name."""
    for extension in extensions:
        kind = getattr(get_introspection_module(namespace), extension.__name__)
        for name, member in vars(extension).items():
            if callable(member) or isinstance(member, (property, staticmethod)):
                setattr(kind, name, member)
