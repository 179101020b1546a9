/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/cutting/kerf-job.h"

/* Of a place's distance from the origin: far above rounding, and far below its six digits. */
#define ROUNDED_ZERO 1e-9

CutContour *kerf_add_contour(const Kerf *kerf, Path *region, JoinedLine *line)
{
    CutContour *contour = g_new(CutContour, 1);

    *contour = (CutContour){ring_of(region, NULL), region, .line = line};
    g_ptr_array_add(kerf->all_contours, contour);
    g_ptr_array_add(kerf->contours, contour);
    return contour;
}

void cut_contour_free(gpointer data)
{
    CutContour *contour = data;

    indexed_path_clear(&contour->ring.region);
    cpml_path_destroy(contour->region);
    cpml_path_destroy(contour->moved);
    cpml_path_destroy(contour->border);
    cpml_path_destroy(contour->band);
    g_clear_pointer(&contour->lenders, g_ptr_array_unref);
    g_clear_pointer(&contour->open_lines, g_ptr_array_unref);
    g_free(contour);
}

/* To six digits, of which the rounding of a zero has none. */
static const char *spell_coordinate(char text[G_ASCII_DTOSTR_BUF_SIZE], double value, double size)
{
    return g_ascii_formatd(text, G_ASCII_DTOSTR_BUF_SIZE, "%.6g",
                           fabs(value) > ROUNDED_ZERO * size ? value : 0);
}

void kerf_warn_at(const Kerf *kerf, CpmlWarning code, const Element *element, Vec2 place,
                  const char *remark)
{
    if (warning_is_full(kerf->call->warnings, code))
        return;

    g_autoptr(GString) name = g_string_new(NULL);
    const double size = fmax(vec2_max_abs(place), kerf->reach);
    char x[G_ASCII_DTOSTR_BUF_SIZE], y[G_ASCII_DTOSTR_BUF_SIZE];

    if (!page_has_edges(&kerf->drawing->page))
        place.y = -place.y;
    if (element->id != NULL)
        g_string_printf(name, "\"%s\" ", element->id);
    else if (element->line > 0)
        g_string_printf(name, "line %d ", element->line);
    g_string_append_printf(name, "at (%s %s)%s", spell_coordinate(x, place.x, size),
                           spell_coordinate(y, place.y, size), remark != NULL ? remark : "");
    warn(kerf->call->warnings, code, name->str);
}

int find_subpath_near(const CpmlMeasure *measure, CpmlPair point, double reach)
{
    CpmlLocation location;
    CpmlPair closest;

    if (!cpml_measure_put_closest(measure, &point, &closest, &location, NULL))
        return -1;
    return cpml_pair_distance(&closest, &point) <= reach ? (int)location.subpath : -1;
}

CpmlMeasure *measure_builder(const Kerf *kerf, const CpmlBuilder *builder, GError **error)
{
    g_autoptr(Path) path = cpml_builder_to_path(builder, kerf->call->exact, error);

    return path != NULL ? cpml_measure_new(path, error) : NULL;
}
