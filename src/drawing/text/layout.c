/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A PangoLayout as a path, straight or along a guide. */

#include "cpml-drawing.h"
#include "drawing/text/tracer.h"
#include "io/path-data.h"

#include <math.h>

typedef struct {
    const CpmlMeasure *measure;
    bool wraps;
} Baseline;

static cairo_path_t *join_up(const cairo_path_t *glyphs, const cairo_path_t *rules,
                             const CpmlOptions *options, GError **error)
{
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();

    cpml_builder_append_path(builder, glyphs);
    cpml_builder_append_path(builder, rules);
    return cpml_builder_to_path(builder, options, error);
}

static cairo_path_t *straight_path(const Tracing *tracing, const CpmlOptions *options,
                                   GError **error)
{
    const cairo_path_t glyphs = lettering_view(&tracing->lettering);
    cairo_path_t *rules = cpml_builder_to_path(tracing->rules, NULL, error);
    cairo_path_t *path = rules != NULL ? join_up(&glyphs, rules, options, error) : NULL;

    cpml_path_destroy(rules);
    return path;
}

/**
 * cpml_layout_to_path:
 * @layout: a layout whose context is from PangoCairo
 * @options: (nullable): the progress function
 * @error: return location for an error
 *
 * Gives the outlines of a layout, with its underlines, overlines and strikethroughs, in the
 * layout's pixels and with its top left corner at the origin. Fill them by the nonzero rule:
 * outlines have a positive area and holes a negative one, whatever the font.
 *
 * pango_cairo_layout_path() hints glyphs, places them on Pango's grid and rounds them to cairo's.
 * This lays out a magnified, unhinted copy, so that text has the same shape at any size. If @layout
 * is hinted or rounds its positions, which is Pango's default, the result may therefore be a little
 * wider or narrower than its extents, and its lines may break elsewhere. @layout is not changed,
 * and the matrix of its context is ignored.
 *
 * A character that no font has is an error. So is a layout of more than a million pixels across.
 *
 * Returns: (transfer full): the outlines, or %NULL on an error; free them with cpml_path_destroy()
 *
 * Since: 1.0
 */
cairo_path_t *cpml_layout_to_path(PangoLayout *layout, const CpmlOptions *options, GError **error)
{
    g_return_val_if_fail(PANGO_IS_LAYOUT(layout), NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);

    g_auto(Tracing) tracing = {0};

    return trace_layout(layout, &tracing, error) ? straight_path(&tracing, options, error) : NULL;
}

/* Takes the path, which may be NULL after an error. */
static cairo_path_t *shift_and_bend(cairo_path_t *path, CpmlPair shift, const cairo_path_t *guide,
                                    const CpmlOptions *options, GError **error)
{
    const cairo_matrix_t matrix = {.xx = 1, .yy = 1, .x0 = shift.x, .y0 = shift.y};

    if (path == NULL)
        return NULL;
    move_points(path, &matrix);

    cairo_path_t *bent = cpml_path_bend(path, guide, options, error);

    cpml_path_destroy(path);
    return bent;
}

/* Takes the origin to a distance along the guide, and the x axis to its tangent there. */
static cairo_matrix_t frame_at(const Baseline *guide, double distance)
{
    const double length = cpml_measure_get_length(guide->measure);
    const double wrapped = guide->wraps ? distance - length * floor(distance / length) : distance;
    const double within = fmax(0, fmin(wrapped, length)), beyond = wrapped - within;
    CpmlPair point, tangent;

    cpml_measure_put_point(guide->measure, within, &point);
    cpml_measure_put_tangent(guide->measure, within, &tangent);
    return (cairo_matrix_t){tangent.x,
                            tangent.y,
                            -tangent.y,
                            tangent.x,
                            point.x + beyond * tangent.x,
                            point.y + beyond * tangent.y};
}

static bool place_clusters(Lettering *lettering, CpmlPair shift, const cairo_path_t *path,
                           GError **error)
{
    g_autoptr(CpmlMeasure) measure = cpml_measure_new(path, error);

    if (measure == NULL)
        return false;
    if (lettering->data->len == 0)
        return true;
    if (cpml_measure_get_length(measure) == 0) {
        g_set_error_literal(error, CPML_ERROR, CPML_ERROR_INVALID_ARGUMENT,
                            "the guide has no length");
        return false;
    }

    CpmlSubpathIter first = {0};
    const Baseline guide = {measure, cpml_measure_get_n_subpaths(measure) == 1 &&
                                         cpml_path_next_subpath(path, &first, NULL) &&
                                         first.is_closed};

    for (guint i = 0; i < lettering->clusters->len; i++) {
        const Cluster *cluster = &g_array_index(lettering->clusters, Cluster, i);
        const double middle = (cluster->left + cluster->right) / 2;
        const Path glyphs = {CAIRO_STATUS_SUCCESS, lettering_view(lettering).data + cluster->first,
                             (int)(cluster->end - cluster->first)};
        cairo_matrix_t frame = frame_at(&guide, middle + shift.x);

        cairo_matrix_translate(&frame, -middle, shift.y);
        move_points(&glyphs, &frame);
    }
    return true;
}

static cairo_path_t *set_rigidly(Tracing *tracing, CpmlPair shift, const cairo_path_t *guide,
                                 const CpmlOptions *options, GError **error)
{
    if (!place_clusters(&tracing->lettering, shift, guide, error))
        return NULL;

    const cairo_path_t glyphs = lettering_view(&tracing->lettering);
    cairo_path_t *rules = shift_and_bend(cpml_builder_to_path(tracing->rules, NULL, error), shift,
                                         guide, options, error);
    cairo_path_t *path = rules != NULL ? join_up(&glyphs, rules, options, error) : NULL;

    cpml_path_destroy(rules);
    return path;
}

static double anchor_of(const Tracing *tracing, PangoAlignment alignment)
{
    if (alignment == PANGO_ALIGN_CENTER)
        return (tracing->left + tracing->right) / 2;
    return alignment == PANGO_ALIGN_RIGHT ? tracing->right : tracing->left;
}

/* The shift takes the anchor on the first baseline to (distance, 0). */
static bool trace_for_guide(PangoLayout *layout, double distance, PangoAlignment alignment,
                            Tracing *tracing, CpmlPair *shift, GError **error)
{
    if (!isfinite(distance)) {
        g_set_error_literal(error, CPML_ERROR, CPML_ERROR_INVALID_ARGUMENT,
                            "the distance along the guide is not finite");
        return false;
    }
    if (!trace_layout(layout, tracing, error))
        return false;
    *shift = (CpmlPair){distance - anchor_of(tracing, alignment), -tracing->baseline};
    return true;
}

/**
 * cpml_layout_bend:
 * @layout: a layout whose context is from PangoCairo
 * @guide: the path for its first baseline
 * @distance: how far along the guide the text is anchored
 * @alignment: whether the left end, the middle or the right end of the text is the anchor
 * @options: (nullable): the tolerance, and whether to keep arcs
 * @error: return location for an error
 *
 * Bends the outlines of cpml_layout_to_path() along a guide, as cpml_path_bend() does.
 * Letters change shape, and those that join, as in Arabic and Devanagari, stay joined. Further
 * lines run parallel to the first.
 *
 * Returns: (transfer full): the outlines, or %NULL on an error; free them with cpml_path_destroy()
 *
 * Since: 1.0
 */
cairo_path_t *cpml_layout_bend(PangoLayout *layout, const cairo_path_t *guide, double distance,
                               PangoAlignment alignment, const CpmlOptions *options, GError **error)
{
    g_return_val_if_fail(PANGO_IS_LAYOUT(layout) && guide != NULL, NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);

    g_auto(Tracing) tracing = {0};
    CpmlPair shift;

    if (!trace_for_guide(layout, distance, alignment, &tracing, &shift, error))
        return NULL;
    return shift_and_bend(straight_path(&tracing, NULL, error), shift, guide, options, error);
}

/**
 * cpml_layout_stamp:
 * @layout: a layout whose context is from PangoCairo
 * @guide: the path for its first baseline
 * @distance: how far along the guide the text is anchored
 * @alignment: whether the left end, the middle or the right end of the text is the anchor
 * @options: (nullable): the tolerance, and whether to keep arcs
 * @error: return location for an error
 *
 * Sets a layout along a guide glyph by glyph, so that letters keep their shape. Each is turned to
 * the guide's tangent at the middle of its advance. A cluster, such as a letter with its accents, a
 * ligature or an Indic syllable, moves as one. Underlines and the like are bent.
 *
 * Distances are as for cpml_path_bend(): a guide that is one closed subpath wraps round, and any
 * other goes on straight past its ends.
 *
 * Returns: (transfer full): the outlines, or %NULL on an error; free them with cpml_path_destroy()
 *
 * Since: 1.0
 */
cairo_path_t *cpml_layout_stamp(PangoLayout *layout, const cairo_path_t *guide, double distance,
                                PangoAlignment alignment, const CpmlOptions *options,
                                GError **error)
{
    g_return_val_if_fail(PANGO_IS_LAYOUT(layout) && guide != NULL, NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);

    g_auto(Tracing) tracing = {0};
    CpmlPair shift;

    if (!trace_for_guide(layout, distance, alignment, &tracing, &shift, error))
        return NULL;
    return set_rigidly(&tracing, shift, guide, options, error);
}
