# SPDX-License-Identifier: LGPL-2.1-or-later
"""Usage: complete-gir.py SCANNED.gir COMPLETE.gir

Adds to the scanner's output what annotations cannot say:

- Pointers in the classic views are hidden, and members that size an array are read-only.
- The control points of a Bézier curve are described as eight numbers.
- Two calls have the form that they had in the typelib of CPML 0.9.4.
- Cpml.Path and Cpml.Matrix are cairo_path_t and cairo_matrix_t as ordinary records, for bindings
  that cannot pass cairo's own (gjs 1.74). Each function on those types is described a second time
  in their terms. Both descriptions call the same C symbol, so there are no wrappers to maintain.
"""

import copy
import sys
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

CORE = "{http://www.gtk.org/introspection/core/1.0}"
C = "{http://www.gtk.org/introspection/c/1.0}"
GLIB = "{http://www.gtk.org/introspection/glib/1.0}"

HIDDEN_FIELDS = {"Segment": ("path", "data"), "Primitive": ("segment", "org", "data")}
READ_ONLY_FIELDS = {"Segment": ("num_data",), "Bezier": ("points",)}
STAND_INS = {"cairo.Path": "Path", "cairo.Matrix": "Matrix"}

# Members of other types that take or give a path, by their names as members of Cpml.Path.
PATH_MEMBERS = {
    "cpml_bezier_to_path": "from_bezier",
    "cpml_builder_to_path": "from_builder",
    "cpml_ellipse_to_path": "from_ellipse",
    "cpml_measure_crop": "from_crop",
    "cpml_measure_new": "measure",
    "cpml_measure_slice": "from_slice",
    "cpml_path_copy": "convert",  # bindings take "copy" for the boxed copy, with no arguments
    "cpml_spiral_to_path": "from_spiral",
    "cpml_spline_to_path": "from_spline",
}
# These stay with the builder, by their names without "_path".
BUILDER_MEMBERS = ("cpml_builder_append_path", "cpml_builder_extend_path")
CALLABLES = (CORE + "function", CORE + "method", CORE + "constructor")


def find(node: Element, query: str) -> Element:
    found = node.find(query)
    if found is None:
        sys.exit(f"{node.tag} {node.get('name')} has no {query}")
    return found


def protect_fields(namespace: Element) -> None:
    for record in namespace.findall(CORE + "record"):
        hidden = HIDDEN_FIELDS.get(record.attrib["name"], ())
        read_only = READ_ONLY_FIELDS.get(record.attrib["name"], ())
        for field in record.findall(CORE + "field"):
            if field.get("name") in hidden:
                # As a number, because PyGObject writes to a pointer even if it is read-only.
                field.attrib = {"name": field.attrib["name"], "readable": "0", "private": "1"}
                find(field, CORE + "type").attrib = {"name": "guintptr", C + "type": "guintptr"}
            elif field.get("name") in read_only:
                field.attrib.pop("writable", None)


def flatten_control_points(namespace: Element) -> None:
    """PyGObject reads garbage from a member that is an array of structs, but can read numbers."""
    bezier = find(namespace, f"{CORE}record[@name='Bezier']")
    array = find(bezier, f"{CORE}field[@name='points']/{CORE}array")
    array.set("fixed-size", str(2 * int(array.attrib["fixed-size"])))
    array[0].attrib = {"name": "gdouble", C + "type": "double"}


def check_struct_arrays(namespace: Element) -> None:
    """With (transfer full), PyGObject frees each struct of an array as if it were a block."""
    records = {record.get("name") for record in namespace.findall(CORE + "record")} | {"Vector"}
    for _, function in list_bound_functions(namespace):
        for value in function.iterfind(".//*[@transfer-ownership='full']"):
            item = value.find(f"{CORE}array[@length]/{CORE}type")
            if item is not None and item.get("name") in records:
                sys.exit(f"{function.get(C + 'identifier')}: annotate (transfer container)")


def uses(function: Element, type_name: str) -> bool:
    return any(node.get("name") == type_name for node in function.iter(CORE + "type"))


def bound_name(function: Element) -> str:
    return function.get("shadows", function.attrib["name"])


def restate(function: Element, name: str) -> Element:
    """A copy of the function under another name, on the stand-in types."""
    twin = copy.deepcopy(function)
    twin.set("name", name)
    twin.attrib.pop("shadows", None)
    for node in twin.iter(CORE + "type"):
        if node.get("name") in STAND_INS:
            node.set("name", STAND_INS[node.attrib["name"]])
    return twin


def shift_indices(function: Element, step: int) -> None:
    """Parameters refer to each other by position, and the instance is not counted."""
    for node in function.iter():
        for key in ("length", "closure", "destroy"):
            if key in node.attrib:
                node.set(key, str(int(node.attrib[key]) + step))


def make_path_member(function: Element) -> Element:
    """A method if the first argument is a path, and otherwise a static function."""
    name = PATH_MEMBERS.get(function.attrib[C + "identifier"])
    if name is None:
        prefix, _, name = bound_name(function).partition("_")
        if prefix != "path":
            sys.exit(f"{function.get(C + 'identifier')} needs a name in PATH_MEMBERS")

    member = restate(function, name)
    first = find(member, CORE + "parameters")[0]
    if first.tag == CORE + "instance-parameter":
        first.tag = CORE + "parameter"
        shift_indices(member, 1)
    member.tag = CORE + "function"
    if first.find(CORE + "type[@name='Path']") is not None:
        first.tag = CORE + "instance-parameter"
        shift_indices(member, -1)
        member.tag = CORE + "method"
    return member


def list_bound_functions(namespace: Element) -> list[tuple[Element, Element]]:
    return [
        (owner, node)
        for owner in [namespace] + namespace.findall(CORE + "record")
        for node in owner
        if node.tag in CALLABLES
        and node.get("introspectable") != "0"
        and not {"shadowed-by", "moved-to"} & set(node.attrib)
    ]


def add_record(namespace: Element, name: str, c_type: str, text: str) -> Element:
    record = ElementTree.SubElement(namespace, CORE + "record", {"name": name, C + "type": c_type})
    doc = ElementTree.SubElement(record, CORE + "doc", filename="cpml/cpml-bindings.h", line="1")
    doc.text = text
    return record


def add_stand_ins(namespace: Element) -> None:
    functions = list_bound_functions(namespace)

    matrix = add_record(namespace, "Matrix", "cairo_matrix_t", "A cairo matrix, as a plain record.")
    for name in ("xx", "yx", "xy", "yy", "x0", "y0"):
        field = ElementTree.SubElement(matrix, CORE + "field", name=name, writable="1")
        ElementTree.SubElement(field, CORE + "type", {"name": "gdouble", C + "type": "double"})

    path = add_record(namespace, "Path", "cairo_path_t", "A cairo path, as a boxed type.")
    path.set(GLIB + "type-name", "CpmlPath")
    path.set(GLIB + "get-type", "cpml_path_get_type")

    for owner, function in functions:
        if function.get(C + "identifier") in BUILDER_MEMBERS:
            owner.append(restate(function, bound_name(function).removesuffix("_path")))
        elif uses(function, "cairo.Path"):
            path.append(make_path_member(function))
        elif uses(function, "cairo.Matrix"):
            owner.append(restate(function, bound_name(function) + "_by"))


def find_function(namespace: Element, symbol: str) -> Element:
    return find(namespace, f"{CORE}record/*[@{C}identifier='{symbol}']")


def take_path_by_address(namespace: Element) -> Element:
    """Scripts give Segment.from_cairo() a bare pointer. Returns the typed form, for Python."""
    method = find_function(namespace, "cpml_segment_from_cairo")
    typed = copy.deepcopy(method)
    typed.set("name", "from_cairo_path")
    find(method, f".//{CORE}parameter/{CORE}type").set("name", "gpointer")
    return typed


def add_returning_extents_copy(namespace: Element) -> None:
    """Beside the method, which fills the extents that it is called on."""
    function = copy.deepcopy(find_function(namespace, "cpml_extents_copy"))
    function.tag = CORE + "function"
    function.set("name", "extents_copy")
    first = find(function, CORE + "parameters")[0]
    first.tag = CORE + "parameter"
    first.attrib.update({"direction": "out", "caller-allocates": "1"})
    namespace.append(function)


def main(source: str, target: str) -> None:
    for _, (prefix, uri) in ElementTree.iterparse(source, events=["start-ns"]):
        ElementTree.register_namespace(prefix, uri)
    tree = ElementTree.parse(source)
    namespace = find(tree.getroot(), CORE + "namespace")
    check_struct_arrays(namespace)
    protect_fields(namespace)
    flatten_control_points(namespace)
    from_cairo_path = take_path_by_address(namespace)
    add_stand_ins(namespace)
    find(namespace, f"{CORE}record[@name='Segment']").append(from_cairo_path)
    add_returning_extents_copy(namespace)
    tree.write(target, encoding="utf-8", xml_declaration=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
