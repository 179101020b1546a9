/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/text/tracer.h"

#include "drawing/text/magnify.h"
#include "io/fail.h"

typedef struct {
    PangoRenderer parent;
    Tracing *tracing;
    GError *error;
} Tracer;

static void draw_glyph_item(PangoRenderer *renderer, const char *text G_GNUC_UNUSED,
                            PangoGlyphItem *run, int x, int y)
{
    Tracer *tracer = (Tracer *)renderer;
    CpmlPair pen = {pango_units_to_double(x), pango_units_to_double(y)};

    if (tracer->error == NULL)
        lettering_add_run(&tracer->tracing->lettering, run, &pen, &tracer->error);
}

/* Pango cuts the wavy line that marks an error into these. */
static void draw_trapezoid(PangoRenderer *renderer, PangoRenderPart part, double top,
                           double top_left, double top_right, double bottom, double bottom_left,
                           double bottom_right)
{
    const Tracing *tracing = ((Tracer *)renderer)->tracing;
    const double scale = tracing->lettering.scale;
    const CpmlPair corners[] = {{top_left * scale, top * scale},
                                {top_right * scale, top * scale},
                                {bottom_right * scale, bottom * scale},
                                {bottom_left * scale, bottom * scale}};

    if (part != PANGO_RENDER_PART_BACKGROUND && bottom > top)
        cpml_builder_polyline(tracing->rules, corners, G_N_ELEMENTS(corners), TRUE);
}

static void draw_rectangle(PangoRenderer *renderer, PangoRenderPart part, int x, int y, int width,
                           int height)
{
    const double left = pango_units_to_double(x), right = left + pango_units_to_double(width);
    const double top = pango_units_to_double(y), bottom = top + pango_units_to_double(height);

    draw_trapezoid(renderer, part, top, left, right, bottom, left, right);
}

static void tracer_class_init(gpointer type_class, gpointer data G_GNUC_UNUSED)
{
    PangoRendererClass *renderer = type_class;

    renderer->draw_glyph_item = draw_glyph_item;
    renderer->draw_rectangle = draw_rectangle;
    renderer->draw_trapezoid = draw_trapezoid;
}

static GType tracer_type(void)
{
    static GType type;
    G_LOCK_DEFINE_STATIC(type);

    G_LOCK(type);
    if (type == 0)
        type = g_type_register_static_simple(PANGO_TYPE_RENDERER, "CpmlDrawingTracer",
                                             sizeof(PangoRendererClass), tracer_class_init,
                                             sizeof(Tracer), NULL, 0);
    G_UNLOCK(type);
    return type;
}

static bool render(PangoLayout *layout, Tracing *tracing, GError **error)
{
    Tracer *tracer = g_object_new(tracer_type(), NULL);

    tracer->tracing = tracing;
    lettering_start_layout(&tracing->lettering, layout);

    /* A renderer that is active already does not take on the matrix of the layout's context. */
    pango_renderer_activate(&tracer->parent);
    pango_renderer_draw_layout(&tracer->parent, layout, 0, 0);
    pango_renderer_deactivate(&tracer->parent);

    const bool is_traced = tracer->error == NULL;

    if (!is_traced)
        g_propagate_error(error, tracer->error);
    g_object_unref(tracer);
    return is_traced;
}

bool trace_layout(PangoLayout *layout, CpmlLayoutFlags flags, Tracing *tracing, GError **error)
{
    if (!PANGO_IS_CAIRO_FONT_MAP(pango_context_get_font_map(pango_layout_get_context(layout))))
        return fail_as(error, CPML_ERROR_INVALID_ARGUMENT,
                       "the layout does not use a font map of PangoCairo");

    int factor = 1;
    PangoLayout *large = (flags & CPML_LAYOUT_AS_SHOWN) != 0
                             ? g_object_ref(layout)
                             : magnify_layout(layout, &factor, error);
    PangoRectangle box;

    if (large == NULL)
        return false;
    lettering_init(&tracing->lettering, 1.0 / factor, true);
    tracing->lettering.skips_missing = (flags & CPML_LAYOUT_SKIP_MISSING) != 0;
    tracing->rules = cpml_builder_new();
    pango_layout_get_extents(large, NULL, &box);
    tracing->left = pango_units_to_double(box.x) / factor;
    tracing->right = pango_units_to_double(box.x + box.width) / factor;
    tracing->baseline = pango_units_to_double(pango_layout_get_baseline(large)) / factor;

    const bool is_traced = render(large, tracing, error);

    g_object_unref(large);
    return is_traced;
}

void tracing_clear(Tracing *tracing)
{
    lettering_clear(&tracing->lettering);
    g_clear_pointer(&tracing->rules, cpml_builder_free);
}
