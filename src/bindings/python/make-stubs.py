# SPDX-License-Identifier: LGPL-2.1-or-later
"""Usage: make-stubs.py NAMESPACE.gir NAMESPACE.pyi

Writes the type stubs of a namespace as the overrides present it: the introspection data with the
wider types that arguments may have, and the signatures of the members that are written in Python.
"""

import ast
import keyword
import runpy
import sys
from pathlib import Path
from typing import Dict, List, Optional
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

CORE = "{http://www.gtk.org/introspection/core/1.0}"
SYMBOL = "{http://www.gtk.org/introspection/c/1.0}identifier"
MODULES = Path(__file__).parent / "_cpml"
DEFAULTS = runpy.run_path(str(MODULES / "defaults.py"))["DEFAULTS"]

EXTENSIONS = {"Cpml": ("options", "path", "pens", "values"), "CpmlDrawing": ("drawing",)}
HEADER = """import os
from typing import (Any, Callable, Iterable, Iterator, List, Literal, NamedTuple, Optional,
                    Sequence, Tuple)

import cairo
"""
CORE_IMPORTS = "from gi.repository.Cpml import ClipSide, Extents, Matrix, Options, Path, PathOp\n"
RESULT_TYPES = {
    "none": "None", "gboolean": "bool", "gdouble": "float", "utf8": "str", "filename": "str",
    "gint": "int", "guint": "int", "gsize": "int", "guint32": "int", "gpointer": "Any",
    "Vector": "Pair", "GLib.Quark": "int", "cairo.FillRule": "int", "cairo.LineCap": "int",
    "cairo.LineJoin": "int", "Pango.Alignment": "int",
}
POINT, PATH = "Pair | Sequence[float]", "Path | cairo.Path"
MATRIX = "Matrix | cairo.Matrix | Sequence[float]"
ARGUMENT_TYPES = {
    "Pair": POINT, "Vector": POINT, "Path": PATH, "cairo.Path": PATH, "Matrix": MATRIX,
    "cairo.Matrix": MATRIX, "filename": "str | os.PathLike", "WarpXYFunc": "Callable[..., Any]",
    "ProgressFunc": "Callable[..., Any]", "StrokeFlags": "int | str | Iterable[str]",
}
FOREIGN_ENUMS = ("cairo.FillRule", "cairo.LineCap", "cairo.LineJoin", "Pango.Alignment",
                 "Cpml.ClipSide", "Cpml.PathOp")
OPTIONS = ("tolerance: float", "fill_rule: int | str", "line_width: float", "width: float",
           "line_join: int | str", "join: int | str", "line_cap: int | str", "cap: int | str",
           "miter_limit: float", "keep_arcs: bool", "dash: Sequence[float]", "dash_offset: float",
           "progress: Optional[Callable[[float], Any]]")


def name_of(node: Element) -> str:
    name = node.get("shadows") or node.attrib["name"]
    return name + "_" if keyword.iskeyword(name) else name


def is_bound(node: Element) -> bool:
    return node.get("introspectable") != "0" and "shadowed-by" not in node.attrib


def python_classes(namespace: str) -> Dict[str, ast.ClassDef]:
    trees = [ast.parse((MODULES / f"{name}.py").read_text("utf-8"))
             for name in EXTENSIONS[namespace]]
    return {node.name: node for tree in trees for node in tree.body
            if isinstance(node, ast.ClassDef)}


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
    def __init__(self, namespace: Element) -> None:
        self.namespace = namespace
        self.classes = python_classes(namespace.attrib["name"])
        self.enums = {name_of(node): [name_of(member) for member in node.findall(CORE + "member")]
                      for node in namespace if node.tag in (CORE + "enumeration",
                                                            CORE + "bitfield")}

    def named_type(self, name: str, is_argument: bool) -> str:
        if is_argument and name in ARGUMENT_TYPES:
            return ARGUMENT_TYPES[name]
        if is_argument and name in FOREIGN_ENUMS:
            return "int | str"
        if is_argument and name in self.enums:
            return f"int | Literal{self.enums[name]}"
        if name in RESULT_TYPES:
            return RESULT_TYPES[name]
        return "Any" if name.startswith(("GLib.", "Pango.")) else name.replace("Cpml.", "")

    def type_of(self, node: Element, is_argument: bool = False) -> str:
        array = node.find(CORE + "array")
        if array is not None:
            text = f"{'Iterable' if is_argument else 'List'}[{self.type_of(array, is_argument)}]"
        else:
            text = self.named_type(node.findall(CORE + "type")[0].attrib["name"], is_argument)
        is_optional = node.get("nullable") == "1" and (is_argument or array is None)
        return f"Optional[{text}]" if is_optional else text

    def parameters(self, function: Element, given: List[Element]) -> List[str]:
        texts, has_default = [], True
        for node in reversed(given):
            name = name_of(node)
            has_default &= (node.get("nullable") == "1" or name in DEFAULTS
                            or f"{function.get(SYMBOL)}.{name}" in DEFAULTS)
            texts.append(f"{name}: {self.type_of(node, True)}{' = ...' * has_default}")
        texts.reverse()
        names = [name_of(node) for node in given]
        if any(name_of(node) == "options" and node.get("nullable") for node in given):
            texts += ["*"] + [f"{text} = ..." for text in OPTIONS
                              if text.partition(":")[0] not in names]
        return texts

    def function(self, node: Element, name: str, first: List[str], result: str = "") -> str:
        declared = node.findall(f"{CORE}parameters/{CORE}parameter")
        hidden = {child.get(key) for child in node.iter() for key in ("length", "destroy")}
        shown = [parameter for i, parameter in enumerate(declared) if str(i) not in hidden]
        given = [parameter for parameter in shown if parameter.get("direction") != "out"]
        outputs = node.findall(CORE + "return-value") + [p for p in shown if p not in given]
        results = [text for text in map(self.type_of, outputs) if text != "None"] or ["None"]
        result = result or (results[0] if len(results) == 1 else f"Tuple[{', '.join(results)}]")
        return f"def {name}({', '.join(first + self.parameters(node, given))}) -> {result}: ..."

    def fields(self, record: Element) -> List[str]:
        fields = [node for node in record.findall(CORE + "field") if node.get("readable") != "0"]
        members = [f"{name_of(node)}: {self.type_of(node)}" for node in fields]
        if fields and all(node.get("writable") for node in fields):
            given = ", ".join(f"{name_of(node)}: {self.type_of(node, True)} = ..."
                              for node in fields)
            members.append(f"def __init__(self, {given}) -> None: ...")
        return members

    def record(self, record: Element) -> str:
        definition = self.classes.pop(name_of(record), None)
        written = {getattr(node, "name", None) for node in definition.body} if definition else set()
        members = self.fields(record)
        is_opaque = not members
        for node in record:
            if not node.get(SYMBOL) or not is_bound(node) or name_of(node) in written:
                continue
            if node.tag == CORE + "method":
                members.append(self.function(node, name_of(node), ["self"]))
                continue
            members.append("@staticmethod\n" + self.function(node, name_of(node), []))
            if name_of(node) == "new" and is_opaque and "__new__" not in written:
                members.append(self.function(node, "__init__", ["self"], "None"))
        return write_class(name_of(record), members + python_members(definition))

    def write(self) -> str:
        parts = [HEADER, "" if self.namespace.get("name") == "Cpml" else CORE_IMPORTS]
        for name, members in self.enums.items():
            parts.append(write_class(f"{name}(int)", [f"{key.upper()}: {name}" for key in members]))
        for node in filter(is_bound, self.namespace):
            if node.tag == CORE + "record":
                parts.append(self.record(node))
            elif node.tag == CORE + "function":
                parts.append(self.function(node, name_of(node), []) + "\n")
            elif node.tag == CORE + "constant":
                parts.append(f"{name_of(node)}: {self.type_of(node)}\n")
        for name, definition in self.classes.items():
            bases = ", ".join(map(ast.unparse, definition.bases))
            parts.append(write_class(f"{name}({bases})", python_members(definition)))
        return "".join(parts)


def main(source: str, target: str) -> None:
    namespace = ElementTree.parse(source).findall(CORE + "namespace")[0]
    Path(target).write_text(Stubs(namespace).write(), "utf-8")


if __name__ == "__main__":
    main(*sys.argv[1:])
