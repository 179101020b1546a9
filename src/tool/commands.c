/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "tool/commands.h"

#include "tool/operations.h"
#include "tool/reports.h"

#include <string.h>

const Command all_commands[] = {
    {
        .name = "offset",
        .operands = {{"DISTANCE", OPERAND_NUMBER}},
        .groups = GROUP_JOIN | GROUP_ARCS,
        .look = LOOK_LINE,
        .make = make_offset,
        .summary = "the parallel of a path",
        .details = "With y pointing down, a positive distance is to the right of the direction of\n"
                   "travel. Loops, where the path bends more tightly than that, are kept.",
        .examples = {"offset 5 'M0,0 C40,-60 80,60 120,0'",
                     "offset -2 --join round --text Hi -o hi.svg"},
    },
    {
        .name = "stroke",
        .groups = GROUP_PEN | GROUP_JOIN | GROUP_DASH | GROUP_DASH_OFFSET | GROUP_ARCS,
        .look = LOOK_FILLED,
        .make = make_stroke,
        .summary = "the outline of what a pen paints",
        .details = "Fill the result by the nonzero rule; it may overlap itself.",
        .examples = {"stroke --width 4 --text Hello -o hello.png",
                     "stroke -w 6 --cap round --dash 20,10 'M0,0 H100'"},
    },
    {
        .name = "dash",
        .operands = {{"ON,OFF,...", OPERAND_DASHES}},
        .groups = GROUP_DASH_OFFSET | GROUP_ARCS,
        .look = LOOK_LINE,
        .make = make_dash,
        .summary = "cut a path into dashes",
        .details = "The pattern starts afresh on each subpath.",
        .examples = {"dash 10,5 --dash-offset -2 'M0,0 H100'"},
    },
    {
        .name = "flatten",
        .make = make_flatten,
        .summary = "replace curves and arcs by lines",
        .examples = {"flatten --tolerance 0.1 'M0,0 Q50,100 100,0'"},
    },
    {
        .name = "transform",
        .groups = GROUP_TRANSFORM | GROUP_ARCS,
        .make = make_transform,
        .summary = "move, scale, turn or shear a path",
        .details = "The steps apply from left to right, and may be repeated.",
        .examples = {"transform --scale 1,-1 --rotate 90 --translate -5,0 'M0,0 H10 V5'"},
    },
    {
        .name = "reverse",
        .groups = GROUP_ARCS,
        .make = make_reverse,
        .summary = "run a path backwards",
        .examples = {"reverse 'M0,0 H10 V5'"},
    },
    {
        .name = "slice",
        .operands = {{"START", OPERAND_POSITION}, {"END", OPERAND_POSITION}},
        .groups = GROUP_ARCS,
        .look = LOOK_LINE,
        .make = make_slice,
        .summary = "the part between two distances",
        .details = "Each is a distance along the path or a percentage of its length. On a closed\n"
                   "path, an END before START wraps round.",
        .examples = {"slice 10 75% 'M0,0 H100 V100'"},
    },
    {
        .name = "convert",
        .groups = GROUP_ARCS,
        .make = make_copy,
        .summary = "write a path in absolute coordinates, or as a picture",
        .examples = {"convert 'm1,1 h10 v10 z'",
                     "convert --text Hello --font serif:bold -o hello.pdf"},
    },
    {
        .name = "info",
        .report = report_info,
        .summary = "counts, extents, length, area and centroid",
        .details =
            "The area is positive for a path that runs clockwise with y pointing down. Open\n"
            "subpaths count as closed for it and for the centroid.",
        .examples = {"info 'M0,0 H40 V30 Z'"},
    },
    {
        .name = "length",
        .report = report_length,
        .summary = "the length alone",
        .examples = {"length 'M0,0 A50,50 0 0 1 100,0'"},
    },
    {
        .name = "point",
        .operands = {{"DISTANCE", OPERAND_POSITION}},
        .report = report_point,
        .summary = "the point, tangent and curvature at a distance",
        .details =
            "DISTANCE runs along the path from its start, and may be a percentage of its length.",
        .examples = {"point 50% 'M0,0 A50,50 0 0 1 100,0'"},
    },
    {
        .name = "sample",
        .operands = {{"COUNT", OPERAND_COUNT}},
        .report = report_samples,
        .summary = "evenly spaced points",
        .details = "Prints x and y, a point a line, from the start of the path to its end.",
        .examples = {"sample 5 'M0,0 Q50,100 100,0'"},
    },
    {
        .name = "closest",
        .operands = {{"X", OPERAND_NUMBER}, {"Y", OPERAND_NUMBER}},
        .report = report_closest,
        .summary = "the point of a path nearest to another",
        .details = "Prints the point, its distance from X Y, and how far along the path it is.",
        .examples = {"closest 30 -40 'M0,0 H100'"},
    },
    {
        .name = "contains",
        .operands = {{"X", OPERAND_NUMBER}, {"Y", OPERAND_NUMBER}},
        .groups = GROUP_FILL_RULE,
        .report = report_contains,
        .summary = "whether a point is inside the filled path",
        .details = "Prints the answer and the winding number. The exit code is 0 either way.",
        .examples = {"contains 5 5 --fill-rule evenodd 'M0,0 H10 V10 H0 Z'"},
    },
    {
        .name = "intersections",
        .max_inputs = 2,
        .report = report_intersections,
        .summary = "where two paths meet, or one meets itself",
        .details = "Prints a line for each: x, y, the distance along each path, and one of point,\n"
                   "overlap-start and overlap-end.",
        .examples = {"intersections 'M0,0 L10,10' 'M0,10 L10,0'",
                     "intersections 'M0,0 L10,10 V0 L0,10'"},
    },
    {
        .name = "render",
        .max_inputs = 2,
        .summary = "draw paths, or a command's input and result together",
        .details = "Put render before any command to see its result over its input, or the points\n"
                   "that it finds. Without -o or --format it writes SVG.",
        .examples = {"render offset 10 'M0,0 C40,-60 80,60 120,0' -c -o offset.png",
                     "render --text g --control-points -o g.png"},
    },
    {0},
};

const Command *command_find(const char *name)
{
    for (const Command *command = all_commands; command->name != NULL; command++)
        if (strcmp(command->name, name) == 0)
            return command;
    return NULL;
}

bool command_is_render(const Command *command)
{
    return strcmp(command->name, "render") == 0;
}

int command_n_operands(const Command *command)
{
    int n = 0;

    while (n < MAX_OPERANDS && command->operands[n].name != NULL)
        n++;
    return n;
}

unsigned command_groups(const Command *command, bool is_rendered)
{
    unsigned groups = command->groups | GROUP_COMMON;

    if (command->make != NULL)
        groups |= GROUP_PICTURE;
    if (is_rendered || command_is_render(command))
        groups |= GROUP_PICTURE | GROUP_RENDER;
    return groups;
}
