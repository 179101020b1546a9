/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A PangoLayout as a path, straight or along a guide. */

#include "cpml-drawing.h"
#include "drawing/text/baseline.h"
#include "io/fail.h"
#include "io/path-data.h"

#include <math.h>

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
    g_autoptr(Path) rules = cpml_builder_to_path(tracing->rules, NULL, error);

    return rules != NULL ? join_up(&glyphs, rules, options, error) : NULL;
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
 * and the matrix of its context is ignored. For outlines that lie on the painted text, see
 * cpml_layout_to_path_full().
 *
 * A character that no font has is an error. So is a layout of more than a million pixels across.
 *
 * Returns: (transfer full): the outlines, or %NULL on an error; free them with cpml_path_destroy()
 *
 * Since: 1.0
 */
cairo_path_t *cpml_layout_to_path(PangoLayout *layout, const CpmlOptions *options, GError **error)
{
    return cpml_layout_to_path_full(layout, CPML_LAYOUT_DEFAULT, options, error);
}

/**
 * cpml_layout_to_path_full:
 * @layout: a layout whose context is from PangoCairo
 * @flags: whose positions to take, and what to do about missing glyphs
 * @options: (nullable): the progress function
 * @error: return location for an error
 *
 * Is cpml_layout_to_path() with flags. For a halo, a shadow or a hit test of text that is on the screen,
 * give %CPML_LAYOUT_AS_SHOWN and %CPML_LAYOUT_SKIP_MISSING.
 *
 * Returns: (transfer full): the outlines, or %NULL on an error; free them with cpml_path_destroy()
 *
 * Since: 1.1
 */
cairo_path_t *cpml_layout_to_path_full(PangoLayout *layout, CpmlLayoutFlags flags,
                                       const CpmlOptions *options, GError **error)
{
    g_return_val_if_fail(PANGO_IS_LAYOUT(layout), NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);

    g_auto(Tracing) tracing = {0};

    return trace_layout(layout, flags, &tracing, error) ? straight_path(&tracing, options, error)
                                                        : NULL;
}

/* Takes the path, which may be NULL after an error. */
static cairo_path_t *bend_onto(cairo_path_t *path, const Baseline *baseline,
                               const cairo_path_t *guide, const CpmlOptions *options,
                               GError **error)
{
    g_autoptr(Path) own = path;

    if (own == NULL)
        return NULL;
    baseline_unroll(baseline, own);
    return cpml_path_bend(own, guide, options, error);
}

static void place_clusters(const Lettering *lettering, const Baseline *baseline)
{
    for (guint i = 0; lettering->data->len > 0 && i < lettering->clusters->len; i++) {
        const Cluster *cluster = &g_array_index(lettering->clusters, Cluster, i);
        const Path glyphs = {CAIRO_STATUS_SUCCESS, lettering_view(lettering).data + cluster->first,
                             (int)(cluster->end - cluster->first)};
        const cairo_matrix_t frame = baseline_frame(baseline, cluster);

        move_points(&glyphs, &frame);
    }
}

static double anchor_of(const Tracing *tracing, PangoAlignment alignment)
{
    if (alignment == PANGO_ALIGN_CENTER)
        return (tracing->left + tracing->right) / 2;
    return alignment == PANGO_ALIGN_RIGHT ? tracing->right : tracing->left;
}

/* What the caller asks for, and then the text and its baseline. */
typedef struct {
    const cairo_path_t *guide;
    double distance;
    PangoAlignment alignment;
    CpmlLayoutFlags flags;
    Tracing tracing;
    Baseline baseline;
} GuidedText;

static void guided_text_clear(GuidedText *text)
{
    tracing_clear(&text->tracing);
    baseline_clear(&text->baseline);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(GuidedText, guided_text_clear)

static bool trace_for_guide(PangoLayout *layout, GuidedText *text, GError **error)
{
    const Tracing *tracing = &text->tracing;

    if (!isfinite(text->distance)) {
        fail_as(error, CPML_ERROR_INVALID_ARGUMENT, "the distance along the guide is not finite");
        return false;
    }
    if (!trace_layout(layout, text->flags, &text->tracing, error) ||
        !baseline_init(&text->baseline, text->guide, tracing,
                       (CpmlPair){anchor_of(tracing, text->alignment), text->distance}, error))
        return false;
    if ((text->flags & CPML_LAYOUT_UPRIGHT) != 0 && tracing->lettering.data->len > 0)
        baseline_turn_upright(&text->baseline, tracing);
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
    return cpml_layout_bend_full(layout, guide, distance, alignment, CPML_LAYOUT_DEFAULT, options,
                                 error);
}

/**
 * cpml_layout_bend_full:
 * @layout: a layout whose context is from PangoCairo
 * @guide: the path for its first baseline
 * @distance: how far along the guide the text is anchored
 * @alignment: whether the left end, the middle or the right end of the text is the anchor
 * @flags: whether to keep the text upright, and those of cpml_layout_to_path_full()
 * @options: (nullable): the tolerance, and whether to keep arcs
 * @error: return location for an error
 *
 * Is cpml_layout_bend() with flags.
 *
 * Returns: (transfer full): the outlines, or %NULL on an error; free them with cpml_path_destroy()
 *
 * Since: 1.1
 */
cairo_path_t *cpml_layout_bend_full(PangoLayout *layout, const cairo_path_t *guide, double distance,
                                    PangoAlignment alignment, CpmlLayoutFlags flags,
                                    const CpmlOptions *options, GError **error)
{
    g_return_val_if_fail(PANGO_IS_LAYOUT(layout) && guide != NULL, NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);

    g_auto(GuidedText) text = {guide, distance, alignment, .flags = flags};

    if (!trace_for_guide(layout, &text, error))
        return NULL;
    return bend_onto(straight_path(&text.tracing, NULL, error), &text.baseline, guide, options,
                     error);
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
 * Sets a layout along a guide glyph by glyph, so that letters keep their shape. The middle of each
 * advance lies on the guide, and the letter is turned by the chord across it, which for a narrow one is
 * as long as the text is tall. Where a jagged guide or a corner would bring its two ends nearer than its
 * advance, the letter gets more of the guide, so that letters do not pile up. A cluster, such as a letter
 * with its accents, a ligature or an Indic syllable, moves as one. Underlines and the like are bent.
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
    return cpml_layout_stamp_full(layout, guide, distance, alignment, CPML_LAYOUT_DEFAULT, options,
                                  error);
}

/**
 * cpml_layout_stamp_full:
 * @layout: a layout whose context is from PangoCairo
 * @guide: the path for its first baseline
 * @distance: how far along the guide the text is anchored
 * @alignment: whether the left end, the middle or the right end of the text is the anchor
 * @flags: whether to keep the text upright, and those of cpml_layout_to_path_full()
 * @options: (nullable): the tolerance, and whether to keep arcs
 * @error: return location for an error
 *
 * Is cpml_layout_stamp() with flags.
 *
 * Returns: (transfer full): the outlines, or %NULL on an error; free them with cpml_path_destroy()
 *
 * Since: 1.1
 */
cairo_path_t *cpml_layout_stamp_full(PangoLayout *layout, const cairo_path_t *guide,
                                     double distance, PangoAlignment alignment,
                                     CpmlLayoutFlags flags, const CpmlOptions *options,
                                     GError **error)
{
    g_return_val_if_fail(PANGO_IS_LAYOUT(layout) && guide != NULL, NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);

    g_auto(GuidedText) text = {guide, distance, alignment, .flags = flags};

    if (!trace_for_guide(layout, &text, error))
        return NULL;
    baseline_space_by_chords(&text.baseline, &text.tracing);
    place_clusters(&text.tracing.lettering, &text.baseline);

    const cairo_path_t glyphs = lettering_view(&text.tracing.lettering);
    g_autoptr(Path) rules = bend_onto(cpml_builder_to_path(text.tracing.rules, NULL, error),
                                      &text.baseline, guide, options, error);

    return rules != NULL ? join_up(&glyphs, rules, options, error) : NULL;
}
