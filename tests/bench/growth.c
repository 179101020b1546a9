/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* How time grows on shapes whose boxes part nothing: long and slanted, nested, or stacked. */

#include "bench/harness.h"
#include "bench/sections.h"
#include "cpml-drawing.h"

#include <math.h>
#include <stdbool.h>
#include <stdio.h>

#define BUDGET 0.1 /* seconds for a cell; a call that takes longer is made once */

/* Ten times the input may take this many times as long: n log n, and more misses of the cache. */
#define MOST_RATIO 14

#define SIDES_PER_TURN 50

typedef struct {
    cairo_path_t *path;
    CpmlDrawing *drawing;
    const cairo_path_t *box;
    CpmlOptions *mitred, *round;
} Input;

static void add_point(GString *text, int i, double radius, double angle)
{
    g_string_append_printf(text, "%s%.6f,%.6f", i == 0 ? "M" : " ", radius * cos(angle),
                           radius * sin(angle));
}

static void add_ring(GString *text, int i, int n)
{
    const double r = 500.0 * (i + 1) / n;

    g_string_append_printf(text, "M%f,0A%f,%f 0 0 1 %f,0A%f,%f 0 0 1 %f,0Z", r, r, r, -r, r, r, r);
}

/* Each octave has half the length and 0.62 of the height of the one before. */
static void add_coast_point(GString *text, int i, int n)
{
    const double angle = 2 * G_PI * i / n;
    double radius = 400;

    for (int octave = 1; 4 << octave < n; octave++)
        radius += 60 * pow(0.62, octave) * sin(angle * ((1 << octave) + 1) + octave * octave);
    add_point(text, i, radius, angle);
}

static void add_flower_point(GString *text, int i, int n)
{
    add_point(text, i, 400 + 50 * sin(24 * G_PI * i / n), 2 * G_PI * i / n);
}

/* As a program writes it with two decimals. */
static void add_rounded_flower_point(GString *text, int i, int n)
{
    const double angle = 2 * G_PI * i / n, radius = 400 + 50 * sin(12 * angle);

    g_string_append_printf(text, "%s%.2f,%.2f", i == 0 ? "M" : " ", radius * cos(angle),
                           radius * sin(angle));
}

static void add_star_point(GString *text, int i, int n)
{
    add_point(text, i, i % 2 ? 500 : 100, 2 * G_PI * i / n);
}

/* Outwards, and back half a pitch farther in. */
static void add_spiral_point(GString *text, int i, int n)
{
    const int k = MIN(i, n - 1 - i);

    add_point(text, i, 50 + 900.0 * (k - (k < i) * SIDES_PER_TURN / 2.0) / n,
              2 * G_PI * k / SIDES_PER_TURN);
}

static void add_slat(GString *text, int i, int n)
{
    g_string_append_printf(
        text, "<path d='M%f,0h%fl500,1000h%fz' fill='none' stroke='red' stroke-width='.01'/>",
        1000.0 * i / n, 500.0 / n, -500.0 / n);
}

static void add_stacked_disc(GString *text, int i, int n)
{
    g_string_append_printf(text, "<circle cx='%f' cy='500' r='300'/>", 500 + 200.0 * i / n);
}

static void add_nested_disc(GString *text, int i, int n)
{
    g_string_append_printf(text, "<circle cx='500' cy='500' r='%f' fill='%s'/>",
                           400 - 390.0 * i / n, i % 2 ? "red" : "blue");
}

typedef struct {
    const char *name;
    void (*add)(GString *text, int i, int n);
    int n;
} HardShape;

static const HardShape paths[] = {
    {"concentric circles", add_ring, 400},    {"rough outline", add_coast_point, 5000},
    {"fine outline", add_flower_point, 5000}, {"the same, rounded", add_rounded_flower_point, 5000},
    {"starburst", add_star_point, 2000},      {"spiral", add_spiral_point, 5000},
};

static const HardShape drawings[] = {
    {"slanted slats", add_slat, 300},
    {"stacked discs", add_stacked_disc, 300},
    {"nested discs of two colours", add_nested_disc, 300},
};

static Input input_of(const HardShape *shape, int n, bool is_drawing)
{
    GString *text =
        g_string_new(is_drawing ? "<svg xmlns='http://www.w3.org/2000/svg' width='2000mm' "
                                  "height='1000mm' viewBox='0 0 2000 1000'>"
                                : "");
    Input input = {.mitred = cpml_options_new()};

    for (int i = 0; i < n; i++)
        shape->add(text, i, n);
    cpml_options_set_keep_arcs(input.mitred, TRUE);
    cpml_options_set_fill_rule(input.mitred, CAIRO_FILL_RULE_EVEN_ODD);
    input.round = cpml_options_copy(input.mitred);
    cpml_options_set_line_join(input.round, CAIRO_LINE_JOIN_ROUND);
    if (!is_drawing)
        input.path = cpml_path_from_svg(g_string_append(text, "Z")->str, input.mitred, NULL);

    g_autoptr(GBytes) bytes = g_string_free_to_bytes(g_string_append(text, "</svg>"));

    if (is_drawing)
        input.drawing = cpml_drawing_from_bytes(bytes, NULL, NULL);
    return input;
}

static void input_clear(Input *input)
{
    g_clear_pointer(&input->path, cpml_path_destroy);
    g_clear_pointer(&input->drawing, cpml_drawing_free);
    cpml_options_free(input->mitred);
    cpml_options_free(input->round);
}

/* In the order of the table's columns. */
static bool run_on_path(const Input *in, int job)
{
    g_autofree CpmlIntersection *crossings = NULL;
    cairo_path_t *result = NULL;
    size_t n = 0;

    switch (job) {
    case 0:
        result = cpml_path_combine(in->path, in->box, CPML_PATH_OP_XOR, in->mitred, NULL);
        break;
    case 1:
    case 2:
        result = cpml_path_grow(in->path, 0.1, job == 1 ? in->mitred : in->round, NULL);
        break;
    case 3:
        result = cpml_path_offset_trimmed(in->path, -5, in->round, NULL);
        break;
    case 4:
        result = cpml_path_fillet(in->path, 2, in->round, NULL);
        break;
    case 5:
        result = cpml_path_clip(in->box, in->path, CPML_CLIP_SIDE_INSIDE, in->round, NULL);
        break;
    case 6:
        return cpml_path_self_intersect(in->path, &crossings, &n, NULL);
    default:
        return cpml_path_get_distance(in->path, in->box, NULL, NULL, in->round, NULL) >= 0;
    }

    const bool is_done = result != NULL;

    cpml_path_destroy(result);
    return is_done;
}

static bool run_on_drawing(const Input *in, int job)
{
    g_autoptr(CpmlDrawing) copy = cpml_drawing_copy(in->drawing);

    if (job == 0)
        return cpml_drawing_remove_overlaps(copy, CPML_WELD_BY_COLOR, NULL, NULL);
    return job == 1 ? cpml_drawing_grow(copy, 0.01, CPML_WELD_BY_COLOR, NULL, NULL)
                    : cpml_drawing_kerf(copy, 0.01, 0.001, NULL, NULL, FALSE, NULL, NULL, NULL);
}

/* NaN if the job is refused. */
static double best_time(const Input *input, int job)
{
    const double deadline = now() + BUDGET;
    double best = NAN;

    do {
        const double start = now();

        if (!(input->drawing != NULL ? run_on_drawing : run_on_path)(input, job))
            return NAN;
        best = fmin(best, now() - start);
    } while (now() < deadline);
    return best;
}

static void print_row(const HardShape *shape, int n_jobs, bool is_drawing)
{
    Input small = input_of(shape, shape->n, is_drawing),
          large = input_of(shape, 10 * shape->n, is_drawing);
    cairo_path_t *box = cpml_path_from_svg("M0,0H600V600H0Z", NULL, NULL);

    small.box = large.box = box;
    printf("| %s | %d |", shape->name, 10 * shape->n);
    for (int job = 0; job < n_jobs; job++) {
        const double seconds = best_time(&large, job), ratio = seconds / best_time(&small, job);

        printf(" ");
        if (isnan(ratio)) {
            printf("refused |");
            continue;
        }
        print_time(seconds);
        printf(ratio > MOST_RATIO ? ", **%.0f** |" : ", %.0f |", ratio);
    }
    printf("\n");
    input_clear(&small);
    input_clear(&large);
    cpml_path_destroy(box);
}

void report_growth(G_GNUC_UNUSED const Work *glyphs)
{
    printf(
        "Each cell has a time, and its ratio to that for a tenth of the size. Ratios over %d are\n"
        "bold.\n\n",
        MOST_RATIO);
    print_header("| path | size | xor with a box | grow, mitred | grow, round | trimmed offset | "
                 "fillet | clip | crossings | distance |");
    for (size_t i = 0; i < G_N_ELEMENTS(paths); i++)
        print_row(&paths[i], 8, false);
    printf("\n");
    print_header("| drawing | size | weld | grow | kerf |");
    for (size_t i = 0; i < G_N_ELEMENTS(drawings); i++)
        print_row(&drawings[i], 3, true);
}
