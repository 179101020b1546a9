/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "region/graph.h"

#include "geom/intersect/intersect.h"
#include "region/islands.h"

/* How the tolerance is shared. Snapping moves a curve by up to 1.19 radii and an arc by 1.08, which
 * leaves room to write the arc as cubics, and to untangle those. */
#define UNTANGLE_SHARE 0.03
#define SNAP_SHARE 0.7

/* The weld radius, in contact margins: far enough above them that the intersections agree on what
 * lies outside it. It is less where the tolerance asks for that, but no less than the second. */
#define WELD_MARGINS 1024
#define LEAST_WELD_MARGINS 6
#define WELDS_PER_SNAP 16

/* In contact margins: enough for snapping to work well above what intersections resolve. */
#define ROUNDING_MARGINS 256

/* Fewer pieces than this are solved as one island: sorting them out would gain nothing. */
#define FEWEST_FOR_ISLANDS 128

/* An attempt fails only by a coincidence on the scale of its radii, so others have other radii.
 * The factors are for the snap radius and the weld radius. */
static const double attempts[][2] = {{1, 1},      {1, 7.3},    {0.83, 0.21}, {0.71, 61},
                                     {0.59, 2.9}, {0.47, 470}, {0.37, 0.04}, {0.29, 3700}};

void _cpml_region_init(Region *region)
{
    piece_list_init(&region->list);
    region->ends = g_array_new(FALSE, FALSE, sizeof(size_t));
}

void _cpml_region_clear(Region *region)
{
    piece_list_clear(&region->list);
    g_array_unref(region->ends);
}

/* The outlines of one island, where all their digits count. */
typedef struct {
    Piece *pieces;
    size_t n_pieces, n_first; /* in all, and of the first operand */
    Box box;
    Vec2 origin;
    double scale;
} Sources;

/* Subtracting a number within a factor of two is exact, and so is adding it back. */
static double exact_origin(double low, double high)
{
    if (low > 0 && high <= 2 * low)
        return low;
    return high < 0 && low >= 2 * high ? high : 0;
}

static Sources gather(const Outline *outlines, size_t n)
{
    size_t n_pieces = 0;
    for (size_t i = 0; i < n; i++)
        n_pieces += outlines[i].pieces.n_pieces;

    Sources sources = {.pieces = g_new(Piece, n_pieces + 1)};
    Box box = box_empty();
    for (const Outline *outline = outlines; outline < outlines + n; outline++) {
        for (size_t i = 0; i < outline->pieces.n_pieces; i++) {
            sources.pieces[sources.n_pieces++] = outline->pieces.pieces[i];
            box = box_union(box, piece_rough_box(&outline->pieces.pieces[i]));
        }
        if (outline->operand == 0)
            sources.n_first = sources.n_pieces;
    }
    sources.origin = vec2(exact_origin(box.min.x, box.max.x), exact_origin(box.min.y, box.max.y));
    sources.scale = safe_scale(box_diagonal(box));
    sources.box = (Box){vec2_scale(vec2_sub(box.min, sources.origin), sources.scale),
                        vec2_scale(vec2_sub(box.max, sources.origin), sources.scale)};
    for (size_t i = 0;
         i < sources.n_pieces && (sources.scale != 1 || !vec2_is_zero(sources.origin)); i++)
        sources.pieces[i] = _cpml_piece_relative(&sources.pieces[i], sources.origin, sources.scale);
    return sources;
}

static Noding try_radii(const Sources *sources, const RegionSpec *spec, size_t attempt,
                        Region *region)
{
    /* The least radius varies too, up to half the finest tolerance. */
    const double margin = contact_margin(sources->box);
    const double least = LEAST_WELD_MARGINS * margin * (1 + (double)attempt / 3);

    /* Snapping by more than the whole shape's size would do nothing more. */
    const double snap = max2(attempts[attempt][0] * SNAP_SHARE *
                                 min2(spec->tolerance, 2 * box_diagonal(sources->box)),
                             least);
    const double weld =
        max2(min2(WELD_MARGINS * margin, snap / WELDS_PER_SNAP) * attempts[attempt][1], least);

    g_auto(Graph) graph;
    _cpml_graph_init(&graph, sources->pieces, sources->n_pieces, sources->n_first, sources->box,
                     snap);
    const Noding noding =
        _cpml_graph_node(&graph, min2(weld, max2(snap / WELDS_PER_SNAP, least)), attempt > 0);
    if (noding != NODING_DONE)
        return noding;

    g_auto(Fans) fans = _cpml_fans_new(&graph);
    g_autofree Winding *left = g_new(Winding, graph.edges->len + 1);
    if (!_cpml_graph_put_windings(&graph, &fans, left))
        return NODING_UNSETTLED;
    _cpml_graph_trace(&graph, &fans, left, spec, region);
    return NODING_DONE;
}

static bool solve_island(const RegionSpec *spec, const Outline *outlines, size_t n, Region *region,
                         GError **error)
{
    const Sources sources = gather(outlines, n);
    RegionSpec scaled = *spec;
    Noding noding = box_diagonal(sources.box) > 0 ? NODING_UNSETTLED : NODING_DONE;

    scaled.tolerance *= sources.scale;
    for (size_t i = 0; i < G_N_ELEMENTS(attempts) && noding == NODING_UNSETTLED; i++)
        noding = try_radii(&sources, &scaled, i, region);
    g_free(sources.pieces);
    if (spec->thinnest > 0)
        _cpml_region_drop_slivers(region, spec->thinnest * sources.scale);

    for (size_t i = 0; i < region->list.n; i++)
        piece_move_back(&region->list.pieces[i], sources.origin, sources.scale);
    if (noding == NODING_TOO_LARGE)
        return _cpml_fail(error, CPML_ERROR_TOO_LARGE,
                          "the outlines cut each other into more than %u parts", MAX_EDGES);
    return noding == NODING_DONE ||
           _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT,
                      "the outlines cannot be told apart at a tolerance of %s",
                      _cpml_number_text(spec->tolerance).text);
}

static void move_contours(Region *from, Region *to)
{
    for (guint i = 0; i < from->ends->len; i++) {
        const Chain contour = region_contour(from, i);
        for (size_t j = 0; j < contour.n_pieces; j++)
            piece_list_add(&to->list, contour.pieces[j]);
        g_array_append_val(to->ends, to->list.n);
    }
    from->list.n = 0;
    g_array_set_size(from->ends, 0);
}

bool _cpml_region_solve(const RegionSpec *spec, Region *region, GError **error)
{
    if (spec->operands[0].n_pieces + spec->operands[1].n_pieces < FEWEST_FOR_ISLANDS) {
        const Outline both[] = {{.pieces = spec->operands[0]},
                                {.pieces = spec->operands[1], .operand = 1}};
        return solve_island(spec, both, 2, region, error);
    }

    /* Each of two islands may move by the tolerance. */
    g_autoptr(GArray) outlines = _cpml_find_islands(spec->operands, 2 * spec->tolerance);
    const Outline *all = &g_array_index(outlines, Outline, 0);
    g_auto(Region) island;
    _cpml_region_init(&island);

    for (size_t from = 0, to = 0; from < outlines->len; from = to) {
        while (to < outlines->len && all[to].island == all[from].island)
            to++;
        if (!solve_island(spec, all + from, to - from, &island, error))
            return false;
        move_contours(&island, region);
        if (region->list.n > MAX_EDGES)
            return _cpml_fail_too_many_items(error);
    }
    return true;
}

bool _cpml_region_spec_for(const Shape *shape, const CpmlOptions *options, double tolerance,
                           RegionSpec *spec, GError **error)
{
    const cairo_fill_rule_t rule = _cpml_options_or_default(options)->fill_rule;

    *spec = (RegionSpec){.operands = {{shape->pieces, shape->n_pieces}},
                         .fill = rule == CAIRO_FILL_RULE_EVEN_ODD ? FILL_EVEN_ODD : FILL_NONZERO,
                         .keeps = {{false, false}, {true, true}},
                         .tolerance = tolerance,
                         .thinnest = tolerance};
    return (unsigned)rule <= CAIRO_FILL_RULE_EVEN_ODD ||
           _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT, "unknown fill rule %d", (int)rule);
}

double _cpml_region_rounding(Box box)
{
    return ROUNDING_MARGINS * contact_margin(box);
}

static cairo_path_t *write_region(const Region *region, Writer writer, GError **error)
{
    for (size_t i = 0; i < region->ends->len; i++)
        _cpml_writer_chain(&writer, region_contour(region, i));
    return _cpml_writer_finish(&writer, error);
}

/* Arcs that touch or run close together may cross once they are cubics. Solving again, with next to
 * no tolerance, undoes that and leaves the rest alone. */
static cairo_path_t *untangle(cairo_path_t *path, const RegionSpec *first, GError **error)
{
    g_auto(Shape) shape;
    const bool is_read = _cpml_shape_read(&shape, path, error);
    cairo_path_destroy(path);

    const RegionSpec spec = {.operands = {{shape.pieces, shape.n_pieces}},
                             .fill = FILL_POSITIVE,
                             .keeps = {{false}, {true}},
                             .tolerance = min2(_cpml_region_rounding(shape.rough_box),
                                               UNTANGLE_SHARE * first->tolerance),
                             .thinnest = first->thinnest};
    g_auto(Region) region;
    _cpml_region_init(&region);
    if (!is_read || !_cpml_region_solve(&spec, &region, error))
        return NULL;
    return write_region(&region, writer_new(true, 0), error);
}

static bool has_arcs(const Region *region)
{
    for (size_t i = 0; i < region->list.n; i++)
        if (region->list.pieces[i].kind == PIECE_ARC)
            return true;
    return false;
}

cairo_path_t *_cpml_region_to_path(const RegionSpec *spec, const CpmlOptions *options,
                                   GError **error)
{
    g_auto(Region) region;
    _cpml_region_init(&region);
    if (!_cpml_region_solve(spec, &region, error))
        return NULL;

    const Writer writer = options_writer(options, REGION_ARC_SHARE * spec->tolerance);
    cairo_path_t *path = write_region(&region, writer, error);
    return path != NULL && !writer.keeps_arcs && has_arcs(&region) ? untangle(path, spec, error)
                                                                   : path;
}
