/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/parts/joining.h"

#include "drawing/drawing.h"

/* Of the progress; the rest is for handing the lines back to their elements. */
#define JOINING_SHARE 0.9

typedef struct {
    guint element, group;
    bool is_closed, is_point, is_kept;
    bool is_in_loop; /* of the result */
} LooseLine;

static void clear_line(gpointer line)
{
    cpml_path_destroy(((JoinedLine *)line)->path);
}

LineJoiner line_joiner_new(const Drawing *drawing)
{
    const LineJoiner joiner = {drawing,
                               cpml_builder_new(),
                               pens_new(),
                               g_array_new(FALSE, FALSE, sizeof(LooseLine)),
                               g_array_new(FALSE, FALSE, sizeof(JoinedLine)),
                               .is_changed = g_new0(bool, drawing->len + 1)};

    g_array_set_clear_func(joiner.lines, clear_line);
    return joiner;
}

void line_joiner_clear(LineJoiner *joiner)
{
    cpml_builder_free(joiner->builder);
    g_hash_table_unref(joiner->pens);
    g_array_unref(joiner->sources);
    g_array_unref(joiner->lines);
    g_free(joiner->is_changed);
}

GHashTable *pens_new(void)
{
    return g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
}

guint pens_find(GHashTable *pens, const Drawing *drawing, guint element, const char *paint)
{
    const char *layer = drawing_at(drawing, element)->layer;
    char *key = g_strconcat(paint, "\n", layer != NULL ? layer : "", NULL);
    gpointer first = NULL;

    if (!g_hash_table_lookup_extended(pens, key, NULL, &first))
        first = GUINT_TO_POINTER(element);
    g_hash_table_insert(pens, key, first);
    return GPOINTER_TO_UINT(first);
}

void line_joiner_add(LineJoiner *joiner, guint element, const Path *path, guint group)
{
    cpml_builder_append_path(joiner->builder, path);
    for (CpmlSubpathIter iter = {0}; cpml_path_next_subpath(path, &iter, NULL);) {
        const LooseLine line = {element, group, iter.is_closed,
                                .is_point = cpml_pair_equal(&iter.start, &iter.end) &&
                                            iter.n_primitives == 1};

        g_array_append_val(joiner->sources, line);
    }
}

/* The pieces are those of one subpath of the result. */
static JoinedLine note_pieces(LineJoiner *joiner, const CpmlJoinedPiece *pieces, size_t n,
                              bool is_closed)
{
    size_t earliest = pieces->source;

    for (size_t i = 0; i < n; i++) {
        LooseLine *source = &g_array_index(joiner->sources, LooseLine, pieces[i].source);

        earliest = MIN(earliest, pieces[i].source);
        source->is_kept = true;
        source->is_in_loop |= is_closed;
        joiner->is_changed[source->element] |=
            n > 1 || !pieces[i].is_whole || is_closed != source->is_closed;
        /* What a closed line has lost is only the stretch by which it ran over its start. */
        joiner->has_dropped_lines |= !pieces[i].is_whole && !is_closed;
    }

    const LooseLine *first = &g_array_index(joiner->sources, LooseLine, earliest);

    return (JoinedLine){NULL, first->element, first->group, is_closed, n > 1};
}

static void take_lines(LineJoiner *joiner, const Path *joined, const CpmlJoinedPiece *pieces,
                       size_t n_pieces)
{
    size_t first = 0, end = 0;

    for (CpmlSubpathIter iter = {0}; cpml_path_next_subpath(joined, &iter, NULL); first = end) {
        while (end < n_pieces && pieces[end].subpath == iter.index)
            end++;

        JoinedLine line = note_pieces(joiner, pieces + first, end - first, iter.is_closed);

        line.path = cpml_path_dup_subpath(joined, &iter, NULL);
        g_array_append_val(joiner->lines, line);
    }
    for (guint i = 0; i < joiner->sources->len; i++) {
        const LooseLine *source = &g_array_index(joiner->sources, LooseLine, i);

        joiner->is_changed[source->element] |= !source->is_kept;
        joiner->has_dropped_lines |= !source->is_kept && !source->is_point;
    }
}

bool line_joiner_join(LineJoiner *joiner, double gap, CpmlJoinFlags flags,
                      const CpmlOptions *options, GError **error)
{
    g_autoptr(CpmlOptions) unwatched = cpml_options_copy(options);
    g_autofree guint *groups = g_new(guint, joiner->sources->len + 1);
    g_autofree CpmlJoinedPiece *pieces = NULL;
    size_t n_pieces = 0;

    for (guint i = 0; i < joiner->sources->len; i++)
        groups[i] = g_array_index(joiner->sources, LooseLine, i).group;
    /* This quick copy would otherwise report the whole stage as done. */
    cpml_options_set_progress(unwatched, NULL, NULL, NULL);

    g_autoptr(Path) loose = cpml_builder_to_path(joiner->builder, unwatched, error);
    g_autoptr(Path) joined = loose == NULL
                                 ? NULL
                                 : cpml_path_join_groups(loose, gap, groups, joiner->sources->len,
                                                         flags, options, &pieces, &n_pieces, error);

    if (joined != NULL)
        take_lines(joiner, joined, pieces, n_pieces);
    return joined != NULL;
}

/* Lines of one colour still differ if one is dashed or much wider: a fold or an engraving, and a cut.
 * Widths count in powers of two of the first, since transforms leave equal ones a little apart. */
static guint find_look(const LineJoiner *joiner, guint element)
{
    const Finish *finish = &drawing_at(joiner->drawing, element)->finish;
    const guint first = pens_find(joiner->pens, joiner->drawing, element, finish->stroke);
    const double width = drawing_at(joiner->drawing, first)->finish.pen.width;
    const double rank = finish->pen.width != width ? round(log2(finish->pen.width / width)) : 0;
    g_autofree char *look =
        g_strdup_printf("%s %g %zu", finish->stroke, rank + 0.0, finish->pen.n_dashes);

    return pens_find(joiner->pens, joiner->drawing, element, look);
}

static int by_group(gconstpointer first, gconstpointer second)
{
    const JoinedLine *a = first, *b = second;

    return (a->group > b->group) - (a->group < b->group);
}

/* Each group is the number of its first element, which gets all its lines. */
static Drawing *gather_groups(const Call *call, LineJoiner *joiner, GError **error)
{
    g_autoptr(Drawing) result = drawing_new();
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();
    const ProgressStage stage = progress_begin(call->progress, JOINING_SHARE, 1);
    const guint n = joiner->lines->len;

    g_array_sort(joiner->lines, by_group);
    for (guint i = 0; i < n; i++) {
        const JoinedLine *line = joined_line_at(joiner, i);
        Element element = *drawing_at(joiner->drawing, line->group);

        cpml_builder_append_path(builder, line->path);
        if (i + 1 < n && line[1].group == line->group)
            continue;
        if (element_is_bare_line(&element))
            element.finish.fill = NULL;
        if (!call_enter_item(call, stage, i, n, error) ||
            !drawing_add(result, &element, cpml_builder_to_path(builder, call->options, error)))
            return NULL;
        cpml_builder_clear(builder);
    }
    return g_steal_pointer(&result);
}

/* Takes the element's sources and lines, which start at the two cursors. */
static bool add_with_loops(const Call *call, const LineJoiner *joiner, guint owner, guint next[2],
                           Drawing *result, GError **error)
{
    Element element = *drawing_at(joiner->drawing, owner);
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();

    if (!element_is_bare_line(&element))
        return drawing_add_same(result, &element, path_clone(element.path));
    for (CpmlSubpathIter iter = {0}; cpml_path_next_subpath(element.path, &iter, NULL);) {
        g_autoptr(Path) subpath = cpml_path_dup_subpath(element.path, &iter, NULL);

        if (!g_array_index(joiner->sources, LooseLine, next[0]++).is_in_loop)
            cpml_builder_append_path(builder, subpath);
    }
    for (; next[1] < joiner->lines->len && joined_line_at(joiner, next[1])->owner == owner;
         next[1]++)
        if (joined_line_at(joiner, next[1])->is_closed)
            cpml_builder_append_path(builder, joined_line_at(joiner, next[1])->path);
    element.finish.fill = NULL;
    return drawing_add(result, &element, cpml_builder_to_path(builder, call->exact, error));
}

Drawing *close_loose_loops(const Call *call, const Drawing *drawing, double gap, GError **error)
{
    g_autoptr(CpmlOptions) steps = exact_options(call, step_tolerance(call));
    g_auto(LineJoiner) joiner = line_joiner_new(drawing);
    g_autoptr(Drawing) result = drawing_new();
    guint next[2] = {0, 0};

    for (guint i = 0; i < drawing->len && progress_tick(call->progress); i++)
        if (element_is_bare_line(drawing_at(drawing, i)))
            line_joiner_add(&joiner, i, drawing_at(drawing, i)->path, find_look(&joiner, i));
    if (!call_goes_on(call, error) ||
        !line_joiner_join(&joiner, gap, CPML_JOIN_SHARED_EDGES, steps, error))
        return NULL;
    for (guint i = 0; i < drawing->len; i++)
        if (!add_with_loops(call, &joiner, i, next, result, error))
            return NULL;
    return g_steal_pointer(&result);
}

/**
 * cpml_drawing_join:
 * @drawing: a drawing
 * @gap: how far apart two ends may be
 * @options: (nullable): the tolerance, and whether arcs are kept
 * @error: return location for an error
 *
 * Joins loose ends as cpml_path_join() does. The unfilled lines of each colour in each layer become
 * one element; those that are dashed, or of quite another width, become another.
 *
 * Returns: %TRUE, or %FALSE with the drawing as it was
 *
 * Since: 1.0
 */
gboolean cpml_drawing_join(CpmlDrawing *drawing, double gap, const CpmlOptions *options,
                           GError **error)
{
    g_return_val_if_fail(drawing != NULL, FALSE);

    g_autoptr(Call) call = call_new(options);
    g_autoptr(CpmlOptions) exact = exact_options(call, cpml_options_get_tolerance(call->options));
    g_auto(LineJoiner) joiner = line_joiner_new(drawing->elements);

    for (guint i = 0; i < drawing->elements->len && progress_tick(call->progress); i++) {
        const Element *element = drawing_at(drawing->elements, i);

        line_joiner_add(&joiner, i, element->path,
                        element_is_bare_line(element) ? find_look(&joiner, i) : i);
    }
    progress_begin(call->progress, 0, JOINING_SHARE);
    return line_joiner_join(&joiner, gap, CPML_JOIN_DEFAULT, exact, error) &&
           drawing_replace(drawing, call, gather_groups(call, &joiner, error), error);
}
