/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "tool/commands.h"

#include "tool/booleans.h"
#include "tool/drawing-operations.h"
#include "tool/operations.h"
#include "tool/reports.h"
#include "tool/smooth.h"

#include <string.h>

#define ABOUT_REGIONS                                                                              \
    "A path stands for what it fills, with open subpaths closed. The contours of the\n"            \
    "result do not cross, and both fill rules give the same shape."

const Command all_commands[] = {
    {
        .name = "offset",
        .operands = {{"DISTANCE", OPERAND_NUMBER}},
        .operands_option = "distances",
        .groups = GROUP_JOIN | GROUP_OFFSET | GROUP_PROFILE | GROUP_ARCS,
        .look = LOOK_LINE,
        .make = make_offset,
        .summary = "the parallel of a path",
        .details = "With y pointing down, a positive distance is to the right of the direction of\n"
                   "travel. Loops, where the path bends more tightly than that, are kept, unless\n"
                   "--trim is given: that leaves only what is DISTANCE away from all of the path,\n"
                   "and rounds the corners that would be bevelled.\n"
                   "Bare --distances are spaced evenly along each subpath; 30%:4 has its place.",
        .examples = {"offset 5 'M0,0 C40,-60 80,60 120,0'",
                     "offset -2 --join round --text Hi -o hi.svg",
                     "offset 2 --trim --join round 'M0,0 H10 V1 H20'",
                     "offset --distances 0,30%:8,-4 'M0,0 Q50,-60 100,0'"},
    },
    {
        .name = "stroke",
        .groups =
            GROUP_PEN | GROUP_PROFILE | GROUP_JOIN | GROUP_DASH | GROUP_DASH_OFFSET | GROUP_ARCS,
        .look = LOOK_FILLED,
        .make = make_stroke,
        .remake = remake_strokes,
        .summary = "the outline of what a pen paints",
        .details =
            "Fill the result by the nonzero rule; it may overlap itself, unless\n"
            "--remove-overlaps is given. In a document each stroke is outlined with its own\n"
            "pen and fills stay; with --width, every shape is traced at that width.\n"
            "--widths tapers each subpath. Bare widths are spaced evenly; 30%:4 has its place.",
        .examples = {"stroke --width 4 --text Hello -o hello.png",
                     "stroke -w 6 --cap round --dash 20,10 'M0,0 H100'",
                     "stroke -w 6 --remove-overlaps 'M0,0 L40,40 V0 L0,40'",
                     "stroke --widths 0,30%:8,0 --cap round 'M0,0 Q50,-60 100,0' -o leaf.svg"},
    },
    {
        .name = "sweep",
        .min_inputs = 2,
        .max_inputs = 2,
        .input_names = {"PATH", "NIB"},
        .is_tool_first = true,
        .fills_input = {false, true},
        .groups = GROUP_FILL_RULE | GROUP_ARCS,
        .look = LOOK_FILLED,
        .make = make_swept,
        .remake = remake_traced,
        .summary = "what a nib of any shape covers along a path",
        .details =
            "The origin of NIB runs along PATH, and NIB does not turn. It stands for what it\n"
            "fills; a bare segment is a broad pen.",
        .examples = {"sweep 'M-4,4 L4,-4' 'M0,0 C60,-80 -20,-80 40,0' -o loop.svg",
                     "sweep 'M-2,-1 H2 V1 H-2 Z' 'M0,0 L40,30 L80,0'"},
    },
    {
        .name = "union",
        .min_inputs = 2,
        .max_inputs = ANY_NUMBER,
        .fills_input = {true, true},
        .groups = GROUP_FILL_RULE | GROUP_ARCS,
        .look = LOOK_FILLED,
        .make = make_union,
        .remake = remake_union,
        .summary = "what is in any of the shapes",
        .details = ABOUT_REGIONS,
        .examples = {"union 'M0,0 H20 V20 H0 Z' 'M10,10 H30 V30 H10 Z'",
                     "union 'M0,0 H20 V20 H0 Z' 'M10,10 H30 V30 H10 Z' 'M20,20 H40 V40 H20 Z'",
                     "union --text Hi 'M0,-5 H110 V5 H0 Z' -o underlined.svg"},
    },
    {
        .name = "intersection",
        .min_inputs = 2,
        .max_inputs = ANY_NUMBER,
        .fills_input = {true, true},
        .groups = GROUP_FILL_RULE | GROUP_ARCS,
        .look = LOOK_FILLED,
        .make = make_intersection,
        .remake = remake_intersection,
        .summary = "what is in all of the shapes",
        .details = ABOUT_REGIONS,
        .examples = {"intersection 'M0,0 H20 V20 H0 Z' 'M10,10 H30 V30 H10 Z'",
                     "intersection --text Hi 'M0,-40 H110 V0 H0 Z' -o lower.svg"},
    },
    {
        .name = "difference",
        .min_inputs = 2,
        .max_inputs = ANY_NUMBER,
        .fills_input = {true, true},
        .groups = GROUP_FILL_RULE | GROUP_ARCS,
        .look = LOOK_FILLED,
        .make = make_difference,
        .remake = remake_difference,
        .summary = "what is in the first shape and in no other",
        .details = ABOUT_REGIONS,
        .examples = {"difference 'M0,0 H20 V20 H0 Z' 'M10,10 H30 V30 H10 Z'",
                     "difference 'M-10,-90 H120 V15 H-10 Z' --text Hi -o stencil.svg"},
    },
    {
        .name = "xor",
        .min_inputs = 2,
        .max_inputs = ANY_NUMBER,
        .fills_input = {true, true},
        .groups = GROUP_FILL_RULE | GROUP_ARCS,
        .look = LOOK_FILLED,
        .make = make_xor,
        .remake = remake_xor,
        .summary = "what is in just one of two shapes, or an odd number of more",
        .details = ABOUT_REGIONS,
        .examples = {"xor 'M0,0 H20 V20 H0 Z' 'M10,10 H30 V30 H10 Z'",
                     "xor --text Hi 'M0,-40 H110 V10 H0 Z' -o inverted.svg"},
    },
    {
        .name = "remove-overlaps",
        .fills_input = {true},
        .groups = GROUP_FILL_RULE | GROUP_ARCS,
        .look = LOOK_FILLED,
        .make = make_without_overlaps,
        .remake = remake_without_overlaps,
        .summary = "the outline of what a path fills",
        .details = ABOUT_REGIONS,
        .examples = {"remove-overlaps 'M0,0 H20 V20 H0 Z M10,10 H30 V30 H10 Z'"},
    },
    {
        .name = "grow",
        .operands = {{"DISTANCE", OPERAND_NUMBER}},
        .fills_input = {true},
        .groups = GROUP_JOIN | GROUP_FILL_RULE | GROUP_ARCS,
        .look = LOOK_FILLED,
        .make = make_grown,
        .remake = remake_grown,
        .summary = "make a shape fatter or, by a negative distance, thinner",
        .details = ABOUT_REGIONS
        "\nIn a document, shapes of one colour that touch become one part, and a stroked\n"
        "outline inside another of its colour is a hole. For a cutter, see kerf.",
        .examples = {"grow 3 --join round --text Hi -o bold.svg", "grow -2 'M0,0 H20 V20 H0 Z'",
                     "grow 0.1mm 'M0,0 H96 V96 H0 Z' -o cut.svg"},
    },
    {
        .name = "kerf",
        .operands = {{"WIDTH", OPERAND_SIZE}},
        .groups = GROUP_KERF | GROUP_GAP | GROUP_JOIN | GROUP_ARCS,
        .keeps_document = true,
        .make = make_kerfed,
        .remake = remake_kerfed,
        .summary = "make up for what a cutter takes away",
        .details =
            "Outlines move out by half of WIDTH and holes in, by nesting. Contours never merge.\n"
            "The cut lines are the stroked shapes with no fill or, if there are none, all shapes;\n"
            "the rest of a document stays as it is. Standard error tells what was found.",
        .examples = {"kerf 0.2mm 'M0,0 H96 V96 H0 Z M24,24 H72 V72 H24 Z' -o cut.dxf"},
    },
    {
        .name = "occlude",
        .groups = GROUP_ARCS,
        .make = make_copy,
        .remake = remake_occluded,
        .summary = "remove what fills hide, for a plotter",
        .details =
            "Only what no opaque fill above it hides is kept. Lines are cut along their centres.\n"
            "Path data has no fills, and stays as it is.",
        .examples = {"occlude '<svg><path d=\"M0,5 H30\" stroke=\"red\"/><circle cx=\"15\" "
                     "r=\"9\"/></svg>'"},
    },
    {
        .name = "sort",
        .groups = GROUP_SORT | GROUP_ARCS,
        .make = make_sorted,
        .remake = remake_sorted,
        .summary = "order the subpaths for short travel",
        .details =
            "Open subpaths may be reversed, and loops start at another node. A document is\n"
            "done pen by pen: each colour of each layer is one. With --holes-first, loose lines\n"
            "that form a loop are joined.",
        .examples = {"sort 'M0,0 H10 M0,20 H10 M0,10 H10'",
                     "sort --holes-first 'M0,0 H30 V30 H0 Z M10,10 H20 V20 H10 Z' -o cut.dxf"},
    },
    {
        .name = "clip",
        .min_inputs = 2,
        .max_inputs = 2,
        .fills_input = {false, true},
        .groups = GROUP_CLIP | GROUP_FILL_RULE | GROUP_ARCS,
        .look = LOOK_LINE,
        .make = make_clipped,
        .remake = remake_clipped,
        .summary = "the parts of a line inside or outside a shape",
        .details =
            "PATH is cut as a line, by what PATH2 fills. A stretch along the border is inside.",
        .examples = {"clip 'M0,-20 H110 M0,-40 H110 M0,-60 H110' --text Hi -o hatched.svg",
                     "clip --outside 'M-5,5 H15' 'M0,0 H10 V10 H0 Z'"},
    },
    {
        .name = "divide",
        .min_inputs = 2,
        .max_inputs = 2,
        .input_names = {"SHAPE", "LINES"},
        .fills_input = {true, false},
        .groups = GROUP_FILL_RULE | GROUP_ARCS,
        .make = make_divided,
        .remake = remake_divided,
        .summary = "cut a shape into parts, as a knife does",
        .details =
            "Each part is an outline and then its holes; in a document, an element. A cut that\n"
            "does not go right through leaves no trace.",
        .examples = {"divide 'M0,0 H30 V20 H0 Z' 'M10,-5 L20,25'",
                     "render divide --text Hi 'M-10,-30 Q50,-80 120,-20' -o cut.svg"},
    },
    {
        .name = "faces",
        .groups = GROUP_FACES | GROUP_GAP | GROUP_ARCS,
        .look = LOOK_LINE,
        .make = make_faces,
        .remake = remake_faces,
        .summary = "what the lines of a drawing enclose",
        .details =
            "Lines may be open, and cross anywhere. Each face is an outline and then its holes;\n"
            "in a document, an element. With --around, this is a paint bucket.",
        .examples = {"faces 'M0,10 H30 M0,20 H30 M10,0 V30 M20,0 V30'",
                     "faces --around 5,5 --gap 0.5 'M0.3,0 H10 V10 H0 V0.3'"},
    },
    {
        .name = "hatch",
        .operands = {{"SPACING", OPERAND_SPACING}},
        .fills_input = {true},
        .groups = GROUP_HATCH | GROUP_FILL_RULE | GROUP_ARCS,
        .look = LOOK_LINE,
        .make = make_hatching,
        .remake = remake_hatched,
        .summary = "fill a shape with lines",
        .details = "The lines lie at multiples of SPACING from the origin, and run back and forth.",
        .examples = {"hatch 3 --angle 45 --text Hi -o hatched.svg",
                     "hatch 0.5mm --concentric 'M0,0 H40 V20 H0 Z'"},
    },
    {
        .name = "dogbone",
        .operands = {{"RADIUS", OPERAND_SIZE}},
        .fills_input = {true},
        .groups = GROUP_FILL_RULE | GROUP_POCKET | GROUP_ARCS,
        .look = LOOK_FILLED,
        .make = make_dogbones,
        .remake = remake_dogbones,
        .summary = "clear a shape's inner corners for a round cutter",
        .details =
            "Each inner corner loses the disc that passes through it, centred on its bisector.\n"
            "Sharp or tightly rounded corners, and slots and holes that are narrower than the\n"
            "cutter, are widened until it reaches every point.",
        .examples = {"dogbone 1 --keep-arcs 'M0,0 H40 V40 H0 Z M10,10 V20 H20 V10 Z'"},
    },
    {
        .name = "hull",
        .groups = GROUP_ARCS,
        .make = make_hull,
        .remake = remake_whole,
        .summary = "the smallest convex shape round a path",
        .details = "Where the path's own curves are outermost, they stay curves.",
        .examples = {"hull --text Hi -o hull.svg", "hull 'M0,0 Q20,-30 40,0 L20,-5 V20'"},
    },
    {
        .name = "join",
        .operands = {{"GAP", OPERAND_SIZE}},
        .groups = GROUP_ARCS,
        .make = make_joined,
        .remake = remake_joined,
        .summary = "stitch loose pieces together",
        .details =
            "Ends within GAP are joined, in any order and direction. Loops are closed, doubled\n"
            "pieces are dropped, and a fork is taken the straightest way. In a document, the\n"
            "unfilled lines of each pen in each layer become one element.",
        .examples = {"join 0.01 'M0,0 H10 M10,10 V0 M10,10.001 H0 M0,0 V10'"},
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
        .name = "simplify",
        .groups = GROUP_LINES | GROUP_ARCS,
        .make = make_simplified,
        .summary = "refit a path with fewer pieces",
        .details =
            "Corners stay. Give a --tolerance above the noise in the points: the default is\n"
            "fine enough to keep most polylines as they are. No crossing is added.",
        .examples =
            {"simplify -t 0.5 'M0,0 L10,4 20,7 30,9 40,10 50,10 60,9 70,7 80,4 90,0'",
             "simplify --lines -t 2 'M0,0 L10,4 20,7 30,9 40,10 50,10 60,9 70,7 80,4 90,0'"},
    },
    {
        .name = "smooth",
        .groups = GROUP_SMOOTH | GROUP_ARCS,
        .make = make_smooth,
        .summary = "draw curves through the vertices of polylines",
        .details =
            "Few curves pass within --tolerance of each vertex, however far apart those are: for\n"
            "the events of a mouse, give 1. Curves and arcs stay as they are.",
        .examples = {"smooth -t 1 'M0,0 L24,19 51,28 80,26 104,12 118,-11 119,-38'",
                     "smooth --through 'M0,0 L40,-30 80,0 40,10 Z'"},
    },
    {
        .name = "tidy",
        .groups = GROUP_ARCS,
        .make = make_tidy,
        .summary = "put nodes at corners and extremes, and few elsewhere",
        .details =
            "Handles at the extremes are level, straight sides are one line, and no piece is\n"
            "shorter than --tolerance. For a font, half a unit suits.",
        .examples =
            {"tidy -t 0.5 'M0,0 Q0,40 30,70 Q60,100 100,100 Q140,100 170,70 Q200,40 200,0 Z'"},
    },
    {
        .name = "arcs",
        .groups = GROUP_FIT,
        .make = make_arcs,
        .summary = "replace curves by lines and circular arcs",
        .details =
            "The arcs are written as A, ready to be turned into G-code or DXF. With --fit,\n"
            "runs of lines and curves become few tangent lines and arcs, and corners stay; give\n"
            "a --tolerance above the noise in the points.",
        .examples = {"arcs --tolerance 0.1 'M0,0 C40,-60 80,60 120,0'",
                     "arcs --fit -t 0.5 'M0,0 L10,4 20,7 30,9 40,10 50,10 60,9 70,7 80,4 90,0'"},
    },
    {
        .name = "fillet",
        .operands = {{"RADIUS", OPERAND_SIZE}},
        .groups = GROUP_ARCS,
        .n_reshaped = 1,
        .make = make_fillets,
        .summary = "round the corners with arcs",
        .details = "A corner that has no room for the radius gets a smaller one.",
        .examples = {"fillet 5 --keep-arcs 'M0,0 H40 V20 H0 Z'", "fillet 3 --text Hi -o soft.svg"},
    },
    {
        .name = "chamfer",
        .operands = {{"DISTANCE", OPERAND_SIZE}},
        .groups = GROUP_ARCS,
        .n_reshaped = 1,
        .make = make_chamfers,
        .summary = "cut the corners off with lines",
        .details = "Both sides of a corner lose DISTANCE, or less where there is no room for it.",
        .examples = {"chamfer 5 'M0,0 H40 V20 H0 Z'"},
    },
    {
        .name = "bend",
        .min_inputs = 2,
        .max_inputs = 2,
        .groups = GROUP_BEND | GROUP_ARCS,
        .n_reshaped = 1,
        .make = make_bent,
        .summary = "bend a path or text along a guide",
        .details = "PATH2 is the guide. The x of PATH becomes the distance along it, and y the\n"
                   "distance to its right, with y pointing down: text stands on the guide.",
        .examples =
            {"bend --text Hello --start 50% --align center 'M0,0 Q200,-200 400,0' -o arch.svg",
             "bend --start 10 'M0,-5 H60 V5 H0 Z' 'M0,0 A50,50 0 0 1 100,0'"},
    },
    {
        .name = "stamp",
        .operands = {{"SPACING", OPERAND_SPACING}},
        .operands_option = "at",
        .min_inputs = 2,
        .max_inputs = 2,
        .groups = GROUP_STAMP | GROUP_ARCS,
        .make = make_stamps,
        .summary = "repeat a shape along a guide",
        .details =
            "PATH2 is the guide. Each copy of PATH has its origin on the guide and its x axis\n"
            "along it, and is not bent. The first is at the guide's start.",
        .examples = {"stamp 10 'M0,-2 V2' 'M0,0 Q50,-60 100,0'",
                     "stamp --at 100% 'M0,0 L-8,-3 V3 Z' 'M0,0 Q50,-60 100,0'"},
    },
    {
        .name = "interpolate",
        .operands = {{"T", OPERAND_RATIO}},
        .min_inputs = 2,
        .max_inputs = 2,
        .groups = GROUP_ARCS,
        .n_reshaped = 2,
        .make = make_interpolated,
        .remake = remake_in_pairs,
        .summary = "a shape between two others",
        .details = "T is 0 for PATH and 1 for PATH2. Subpaths, directions and starting points are\n"
                   "matched, and corners stay.",
        .examples = {"interpolate 0.5 'M0,0 H10 V10 H0 Z' 'M20,0 L40,20 H0 Z'"},
    },
    {
        .name = "transform",
        .groups = GROUP_TRANSFORM | GROUP_ARCS,
        .make = make_transform,
        .remake = remake_transformed,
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
        .remake = remake_whole,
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
        .name = "distance",
        .min_inputs = 2,
        .max_inputs = 2,
        .report = report_distance,
        .summary = "the nearest points of two paths",
        .details =
            "Prints the distance and the point on each. The paths are taken as lines, so one\n"
            "inside the other is still some way from it.",
        .examples = {"distance 'M0,0 Q50,40 100,0' 'M0,50 H100'"},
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
        .name = "crossings",
        .max_inputs = 2,
        .report = report_intersections,
        .summary = "where two paths meet, or one meets itself",
        .details = "Prints a line for each: x, y, the distance along each path, and one of point,\n"
                   "overlap-start and overlap-end.",
        .examples = {"crossings 'M0,0 L10,10' 'M0,10 L10,0'", "crossings 'M0,0 L10,10 V0 L0,10'"},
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
