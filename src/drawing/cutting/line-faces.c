/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Lines that hang together are an island in the face round them, so within a frame the holes of all faces
 * are the outer borders of all such clusters. A border that is just one closed contour tells nothing new.
 * Any other encloses the closed contours of its cluster, and what the open lines add to them. */

#include "drawing/cutting/line-faces.h"

#include "math/order.h"

/* In tolerances. Finding faces moves a line by one at most. */
#define BORDER_MARGIN 4

/* A line that only meets a border loses a few margins of its length to it. */
#define LEAST_MARGINS_ALONG 32

/* The border of a cluster, or a closed contour that may be in one. */
typedef struct {
    Ring ring;                    /* first, so that a ring leads back to it */
    Path *border;                 /* owned; or NULL */
    CutContour *contour;          /* or NULL */
    bool has_border, has_contour; /* among itself and those that repeat it */
    GPtrArray *lenders;
    GArray *near_lines; /* places of open lines that may run along it; some repeat */
} ClusterRing;

static void cluster_ring_free(gpointer data)
{
    ClusterRing *ring = data;

    indexed_path_clear(&ring->ring.region);
    cpml_path_destroy(ring->border);
    g_ptr_array_unref(ring->lenders);
    g_array_unref(ring->near_lines);
    g_free(ring);
}

static ClusterRing *add_ring(GPtrArray *rings, const Path *region)
{
    ClusterRing *ring = g_new(ClusterRing, 1);

    *ring = (ClusterRing){ring_of(region, NULL), .lenders = g_ptr_array_new(),
                          .near_lines = g_array_new(FALSE, FALSE, sizeof(guint))};
    g_ptr_array_add(rings, ring);
    return ring;
}

/* Marks the contours that the lines cross, or end on. */
static bool find_met_contours(const Kerf *kerf, IndexedPath *lines, bool *is_met, GError **error)
{
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();
    g_autofree CpmlIntersection *crossings = NULL;
    size_t n_crossings = 0;

    for (guint i = 0; i < kerf->contours->len; i++)
        cpml_builder_append_path(builder,
                                 ((const CutContour *)kerf->contours->pdata[i])->line->path);

    g_autoptr(CpmlMeasure) contours = measure_builder(kerf, builder, error);
    if (contours == NULL ||
        !cpml_measure_intersect(contours, measure_of(lines), &crossings, &n_crossings, error))
        return false;
    for (size_t i = 0; i < n_crossings; i++)
        is_met[crossings[i].location.subpath] = true;
    for (CpmlSubpathIter line = {0};
         cpml_path_next_subpath(lines->path, &line, NULL) && progress_tick(kerf->call->progress);) {
        for (int end = 0; end < 2; end++) {
            const int met =
                find_subpath_near(contours, end == 0 ? line.start : line.end, kerf->reach);

            if (met >= 0)
                is_met[met] = true;
        }
    }
    return true;
}

/* The open lines and the contours that they meet, which become rings, in a frame that keeps clear of them. */
static Path *gather_lines(const Kerf *kerf, IndexedPath *lines, GPtrArray *rings, GError **error)
{
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();
    g_autofree bool *is_met = g_new0(bool, kerf->contours->len + 1);
    Box box = lines->box;

    if (!find_met_contours(kerf, lines, is_met, error))
        return NULL;
    cpml_builder_append_path(builder, lines->path);
    for (guint i = 0; i < kerf->contours->len; i++) {
        CutContour *contour = kerf->contours->pdata[i];

        if (is_met[i]) {
            cpml_builder_append_path(builder, contour->line->path);
            box = box_union(box, contour->ring.region.box);
            add_ring(rings, contour->region)->contour = contour;
        }
    }
    box = box_inflate(box, 2 * kerf->reach + box_diagonal(box) / 2);
    cpml_builder_rectangle(builder, box.min.x, box.min.y, box_size(box).x, box_size(box).y);
    return cpml_builder_to_path(builder, kerf->call->exact, error);
}

static bool add_holes(const Kerf *kerf, const Path *face, GPtrArray *rings, GError **error)
{
    for (CpmlSubpathIter iter = {0}; cpml_path_next_subpath(face, &iter, NULL);) {
        if (iter.index == 0)
            continue;

        g_autoptr(Path) hole = cpml_path_dup_subpath(face, &iter, NULL);
        Path *border = cpml_path_reverse(hole, kerf->call->exact, error);
        if (border == NULL)
            return false;
        add_ring(rings, border)->border = border;
    }
    return true;
}

static bool find_borders(Kerf *kerf, IndexedPath *open, GPtrArray *rings, GError **error)
{
    g_autoptr(Path) lines = gather_lines(kerf, open, rings, error);
    if (lines == NULL)
        return false;

    const double tolerance = kerf_tolerance(kerf, lines, STEP_SHARE);
    g_autoptr(CpmlOptions) options = exact_options(kerf->call, tolerance);
    Path **faces = cpml_path_find_faces(lines, kerf->reach, options, NULL, error);
    bool is_found = faces != NULL;

    kerf->border_margin = BORDER_MARGIN * tolerance;
    for (Path **face = faces; is_found && *face != NULL; face++)
        is_found = add_holes(kerf, *face, rings, error);
    cpml_path_destroy_all(faces);
    return is_found;
}

static ClusterRing *first_of(Ring *ring)
{
    return (ClusterRing *)ring_original(ring);
}

/* A contour that is not a cluster by itself belongs to that of the border round it. */
static void find_lenders(const GPtrArray *rings)
{
    for (guint i = 0; i < rings->len; i++) {
        ClusterRing *ring = rings->pdata[i];

        first_of(&ring->ring)->has_border |= ring->border != NULL;
        first_of(&ring->ring)->has_contour |= ring->contour != NULL;
    }
    for (guint i = 0; i < rings->len; i++) {
        ClusterRing *ring = rings->pdata[i];

        if (!first_of(&ring->ring)->has_border && ring->ring.parent != NULL)
            g_ptr_array_add(first_of(ring->ring.parent)->lenders, ring->contour);
    }
}

/* What they cover: after they have been moved, if they have. */
static Path *region_of_lenders(const Kerf *kerf, const GPtrArray *lenders, GError **error)
{
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();

    for (guint i = 0; i < lenders->len; i++) {
        const CutContour *lender = lenders->pdata[i];

        cpml_builder_append_path(builder, lender->moved != NULL ? lender->moved : lender->region);
    }
    return cpml_builder_to_path(builder, kerf->call->exact, error);
}

/* With the tolerance that the borders were found at. */
static CpmlOptions *border_options(const Kerf *kerf)
{
    return exact_options(kerf->call, kerf->border_margin / BORDER_MARGIN);
}

static Path *band_along(const Kerf *kerf, const Path *border, GError **error)
{
    g_autoptr(CpmlOptions) pen = border_options(kerf);

    cpml_options_set_line_width(pen, 2 * kerf->border_margin);
    cpml_options_set_line_join(pen, CAIRO_LINE_JOIN_ROUND);
    return cpml_path_stroke_region(border, pen, error);
}

static Path *off_band(const Kerf *kerf, const Path *line, IndexedPath *band, GError **error)
{
    g_autoptr(CpmlOptions) options = border_options(kerf);

    return cut_by_near_region(line, true, band, CPML_CLIP_SIDE_OUTSIDE, options, error);
}

static void note_line(const Kerf *kerf, const GPtrArray *clusters, IndexedPath *borders,
                      CpmlPair point, size_t line)
{
    const int near = find_subpath_near(measure_of(borders), point, 2 * kerf->border_margin);

    if (near >= 0)
        g_array_append_vals(((ClusterRing *)clusters->pdata[near])->near_lines,
                            &(guint){(guint)line}, 1);
}

/* A line that runs along a border either starts on it, or enters the band along it. */
static bool find_near_lines(const Kerf *kerf, IndexedPath *lines, const GPtrArray *clusters,
                            GError **error)
{
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();
    g_autofree CpmlIntersection *entries = NULL;
    size_t n_entries = 0;

    for (guint i = 0; i < clusters->len; i++)
        cpml_builder_append_path(builder, ((const ClusterRing *)clusters->pdata[i])->border);

    g_autoptr(Path) all = cpml_builder_to_path(builder, kerf->call->exact, error);
    g_autoptr(Path) bands = all != NULL ? band_along(kerf, all, error) : NULL;
    if (bands == NULL || !cpml_path_intersect(lines->path, bands, &entries, &n_entries, error))
        return false;

    g_auto(IndexedPath) borders = indexed_path_of(all);
    for (size_t i = 0; i < n_entries && progress_tick(kerf->call->progress); i++)
        note_line(kerf, clusters, &borders, entries[i].point, entries[i].location.subpath);
    for (CpmlSubpathIter line = {0};
         cpml_path_next_subpath(lines->path, &line, NULL) && progress_tick(kerf->call->progress);)
        note_line(kerf, clusters, &borders, line.start, line.index);
    return true;
}

static GPtrArray *find_lines_along(const Kerf *kerf, const ClusterRing *cluster, const Path *region,
                                   GError **error)
{
    g_autoptr(GPtrArray) along = g_ptr_array_new();
    g_auto(IndexedPath) band = indexed_path_of(region);

    g_array_sort(cluster->near_lines, sort_unsigned);

    const guint *near = (const guint *)(gconstpointer)cluster->near_lines->data;
    for (guint i = 0; i < cluster->near_lines->len; i++) {
        if (i > 0 && near[i] == near[i - 1])
            continue;

        JoinedLine *line = kerf->open_lines->pdata[near[i]];
        g_autoptr(Path) rest = off_band(kerf, line->path, &band, error);
        if (rest == NULL)
            return NULL;

        const double lost =
            cpml_path_get_length(line->path, NULL) - cpml_path_get_length(rest, NULL);
        if (rest->num_data == 0 || lost > LEAST_MARGINS_ALONG * kerf->border_margin)
            g_ptr_array_add(along, line);
    }
    return g_steal_pointer(&along);
}

/* Lines that run within a kerf of each other enclose nothing that the cutter would leave. */
static bool add_cluster(const Kerf *kerf, const ClusterRing *cluster, GError **error)
{
    g_autoptr(CpmlOptions) options = border_options(kerf);
    g_autoptr(Path) lent = region_of_lenders(kerf, cluster->lenders, error);
    g_autoptr(Path) region =
        lent != NULL
            ? cpml_path_combine(cluster->border, lent, CPML_PATH_OP_DIFFERENCE, options, error)
            : NULL;
    g_autoptr(Path) core =
        region != NULL ? cpml_path_grow(region, -kerf->width / 2, options, error) : NULL;
    if (core == NULL || core->num_data == 0)
        return core != NULL;

    g_autoptr(Path) band = band_along(kerf, cluster->border, error);
    g_autoptr(GPtrArray) along = band != NULL ? find_lines_along(kerf, cluster, band, error) : NULL;
    if (along == NULL || along->len == 0)
        return along != NULL;

    CutContour *contour = kerf_add_contour(kerf, g_steal_pointer(&region), along->pdata[0]);
    contour->border = path_clone(cluster->border);
    contour->band = g_steal_pointer(&band);
    contour->lenders = g_ptr_array_ref(cluster->lenders);
    contour->open_lines = g_steal_pointer(&along);
    return true;
}

static bool add_clusters(const Kerf *kerf, IndexedPath *lines, const GPtrArray *rings,
                         GError **error)
{
    const ProgressStage stage = progress_stage(kerf->call->progress);
    g_autoptr(GPtrArray) clusters = g_ptr_array_new();

    for (guint i = 0; i < rings->len; i++) {
        ClusterRing *ring = rings->pdata[i];

        if (ring->has_border && !ring->has_contour)
            g_ptr_array_add(clusters, ring);
    }
    progress_enter(kerf->call->progress, stage, 0, 0);
    if (!find_near_lines(kerf, lines, clusters, error))
        return false;
    for (guint i = 0; i < clusters->len; i++)
        if (!call_enter_item(kerf->call, stage, i, clusters->len, error) ||
            !add_cluster(kerf, clusters->pdata[i], error))
            return false;
    return true;
}

static Path *path_of_open_lines(const Kerf *kerf, GError **error)
{
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();

    for (guint i = 0; i < kerf->open_lines->len; i++)
        cpml_builder_append_path(builder, ((const JoinedLine *)kerf->open_lines->pdata[i])->path);
    return cpml_builder_to_path(builder, kerf->call->exact, error);
}

/* Lines that cross too often to have faces are no outlines. They stay, and are warned of as open. */
bool add_contours_of_open_lines(Kerf *kerf, GError **error)
{
    g_autoptr(GPtrArray) rings = g_ptr_array_new_with_free_func(cluster_ring_free);
    const ProgressStage stage = progress_stage(kerf->call->progress);
    g_autoptr(GError) fault = NULL;

    if (kerf->open_lines->len == 0)
        return true;
    progress_enter_items(kerf->call->progress, stage, 0, 1, 3);

    g_autoptr(Path) path = path_of_open_lines(kerf, error);
    if (path == NULL)
        return false;

    g_auto(IndexedPath) lines = indexed_path_of(path);
    if (!find_borders(kerf, &lines, rings, &fault)) {
        if (g_error_matches(fault, CPML_ERROR, CPML_ERROR_TOO_LARGE))
            return true;
        g_propagate_error(error, g_steal_pointer(&fault));
        return false;
    }
    progress_enter_items(kerf->call->progress, stage, 1, 1, 3);
    if (!nest_rings(rings, &(NestingRules){kerf->border_margin, false, kerf->steps, kerf->call},
                    error))
        return false;
    find_lenders(rings);
    progress_enter_items(kerf->call->progress, stage, 2, 1, 3);
    return add_clusters(kerf, &lines, rings, error);
}

/* What runs on past a corner by less than the reach is the overshoot of a sketch. */
static Path *without_stubs(const Kerf *kerf, const Path *lines, GError **error)
{
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();

    for (CpmlSubpathIter iter = {0}; cpml_path_next_subpath(lines, &iter, NULL);) {
        g_autoptr(Path) line = cpml_path_dup_subpath(lines, &iter, NULL);

        if (cpml_path_get_length(line, NULL) > kerf->reach)
            cpml_builder_append_path(builder, line);
    }
    return cpml_builder_to_path(builder, kerf->call->exact, error);
}

bool take_border_from_lines(const Kerf *kerf, const CutContour *contour, GError **error)
{
    g_auto(IndexedPath) band = indexed_path_of(contour->band);

    for (guint i = 0; i < contour->open_lines->len; i++) {
        JoinedLine *line = contour->open_lines->pdata[i];
        g_autoptr(Path) rest = line->path->num_data > 0 ? off_band(kerf, line->path, &band, error)
                                                        : path_clone(line->path);
        Path *kept = rest != NULL ? without_stubs(kerf, rest, error) : NULL;

        if (kept == NULL)
            return false;
        cpml_path_destroy(line->path);
        line->path = kept;
        kerf->joiner->is_changed[line->owner] = true;
    }
    return true;
}

Path *cut_along_border(const Kerf *kerf, const CutContour *contour, GError **error)
{
    if (contour->lenders->len == 0)
        return path_clone(contour->moved);

    /* Clipping takes what is within a quarter of its tolerance as on the border, and the two were each
     * grown within half of the call's. */
    g_autoptr(CpmlOptions) options =
        exact_options(kerf->call, kerf_tolerance(kerf, contour->moved, 4));
    g_autoptr(Path) lent = region_of_lenders(kerf, contour->lenders, error);
    return lent != NULL
               ? cpml_path_clip(contour->moved, lent, CPML_CLIP_SIDE_OUTSIDE, options, error)
               : NULL;
}
