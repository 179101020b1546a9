/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "tool/reports.h"

#include "tool/failure.h"
#include "tool/numbers.h"

#include <math.h>

/* The accuracy of lengths, which covers one that was printed and typed back in. */
#define LENGTH_SLACK 1e-9

static void add_numbers(Report *report, const double *numbers, size_t n_numbers)
{
    for (size_t i = 0; i < n_numbers; i++) {
        if (i > 0)
            g_string_append_c(report->text, ' ');
        append_number(report->text, numbers[i], report->decimals);
    }
}

/* One line; the label may be NULL. */
static void add_row(Report *report, const char *label, const double *numbers, size_t n_numbers)
{
    if (label != NULL)
        g_string_append_printf(report->text, "%s: ", label);
    add_numbers(report, numbers, n_numbers);
    g_string_append_c(report->text, '\n');
}

static void add_number(Report *report, const char *label, double number)
{
    add_row(report, label, &number, 1);
}

static void add_pair(Report *report, const char *label, CpmlPair pair)
{
    add_row(report, label, (const double[]){pair.x, pair.y}, 2);
}

static void add_marked_point(Report *report, const char *label, CpmlPair point)
{
    add_pair(report, label, point);
    g_array_append_val(report->marks, point);
}

static bool fail_empty(GError **error)
{
    return fail_with(error, FAILURE_DATA, "the path is empty");
}

static double count_of(const Path *path, CpmlPrimitiveType type)
{
    int count = 0;

    for (CpmlPrimitiveIter primitive = {0}; cpml_path_next_primitive(path, &primitive, NULL);)
        count += primitive.type == type;
    return count;
}

/* What stands for the filled input: the parts of a document, and otherwise the path itself. */
static Path *filled_input(const CommandJob *job, GError **error)
{
    g_autoptr(CpmlOptions) exact = watched_options();

    return job->inputs[0].drawing != NULL
               ? cpml_drawing_to_region(job->inputs[0].drawing, job->options, error)
               : cpml_path_copy(job->inputs[0].path, exact, error);
}

bool report_info(const CommandJob *job, Report *report, GError **error)
{
    const Path *path = job->inputs[0].path;
    g_autoptr(CpmlMeasure) measure = cpml_measure_new(path, error);
    g_autoptr(Path) filled = measure != NULL ? filled_input(job, error) : NULL;
    CpmlExtents extents = {0};
    CpmlPair centroid;

    if (filled == NULL)
        return false;

    /* The path is now known to be valid, so what follows can only lack an answer. */
    if (job->inputs[0].drawing != NULL) {
        add_number(report, "elements", cpml_drawing_get_n_elements(job->inputs[0].drawing));
        add_number(report, "mm-per-unit", job->settings->unit / pixels_per("mm"));
    }
    add_number(report, "subpaths", (double)cpml_measure_get_n_subpaths(measure));
    add_number(report, "closed", count_of(path, CPML_CLOSE));
    add_number(report, "lines", count_of(path, CPML_LINE));
    add_number(report, "arcs", count_of(path, CPML_ARC));
    add_number(report, "curves", count_of(path, CPML_CURVE));
    if (cpml_path_put_extents(path, &extents, NULL) && extents.is_defined) {
        add_pair(report, "origin", extents.org);
        add_pair(report, "size", extents.size);
    }
    add_number(report, "length", cpml_measure_get_length(measure));
    add_number(report, "area", cpml_path_get_area(filled, NULL));
    if (cpml_path_put_centroid(filled, &centroid, NULL))
        add_marked_point(report, "centroid", centroid);
    return true;
}

bool report_length(const CommandJob *job, Report *report, GError **error)
{
    g_autoptr(CpmlMeasure) measure = cpml_measure_new(job->inputs[0].path, error);

    if (measure == NULL)
        return false;
    add_number(report, NULL, cpml_measure_get_length(measure));
    return true;
}

static bool fail_off_path(double distance, double length, GError **error)
{
    g_autoptr(GString) message = g_string_new("the distance ");

    append_number(message, distance, ALL_DECIMALS);
    g_string_append(message, " is off the path, which runs from 0 to ");
    append_number(message, length, ALL_DECIMALS);
    return fail_with(error, FAILURE_DATA, "%s", message->str);
}

bool report_point(const CommandJob *job, Report *report, GError **error)
{
    g_autoptr(CpmlMeasure) measure = cpml_measure_new(job->inputs[0].path, error);
    CpmlPair point;
    CpmlVector tangent = {0, 0};

    if (measure == NULL)
        return false;

    const double length = cpml_measure_get_length(measure);
    const double distance = value_along(job->values[0], length);

    if (!cpml_measure_put_point(measure, distance, &point))
        return fail_empty(error);
    if (distance < 0 || distance > length * (1 + LENGTH_SLACK))
        return fail_off_path(distance, length, error);
    cpml_measure_put_tangent(measure, distance, &tangent);
    add_marked_point(report, "point", point);
    add_pair(report, "tangent", tangent);
    add_number(report, "curvature", cpml_measure_get_curvature(measure, distance));
    return true;
}

bool report_samples(const CommandJob *job, Report *report, GError **error)
{
    g_autoptr(CpmlMeasure) measure = cpml_measure_new(job->inputs[0].path, error);
    const int count = (int)job->values[0].number;

    if (measure == NULL)
        return false;
    for (int i = 0; i < count; i++) {
        const double distance = cpml_measure_get_length(measure) * i / MAX(count - 1, 1);
        CpmlPair point;

        if (!cpml_measure_put_point(measure, distance, &point))
            return fail_empty(error);
        add_marked_point(report, NULL, point);
    }
    return true;
}

bool report_closest(const CommandJob *job, Report *report, GError **error)
{
    g_autoptr(CpmlMeasure) measure = cpml_measure_new(job->inputs[0].path, error);
    const CpmlPair point = {job->values[0].number, job->values[1].number};
    CpmlPair closest;
    CpmlLocation location;

    if (measure == NULL)
        return false;
    if (cpml_measure_get_n_subpaths(measure) == 0)
        return fail_empty(error);
    if (!cpml_measure_put_closest(measure, &point, &closest, &location, NULL))
        return fail_with(error, FAILURE_DATA, "the point is too far from the origin");
    add_marked_point(report, "point", closest);
    g_array_append_val(report->marks, point);
    add_number(report, "distance", hypot(closest.x - point.x, closest.y - point.y));
    add_number(report, "along", cpml_measure_get_distance(measure, &location));
    return true;
}

bool report_distance(const CommandJob *job, Report *report, GError **error)
{
    CpmlPair point, point2;
    const double distance = cpml_path_get_distance(job->inputs[0].path, job->inputs[1].path, &point,
                                                   &point2, job->options, error);

    if (distance < 0)
        return false;
    add_number(report, "distance", distance);
    add_marked_point(report, "point", point);
    add_marked_point(report, "point2", point2);
    return true;
}

bool report_contains(const CommandJob *job, Report *report, GError **error)
{
    g_autoptr(Path) path = filled_input(job, error);

    if (path == NULL)
        return false;

    const CpmlPair point = {job->values[0].number, job->values[1].number};
    GError *fault = NULL;
    const bool is_inside =
        cpml_path_contains(path, &point, cpml_options_get_fill_rule(job->options), &fault);

    if (fault != NULL) {
        g_propagate_error(error, fault);
        return false;
    }
    g_string_append_printf(report->text, "inside: %s\n", is_inside ? "yes" : "no");
    add_number(report, "winding", cpml_path_get_winding(path, &point, NULL));
    g_array_append_val(report->marks, point);
    return true;
}

bool report_intersections(const CommandJob *job, Report *report, GError **error)
{
    static const char *const kinds[] = {
        [CPML_INTERSECTION_POINT] = "point",
        [CPML_INTERSECTION_OVERLAP_START] = "overlap-start",
        [CPML_INTERSECTION_OVERLAP_END] = "overlap-end",
    };
    const Path *path = job->inputs[0].path, *path2 = job->inputs[job->n_inputs - 1].path;
    g_autoptr(CpmlMeasure) measure = cpml_measure_new(path, error);
    g_autoptr(CpmlMeasure) measure2 = measure != NULL ? cpml_measure_new(path2, error) : NULL;
    g_autofree CpmlIntersection *found = NULL;
    size_t n_found = 0;

    if (measure2 == NULL)
        return false;
    if (job->n_inputs == 1 ? !cpml_path_self_intersect(path, &found, &n_found, error)
                           : !cpml_path_intersect(path, path2, &found, &n_found, error))
        return false;
    for (size_t i = 0; i < n_found; i++) {
        const double row[] = {found[i].point.x, found[i].point.y,
                              cpml_measure_get_distance(measure, &found[i].location),
                              cpml_measure_get_distance(measure2, &found[i].location2)};

        add_numbers(report, row, G_N_ELEMENTS(row));
        g_string_append_printf(report->text, " %s\n", kinds[found[i].kind]);
        g_array_append_val(report->marks, found[i].point);
    }
    return true;
}
