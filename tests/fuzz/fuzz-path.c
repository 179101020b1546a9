/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Any bytes as a cairo_path_t, well formed or not, and as the choice of an operation on it. */

#include "fuzz/fuzz.h"

#include <math.h>

/* Some operations are quadratic, and short paths already reach every kind of contact. */
#define MOST_ITEMS 48

/* Against the size of the path: coarse, so that a run is spent on many inputs. */
#define TOLERANCE 1e-2

typedef struct {
    const uint8_t *bytes;
    size_t size;
} Input;

/* Zeros once the input is used up. */
static int take_byte(Input *input)
{
    if (input->size == 0)
        return 0;
    input->size--;
    return *input->bytes++;
}

/* Mostly on a small grid, where points coincide and line up; otherwise any double at all. */
static double take_coordinate(Input *input)
{
    const int first = take_byte(input);
    if (first < 240)
        return first % 16 - 8;
    if (first < 252)
        return first % 4 + ldexp(1, -take_byte(input) / 4);

    uint8_t raw[sizeof(double)];
    double value;
    for (size_t i = 0; i < sizeof raw; i++)
        raw[i] = (uint8_t)take_byte(input);
    memcpy(&value, raw, sizeof value);
    return value;
}

/* The data is allocated to size, so that a read past its end is caught. */
static cairo_path_t take_path(Input *input)
{
    static const struct {
        int type, length;
    } kinds[] = {{CAIRO_PATH_MOVE_TO, 2},
                 {CAIRO_PATH_LINE_TO, 2},
                 {CAIRO_PATH_CURVE_TO, 4},
                 {CAIRO_PATH_CLOSE_PATH, 1},
                 {CPML_ARC, 3}};
    cairo_path_data_t items[MOST_ITEMS + 4] = {0};
    int n = 0;

    while (input->size > 0 && n < MOST_ITEMS) {
        const int choice = take_byte(input), kind = choice % (int)G_N_ELEMENTS(kinds);
        const int type = choice == 255 ? take_byte(input) : kinds[kind].type;
        items[n].header.type = (cairo_path_data_type_t)type;
        items[n++].header.length = choice >= 250 ? take_byte(input) - 8 : kinds[kind].length;
        for (int i = 1; i < kinds[kind].length; i++, n++) {
            items[n].point.x = take_coordinate(input);
            items[n].point.y = take_coordinate(input);
        }
    }
    return (cairo_path_t){CAIRO_STATUS_SUCCESS, g_memdup2(items, (size_t)n * sizeof *items), n};
}

static void check_queries(const cairo_path_t *path)
{
    const CpmlPair point = {1, 2};
    GError *error = NULL;

    g_assert(isfinite(cpml_path_get_length(path, &error)));
    g_assert(isfinite(cpml_path_get_area(path, &error)));
    cpml_path_get_winding(path, &point, &error);
    g_assert(error == NULL);
}

static void check_intersections(const cairo_path_t *path)
{
    g_autofree CpmlIntersection *found = NULL;
    size_t n_found;
    GError *error = NULL;
    check_outcome(cpml_path_self_intersect(path, &found, &n_found, &error), &error);
}

static cairo_path_t *slice(const cairo_path_t *path, const CpmlOptions *options, GError **error)
{
    g_autoptr(CpmlMeasure) measure = cpml_measure_new(path, NULL);
    const double length = cpml_measure_get_length(measure);
    CpmlPair point;

    if (cpml_measure_put_closest(measure, &(CpmlPair){1, 2}, &point, NULL, NULL))
        g_assert(isfinite(point.x) && isfinite(point.y));
    return cpml_measure_slice(measure, length / 3, length / 2, options, error);
}

static cairo_path_t *operate(const cairo_path_t *path, int operation, double amount,
                             const CpmlOptions *options, GError **error)
{
    switch (operation % 8) {
    case 0:
        return cpml_path_copy(path, options, error);
    case 1:
        return cpml_path_reverse(path, options, error);
    case 2:
        return cpml_path_transform(path, &(cairo_matrix_t){1, amount, 0, 1, 0, 0}, options, error);
    case 3:
        return cpml_path_flatten(path, options, error);
    case 4:
        return cpml_path_offset(path, amount, options, error);
    case 5:
        return cpml_path_dash(path, options, error);
    case 6:
        return cpml_path_stroke(path, options, error);
    default:
        return slice(path, options, error);
    }
}

static CpmlOptions *options_from(int style, double size, double amount)
{
    CpmlOptions *options = cpml_options_new();
    const double dashes[] = {size / 2, style & 4 ? size / 4 : 0, size / 8};

    cpml_options_set_tolerance(options, TOLERANCE * size);
    cpml_options_set_keep_arcs(options, style & 1);
    cpml_options_set_dash(options, dashes, style & 2 ? G_N_ELEMENTS(dashes) : 0, amount);
    cpml_options_set_line_width(options, fabs(amount));
    cpml_options_set_line_join(options, (cairo_line_join_t)(style / 8 % 3));
    cpml_options_set_line_cap(options, (cairo_line_cap_t)(style / 24 % 3));
    return options;
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    Input input = {bytes, size};
    const int operation = take_byte(&input), style = take_byte(&input);
    const double fraction = (take_byte(&input) - 128) / 128.0;
    const cairo_path_t path = take_path(&input);
    GError *error = NULL;
    CpmlExtents extents;

    const gboolean is_valid = cpml_path_put_extents(&path, &extents, &error);
    check_outcome(is_valid, &error);
    g_assert(is_valid == cpml_path_validate(&path, NULL));
    check_round_trip(&path, style % 8 - 1);

    if (is_valid) {
        const double extent = extents.is_defined ? fmax(extents.size.x, extents.size.y) : 0;
        g_autoptr(CpmlOptions) options = options_from(style, extent, fraction * extent);
        check_queries(&path);
        check_result(operate(&path, operation, fraction * extent, options, &error), options,
                     &error);
        if (operation >= 224)
            check_intersections(&path);
    }
    g_free(path.data);
    return 0;
}
