# SPDX-License-Identifier: LGPL-2.1-or-later
"""Usage: make-vapi.py SCANNED.gir OUTPUT.vapi

Writes the Vala binding of a library from the scanner's description of it. vapigen cannot: it makes
a class of every boxed struct, and drops what is skipped for the sake of garbage collectors, such
as the walk over a path in place. Here a record with fields is a struct, and any other is a class.
"""

import sys
from collections.abc import Iterable, Iterator
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

CORE = "{http://www.gtk.org/introspection/core/1.0}"
C = "{http://www.gtk.org/introspection/c/1.0}"
GLIB = "{http://www.gtk.org/introspection/glib/1.0}"
CALLABLES = (CORE + "function", CORE + "method", CORE + "constructor")

TYPES = {
    "none": "void",
    "gboolean": "bool",
    "gdouble": "double",
    "gint": "int",
    "guint": "uint",
    "gsize": "size_t",
    "utf8": "string",
    "filename": "string",
    "cairo_path_data_t": "Cairo.PathData",
    "cairo_text_extents_t": "Cairo.TextExtents",
}
# Structs that C passes by address. Those that a function may change are `ref` in Vala.
CHANGEABLE = {"Pair", "Vector", "Segment", "Primitive", "PrimitiveIter", "SubpathIter",
              "Cairo.PathData"}

# Vala frees, counts references and copies structs by itself.
MEMORY_FUNCTIONS = {"free", "ref", "unref", "dup", "deep_dup", "destroy", "destroy_all"}
LEFT_OUT = {
    # Stand-ins for what Vala can call directly.
    "cpml_pair_new",
    "cpml_path_dup_segments",
    "cpml_path_warp_xy",
    "cpml_segment_dup_primitives",
    # They fill an array of unchecked size; cpml_primitive_put_intersections() does their job.
    "cpml_curve_intersection",
    "cpml_curve_intersection_with_arc",
    "cpml_curve_intersection_with_line",
    "cpml_error_quark",
    "cpml_options_get_progress",
}

PATH_CLASS = (
    'cname = "cairo_path_t", type_id = "cpml_path_get_type ()", '
    'copy_function = "g_boxed_copy", free_function = "g_boxed_free"'
)
# A constructor with a body in a vapi must chain up to one in C.
PAIR_CONSTRUCTOR = [
    '[CCode (cname = "cpml_pair_copy")] public Pair.from_pair (Pair src);',
    '[CCode (cname = "_vala_cpml_pair_init")]',
    "public Pair (double x, double y) { this.from_pair ({x, y}); }",
]


def child(node: Element, tag: str) -> Element:
    found = node.find(CORE + tag)
    if found is None:
        sys.exit(f"{node.tag} {node.get('name')} has no {tag}")
    return found


def is_set(node: Element, key: str) -> bool:
    return node.get(key) == "1"


def is_owned(value: Element) -> bool:
    return value.get("transfer-ownership", "none") != "none"


def c_type(value: Element) -> str:
    return child(value, "type").get(C + "type", "")


def type_name(value: Element, path_class: str = "Cairo.Path") -> str:
    """Any cairo path may go in, and what comes out has the methods of Cpml.Path."""
    array = value.find(CORE + "array")
    if array is not None:
        return type_name(array, path_class) + "[]"
    name = child(value, "type").get("name") or c_type(value).removeprefix("const ").rstrip("*")
    if name == "cairo.Path":
        return path_class
    return TYPES.get(name, name.removeprefix("Cpml.").replace("cairo.", "Cairo."))


def nullable(value: Element) -> str:
    return "?" if is_set(value, "nullable") else ""


def ccode(attributes: Iterable[str]) -> str:
    text = ", ".join(attributes)
    return f"[CCode ({text})] " if text else ""


class Signature:
    """A C function's parameters, less those that Vala passes unseen: lengths and closures."""

    def __init__(self, function: Element, first_is_instance: bool = False) -> None:
        self.function = function
        self.result = child(function, "return-value")
        self.in_c = function.findall(f"{CORE}parameters/{CORE}parameter")
        unseen = {array.get("length") for array in function.iter(CORE + "array")}
        unseen |= {node.get(key) for node in self.in_c for key in ("closure", "destroy")}
        if first_is_instance:
            unseen.add("0")
        self.seen = [index for index in range(len(self.in_c)) if str(index) not in unseen]

    def array_attributes(self, value: Element) -> list[str]:
        array = value.find(CORE + "array")
        if array is None:
            return []
        if "fixed-size" in array.attrib:
            return ["array_length = false"]
        if "length" not in array.attrib:
            return ["array_length = false", "array_null_terminated = true"]
        # Vala numbers the parameters it sees from 1; a fraction puts another between two of them.
        index = int(array.attrib["length"])
        n_before = sum(seen < index for seen in self.seen)
        return ['array_length_type = "size_t"', f"array_length_pos = {n_before}.{index + 1:02}"]

    def parameter(self, value: Element, may_default: bool) -> str:
        attributes = self.array_attributes(value)
        array = value.find(CORE + "array")
        kind, name = type_name(value), value.attrib["name"]
        if array is not None and "fixed-size" in array.attrib:
            kind, name = type_name(array), f"{name}[{array.get('fixed-size')}]"
        elif array is not None and is_set(value, "caller-allocates"):
            pass  # the caller's array is filled, and not replaced
        elif value.get("direction") == "out":
            kind = "out " + kind
        elif kind == "Cairo.Path[]":
            kind = "(unowned Cairo.Path)[]"
            attributes.append('type = "const cairo_path_t * const *"')
        elif kind == "string[]":
            kind += nullable(value)
            attributes.append('type = "const char * const *"')
        elif kind in CHANGEABLE and not c_type(value).startswith("const"):
            kind = "ref " + kind
        else:
            kind = ("owned " if "destroy" in value.attrib else "") + kind + nullable(value)
            if self.function.tag == CORE + "callback" and c_type(value).startswith("const"):
                attributes.append(f'type = "{c_type(value)}"')
        default = " = null" if may_default and not kind.startswith("ref ") else ""
        return f"{ccode(attributes)}{kind} {name}{default}"

    def parameters(self) -> str:
        """What may be NULL at the end of the list may be left out."""
        texts: list[str] = []
        may_default = self.function.tag != CORE + "callback"
        for index in reversed(self.seen):
            value = self.in_c[index]
            may_default &= is_set(value, "nullable") or is_set(value, "optional")
            texts.insert(0, self.parameter(value, may_default))
        throws = " throws GLib.Error" if is_set(self.function, "throws") else ""
        return f"({', '.join(texts)}){throws}"

    def result_type(self) -> str:
        if self.function.tag == CORE + "callback":
            return type_name(self.result) + nullable(self.result)
        kind = type_name(self.result, "Path")
        # A function that can fail returns NULL only then, and Vala takes the error instead.
        mark = "" if is_set(self.function, "throws") else nullable(self.result)
        is_pointer = kind.endswith("[]") or c_type(self.result).endswith("*")
        if is_pointer and not is_owned(self.result):
            return f"unowned {kind}{'?' if kind in CHANGEABLE else mark}"
        return kind + mark


def fills_fixed_array(function: Element) -> bool:
    """Each of these has a cpml_*_dup_*() beside it, which returns an array of the right length."""
    query = f".//{CORE}parameter[@caller-allocates='1']/{CORE}array[@fixed-size]"
    return function.find(query) is not None


def bound_functions(owner: Element) -> list[Element]:
    return [
        node
        for node in owner
        if node.tag in CALLABLES
        and "moved-to" not in node.attrib
        and node.attrib["name"].removeprefix("path_") not in MEMORY_FUNCTIONS
        and node.get(C + "identifier") not in LEFT_OUT
        and not fills_fixed_array(node)
    ]


def declare(function: Element, name: str, first_is_instance: bool = False, more: str = "") -> str:
    signature = Signature(function, first_is_instance)
    attributes = [f'cname = "{function.get(C + "identifier")}"']
    attributes += signature.array_attributes(signature.result) + ([more] if more else [])
    if function.tag == CORE + "constructor":
        suffix = name.removeprefix("new").replace("_", ".", 1)
        head = type_name(signature.result) + suffix
    else:
        is_static = function.tag == CORE + "function" and not first_is_instance
        head = f"{'static ' if is_static else ''}{signature.result_type()} {name}"
    return f"{ccode(attributes)}public {head} {signature.parameters()};"


def block(attributes: Iterable[str], head: str, members: Iterable[str]) -> list[str]:
    return [ccode(attributes).strip(), head + " {", *("\t" + line for line in members), "}"]


def field(node: Element) -> str:
    name, array = node.attrib["name"], node.find(CORE + "array")
    if array is not None:
        return f"public {type_name(array)} {name}[{array.get('fixed-size')}];"
    kind = type_name(node)
    if c_type(node).endswith("*"):
        kind = f"{kind}*" if kind in CHANGEABLE else f"unowned {kind}?"
    return f"public {kind} {name};"


def type_id(node: Element) -> str:
    get_type = node.get(GLIB + "get-type")
    return f'type_id = "{get_type} ()"' if get_type else "has_type_id = false"


def gather(functions: list[Element], prefix: str, owner: str) -> Iterator[str]:
    """The functions with a prefix, as members of a type: methods, if they take it first."""
    for function in functions:
        name = function.attrib["name"]
        if name.startswith(prefix):
            first = [type_name(value) for value in Signature(function).in_c[:1]]
            is_method = function.tag == CORE + "function" and first == [owner]
            yield declare(function, name.removeprefix(prefix), is_method)


def record(node: Element, header: str) -> list[str]:
    name = node.attrib["name"]
    members = list(gather(bound_functions(node), "", name))
    fields = [field(member) for member in node.findall(CORE + "field")]
    attributes = [header, type_id(node)]
    if fields:
        attributes += ["has_copy_function = false", "has_destroy_function = false"]
        constructor = PAIR_CONSTRUCTOR if name == "Pair" else []
        return block(attributes, f"public struct {name}", fields + constructor + members)
    for method in node.findall(CORE + "method"):
        if method.get("name") in ("ref", "unref", "free"):
            attributes.append(f'{method.get("name")}_function = "{method.get(C + "identifier")}"')
    return block(attributes, f"[Compact] public class {name}", members)


def enumeration(node: Element, header: str) -> list[str]:
    kind = "errordomain" if GLIB + "error-domain" in node.attrib else "enum"
    flags = "[Flags] " if node.tag == CORE + "bitfield" else ""
    values = [
        f'[CCode (cname = "{member.get(C + "identifier")}")] {member.attrib["name"].upper()}'
        for member in node.findall(CORE + "member")
    ]
    members = [value + "," for value in values[:-1]] + [values[-1] + ";"]
    members += gather(bound_functions(node), "", node.attrib["name"])
    return block([header, type_id(node)], f"{flags}public {kind} {node.get('name')}", members)


def namespace_members(namespace: Element, header: str) -> Iterator[str]:
    functions = bound_functions(namespace)
    if namespace.get("name") == "Cpml":
        methods = gather(functions, "path_", "Cairo.Path")
        yield from block([header, PATH_CLASS], "[Compact] public class Path : Cairo.Path", methods)
        methods = gather(functions, "vector_", "Vector")
        attributes = [header, 'type_id = "cpml_pair_get_type ()"']
        yield from block(attributes, "public struct Vector : Pair", methods)
    for node in namespace:
        name = node.get("name")
        if node.tag == CORE + "record":
            yield from record(node, header)
        elif node.tag in (CORE + "enumeration", CORE + "bitfield"):
            yield from enumeration(node, header)
        elif node.tag == CORE + "callback" and name != "WarpXYFunc":
            signature = Signature(node)
            head = f"{ccode([header])}public delegate {signature.result_type()} {name}"
            yield f"{head} {signature.parameters()};"
        elif node.tag == CORE + "constant":
            yield f"{ccode([header])}public const {type_name(node)} {name};"
    for function in functions:
        yield declare(function, function.attrib["name"], more=header)


def main(source: str, target: str) -> None:
    root = ElementTree.parse(source).getroot()
    header = f'cheader_filename = "{root.findall(C + "include")[0].get("name")}"'
    members = namespace_members(child(root, "namespace"), header)
    lines = block(['cprefix = "Cpml"', 'lower_case_cprefix = "cpml_"'], "namespace Cpml", members)
    with open(target, "w", encoding="utf-8") as output:
        output.write("/* Generated by make-vapi.py; see the C reference for each cname. */\n")
        output.write("\n".join(lines) + "\n")


if __name__ == "__main__":
    main(*sys.argv[1:])
