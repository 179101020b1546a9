/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* cpml_path_join() does the joining. Given everything at once it would drop the second of two edges
 * that parts share, and follow a score line out of a corner. So it gets the strands in groups, those
 * most likely to belong together first, and until the last round only its loops are kept. */

#include "drawing/parts/box-tree.h"
#include "drawing/parts/strands.h"

/* A loop shorter than this many gaps is a speck, which belongs to its neighbours. */
#define SHORTEST_LOOP 4

/* Steps of this share of a line spread evenly, and avoid the simple fractions at which other lines
 * tend to cross it. */
#define GOLDEN_SHARE 0.381966011250105

/* A line is taken to follow a contour if this many of its points do. */
#define N_PROBES 32

#define NONE G_MAXUINT

typedef struct {
    GArray *strands;
    double gap;
    const CpmlOptions *options;
} Joining;

/* A subpath of what a group was joined into. */
typedef struct {
    Path path;
    guint first, n_strands;
    bool is_kept;
} Chain;

static CpmlPair probe(const CpmlMeasure *measure, int i)
{
    CpmlPair point = {0, 0};

    cpml_measure_put_point(
        measure, fmod((i + 1) * GOLDEN_SHARE, 1) * cpml_measure_get_length(measure), &point);
    return point;
}

/* The subpath of `joined` that a strand went into, or that it repeats. */
static guint chain_of(const Strand *strand, const CpmlMeasure *joined)
{
    g_autoptr(CpmlMeasure) measure = cpml_measure_new(strand->path, NULL);
    const CpmlPair point = probe(measure, 0);
    CpmlLocation location = {0};

    cpml_measure_put_closest(joined, &point, NULL, &location, NULL);
    return (guint)location.subpath;
}

static GArray *list_chains(const Path *joined, bool keeps_open)
{
    GArray *chains = g_array_new(FALSE, FALSE, sizeof(Chain));

    for (Path subpath = {0}; next_subpath(joined, &subpath);) {
        const Chain chain = {subpath, NONE, 0, keeps_open || subpath_has_close(&subpath)};

        g_array_append_val(chains, chain);
    }
    return chains;
}

/* Notes the first strand of each chain, and empties the strands of those that are kept. */
static void absorb(GArray *strands, const GArray *group, const CpmlMeasure *joined, GArray *chains)
{
    for (guint i = 0; i < group->len; i++) {
        Strand *strand = strand_at(strands, index_at(group, i));
        Chain *chain =
            &g_array_index(chains, Chain, chains->len > 1 ? chain_of(strand, joined) : 0);

        if (chain->n_strands++ == 0) {
            chain->first = index_at(group, i);
        } else if (chain->is_kept) {
            g_clear_pointer(&strand->path, cpml_path_destroy);
            strand->is_changed = true;
        }
    }
}

/* A chain with no strand of its own is what was left of one that partly repeats another. */
static bool keep_chain(Joining *joining, const Chain *chain, guint fallback, GError **error)
{
    const bool is_closed = subpath_has_close(&chain->path);
    guint place = chain->first;

    if (place == NONE) {
        const Strand *model = strand_at(joining->strands, fallback);
        const Strand rest = {.owner = model->owner, .pen = model->pen};

        place = joining->strands->len;
        g_array_append_val(joining->strands, rest);
    } else if (!chain->is_kept || (chain->n_strands == 1 && !is_closed)) {
        return true;
    }

    Strand *strand = strand_at(joining->strands, place);

    cpml_path_destroy(strand->path);
    strand->path = cpml_path_copy(&chain->path, joining->options, error);
    strand->is_closed = is_closed;
    strand->is_joined |= chain->n_strands > 1;
    strand->is_changed = true;
    return strand->path != NULL;
}

/* The group lists open strands, in rising order. */
static bool join_group(Joining *joining, const GArray *group, bool keeps_open, GError **error)
{
    g_autoptr(GArray) items = items_new();

    for (guint i = 0; i < group->len; i++)
        items_add(items, strand_at(joining->strands, index_at(group, i))->path);

    const Path loose = items_view(items);

    if (cpml_path_get_length(&loose, NULL) <= SHORTEST_LOOP * joining->gap)
        return true;

    g_autoptr(Path) joined = cpml_path_join(&loose, joining->gap, joining->options, error);
    g_autoptr(CpmlMeasure) measure = joined != NULL ? cpml_measure_new(joined, error) : NULL;

    if (measure == NULL)
        return false;

    g_autoptr(GArray) chains = list_chains(joined, keeps_open);

    if (chains->len > 0)
        absorb(joining->strands, group, measure, chains);
    for (guint i = 0; i < chains->len; i++)
        if (!keep_chain(joining, &g_array_index(chains, Chain, i), index_at(group, 0), error))
            return false;
    return true;
}

/* The length by which a line runs on over its own start, as cuts are drawn to do; or 0. */
static double overrun_of(const CpmlMeasure *measure, const Strand *strand, const Joining *joining)
{
    const double length = cpml_measure_get_length(measure);
    const CpmlPair end = subpath_end(strand->path);
    g_autoptr(Path) half = cpml_measure_slice(measure, 0, length / 2, joining->options, NULL);
    g_autoptr(CpmlMeasure) head = half != NULL ? cpml_measure_new(half, NULL) : NULL;
    CpmlLocation location = {0};
    CpmlPair a = {0, 0}, b = {0, 0};

    if (head == NULL || !cpml_measure_put_closest(head, &end, NULL, &location, NULL))
        return 0;

    const double overrun = cpml_measure_get_distance(head, &location);

    for (int i = 0; i <= N_PROBES; i++) {
        const double along = overrun * i / N_PROBES;

        cpml_measure_put_point(measure, along, &a);
        cpml_measure_put_point(measure, length - overrun + along, &b);
        if (cpml_pair_distance(&a, &b) > joining->gap)
            return 0;
    }
    return overrun;
}

static bool ends_meet(const Strand *strand, double gap)
{
    const CpmlPair start = subpath_start(strand->path), end = subpath_end(strand->path);

    return cpml_pair_distance(&start, &end) <= gap;
}

static bool trim_overrun(Strand *strand, const Joining *joining, GError **error)
{
    const cairo_path_data_t *first = &strand->path->data[2];

    /* One primitive cannot run over itself. */
    if (2 + first->header.length == strand->path->num_data || ends_meet(strand, joining->gap))
        return true;

    g_autoptr(CpmlMeasure) measure = cpml_measure_new(strand->path, error);
    const double overrun = measure != NULL ? overrun_of(measure, strand, joining) : 0;

    if (overrun == 0)
        return measure != NULL;
    cpml_path_destroy(strand->path);
    strand->path = cpml_measure_slice(measure, 0, cpml_measure_get_length(measure) - overrun,
                                      joining->options, error);
    return strand->path != NULL;
}

static bool close_singles(Joining *joining, GError **error)
{
    g_autoptr(GArray) group = g_array_set_size(indices_new(), 1);

    for (guint i = 0; i < joining->strands->len; i++) {
        Strand *strand = strand_at(joining->strands, i);

        if (!strand_is_open(strand))
            continue;
        g_array_index(group, guint, 0) = i;
        if (!trim_overrun(strand, joining, error) ||
            (ends_meet(strand, joining->gap) && !join_group(joining, group, false, error)))
            return false;
    }
    return true;
}

/* Moves that end of a run at which the strand goes on to the strand's other end. */
static bool extend_run(guint ends[2], const Strand *strand)
{
    for (int side = 1; side >= 0; side--) {
        for (int k = 0; k < 2; k++) {
            if (ends[side] == strand->nodes[k]) {
                ends[side] = strand->nodes[1 - k];
                return true;
            }
        }
    }
    return false;
}

/* Programs write one contour after another, which tells whose each copy of a shared edge is. Where
 * ends do not pair off, an edge is shared but drawn once, and closing one part with it would leave
 * the other open. */
static bool close_runs(Joining *joining, GError **error)
{
    g_autoptr(GArray) run = indices_new();
    guint ends[2] = {0, 0}, pen = 0;

    for (guint i = 0; i < joining->strands->len; i++) {
        const Strand *strand = strand_at(joining->strands, i);

        if (!strand_is_open(strand) || strand->is_dangling || !strand->is_paired)
            continue;
        if (run->len == 0 || strand->pen != pen || !extend_run(ends, strand)) {
            g_array_set_size(run, 0);
            ends[0] = strand->nodes[0];
            ends[1] = strand->nodes[1];
            pen = strand->pen;
        }
        g_array_append_val(run, i);
        if (ends[0] != ends[1])
            continue;
        if (!join_group(joining, run, false, error))
            return false;
        g_array_set_size(run, 0);
    }
    return true;
}

typedef enum {
    LOOPS_BY_ELEMENT,
    LOOPS_BY_PEN,
    LOOPS_OF_ALL,
    LINES_BY_PEN
} Round;

static bool join_round(Joining *joining, Round round, GError **error)
{
    g_autoptr(GPtrArray) groups = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);

    for (guint i = 0; i < joining->strands->len; i++) {
        const Strand *strand = strand_at(joining->strands, i);
        const guint key = round == LOOPS_BY_ELEMENT ? strand->owner
                          : round == LOOPS_OF_ALL   ? 0
                                                    : strand->pen;

        if (!strand_is_open(strand) || (strand->is_dangling && round != LINES_BY_PEN))
            continue;
        while (groups->len <= key)
            g_ptr_array_add(groups, indices_new());
        g_array_append_val(groups->pdata[key], i);
    }
    for (guint i = 0; i < groups->len; i++) {
        const GArray *group = groups->pdata[i];

        if (group->len > 1 && !join_group(joining, group, round == LINES_BY_PEN, error))
            return false;
    }
    return true;
}

/* `pens` has the pen of each subpath of `loops`. */
static bool follows_loops(const Strand *strand, const CpmlMeasure *loops, const GArray *pens,
                          double gap)
{
    g_autoptr(CpmlMeasure) measure = cpml_measure_new(strand->path, NULL);

    for (int i = 0; i < N_PROBES; i++) {
        const CpmlPair point = probe(measure, i);
        CpmlLocation location = {0};
        CpmlPair closest = {0, 0};

        if (!cpml_measure_put_closest(loops, &point, &closest, &location, NULL) ||
            cpml_pair_distance(&point, &closest) > gap ||
            index_at(pens, (guint)location.subpath) != strand->pen)
            return false;
    }
    return true;
}

/* Such a line would stay behind when its contour moves, and cut into the part. */
static bool drop_doubled(Joining *joining, guint *n_doubled, GError **error)
{
    g_autoptr(GArray) items = items_new();
    g_autoptr(GArray) pens = indices_new();

    for (guint i = 0; i < joining->strands->len; i++) {
        const Strand *strand = strand_at(joining->strands, i);

        if (strand->is_closed && area_of(strand->path) > 0) {
            items_add(items, strand->path);
            g_array_append_val(pens, strand->pen);
        }
    }

    const Path all = items_view(items);
    g_autoptr(CpmlMeasure) loops = cpml_measure_new(&all, error);

    for (guint i = 0; loops != NULL && i < joining->strands->len; i++) {
        Strand *strand = strand_at(joining->strands, i);

        if (strand_is_open(strand) && follows_loops(strand, loops, pens, joining->gap)) {
            g_clear_pointer(&strand->path, cpml_path_destroy);
            strand->is_changed = true;
            ++*n_doubled;
        }
    }
    return loops != NULL;
}

bool join_strands(GArray *strands, double gap, const CpmlOptions *options, guint *n_doubled,
                  GError **error)
{
    Joining joining = {strands, gap, options};

    if (!close_singles(&joining, error))
        return false;
    link_strands(strands, gap);
    return close_runs(&joining, error) && join_round(&joining, LOOPS_BY_ELEMENT, error) &&
           join_round(&joining, LOOPS_BY_PEN, error) && join_round(&joining, LOOPS_OF_ALL, error) &&
           drop_doubled(&joining, n_doubled, error) && join_round(&joining, LINES_BY_PEN, error);
}
