# SPDX-License-Identifier: LGPL-2.1-or-later
"""What the introspection data cannot say. Plain data, which make-table.py reads too."""

import math
from typing import Any, Dict

# Arguments that may be left out besides the nullable ones, by name or by "symbol.name".
DEFAULTS: Dict[str, Any] = {
    "cpml_drawing_dogbone.is_pocket": False,
    "cpml_drawing_hatch.angle": 0,
    "cpml_drawing_kerf.gap": -1,
    "cpml_drawing_sort.flags": 0,
    "cpml_drawing_stroke.flags": 0,
    "cpml_measure_contains.rule": "winding",
    "cpml_measure_relate.rule": "winding",
    "cpml_options_set_dash.offset": 0,
    "cpml_path_contains.rule": "winding",
    "cpml_path_find_face_around.gap": 0,
    "cpml_path_find_faces.gap": 0,
    "cpml_path_fit_points.corner_angle": math.pi / 3,
    "cpml_path_join_groups.flags": 0,
    "cpml_path_sort.flags": 0,
    "cpml_path_sort_groups.flags": 0,
    "decimals": -1,
    "has_sheet": False,
    "is_closed": False,
    "opacity": 1,
    "side": "inside",
    "weld": "by_color",
}

# These change their `vector`, and the change to one made from a tuple would be lost.
IN_PLACE = ("cpml_vector_normal", "cpml_vector_set_length", "cpml_vector_transform")

# Scripts for CPML 0.9.4 pass these the struct to fill, in its place among the arguments.
FILLING = ("cpml_curve_put_pair_at_time", "cpml_curve_put_vector_at_time",
           "cpml_segment_put_extents", "cpml_segment_put_pair_at", "cpml_segment_put_vector_at",
           "cpml_vector_from_angle")

# All that a Cpml.Options holds besides its progress function.
SETTINGS = ("tolerance", "fill_rule", "line_width", "line_join", "line_cap", "miter_limit",
            "keep_arcs", "dash", "dash_offset", "profile_unit")
