# SPDX-License-Identifier: LGPL-2.1-or-later
"""Usage: make-table.py NAMESPACE.gir NAMESPACE.json

Describes a namespace as Python sees it, for the overrides and their stubs. PyGObject has no public
way to ask a typelib for signatures, and its private one changes between releases.

A type is a name such as "gdouble", "callback" or "Cpml.Pair"; or, for an array, an object with the
type of its "items" and its fixed "size", which is -1 if it has none.
"""

import json
import keyword
import runpy
import sys
from pathlib import Path
from typing import Any, Dict, List
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

CORE = "{http://www.gtk.org/introspection/core/1.0}"
SYMBOL = "{http://www.gtk.org/introspection/c/1.0}identifier"
CALLABLES = (CORE + "function", CORE + "method", CORE + "constructor")
RULES = runpy.run_path(str(Path(__file__).parent / "_cpml/defaults.py"))

ALIASES = {"Cpml.Vector": "Cpml.Pair"}
Entry = Dict[str, Any]


def name_of(node: Element) -> str:
    name = node.get("shadows") or node.attrib["name"]
    return name + "_" if keyword.iskeyword(name) else name


def is_bound(node: Element) -> bool:
    return node.get("introspectable") != "0" and "shadowed-by" not in node.attrib


class Table:
    def __init__(self, namespace: Element) -> None:
        self.namespace = namespace

    def declared(self, tag: str) -> List[Element]:
        return [node for node in self.namespace.findall(CORE + tag) if is_bound(node)]

    def type_of(self, node: Element) -> Any:
        array = node.find(CORE + "array")
        if array is not None:
            return {"items": self.type_of(array), "size": int(array.get("fixed-size", -1))}
        if "scope" in node.attrib:
            return "callback"
        name = node.findall(CORE + "type")[0].attrib["name"]
        if name[0].isupper() and "." not in name:
            name = f"{self.namespace.get('name')}.{name}"
        return ALIASES.get(name, name)

    def value(self, node: Element) -> Entry:
        return {"type": self.type_of(node), "is_nullable": node.get("nullable") == "1"}

    def parameter(self, symbol: str, node: Element) -> Entry:
        name = name_of(node)
        entry: Entry = {"name": name, **self.value(node)}
        default = RULES["DEFAULTS"].get(f"{symbol}.{name}", RULES["DEFAULTS"].get(name))
        if entry["is_nullable"] or default is not None:
            entry["default"] = None if entry["is_nullable"] else default
        return entry

    def function(self, node: Element) -> Entry:
        """Python passes no results, lengths of arrays or destroy functions."""
        symbol = node.attrib[SYMBOL]
        declared = node.findall(f"{CORE}parameters/{CORE}parameter")
        hidden = {child.get(key) for child in node.iter() for key in ("length", "destroy")}
        shown = [parameter for i, parameter in enumerate(declared) if str(i) not in hidden]
        outputs = [parameter for parameter in shown if parameter.get("direction") == "out"]
        results = map(self.value, node.findall(CORE + "return-value") + outputs)
        entry: Entry = {
            "symbol": symbol,
            "is_method": node.tag == CORE + "method",
            "parameters": [self.parameter(symbol, given) for given in shown
                           if given not in outputs],
            "results": [result for result in results if result["type"] != "none"],
        }
        if symbol in RULES["FILLING"]:
            entry["fills"] = {"position": shown.index(outputs[0]),
                              **self.parameter(symbol, outputs[0])}
        return entry

    def functions(self, owner: Element) -> Dict[str, Entry]:
        return {name_of(node): self.function(node) for node in owner
                if node.tag in CALLABLES and is_bound(node)}

    def record(self, node: Element) -> Entry:
        fields = [{"name": name_of(field), "type": self.type_of(field),
                   "is_readable": field.get("readable") != "0",
                   "is_writable": field.get("writable") == "1"}
                  for field in node.findall(CORE + "field")]
        return {"fields": fields, "functions": self.functions(node)}

    def enum(self, node: Element) -> Entry:
        return {"members": [member.attrib["name"] for member in node.findall(CORE + "member")],
                "functions": self.functions(node)}

    def write(self) -> Entry:
        enums = self.declared("enumeration") + self.declared("bitfield")
        return {
            "namespace": self.namespace.get("name"),
            "constants": {name_of(node): self.type_of(node) for node in self.declared("constant")},
            "enums": {name_of(node): self.enum(node) for node in enums},
            "records": {name_of(node): self.record(node) for node in self.declared("record")},
            "functions": self.functions(self.namespace),
        }


def main(source: str, target: str) -> None:
    namespace = ElementTree.parse(source).findall(CORE + "namespace")[0]
    Path(target).write_text(json.dumps(Table(namespace).write()), "utf-8")


if __name__ == "__main__":
    main(*sys.argv[1:])
