/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Which subpaths of two paths go to each other. */

#include "ops/morph/morph.h"
#include "containers/site-tree.h"
#include "cpml/cpml-hit-test.h"
#include "geom/curve/piece-area.h"
#include "path/measure/measure.h"
#include "path/options.h"
#include "path/specks/specks.h"

/* The part of the tolerance for each of: specks, joints taken for each other, fitting, arcs as curves,
 * and cleaning. */
#define SHARE 0.2

/* Places and sizes count in diagonals of the whole path, and differ by less than 1. So with this
 * between them, an outline, a hole and an open subpath go to their own kinds while any are left. */
#define KIND_DISTANCE 2

/* Subpaths whose centres are within this part of the path, such as rings, are told apart by size. */
#define SAME_CENTER 0x1p-6

/* An area below this part of the squared size is a figure of eight's, or a line's: only rounding. */
#define AREA_NOISE 1e-9

/* A wall that is thinner than this many halvings of a hole is met at its border. */
#define DEPTH_HALVINGS 8

/* One of the two paths. */
typedef struct {
    const Shape *shape;
    Box box;
    Site *sites;  /* of each subpath: its centre, and its size and kind */
    int *senses;  /* of each subpath: the sign of its area; 0 if it is open */
    int sense;    /* that of the largest area */
    guint *mates; /* of each subpath: one of the other path, or NO_SITE */
    Box *boxes;   /* of each subpath */
    const cairo_path_t *path;
    CpmlMeasure *measure; /* of that, once it is needed */
} Side;

static void side_clear(Side *side)
{
    g_free(side->sites);
    g_free(side->senses);
    g_free(side->mates);
    g_free(side->boxes);
    g_clear_pointer(&side->measure, cpml_measure_unref);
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
    side->boxes[index] = (Box){vec2_along(piece_start(chain.pieces), box.min, 1 / scale),
                               vec2_along(piece_start(chain.pieces), box.max, 1 / scale)};

    const Vec2 start = vec2_sub(piece_start(chain.pieces), box_center(side->box));
    side->sites[index] = (Site){vec2_along(box_center(box), start, scale), {box_diagonal(box), 0}};
    return chain.is_closed && fabs(area) > AREA_NOISE * square(box_diagonal(box)) ? area : 0;
}

static Side survey(const Shape *shape)
{
    const size_t n = shape->n_subpaths;
    Side side = {shape, _cpml_shape_box(shape), g_new0(Site, n),        g_new0(int, n),
                 1,     g_new(guint, n),        .boxes = g_new0(Box, n)};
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

/* A subpath that has the same extents in both paths stays, wherever that is within them. */
static void match_equal_subpaths(Side *a, Side *b, double reach)
{
    const guint n = (guint)b->shape->n_subpaths;
    g_autofree Site *sites = g_new(Site, n + 1);

    for (guint i = 0; i < n; i++)
        sites[i] = (Site){b->boxes[i].min, b->boxes[i].max};

    g_autoptr(SiteTree) tree = _cpml_site_tree_new(sites, n, reach, a->shape->progress);
    for (guint i = 0; i < a->shape->n_subpaths && progress_tick(a->shape->progress); i++) {
        const SiteQuery query = {{a->boxes[i].min, a->boxes[i].max}, reach, 1, NULL, NULL};
        const guint mate = _cpml_site_tree_find(tree, &query, reach);

        if (mate != NO_SITE && a->sites[i].feature.y == b->sites[mate].feature.y) {
            a->mates[i] = mate;
            b->mates[mate] = i;
            _cpml_site_tree_remove(tree, mate);
        }
    }
}

static SiteTree *tree_of_single(const Side *side, Progress *progress)
{
    const guint n = (guint)side->shape->n_subpaths;
    g_autofree bool *is_single = g_new(bool, n + 1);

    for (guint i = 0; i < n; i++)
        is_single[i] = side->mates[i] == NO_SITE;
    return _cpml_site_tree_new_of(side->sites, is_single, n, SAME_CENTER, progress);
}

static void match_subpaths(Side *a, Side *b, Progress *progress)
{
    const guint n_a = (guint)a->shape->n_subpaths;
    g_autoptr(SiteTree) tree_a = tree_of_single(a, progress);
    g_autoptr(SiteTree) tree_b = tree_of_single(b, progress);
    g_autoptr(GArray) trail = g_array_new(FALSE, FALSE, sizeof(guint));

    for (guint i = 0; i < n_a; i++) {
        if (a->mates[i] != NO_SITE)
            continue;
        g_array_set_size(trail, 0);
        g_array_append_val(trail, i);
        match_from((Side *[]){a, b}, (SiteTree *[]){tree_a, tree_b}, trail, progress);
    }
}

/* A point that the path fills, near to one that it does not, and as far in as `depth` if it can be. */
static Vec2 point_within(Side *side, Vec2 point, double depth)
{
    if (side->measure == NULL)
        side->measure = cpml_measure_new(side->path, NULL);

    CpmlPair nearest;
    if (_cpml_measure_winding(side->measure, point) != 0 ||
        !cpml_measure_put_closest(side->measure, &(CpmlPair){point.x, point.y}, &nearest, NULL,
                                  NULL))
        return point;

    const Vec2 border = vec2(nearest.x, nearest.y), inwards = vec2_unit(vec2_sub(border, point));
    for (int i = 0; i < DEPTH_HALVINGS; i++)
        if (_cpml_measure_winding(side->measure, vec2_along(border, inwards, ldexp(depth, -i))) !=
            0)
            return vec2_along(border, inwards, ldexp(depth, -i - 1));
    return border;
}

/* The point that stands in for the mate that a subpath lacks: at its place in the other path, and
 * for a hole, within what that fills. */
static Piece stand_in(const Side *own, guint index, Side *other)
{
    const Box box = box_is_empty(other->box) ? own->box : other->box;
    Vec2 point =
        box_nearest(box, vec2_along(box_center(box), own->sites[index].point, box_diagonal(box)));

    if (own->senses[index] == -own->sense)
        point = point_within(other, point, box_diagonal(own->boxes[index]));
    return piece_line(point, point);
}

typedef struct {
    Side *a, *b;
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
    Side *a = morph->a, *b = morph->b;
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
    Side *a = morph->a, *b = morph->b;
    const ProgressStage stage = progress_begin(morph->writer->progress, 0.1, 0.7);

    for (guint i = 0;
         i < a->shape->n_subpaths && writer_enter_subpath(morph->writer, stage, a->shape, i); i++)
        morph_first(morph, i);

    progress_begin(morph->writer->progress, 0.7, MORPH_PROGRESS);
    for (guint i = 0;
         i < b->shape->n_subpaths && writer_step(morph->writer, i, b->shape->n_subpaths); i++) {
        const Chain chain = shape_chain(b->shape, i);
        if (b->mates[i] != NO_SITE)
            continue;

        const Piece point = stand_in(b, i, a);
        morph_chains(morph, (Chain){&point, 1, chain.is_closed}, chain,
                     chain.is_closed && a->sense != b->sense && a->shape->n_subpaths > 0);
    }
}

static void morph_shapes(const cairo_path_t *const paths[2], Shape *from, Shape *to, double t,
                         double error, Writer *writer)
{
    _cpml_shape_close_loops(from);
    _cpml_shape_drop_specks(from, error, SPECKS_ALL);
    _cpml_shape_close_loops(to);
    _cpml_shape_drop_specks(to, error, SPECKS_ALL);
    g_auto(Side) a = survey(from);
    g_auto(Side) b = survey(to);
    a.path = paths[0];
    b.path = paths[1];
    match_equal_subpaths(&a, &b, error);
    match_subpaths(&a, &b, writer->progress);
    morph_sides(&(Morph){&a, &b, t, error, writer});
}

cairo_path_t *_cpml_morph(const cairo_path_t *path, const cairo_path_t *path2, double t,
                          const CpmlOptions *options, Progress *progress, double *left,
                          GError **error)
{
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
    *left = SHARE * tolerance;
    const Shape *whole = t == 0 ? &a : &b;
    if (t == 0 || t == 1)
        for (size_t i = 0; i < whole->n_subpaths; i++)
            _cpml_writer_chain(&writer, shape_chain(whole, i));
    else
        morph_shapes((const cairo_path_t *[]){path, path2}, &a, &b, t, SHARE * tolerance / gain,
                     &writer);
    return _cpml_writer_finish(&writer, error);
}
