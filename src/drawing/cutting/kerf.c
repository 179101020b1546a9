/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * SECTION:cpml-drawing-kerf
 * @title: Cutters and plotters
 * @short_description: Kerf compensation, dogbones, hatching, hidden lines and the order of cuts
 * @include: cpml-drawing.h
 *
 * A cutter takes away a strip along each line, and a pen cannot paint over what it has drawn.
 * These prepare a drawing for each, and order its lines.
 */

/* Kerf compensation: loose cut lines are joined, the closed ones are nested, and each moves by itself. */

#include "drawing/choice.h"
#include "drawing/cutting/cut-lines.h"
#include "drawing/cutting/kerf-checks.h"
#include "drawing/cutting/kerf-settings.h"
#include "drawing/cutting/line-faces.h"
#include "drawing/cutting/sheet.h"
#include "drawing/parts/parts.h"

/* Of the progress, roughly: where each stage ends. */
#define LINES_FOUND 0.1
#define LINES_JOINED 0.2
#define CONTOURS_FOUND 0.3
#define FACES_FOUND 0.4
#define CONTOURS_NESTED 0.5
#define LINES_CHECKED 0.52
#define SPACING_CHECKED 0.6
#define CONTOURS_MOVED 0.95

/* A stroke is cut along each subpath, and a fill along the border of what it covers. */
static bool add_lines(const Kerf *kerf, guint i, GError **error)
{
    const Element *element = drawing_at(kerf->drawing->elements, i);
    g_autoptr(Path) path = element->finish.stroke != NULL
                               ? path_clone(element->path)
                               : filled_region(element, kerf->steps, error);

    if (path == NULL)
        return element_blame(element, error);
    line_joiner_add(
        kerf->joiner, i, path,
        pens_find(kerf->joiner->pens, kerf->drawing->elements, i, element_colour(element)));
    return true;
}

static bool join_lines(const Kerf *kerf, const bool *chosen, GError **error)
{
    const guint n = kerf->drawing->elements->len;

    for (guint i = 0; i < n; i++)
        if (chosen[i] &&
            !(call_enter_item(kerf->call, (ProgressStage){0, LINES_FOUND}, i, n, error) &&
              add_lines(kerf, i, error)))
            return false;
    progress_begin(kerf->call->progress, LINES_FOUND, LINES_JOINED);
    if (!line_joiner_join(kerf->joiner, kerf->gap,
                          CPML_JOIN_SHARED_EDGES | CPML_JOIN_LOOPS_ACROSS_GROUPS, kerf->steps,
                          error))
        return false;
    if (kerf->joiner->has_dropped_lines)
        warn(kerf->call->warnings, CPML_WARNING_REPEATED_LINES, NULL);
    return true;
}

/* What encloses nothing counts as an open line. */
static bool add_contour(const Kerf *kerf, JoinedLine *line, GError **error)
{
    g_autoptr(Path) region = NULL;

    if (line->is_closed) {
        region = cpml_path_remove_overlaps(line->path, kerf->steps, error);
        if (region == NULL)
            return element_blame(kerf_owner(kerf, line), error);
    }
    if (region == NULL || region->num_data == 0)
        g_ptr_array_add(kerf->open_lines, line);
    else
        kerf_add_contour(kerf, g_steal_pointer(&region), line);
    return true;
}

static void drop_frame(Kerf *kerf, const Ring *frame)
{
    g_autoptr(GArray) places = g_array_new(FALSE, FALSE, sizeof(guint));

    for (guint i = 0; i < kerf->contours->len; i++)
        if (ring_is_frame(kerf->contours->pdata[i], frame))
            g_array_append_val(places, i);
    for (guint i = places->len; i > 0; i--)
        g_ptr_array_remove_index(kerf->contours, g_array_index(places, guint, i - 1));
}

static bool nest_contours(Kerf *kerf, bool has_sheet, GError **error)
{
    const NestingRules rules = {kerf->gap, true, kerf->steps, kerf->call};
    const Page *page = &kerf->drawing->page;
    const CpmlPair page_size = {page->viewport.x, page->viewport.y * page->stretch};
    const guint n = kerf->joiner->lines->len;

    for (guint i = 0; i < n; i++)
        if (!call_enter_item(kerf->call, (ProgressStage){LINES_JOINED, CONTOURS_FOUND}, i, n,
                             error) ||
            !add_contour(kerf, joined_line_at(kerf->joiner, i), error))
            return false;
    progress_begin(kerf->call->progress, CONTOURS_FOUND, FACES_FOUND);
    if (!add_contours_of_open_lines(kerf, error))
        return false;
    progress_begin(kerf->call->progress, FACES_FOUND, CONTOURS_NESTED);
    if (!nest_rings(kerf->contours, &rules, error))
        return false;

    const Ring *frame = find_frame(kerf->contours);

    if (has_sheet && frame != NULL) {
        drop_frame(kerf, frame);
        return nest_rings(kerf->contours, &rules, error);
    }
    if (has_sheet)
        warn(kerf->call->warnings, CPML_WARNING_NO_SHEET, NULL);
    else if (frame != NULL && may_be_sheet(frame, kerf->contours, page_size))
        kerf_warn_of(kerf, CPML_WARNING_MAYBE_SHEET, (const CutContour *)frame);
    return true;
}

static void report_contour(Kerf *kerf, const CutContour *contour, bool has_vanished)
{
    const Ring *ring = &contour->ring;

    if (ring->twin != NULL) {
        kerf_warn_of(kerf, CPML_WARNING_DOUBLED_CONTOUR, contour);
    } else if (has_vanished) {
        kerf_warn_of(kerf, CPML_WARNING_VANISHED_HOLE, contour);
        kerf->report.n_vanished_holes++;
    } else if (ring_is_hole(ring)) {
        kerf->report.n_holes++;
    } else {
        if (ring->crosses)
            kerf_warn_of(kerf, CPML_WARNING_OVERLAPPING_PARTS, contour);
        kerf->report.n_parts++;
    }
    if (contour->border != NULL && contour->lenders->len == 0)
        kerf_warn_of(kerf, CPML_WARNING_CLOSED_LOOP, contour);
}

/* The rest of its open line stays before it. */
static Path *cut_of_open_lines(const Kerf *kerf, const CutContour *contour, GError **error)
{
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();
    g_autoptr(Path) cut = cut_along_border(kerf, contour, error);

    if (cut == NULL)
        return NULL;
    cpml_builder_append_path(builder, contour->line->path);
    cpml_builder_append_path(builder, cut);
    contour->line->is_joined = true;
    return cpml_builder_to_path(builder, kerf->steps, error);
}

/* The direction stays, since it is that of the cut, and tells a fill where its holes are. */
static Path *cut_of_closed_line(const Kerf *kerf, const CutContour *contour, GError **error)
{
    if (cpml_path_get_area(contour->line->path, NULL) < 0)
        return cpml_path_reverse(contour->moved, kerf->steps, error);
    return path_clone(contour->moved);
}

static bool move_contour(Kerf *kerf, CutContour *contour, const CpmlOptions *options,
                         GError **error)
{
    const Path *region = contour->border != NULL ? contour->border : contour->region;
    JoinedLine *line = contour->line;

    contour->moved = cpml_path_grow(region, kerf_distance(kerf, contour), options, error);
    if (contour->moved == NULL ||
        (contour->moved->num_data > 0 && !check_slots(kerf, contour, region, error)))
        return false;
    report_contour(kerf, contour, contour->moved->num_data == 0);

    Path *cut =
        (contour->border != NULL ? cut_of_open_lines : cut_of_closed_line)(kerf, contour, error);
    if (cut == NULL)
        return false;
    cpml_path_destroy(line->path);
    line->path = cut;
    kerf->joiner->is_changed[line->owner] = true;
    return true;
}

/* Those that lend an edge go first. */
static bool move_contours(Kerf *kerf, GError **error)
{
    g_autoptr(CpmlOptions) options = inner_options(kerf->call->options);
    const guint n = kerf->contours->len;
    guint n_moved = 0;

    for (guint i = 0; i < 2 * n; i++) {
        CutContour *contour = kerf->contours->pdata[i < n ? i : i - n];
        if ((contour->border != NULL) == (i < n))
            continue;

        progress_enter_items(kerf->call->progress, (ProgressStage){SPACING_CHECKED, CONTOURS_MOVED},
                             n_moved++, 1, n);
        if (!move_contour(kerf, contour, options, error))
            return element_blame(kerf_owner(kerf, contour->line), error);
    }
    if (n == 0)
        warn(kerf->call->warnings, CPML_WARNING_NO_CUT_LINE, NULL);
    check_page(kerf);
    return true;
}

/* What is left of the open lines then stays where it is. */
static bool settle_open_lines(Kerf *kerf, GError **error)
{
    progress_begin(kerf->call->progress, CONTOURS_NESTED, LINES_CHECKED);
    for (guint i = 0; i < kerf->contours->len; i++) {
        const CutContour *contour = kerf->contours->pdata[i];

        if (contour->border != NULL && !take_border_from_lines(kerf, contour, error))
            return element_blame(kerf_owner(kerf, contour->line), error);
    }
    return check_open_lines(kerf, error);
}

static bool compensate(Kerf *kerf, const CpmlKerfSettings *settings, GError **error)
{
    const char *const *layers = (const char *const *)settings->layers;
    const char *const *colours = (const char *const *)settings->colours;
    g_autofree bool *chosen =
        choose_cut_lines(kerf->drawing->elements, layers, colours, kerf->call->warnings, error);

    if (chosen == NULL || !join_lines(kerf, chosen, error) ||
        !nest_contours(kerf, settings->has_sheet, error) || !settle_open_lines(kerf, error))
        return false;
    if (!list_is_given(colours))
        check_colours(kerf, chosen);
    if (!list_is_given(colours) && !list_is_given(layers)) {
        check_layers(kerf, chosen);
        check_filled_outlines(kerf, chosen);
    }
    if (!check_holes_at_edges(kerf, error))
        return false;
    progress_begin(kerf->call->progress, LINES_CHECKED, SPACING_CHECKED);
    return check_spacing(kerf, error) && move_contours(kerf, error);
}

/* Takes the element's lines, which start at `next`. */
static bool rebuild_element(const Kerf *kerf, guint owner, guint *next, Drawing *result,
                            GError **error)
{
    const LineJoiner *joiner = kerf->joiner;
    Element element = *drawing_at(kerf->drawing->elements, owner);
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();

    for (; *next < joiner->lines->len && joined_line_at(joiner, *next)->owner == owner; ++*next) {
        cpml_builder_append_path(builder, joined_line_at(joiner, *next)->path);

        /* A fill that did not show on the loose lines would on their loop. */
        if (joined_line_at(joiner, *next)->is_joined)
            element.finish.fill = NULL;
    }
    if (!joiner->is_changed[owner])
        return drawing_add_same(result, &element, path_clone(element.path));
    return drawing_add(result, &element, cpml_builder_to_path(builder, kerf->steps, error));
}

static Drawing *rebuild(const Kerf *kerf, GError **error)
{
    g_autoptr(Drawing) result = drawing_new();
    const ProgressStage stage = {CONTOURS_MOVED, 1 - FINISHING_SHARE};
    const guint n = kerf->drawing->elements->len;
    guint next = 0;

    for (guint i = 0; i < n; i++)
        if (!call_enter_item(kerf->call, stage, i, n, error) ||
            !rebuild_element(kerf, i, &next, result, error))
            return NULL;
    return finish_arcs(kerf->call, result, error);
}

/**
 * cpml_drawing_kerf_with:
 * @drawing: a drawing
 * @width: what the cutter takes away, in the drawing's units
 * @settings: (nullable): which lines are cut
 * @options: (nullable): the joins, the tolerance, and whether arcs are kept
 * @report: (out caller-allocates) (optional): what was found
 * @error: return location for an error
 *
 * Moves the cut lines so that the parts come out of a cutter at the size that is drawn: outlines go
 * out by half of @width, and holes in. Unless layers or colours are set, the cut lines are the stroked
 * shapes that have no fill; if there are none, all shapes. The rest is untouched.
 *
 * - Loose ends are joined, also across elements. The joined line belongs to the first of them. A
 *   loose line that repeats an edge in the same colour and layer is dropped.
 * - What open lines enclose is a contour too: where they cross, where they end on another contour, and
 *   across gaps up to @width unless a gap is set. An edge that is borrowed from a closed contour is not
 *   cut again. Other open lines do not move.
 * - A contour inside an outline is a hole, and one inside a hole is an outline, whatever their
 *   colours. A slot that overhangs an edge is a hole if at least 40% of it is inside, and it has no
 *   more than half of the part's area.
 * - Contours never merge. Each keeps its element, its order and its direction.
 *
 * Whatever it leaves unmoved or has to guess has a warning with its place: see #CpmlWarning. A layer or
 * a colour that no shape has is an error.
 *
 * Returns: %TRUE, or %FALSE with the drawing as it was
 *
 * Since: 1.1
 */
gboolean cpml_drawing_kerf_with(CpmlDrawing *drawing, double width,
                                const CpmlKerfSettings *settings, const CpmlOptions *options,
                                CpmlKerfReport *report, GError **error)
{
    g_return_val_if_fail(drawing != NULL, FALSE);

    if (settings == NULL)
        return cpml_drawing_kerf(drawing, width, -1, NULL, NULL, FALSE, options, report, error);
    return cpml_drawing_kerf(drawing, width, settings->gap, (const char *const *)settings->layers,
                             (const char *const *)settings->colours, settings->has_sheet, options,
                             report, error);
}

/**
 * cpml_drawing_kerf:
 * @drawing: a drawing
 * @width: what the cutter takes away, in the drawing's units
 * @gap: how far apart loose ends may be; negative for 0.01 mm, and @width where that closes a contour
 * @layers: (nullable) (array zero-terminated=1): cut all the shapes of these layers, and no others
 * @colors: (nullable) (array zero-terminated=1): cut only the shapes that are stroked in one of
 *   these CSS colours, or filled with one that no stroke has
 * @has_sheet: whether the largest outline round others is the sheet's frame, and stays as it is
 * @options: (nullable): the joins, the tolerance, and whether arcs are kept
 * @report: (out caller-allocates) (optional): what was found
 * @error: return location for an error
 *
 * Does the same as cpml_drawing_kerf_with(), with the settings as arguments.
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

    const CpmlKerfSettings settings = {gap, (GStrv)layers, (GStrv)colors, has_sheet};
    const double joined = gap < 0 ? DEFAULT_GAP_MM / cpml_drawing_get_mm_per_unit(drawing) : gap;
    g_autoptr(Call) call = call_new(options);
    g_autoptr(CpmlOptions) steps = exact_options(call, step_tolerance(call));
    g_auto(LineJoiner) joiner = line_joiner_new(drawing->elements);
    g_autoptr(GPtrArray) all_contours = g_ptr_array_new_with_free_func(cut_contour_free);
    g_autoptr(GPtrArray) contours = g_ptr_array_new(), open_lines = g_ptr_array_new();
    Kerf kerf = {drawing, call,    width,        joined,   gap < 0 ? fmax(joined, width) : gap,
                 steps,   &joiner, all_contours, contours, .open_lines = open_lines};

    if (!compensate(&kerf, &settings, error) ||
        !drawing_replace(drawing, call, rebuild(&kerf, error), error)) {
        drawing_restate_too_fine(drawing, call, error);
        return FALSE;
    }
    if (report != NULL)
        *report = kerf.report;
    return TRUE;
}
