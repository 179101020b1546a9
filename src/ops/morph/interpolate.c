/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * SECTION:cpml-interpolate
 * @title: Interpolation
 * @short_description: Morphing one path into another
 *
 * The two paths need not have the same subpaths, primitives, directions or starting points. How they
 * are matched does not depend on the time, so a row of times makes an animation.
 */

#include "cpml/cpml-interpolate.h"

#include "containers/site-tree.h"
#include "geom/curve/piece-area.h"
#include "ops/morph/morph.h"
#include "path/options.h"
#include "path/specks/specks.h"

/* The part of the tolerance for each of: specks, joints taken for each other, fitting, and arcs as
 * curves. */
#define SHARE 0.25

/* Places and sizes count in diagonals of the whole path, and differ by less than 1. So with this
 * between them, an outline, a hole and an open subpath go to their own kinds while any are left. */
#define KIND_DISTANCE 2

/* Subpaths whose centres are within this part of the path, such as rings, are told apart by size. */
#define SAME_CENTER 0x1p-6

/* An area below this part of the squared size is a figure of eight's, or a line's: only rounding. */
#define AREA_NOISE 1e-9

/* One of the two paths. */
typedef struct {
    const Shape *shape;
    Box box;
    Site *sites;  /* of each subpath: its centre, and its size and kind */
    int *senses;  /* of each subpath: the sign of its area; 0 if it is open */
    int sense;    /* that of the largest area */
    guint *mates; /* of each subpath: one of the other path, or NO_SITE */
} Side;

static void side_clear(Side *side)
{
    g_free(side->sites);
    g_free(side->senses);
    g_free(side->mates);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Side, side_clear)

/* Fills in a subpath's place and size, and returns its area, all for a path of diagonal 1. */
static double survey_subpath(const Side *side, size_t index)
{
    const Chain chain = shape_chain(side->shape, index);
    const double scale = 1 / max2(box_diagonal(side->box), DBL_MIN);
    Box box = box_empty();
    double area = 0;

    for (size_t i = 0; i < chain.n_pieces; i++) {
        const Piece piece =
            _cpml_piece_relative(&chain.pieces[i], piece_start(chain.pieces), scale);
        box = box_union(box, _cpml_piece_box(&piece));
        area += _cpml_piece_area(&piece, vec2(0, 0));
    }
    const Vec2 start = vec2_sub(piece_start(chain.pieces), box_center(side->box));
    side->sites[index] = (Site){vec2_along(box_center(box), start, scale), {box_diagonal(box), 0}};
    return chain.is_closed && fabs(area) > AREA_NOISE * square(box_diagonal(box)) ? area : 0;
}

static Side survey(const Shape *shape)
{
    const size_t n = shape->n_subpaths;
    Side side = {shape, _cpml_shape_box(shape), g_new0(Site, n), g_new0(int, n),
                 1,     g_new(guint, n)};
    double largest = 0;

    for (size_t i = 0; i < n; i++) {
        const double area = progress_tick(shape->progress) ? survey_subpath(&side, i) : 0;
        side.senses[i] = (area > 0) - (area < 0);
        side.mates[i] = NO_SITE;
        if (fabs(area) > largest) {
            largest = fabs(area);
            side.sense = side.senses[i];
        }
    }
    for (size_t i = 0; i < n; i++)
        side.sites[i].feature.y = KIND_DISTANCE * side.senses[i] * side.sense;
    return side;
}

/* From a subpath to its best mate, to that one's best, and so on, until two are each other's. */
static void match_from(Side *sides[2], SiteTree *trees[2], GArray *trail, Progress *progress)
{
    while (trail->len > 0 && progress_tick(progress)) {
        const guint own = (trail->len - 1) % 2, other = 1 - own;
        const guint at = g_array_index(trail, guint, trail->len - 1);
        const guint before = trail->len > 1 ? g_array_index(trail, guint, trail->len - 2) : NO_SITE;
        const SiteQuery query = {sides[own]->sites[at], INFINITY, 1, NULL, NULL};
        const guint better = _cpml_site_tree_find(
            trees[other], &query,
            before != NO_SITE ? site_cost(&query, &sides[other]->sites[before]) : INFINITY);

        if (better != NO_SITE) {
            g_array_append_val(trail, better);
        } else if (before == NO_SITE) {
            return;
        } else {
            sides[own]->mates[at] = before;
            sides[other]->mates[before] = at;
            _cpml_site_tree_remove(trees[own], at);
            _cpml_site_tree_remove(trees[other], before);
            g_array_set_size(trail, trail->len - 2);
        }
    }
}

static void match_subpaths(Side *a, Side *b, Progress *progress)
{
    const guint n_a = (guint)a->shape->n_subpaths, n_b = (guint)b->shape->n_subpaths;
    g_autoptr(SiteTree) tree_a = _cpml_site_tree_new(a->sites, n_a, SAME_CENTER, progress);
    g_autoptr(SiteTree) tree_b = _cpml_site_tree_new(b->sites, n_b, SAME_CENTER, progress);
    g_autoptr(GArray) trail = g_array_new(FALSE, FALSE, sizeof(guint));

    for (guint i = 0; i < n_a; i++) {
        if (a->mates[i] != NO_SITE)
            continue;
        g_array_set_size(trail, 0);
        g_array_append_val(trail, i);
        match_from((Side *[]){a, b}, (SiteTree *[]){tree_a, tree_b}, trail, progress);
    }
}

/* The point that stands in for the mate that a subpath lacks: at its place in the other path. */
static Piece stand_in(const Side *own, guint index, const Side *other)
{
    const Box box = box_is_empty(other->box) ? own->box : other->box;
    const Vec2 point =
        box_nearest(box, vec2_along(box_center(box), own->sites[index].point, box_diagonal(box)));
    return piece_line(point, point);
}

typedef struct {
    const Side *a, *b;
    double t, error;
    Writer *writer;
} Morph;

static void morph_chains(const Morph *morph, Chain from, Chain to, bool reverses)
{
    g_auto(MorphOutline) a;
    _cpml_outline_init(&a, from);
    g_auto(MorphOutline) b;
    _cpml_outline_init(&b, to);
    if (reverses)
        _cpml_outline_reverse(&b);

    g_autoptr(GArray) ties = _cpml_morph_match(&a, &b, morph->error, morph->writer->progress);
    _cpml_morph_blend(&a, &b, ties, morph->t, morph->error, morph->writer);
}

static void morph_first(const Morph *morph, guint index)
{
    const Side *a = morph->a, *b = morph->b;
    const Chain chain = shape_chain(a->shape, index);
    const guint mate = a->mates[index];

    if (mate != NO_SITE) {
        morph_chains(morph, chain, shape_chain(b->shape, mate),
                     a->senses[index] * b->senses[mate] < 0);
    } else {
        const Piece point = stand_in(a, index, b);
        morph_chains(morph, chain, (Chain){&point, 1, chain.is_closed}, false);
    }
}

static void morph_sides(const Morph *morph)
{
    const Side *a = morph->a, *b = morph->b;
    const ProgressStage stage = progress_begin(morph->writer->progress, 0.2, 0.9);

    for (guint i = 0;
         i < a->shape->n_subpaths && writer_enter_subpath(morph->writer, stage, a->shape, i); i++)
        morph_first(morph, i);

    progress_begin(morph->writer->progress, 0.9, 1);
    for (guint i = 0;
         i < b->shape->n_subpaths && writer_step(morph->writer, i, b->shape->n_subpaths); i++) {
        const Chain chain = shape_chain(b->shape, i);
        const Piece point = stand_in(b, i, a);
        if (b->mates[i] == NO_SITE)
            morph_chains(morph, (Chain){&point, 1, chain.is_closed}, chain,
                         chain.is_closed && a->sense != b->sense && a->shape->n_subpaths > 0);
    }
}

static void morph_shapes(Shape *from, Shape *to, double t, double error, Writer *writer)
{
    _cpml_shape_drop_specks(from, error);
    _cpml_shape_drop_specks(to, error);
    g_auto(Side) a = survey(from);
    g_auto(Side) b = survey(to);
    match_subpaths(&a, &b, writer->progress);
    morph_sides(&(Morph){&a, &b, t, error, writer});
}

/**
 * cpml_path_interpolate:
 * @path: the path at time 0
 * @path2: the path at time 1
 * @t: the time; beyond 0 and 1 the points go on as they were moving
 * @options: (nullable): the tolerance, and whether to keep arcs
 * @error: return location for an error
 *
 * Morphs one path into another. Every point moves evenly along a line, and the times 0 and 1 give
 * the paths themselves.
 *
 * - Subpaths are matched by their places and sizes within their paths. Those that run the way of
 *   the largest, those that run against it (holes) and open ones go to their own kinds if they can.
 *   One that is left over shrinks to a point, or grows from one.
 * - Each pair runs the way that the first path does, from starts that lie alike. It is closed if
 *   both are.
 * - Corners, which are joints that turn by more than about 15°, go to corners: all of them if the
 *   two have as many, and otherwise those that lie alike. The rest is matched by length.
 *
 * Lines that go to lines stay lines, and arcs that go to arcs of the same sweep stay arcs.
 *
 * Returns: (transfer full): the path at @t, or %NULL on an error; free it with cpml_path_destroy()
 *
 * Since: 1.0
 */
cairo_path_t *cpml_path_interpolate(const cairo_path_t *path, const cairo_path_t *path2, double t,
                                    const CpmlOptions *options, GError **error)
{
    g_return_val_if_fail(path != NULL, NULL);
    g_return_val_if_fail(path2 != NULL, NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);

    Progress storage, *const progress = options_progress(options, &storage);
    g_auto(Shape) a;
    if (!_cpml_shape_read_watched(&a, path, progress, error))
        return NULL;
    g_auto(Shape) b;
    if (!_cpml_read_second_operand(&b, path2, progress, error) ||
        !_cpml_check_number(t, "time", error))
        return NULL;

    /* Beyond the two paths, their errors are magnified. */
    const double gain = fabs(1 - t) + fabs(t);
    const Box box = box_union(_cpml_shape_box(&a), _cpml_shape_box(&b));
    double tolerance;
    if (!_cpml_options_tolerance(options, box, (gain - 1) * box_diagonal(box), &tolerance, error))
        return NULL;

    g_auto(Writer) writer = options_writer(options, SHARE * tolerance);
    writer.progress = progress;
    const Shape *whole = t == 0 ? &a : &b;
    if (t == 0 || t == 1)
        for (size_t i = 0; i < whole->n_subpaths; i++)
            _cpml_writer_chain(&writer, shape_chain(whole, i));
    else
        morph_shapes(&a, &b, t, SHARE * tolerance / gain, &writer);
    return _cpml_writer_finish(&writer, error);
}
