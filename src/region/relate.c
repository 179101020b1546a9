/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* How two filled shapes lie to each other.
 *
 * Each is first cleaned, once, so that every piece is a border, with the inside on a known side.
 * Where two borders cross, the shapes overlap and neither holds the other. Otherwise the contacts cut
 * the borders into stretches, each of which is inside the other shape, outside it, or on its border,
 * and one point of each tells which. */

#include "cpml/cpml-hit-test.h"

#include "containers/flat-array.h"
#include "cpml/cpml-path.h"
#include "cpml/cpml-region.h"
#include "geom/curve/convexity.h"
#include "geom/intersect/intersect.h"
#include "path/measure/measure.h"
#include "path/options.h"
#include "region/region.h"
#include "types/enum-type.h"

/* Cleaning moves a border by up to its tolerance. Within this many of those, two are one. */
#define SAME_BORDER 4

/* Of its span of time: where a stretch is sampled. Simple fractions tend to be points of contact. */
#define SAMPLE_SHARE 0.382

/* A stretch shorter than this many margins is at a corner, and has no direction to compare. */
#define SHORTEST_STRETCH 16

/**
 * cpml_relation_get_type:
 *
 * Registers #CpmlRelation. Each nick is the last word of the name, in lower case.
 *
 * Returns: the enumeration type
 *
 * Since: 1.1
 */
GType cpml_relation_get_type(void)
{
    static const GEnumValue values[] = {
        {CPML_RELATION_APART, "CPML_RELATION_APART", "apart"},
        {CPML_RELATION_MEETS, "CPML_RELATION_MEETS", "meets"},
        {CPML_RELATION_WITHIN, "CPML_RELATION_WITHIN", "within"},
        {CPML_RELATION_COVERS, "CPML_RELATION_COVERS", "covers"},
        {0, NULL, NULL},
    };
    static gsize type;
    return register_enum_once(&type, "CpmlRelation", values);
}

/* One of the two shapes, and what is known of its border. */
typedef struct {
    const CpmlMeasure *region;
    int sign; /* 1 if the inside is on the side of the normals, and otherwise -1 */
    FLAT_ARRAY(Place) contacts;
    bool is_partly_inside, is_partly_outside; /* the other shape */
} Border;

typedef struct {
    Border borders[2];
    double margin;
    bool come_near;    /* some two pieces may be within the margin */
    bool touch;        /* some two are */
    bool back_to_back; /* along a stretch, with the insides on opposite sides */
} Comparison;

static double cleaning_tolerance(const CpmlMeasure *measure)
{
    return 2 * _cpml_finest_tolerance(measure->shape.rough_box, 0);
}

/* NULL if the shape has too many crossings to be cleaned. */
static CpmlMeasure *clean(const CpmlMeasure *measure, cairo_fill_rule_t rule)
{
    CpmlOptions options = *_cpml_options_or_default(NULL);
    Writer writer = writer_new(true, 0);

    options.fill_rule = rule;
    options.keep_arcs = true;
    options.tolerance = cleaning_tolerance(measure);
    for (size_t i = 0; i < measure->shape.n_subpaths; i++)
        _cpml_writer_chain(&writer, shape_chain(&measure->shape, i));

    g_autoptr(CpmlPath) path = _cpml_writer_finish(&writer, NULL);
    g_autoptr(CpmlPath) region =
        path != NULL ? cpml_path_remove_overlaps(path, &options, NULL) : NULL;
    return region != NULL ? cpml_measure_new(region, NULL) : NULL;
}

static Border border_of(const CpmlMeasure *measure, cairo_fill_rule_t rule)
{
    const int sign = measure_is_tiny(measure)
                         ? _cpml_convexity_of(measure->shape.pieces, measure->shape.n_pieces).sign
                         : 0;
    if (sign != 0)
        return (Border){measure, .sign = sign};

    gpointer *slot = (gpointer *)&measure->regions[rule];
    if (g_atomic_pointer_get(slot) == NULL)
        measure_keep(slot, clean(measure, rule), (GDestroyNotify)cpml_measure_unref);
    return (Border){g_atomic_pointer_get(slot), .sign = 1};
}

/* The sides of a line on which the ends of another are, if both are clear of it: -1 for different
 * sides and 1 for the same. Otherwise 0. */
static int compare_sides(const Line *line, const Line *other, double margin)
{
    const Vec2 along = vec2_sub(line->to, line->from);
    const double clear = margin * vec2_sum_abs(along);
    const double first = vec2_cross(along, vec2_sub(other->from, line->from));
    const double second = vec2_cross(along, vec2_sub(other->to, line->from));

    return ((first > clear) - (first < -clear)) * ((second > clear) - (second < -clear));
}

/* False if they plainly cross, which ends the search. */
static bool compare_pieces(void *data, size_t first, size_t second)
{
    Comparison *comparison = data;
    const Piece *a = &comparison->borders[0].region->shape.pieces[first];
    const Piece *b = &comparison->borders[1].region->shape.pieces[second];

    if (a->kind == PIECE_LINE && b->kind == PIECE_LINE) {
        const int across_a = compare_sides(&a->line, &b->line, comparison->margin);
        const int across_b = compare_sides(&b->line, &a->line, comparison->margin);
        if (across_a > 0 || across_b > 0 || (across_a < 0 && across_b < 0))
            return across_a > 0 || across_b > 0;
    }

    Contact contacts[MAX_CONTACTS];
    const int n = _cpml_intersect(a, b, contacts);
    comparison->come_near = true;
    comparison->touch |= n > 0;
    for (int i = 0; i < n; i++) {
        *flat_extend(&comparison->borders[0].contacts) = (Place){first, contacts[i].t[0]};
        *flat_extend(&comparison->borders[1].contacts) = (Place){second, contacts[i].t[1]};
    }
    return true;
}

/* Notes where a stretch of one border lies, which the other border does not cross. */
static void place_stretch(Comparison *comparison, int side, size_t index, double from, double to)
{
    Border *own = &comparison->borders[side];
    const Border *other = &comparison->borders[!side];
    const Piece *piece = &own->region->shape.pieces[index];
    const double t = lerp(from, to, SAMPLE_SHARE);
    const Vec2 sample = _cpml_piece_point(piece, t);
    const Nearest nearest =
        comparison->come_near
            ? _cpml_index_nearest(_cpml_measure_piece_index(other->region), sample)
            : (Nearest){.distance = INFINITY};

    if (nearest.distance > comparison->margin) {
        const bool is_inside = _cpml_measure_winding(other->region, sample) != 0;
        own->is_partly_inside |= is_inside;
        own->is_partly_outside |= !is_inside;
        return;
    }

    const Vec2 along = _cpml_piece_direction(&other->region->shape.pieces[nearest.item], nearest.t);
    comparison->touch = true;
    comparison->back_to_back |=
        vec2_distance(sample, _cpml_piece_point(piece, from)) >
            SHORTEST_STRETCH * comparison->margin &&
        own->sign * other->sign * vec2_dot(_cpml_piece_direction(piece, t), along) < 0;
}

static bool is_decided(const Comparison *comparison)
{
    const Border *a = &comparison->borders[0], *b = &comparison->borders[1];
    return comparison->back_to_back ||
           ((a->is_partly_inside || b->is_partly_outside) &&
            (b->is_partly_inside || a->is_partly_outside) &&
            (comparison->touch || a->is_partly_inside || b->is_partly_inside));
}

/* The stretches before and after each contact. */
static void place_touched_pieces(Comparison *comparison, int side)
{
    Place *contacts = comparison->borders[side].contacts.at;
    const guint n = comparison->borders[side].contacts.n;

    if (n > 1)
        qsort(contacts, n, sizeof *contacts, sort_by_place);
    for (guint i = 0; i < n && !is_decided(comparison); i++) {
        const Place here = contacts[i];
        const double next =
            i + 1 < n && contacts[i + 1].piece == here.piece ? contacts[i + 1].t : 1;

        if ((i == 0 || contacts[i - 1].piece != here.piece) && here.t > 0)
            place_stretch(comparison, side, here.piece, 0, here.t);
        if (next > here.t)
            place_stretch(comparison, side, here.piece, here.t, next);
    }
}

typedef struct {
    Comparison *comparison;
    int side;
    Box window;       /* round the other shape */
    const Box *boxes; /* of the contours */
    size_t n_within;  /* how many of those lie in the window */
} ContourSearch;

/* For a contour without contacts, any one point tells. For another it tells no lie. */
static bool place_contour(void *data, size_t contour)
{
    ContourSearch *search = data;
    const Shape *shape = &search->comparison->borders[search->side].region->shape;

    if (box_holds(search->window, search->boxes[contour])) {
        search->n_within++;
        place_stretch(search->comparison, search->side, shape->subpaths[contour].first, 0, 1);
    }
    return !is_decided(search->comparison);
}

static void place_contours(Comparison *comparison, int side)
{
    Border *own = &comparison->borders[side];
    const CpmlMeasure *region = own->region;
    const Box window = box_inflate(comparison->borders[!side].region->box, comparison->margin);
    ContourSearch search = {comparison, side, window, &region->box, 0};

    if (region->shape.n_subpaths == 1) {
        place_contour(&search, 0);
        own->is_partly_outside |= search.n_within == 0;
        return;
    }

    /* These boxes are not tight, so a contour that juts out of the window may yet be inside. */
    const BoxTree *contours = _cpml_measure_subpath_tree(region)->subpaths;
    search.boxes = contours->boxes;
    search.window = (Box){vec2(-INFINITY, -INFINITY), vec2(INFINITY, INFINITY)};
    if (_cpml_box_tree_visit(contours, window, place_contour, &search))
        own->is_partly_outside |= search.n_within < region->shape.n_subpaths;
}

static CpmlRelation compare(Comparison *comparison)
{
    const Border *a = &comparison->borders[0], *b = &comparison->borders[1];

    if (!_cpml_measure_visit_pairs(a->region, b->region, comparison->margin, compare_pieces,
                                   comparison))
        return CPML_RELATION_MEETS;
    for (int side = 0; side < 2; side++) {
        place_contours(comparison, side);
        place_touched_pieces(comparison, side);
    }
    if (is_decided(comparison))
        return CPML_RELATION_MEETS;
    if (!comparison->touch && !a->is_partly_inside && !b->is_partly_inside)
        return CPML_RELATION_APART;
    return a->is_partly_inside || b->is_partly_outside ? CPML_RELATION_WITHIN
                                                       : CPML_RELATION_COVERS;
}

/**
 * cpml_measure_relate:
 * @measure: a measure
 * @other: a second one
 * @rule: the fill rule for both
 *
 * Tells how the first shape lies to the second, both as they are filled. A rubber band selects what
 * it covers, or all that is not apart from it.
 *
 * Borders count as touching if they are within about 1e-11 of the shapes' size. What fills no area,
 * such as a straight line, is apart from everything: ask cpml_measure_intersect() about lines.
 *
 * The first call that needs it removes the overlaps of a shape, and the measure keeps the result. If
 * that is beyond the library's limits, the shape meets all that its extents meet.
 *
 * Returns: the relation
 *
 * Since: 1.1
 */
CpmlRelation cpml_measure_relate(const CpmlMeasure *measure, const CpmlMeasure *other,
                                 cairo_fill_rule_t rule)
{
    g_return_val_if_fail(measure != NULL && other != NULL, CPML_RELATION_APART);
    g_return_val_if_fail(is_fill_rule(rule), CPML_RELATION_APART);

    if (measure->shape.n_pieces == 0 || other->shape.n_pieces == 0)
        return CPML_RELATION_APART;

    const double margin =
        SAME_BORDER * max2(cleaning_tolerance(measure), cleaning_tolerance(other));
    if (!box_overlaps(box_inflate(measure->box, margin), other->box))
        return CPML_RELATION_APART;

    Comparison comparison = {{border_of(measure, rule), border_of(other, rule)}, .margin = margin};
    const Border *a = &comparison.borders[0], *b = &comparison.borders[1];
    if (a->region == NULL || b->region == NULL)
        return CPML_RELATION_MEETS;
    if (a->region->shape.n_pieces == 0 || b->region->shape.n_pieces == 0)
        return CPML_RELATION_APART;

    const CpmlRelation relation = compare(&comparison);
    g_free(a->contacts.at);
    g_free(b->contacts.at);
    return relation;
}
