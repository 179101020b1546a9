/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The Douglas-Peucker method, and then more vertices wherever a chord meets another. */

#include "cpml/cpml-simplify.h"

#include "containers/flat-array.h"
#include "geom/curve/contact-margin.h"
#include "geom/fit/douglas-peucker.h"
#include "geom/fit/flatten.h"
#include "geom/intersect/intersect.h"
#include "geom/intersect/piece-index.h"
#include "path/options.h"

/* Of the tolerance, for curves. The finer their vertices, the fewer of them need to stay. */
#define FLATTENING_SHARE 0.0625

typedef struct {
    VertexRange range;
    guint subpath;
    bool is_new; /* since the last search */
} Chord;

typedef struct {
    const Shape *shape; /* of lines, with no points but for a subpath that is one */
    double tolerance;
    bool *keeps; /* for each line, whether its start stays */
    FLAT_ARRAY(Chord) chords;
    PieceList lines;     /* in step with the chords */
    bool *is_in_the_way; /* likewise */
} Thinning;

static void thinning_clear(Thinning *thinning)
{
    g_free(thinning->keeps);
    g_free(thinning->chords.at);
    piece_list_clear(&thinning->lines);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Thinning, thinning_clear)

static bool add_vertices(void *data, const double *x, const double *y, size_t n)
{
    PieceList *list = data;
    Vec2 pen = piece_end(&list->pieces[list->n - 1]);

    for (size_t i = 0; i < n; i++)
        piece_list_line_to(list, &pen, vec2(x[i], y[i]));
    return list->n <= MAX_ITEMS / 2;
}

/* False if there would be too many lines. */
static bool make_lines(Shape *shape, double tolerance)
{
    g_auto(PieceList) list;

    piece_list_init(&list);
    _cpml_piece_list_reserve(&list, shape->n_pieces + 1);
    for (size_t i = 0; i < shape->n_subpaths; i++) {
        const Chain chain = shape_chain(shape, i);
        const size_t first = list.n;

        /* A point to start from, which goes again if a line follows. */
        piece_list_add_line(&list, (Line){piece_start(chain.pieces), piece_start(chain.pieces)});
        for (size_t k = 0; k < chain.n_pieces && progress_tick(shape->progress); k++)
            if (!_cpml_piece_flatten(&chain.pieces[k], tolerance,
                                     (VertexSink){add_vertices, &list}))
                return false;

        const size_t n = list.n - first - 1;
        shape->subpaths[i] = (Subpath){first + (n > 0), MAX(n, 1), chain.is_closed};
    }
    _cpml_shape_set_pieces(shape, &list);
    return true;
}

static void add_chords(Thinning *thinning, VertexRange range, guint subpath, bool is_new)
{
    for (size_t from = range.from, to = from + 1; from < range.to; from = to++) {
        while (to < range.to && !thinning->keeps[to])
            to++;
        *flat_extend(&thinning->chords) = (Chord){{from, to}, subpath, is_new};
        piece_list_add(&thinning->lines,
                       range_chord(thinning->shape->pieces, (VertexRange){from, to}));
    }
}

static void split_range(const Thinning *thinning, VertexRange range)
{
    const Shape *shape = thinning->shape;
    size_t split = 0;

    _cpml_find_farthest_vertex(shape->pieces, range, &split);
    thinning->keeps[split] = true;
    _cpml_douglas_peucker(shape->pieces, (VertexRange){range.from, split}, thinning->tolerance,
                          thinning->keeps, shape->progress);
    _cpml_douglas_peucker(shape->pieces, (VertexRange){split, range.to}, thinning->tolerance,
                          thinning->keeps, shape->progress);
}

static void thin_subpath(Thinning *thinning, guint index)
{
    const Shape *shape = thinning->shape;
    const Subpath subpath = shape->subpaths[index];
    const VertexRange range = {subpath.first, subpath.first + subpath.n_pieces};
    const Piece chord = range_chord(shape->pieces, range);

    if (subpath.n_pieces > 1 && _cpml_piece_is_point(&chord))
        split_range(thinning, range);
    else
        _cpml_douglas_peucker(shape->pieces, range, thinning->tolerance, thinning->keeps,
                              shape->progress);
    add_chords(thinning, range, index, true);
}

static bool is_shortcut(const Chord *chord)
{
    return chord->range.to - chord->range.from > 1;
}

static bool follows(const Thinning *thinning, const Chord *before, const Chord *after)
{
    const Subpath *subpath = &thinning->shape->subpaths[before->subpath];

    return before->subpath == after->subpath &&
           (before->range.to == after->range.from ||
            (subpath->is_closed && after->range.from == subpath->first &&
             before->range.to == subpath->first + subpath->n_pieces));
}

/* Neighbours meet at their joint, and elsewhere only if one runs back along the other. */
static bool note_if_meeting(void *data, size_t i, size_t j)
{
    const Thinning *thinning = data;
    const Chord *a = &thinning->chords.at[i], *b = &thinning->chords.at[j];
    const Piece *first = &thinning->lines.pieces[i], *second = &thinning->lines.pieces[j];
    Contact contacts[MAX_CONTACTS];

    if (!(a->is_new || b->is_new) || !(is_shortcut(a) || is_shortcut(b)))
        return true;

    const bool are_neighbours = follows(thinning, a, b) || follows(thinning, b, a);
    if (are_neighbours && vec2_dot(vec2_sub(first->line.to, first->line.from),
                                   vec2_sub(second->line.to, second->line.from)) > 0)
        return true;
    if (_cpml_intersect(first, second, contacts) > are_neighbours)
        thinning->is_in_the_way[i] = thinning->is_in_the_way[j] = true;
    return true;
}

/* Splits each shortcut that meets another chord. Returns whether there was one. */
static bool split_meeting_chords(Thinning *thinning)
{
    const Shape *shape = thinning->shape;
    const guint n = thinning->chords.n;
    g_autofree bool *is_in_the_way = thinning->is_in_the_way = g_new0(bool, n + 1);
    g_autofree Chord *chords = g_memdup2(thinning->chords.at, n * sizeof *chords);
    PieceIndex *index = _cpml_index_new_watched(thinning->lines.pieces, n, shape->progress);
    bool has_split = false;

    _cpml_index_visit_pairs(index, index, TOUCH_MARGINS * contact_margin(shape->rough_box),
                            note_if_meeting, thinning);
    _cpml_index_free(index);
    thinning->is_in_the_way = NULL;
    thinning->lines.n = thinning->chords.n = 0;
    for (guint i = 0; i < n; i++) {
        const bool splits = is_in_the_way[i] && is_shortcut(&chords[i]);

        if (splits)
            split_range(thinning, chords[i].range);
        add_chords(thinning, chords[i].range, chords[i].subpath, splits);
        has_split |= splits;
    }
    return has_split && progress_look(shape->progress);
}

static void write_chords(const Thinning *thinning, Writer *writer)
{
    const Chord *chords = thinning->chords.at;

    for (guint from = 0, to = 1; from < thinning->chords.n; from = to++) {
        while (to < thinning->chords.n && chords[to].subpath == chords[from].subpath)
            to++;
        _cpml_writer_chain(writer,
                           (Chain){thinning->lines.pieces + from, to - from,
                                   thinning->shape->subpaths[chords[from].subpath].is_closed});
    }
}

/**
 * cpml_path_simplify_lines:
 * @path: a path
 * @options: (nullable): the tolerance
 * @error: return location for an error
 *
 * Leaves out vertices of a polygon or a polyline. The result has only lines, between vertices of
 * @path, and is within the tolerance of it both ways. Each subpath keeps its start and its end, and a
 * closed one that has an area keeps three vertices.
 *
 * No crossing is added, within a subpath or between two. Lines that cross or touch already stay as
 * they are, and so a border that two subpaths share does too. Curves are first flattened to 1/16 of
 * the tolerance, and the promise on crossings is for those lines.
 *
 * Returns: (transfer full): the simpler path, or %NULL on error
 *
 * Since: 1.1
 */
cairo_path_t *cpml_path_simplify_lines(const cairo_path_t *path, const CpmlOptions *options,
                                       GError **error)
{
    g_return_val_if_fail(path != NULL, NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);

    Progress storage, *const progress = options_progress(options, &storage);
    double tolerance = 0;
    g_auto(Shape) shape;
    if (!_cpml_read_operand(&shape, path, options, progress, &tolerance, error))
        return NULL;

    const double flatness =
        pieces_are_lines(shape.pieces, shape.n_pieces) ? 0 : FLATTENING_SHARE * tolerance;
    if (!make_lines(&shape, flatness)) {
        _cpml_fail_too_many_items(error);
        return NULL;
    }

    g_auto(Thinning) thinning = {&shape, tolerance - flatness,
                                 .keeps = g_new0(bool, shape.n_pieces + 1)};
    g_auto(Writer) writer = options_writer(options, tolerance);
    const ProgressStage stage = progress_begin(progress, 0, 0.8);

    piece_list_init(&thinning.lines);
    for (guint i = 0; i < shape.n_subpaths && progress_enter_subpath(progress, stage, &shape, i);
         i++)
        thin_subpath(&thinning, i);
    progress_begin(progress, 0.8, 0.8);
    for (bool has_split = true; has_split;)
        has_split = split_meeting_chords(&thinning);
    writer.progress = progress;
    write_chords(&thinning, &writer);
    return _cpml_writer_finish(&writer, error);
}
