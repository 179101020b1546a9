/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * SECTION:cpml-drawing-kerf
 * @title: Cutters and plotters
 * @short_description: Kerf compensation, and removing what is hidden
 * @include: cpml-drawing.h
 *
 * A cutter takes away a strip along each line, and a pen cannot paint over what it has drawn.
 * These prepare a drawing for each.
 */

/* Kerf compensation: cut lines become strands, the closed strands are nested, and each moves by
 * itself. */

#include "drawing/drawing.h"
#include "drawing/parts/cut-lines.h"
#include "drawing/parts/parts.h"
#include "drawing/parts/sheet.h"
#include "drawing/parts/strands.h"

/* More than exports lose by rounding, and far less than any beam is wide. */
#define DEFAULT_GAP_MM 0.01

typedef struct {
    Ring ring; /* first, so that a ring leads back to its contour */
    Path *region;
    Strand *strand;
} Contour;

typedef struct {
    const CpmlDrawing *drawing;
    double width, gap;
    const CpmlOptions *options, *steps;
    GArray *strands;
    GPtrArray *contours;
    CpmlKerfReport report;
} Kerf;

static void contour_free(gpointer data)
{
    Contour *contour = data;

    outline_clear(&contour->ring.outline);
    cpml_path_destroy(contour->region);
    g_free(contour);
}

static const Element *owner_of(const Kerf *kerf, const Strand *strand)
{
    return drawing_at(kerf->drawing->elements, strand->owner);
}

static guint pen_of(GHashTable *pens, const Element *element)
{
    char *key =
        g_strconcat(cut_colour(element), "\n", element->layer != NULL ? element->layer : "", NULL);
    gpointer pen = GUINT_TO_POINTER(g_hash_table_size(pens));

    g_hash_table_lookup_extended(pens, key, NULL, &pen);
    g_hash_table_insert(pens, key, pen);
    return GPOINTER_TO_UINT(pen);
}

/* A stroke is cut along each subpath, and a fill along the border of what it covers. */
static bool add_strands(Kerf *kerf, guint owner, guint pen, GError **error)
{
    const Element *element = drawing_at(kerf->drawing->elements, owner);
    g_autoptr(Path) path = element->finish.stroke != NULL
                               ? cpml_path_copy(element->path, kerf->steps, error)
                               : filled_region(element, step_tolerance(kerf->options), error);

    for (Path subpath = {0}; path != NULL && next_subpath(path, &subpath);) {
        const Strand strand = {cpml_path_copy(&subpath, kerf->steps, error), owner, pen,
                               .is_closed = subpath_has_close(&subpath) ||
                                            cpml_path_get_length(&subpath, NULL) == 0};

        if (strand.path == NULL)
            return false;
        if (strand.path->num_data > 0)
            g_array_append_val(kerf->strands, strand);
        else
            cpml_path_destroy(strand.path);
    }
    return path != NULL;
}

static bool find_strands(Kerf *kerf, const bool *chosen, GError **error)
{
    g_autoptr(GHashTable) pens = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    guint n_doubled = 0;

    for (guint i = 0; i < kerf->drawing->elements->len; i++) {
        const Element *element = drawing_at(kerf->drawing->elements, i);

        if (chosen[i] && !add_strands(kerf, i, pen_of(pens, element), error))
            return element_blame(element, error);
    }
    if (!join_strands(kerf->strands, kerf->gap, kerf->steps, &n_doubled, error))
        return false;
    if (n_doubled > 0)
        warn_of("dropped", "lines that repeat an edge of a contour");
    return true;
}

/* What encloses nothing counts as an open line. */
static bool add_contour(Kerf *kerf, Strand *strand, GError **error)
{
    g_autoptr(Path) region = NULL;

    if (strand->is_closed) {
        region = cpml_path_remove_overlaps(strand->path, kerf->steps, error);
        if (region == NULL)
            return element_blame(owner_of(kerf, strand), error);
    }
    if (region == NULL || region->num_data == 0) {
        kerf->report.n_open_lines++;
        return true;
    }

    Contour *contour = g_new(Contour, 1);

    contour->ring = ring_of(region, NULL);
    contour->region = g_steal_pointer(&region);
    contour->strand = strand;
    g_ptr_array_add(kerf->contours, contour);
    return true;
}

/* Names a contour by its id, or else by its line in the file and its place on the page. */
static void warn_of_contour(const Kerf *kerf, const char *heading, const Contour *contour)
{
    const Element *element = owner_of(kerf, contour->strand);
    const Box box = contour->ring.outline.box;
    g_autoptr(GString) name = g_string_new(NULL);
    char x[G_ASCII_DTOSTR_BUF_SIZE], y[G_ASCII_DTOSTR_BUF_SIZE];

    if (element->id != NULL)
        g_string_printf(name, "\"%s\" ", element->id);
    else if (element->line > 0)
        g_string_printf(name, "line %d ", element->line);
    g_string_append_printf(name, "at (%s %s)",
                           g_ascii_formatd(x, sizeof x, "%.6g", (box.x0 + box.x1) / 2),
                           g_ascii_formatd(y, sizeof y, "%.6g", (box.y0 + box.y1) / 2));
    warn_of(heading, name->str);
}

static void drop_frame(Kerf *kerf, const Ring *frame)
{
    g_autoptr(GArray) places = indices_new();

    for (guint i = 0; i < kerf->contours->len; i++)
        if (ring_is_frame(kerf->contours->pdata[i], frame))
            g_array_append_val(places, i);
    for (guint i = places->len; i > 0; i--)
        g_ptr_array_remove_index(kerf->contours, index_at(places, i - 1));
}

static bool nest_contours(Kerf *kerf, bool has_sheet, GError **error)
{
    const NestingRules rules = {kerf->gap, true, kerf->steps};
    const Page *page = &kerf->drawing->page;
    const CpmlPair page_size = {page->viewport.x, page->viewport.y * page->stretch};

    for (guint i = 0; i < kerf->strands->len; i++)
        if (strand_at(kerf->strands, i)->path != NULL &&
            !add_contour(kerf, strand_at(kerf->strands, i), error))
            return false;
    if (!nest_rings(kerf->contours, &rules, error))
        return false;

    const Ring *frame = find_frame(kerf->contours);

    if (has_sheet && frame != NULL) {
        drop_frame(kerf, frame);
        return nest_rings(kerf->contours, &rules, error);
    }
    if (has_sheet)
        warn_of("found no sheet:", "no outline lies round another");
    else if (frame != NULL && may_be_sheet(frame, kerf->contours, page_size))
        warn_of_contour(kerf, "took as a part what may be the sheet's frame (--sheet leaves it):",
                        (const Contour *)frame);
    return true;
}

static void report_contour(Kerf *kerf, const Contour *contour, bool has_vanished)
{
    const Ring *ring = &contour->ring;

    if (ring->twin != NULL) {
        warn_of_contour(kerf, "kept contours that are drawn twice:", contour);
    } else if (has_vanished) {
        warn_of_contour(kerf, "holes narrower than the kerf vanished:", contour);
        kerf->report.n_vanished_holes++;
    } else if (ring_is_hole(ring)) {
        kerf->report.n_holes++;
    } else {
        if (ring->crosses)
            warn_of_contour(kerf, "took as parts outlines that overlap another:", contour);
        kerf->report.n_parts++;
    }
}

/* The direction stays, since it is that of the cut, and tells a fill where its holes are. */
static bool move_contour(Kerf *kerf, const Contour *contour, const CpmlOptions *options,
                         GError **error)
{
    Strand *strand = contour->strand;
    const double distance = (ring_is_hole(&contour->ring) ? -kerf->width : kerf->width) / 2;
    const bool is_reversed = cpml_path_get_area(strand->path, NULL) < 0;
    g_autoptr(Path) moved = cpml_path_grow(contour->region, distance, options, error);

    if (moved == NULL)
        return false;
    report_contour(kerf, contour, moved->num_data == 0);
    cpml_path_destroy(strand->path);
    strand->path =
        is_reversed ? cpml_path_reverse(moved, kerf->steps, error) : g_steal_pointer(&moved);
    strand->is_changed = true;
    return strand->path != NULL;
}

static bool move_contours(Kerf *kerf, GError **error)
{
    g_autoptr(CpmlOptions) options = inner_options(kerf->options);

    for (guint i = 0; i < kerf->contours->len; i++) {
        const Contour *contour = kerf->contours->pdata[i];

        if (!move_contour(kerf, contour, options, error))
            return element_blame(owner_of(kerf, contour->strand), error);
    }
    if (kerf->contours->len == 0)
        warn_of("found no closed cut line",
                "(--gap joins loose ends; --layer and --color choose the lines)");
    return true;
}

static int by_owner(gconstpointer first, gconstpointer second)
{
    const Strand *a = first, *b = second;

    return (a->owner > b->owner) - (a->owner < b->owner);
}

/* Takes the element's strands, which start at `next`. */
static bool rebuild_element(const Kerf *kerf, guint owner, guint *next, Drawing *result,
                            GError **error)
{
    Element element = *drawing_at(kerf->drawing->elements, owner);
    g_autoptr(GArray) items = items_new();
    bool is_changed = false;

    for (; *next < kerf->strands->len && strand_at(kerf->strands, *next)->owner == owner; ++*next) {
        const Strand *strand = strand_at(kerf->strands, *next);

        if (strand->path != NULL)
            items_add(items, strand->path);
        is_changed |= strand->is_changed;

        /* A fill that did not show on the loose lines would on their loop. */
        if (strand->is_joined)
            element.finish.fill = NULL;
    }

    const Path path = is_changed ? items_view(items) : *element.path;

    element.is_changed |= is_changed;
    return drawing_add_same(result, &element, cpml_path_copy(&path, kerf->steps, error));
}

static Drawing *rebuild(const Kerf *kerf, GError **error)
{
    g_autoptr(Drawing) result = drawing_new();
    guint next = 0;

    g_array_sort(kerf->strands, by_owner);
    for (guint i = 0; i < kerf->drawing->elements->len; i++)
        if (!rebuild_element(kerf, i, &next, result, error))
            return NULL;
    return finish_arcs(result, kerf->options, error);
}

/**
 * cpml_drawing_kerf:
 * @drawing: a drawing
 * @width: what the cutter takes away, in the drawing's units
 * @gap: how far apart loose ends may be; negative for 0.01 mm
 * @layers: (nullable) (array zero-terminated=1): cut all the shapes of these layers, and no others
 * @colors: (nullable) (array zero-terminated=1): cut only the shapes that are stroked in one of
 *   these CSS colours, or filled with one that no stroke has
 * @has_sheet: whether the largest outline round others is the sheet's frame, and stays as it is
 * @options: (nullable): the joins, the tolerance, and whether arcs are kept
 * @report: (out caller-allocates) (optional): what was found
 * @error: return location for an error
 *
 * Moves the cut lines so that the parts come out of a cutter at the size that is drawn: outlines go
 * out by half of @width, and holes in. Without @layers and @colors, the cut lines are the stroked
 * shapes that have no fill; if there are none, all shapes. The rest is untouched.
 *
 * - Loose ends are joined, also across elements. The joined line belongs to the first of them. A
 *   loose line that repeats an edge in the same colour and layer is dropped. Open lines do not move.
 * - A contour inside an outline is a hole, and one inside a hole is an outline, whatever their
 *   colours. A slot that overhangs an edge is a hole if at least 40% of it is inside, and it has no
 *   more than half of the part's area.
 * - Contours never merge. Each keeps its element, its order and its direction.
 *
 * Warnings name the holes that vanish, contours that are drawn twice, parts that overlap, and an
 * outline that may be the sheet's frame. A layer or a colour that no shape has is an error.
 *
 * Returns: %TRUE, or %FALSE with the drawing as it was
 *
 * Since: 1.0
 */
gboolean cpml_drawing_kerf(CpmlDrawing *drawing, double width, double gap,
                           const char *const *layers, const char *const *colors, gboolean has_sheet,
                           const CpmlOptions *options, CpmlKerfReport *report, GError **error)
{
    g_return_val_if_fail(drawing != NULL, FALSE);

    if (report != NULL)
        *report = (CpmlKerfReport){0};
    if (!isfinite(width) || width < 0)
        return fail_as(error, CPML_ERROR_INVALID_ARGUMENT,
                       "the kerf's width must be finite and not negative");
    if (!isfinite(gap))
        return fail_as(error, CPML_ERROR_INVALID_ARGUMENT, "the gap must be finite");
    if (gap < 0)
        gap = DEFAULT_GAP_MM / cpml_drawing_get_mm_per_unit(drawing);

    g_autoptr(Call) call = call_begin(drawing->warnings, options);
    g_autoptr(CpmlOptions) steps = exact_options(step_tolerance(call->options));
    g_autoptr(GArray) strands = strands_new();
    g_autoptr(GPtrArray) contours = g_ptr_array_new_with_free_func(contour_free);
    g_autofree bool *chosen = choose_cut_lines(drawing->elements, layers, colors, error);
    Kerf kerf = {drawing, width, gap, call->options, steps, strands, contours, {0}};

    if (chosen == NULL || !find_strands(&kerf, chosen, error) ||
        !nest_contours(&kerf, has_sheet, error) || !move_contours(&kerf, error) ||
        !drawing_replace(drawing, rebuild(&kerf, error)))
        return FALSE;
    if (report != NULL)
        *report = kerf.report;
    return TRUE;
}
