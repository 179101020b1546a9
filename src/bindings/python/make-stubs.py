# SPDX-License-Identifier: LGPL-2.1-or-later
"""Usage: make-stubs.py NAMESPACE.json NAMESPACE.pyi

Writes the type stubs of a namespace as the overrides present it: its table, with the wider types
that arguments may have, and the signatures of the members that are written in Python.
"""

import ast
import json
import sys
from pathlib import Path
from typing import Any, Dict, List, Optional

Entry = Dict[str, Any]

MODULES = Path(__file__).parent / "_cpml"
EXTENSIONS = {"Cpml": ("options", "path", "pens", "values", "views"), "CpmlDrawing": ("drawing",)}
HEADER = """import os
from typing import (Any, Callable, Iterable, Iterator, List, Literal, NamedTuple, Optional,
                    Sequence, Tuple, overload)

import cairo
"""
CORE_IMPORTS = "from gi.repository.Cpml import ClipSide, Extents, Matrix, Options, Path, PathOp\n"
RESULT_TYPES = {
    "none": "None", "gboolean": "bool", "gdouble": "float", "utf8": "str", "filename": "str",
    "gint": "int", "guint": "int", "gsize": "int", "guint32": "int", "gpointer": "Any",
    "GLib.Quark": "int", "cairo.FillRule": "int", "cairo.LineCap": "int",
    "cairo.LineJoin": "int", "Pango.Alignment": "int",
}
POINT, PATH = "Pair | Sequence[float]", "Path | cairo.Path"
MATRIX = "Matrix | cairo.Matrix | Sequence[float]"
ARGUMENT_TYPES = {
    "Cpml.Pair": POINT, "Cpml.Path": PATH, "cairo.Path": PATH, "Cpml.Matrix": MATRIX,
    "cairo.Matrix": MATRIX, "filename": "str | os.PathLike", "callback": "Callable[..., Any]",
    "CpmlDrawing.StrokeFlags": "int | str | Iterable[str]",
    "CpmlDrawing.LayoutFlags": "int | str | Iterable[str]",
    "Cpml.JoinFlags": "int | str | Iterable[str]",
}
FOREIGN_ENUMS = ("cairo.FillRule", "cairo.LineCap", "cairo.LineJoin", "Pango.Alignment",
                 "Cpml.ClipSide", "Cpml.PathOp")
OPTIONS = ("tolerance: float", "fill_rule: int | str", "line_width: float", "width: float",
           "line_join: int | str", "join: int | str", "line_cap: int | str", "cap: int | str",
           "miter_limit: float", "keep_arcs: bool", "dash: Sequence[float]", "dash_offset: float",
           "profile_unit: int | str", "progress: Optional[Callable[[float], Any]]")


def python_classes(namespace: str) -> Dict[str, ast.ClassDef]:
    trees = [ast.parse((MODULES / f"{name}.py").read_text("utf-8"))
             for name in EXTENSIONS[namespace]]
    return {node.name: node for tree in trees for node in tree.body
            if isinstance(node, ast.ClassDef) and not node.name.startswith("_")}


def python_members(definition: Optional[ast.ClassDef]) -> List[str]:
    members = []
    for node in definition.body if definition else []:
        if isinstance(node, ast.FunctionDef):
            node.body = node.body[:bool(ast.get_docstring(node))] + ast.parse("...").body
            members.append(ast.unparse(node))
        elif isinstance(node, ast.AnnAssign):
            members.append(f"{ast.unparse(node.target)}: {ast.unparse(node.annotation)}")
    return members


def write_class(heading: str, members: List[str]) -> str:
    lines = "\n".join(members or ["..."]).splitlines()
    return f"\nclass {heading}:\n" + "".join(f"    {line}\n" for line in lines)


class Stubs:
    def __init__(self, table: Entry) -> None:
        self.table = table
        self.classes = python_classes(table["namespace"])

    def named_type(self, name: str, is_argument: bool) -> str:
        namespace, _, short = name.rpartition(".")
        is_ours = namespace == self.table["namespace"]
        if is_argument and name in ARGUMENT_TYPES:
            return ARGUMENT_TYPES[name]
        if is_argument and is_ours and short in self.table["enums"]:
            return f"int | Literal{self.table['enums'][short]['members']}"
        if is_argument and name in FOREIGN_ENUMS:
            return "int | str"
        if name in RESULT_TYPES:
            return RESULT_TYPES[name]
        return name if namespace == "cairo" else short if namespace.startswith("Cpml") else "Any"

    def type_text(self, kind: Any, is_argument: bool) -> str:
        if isinstance(kind, str):
            return self.named_type(kind, is_argument)
        items = self.type_text(kind["items"], is_argument)
        return f"{'Iterable' if is_argument else 'List'}[{items}]"

    def type_of(self, value: Entry, is_argument: bool = False) -> str:
        text = self.type_text(value["type"], is_argument)
        is_optional = value.get("is_nullable") and (is_argument or isinstance(value["type"], str))
        return f"Optional[{text}]" if is_optional else text

    def parameters(self, given: List[Entry]) -> List[str]:
        texts, has_default = [], True
        for value in reversed(given):
            has_default &= "default" in value
            texts.append(f"{value['name']}: {self.type_of(value, True)}{' = ...' * has_default}")
        texts.reverse()
        names = [value["name"] for value in given]
        if any(value["name"] == "options" and value["is_nullable"] for value in given):
            texts += ["*"] + [f"{text} = ..." for text in OPTIONS
                              if text.partition(":")[0] not in names]
        return texts

    def function(self, entry: Entry, name: str, first: List[str], result: str = "") -> str:
        results = [self.type_of(value) for value in entry["results"]] or ["None"]
        result = result or (results[0] if len(results) == 1 else f"Tuple[{', '.join(results)}]")
        forms = [self.parameters(entry["parameters"])]
        if "fills" in entry:
            filled, at = entry["fills"], entry["fills"]["position"]
            forms.append([*forms[0][:at], f"{filled['name']}: {result}", *forms[0][at:], "/"])
        mark = "@overload\n" if len(forms) > 1 else ""
        return "\n".join(f"{mark}def {name}({', '.join(first + form)}) -> {result}: ..."
                         for form in forms)

    def fields(self, record: Entry) -> List[str]:
        fields = [field for field in record["fields"] if field["is_readable"]]
        members = [f"{field['name']}: {self.type_of(field)}" for field in fields]
        if fields and all(field["is_writable"] for field in fields):
            given = ", ".join(f"{field['name']}: {self.type_of(field, True)} = ..."
                              for field in fields)
            members.append(f"def __init__(self, {given}) -> None: ...")
        return members

    def record(self, name: str, record: Entry) -> str:
        definition = self.classes.pop(name, None)
        written = {getattr(node, "name", None) for node in definition.body} if definition else set()
        members = self.fields(record)
        is_opaque = not members
        for key, entry in record["functions"].items():
            if key in written:
                continue
            if entry["is_method"]:
                members.append(self.function(entry, key, ["self"]))
                continue
            members.append("@staticmethod\n" + self.function(entry, key, []))
            if key == "new" and is_opaque and "__new__" not in written:
                members.append(self.function(entry, "__init__", ["self"], "None"))
        return write_class(name, members + python_members(definition))

    def write(self) -> str:
        parts = [HEADER, "" if self.table["namespace"] == "Cpml" else CORE_IMPORTS]
        for name, enum in self.table["enums"].items():
            members = [f"{key.upper()}: {name}" for key in enum["members"]]
            parts.append(write_class(f"{name}(int)", members))
        parts += [self.record(name, record) for name, record in self.table["records"].items()]
        parts += [self.function(entry, name, []) + "\n"
                  for name, entry in self.table["functions"].items()]
        parts += [f"{name}: {self.type_text(kind, False)}\n"
                  for name, kind in self.table["constants"].items()]
        for name, definition in self.classes.items():
            bases = ", ".join(map(ast.unparse, definition.bases))
            parts.append(write_class(f"{name}({bases})", python_members(definition)))
        return "".join(parts)


def main(source: str, target: str) -> None:
    Path(target).write_text(Stubs(json.loads(Path(source).read_bytes())).write(), "utf-8")


if __name__ == "__main__":
    main(*sys.argv[1:])
