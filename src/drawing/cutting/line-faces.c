/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Lines that hang together are an island in the face round them, so within a frame the holes of all faces
 * are the outer borders of all such clusters. A border that is just one closed contour tells nothing new.
 * Any other encloses the closed contours of its cluster, and what the open lines add to them. */

#include "drawing/cutting/line-faces.h"

#include "containers/box-tree.h"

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
} ClusterRing;

static void cluster_ring_free(gpointer data)
{
    ClusterRing *ring = data;

    indexed_path_clear(&ring->ring.region);
    cpml_path_destroy(ring->border);
    g_ptr_array_unref(ring->lenders);
    g_free(ring);
}

/* Takes the border. */
static void add_ring(GPtrArray *rings, Path *border, CutContour *contour)
{
    ClusterRing *ring = g_new(ClusterRing, 1);

    *ring = (ClusterRing){ring_of(border != NULL ? border : contour->region, NULL), border, contour,
                          .lenders = g_ptr_array_new()};
    g_ptr_array_add(rings, ring);
}

static void mark_if_near(const CpmlMeasure *contours, CpmlPair end, double reach, bool *is_met)
{
    CpmlLocation location;
    CpmlPair closest;

    if (cpml_measure_put_closest(contours, &end, &closest, &location, NULL) &&
        cpml_pair_distance(&closest, &end) <= reach)
        is_met[location.subpath] = true;
}

/* Marks the contours that the lines cross, or end on. */
static bool find_met_contours(const Kerf *kerf, const Path *lines, bool *is_met, GError **error)
{
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();
    g_autofree CpmlIntersection *crossings = NULL;
    size_t n_crossings = 0;

    for (guint i = 0; i < kerf->contours->len; i++)
        cpml_builder_append_path(builder,
                                 ((const CutContour *)kerf->contours->pdata[i])->line->path);

    g_autoptr(Path) closed = cpml_builder_to_path(builder, kerf->call->exact, error);
    g_autoptr(CpmlMeasure) contours = closed != NULL ? cpml_measure_new(closed, error) : NULL;
    g_autoptr(CpmlMeasure) open = contours != NULL ? cpml_measure_new(lines, error) : NULL;
    if (open == NULL || !cpml_measure_intersect(contours, open, &crossings, &n_crossings, error))
        return false;
    for (size_t i = 0; i < n_crossings; i++)
        is_met[crossings[i].location.subpath] = true;
    for (CpmlSubpathIter line = {0};
         cpml_path_next_subpath(lines, &line, NULL) && progress_tick(kerf->call->progress);) {
        mark_if_near(contours, line.start, kerf->reach, is_met);
        mark_if_near(contours, line.end, kerf->reach, is_met);
    }
    return true;
}

/* The open lines and the contours that they meet, which become rings, in a frame that keeps clear of them. */
static Path *gather_lines(const Kerf *kerf, GPtrArray *rings, GError **error)
{
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();
    g_autofree bool *is_met = g_new0(bool, kerf->contours->len + 1);

    for (guint i = 0; i < kerf->open_lines->len; i++)
        cpml_builder_append_path(builder, ((const JoinedLine *)kerf->open_lines->pdata[i])->path);

    g_autoptr(Path) lines = cpml_builder_to_path(builder, kerf->call->exact, error);
    if (lines == NULL || !find_met_contours(kerf, lines, is_met, error))
        return NULL;

    Box box = box_of_path(lines);
    for (guint i = 0; i < kerf->contours->len; i++) {
        CutContour *contour = kerf->contours->pdata[i];

        if (is_met[i]) {
            cpml_builder_append_path(builder, contour->line->path);
            box = box_union(box, contour->ring.region.box);
            add_ring(rings, NULL, contour);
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
        add_ring(rings, border, NULL);
    }
    return true;
}

static bool find_borders(Kerf *kerf, GPtrArray *rings, GError **error)
{
    g_autoptr(Path) lines = gather_lines(kerf, rings, error);
    if (lines == NULL)
        return false;

    const double tolerance = kerf_step_tolerance(kerf, lines);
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

static Path *band_along(const Kerf *kerf, const Path *border, GError **error)
{
    g_autoptr(CpmlOptions) pen = exact_options(kerf->call, kerf->border_margin / BORDER_MARGIN);

    cpml_options_set_line_width(pen, 2 * kerf->border_margin);
    cpml_options_set_line_join(pen, CAIRO_LINE_JOIN_ROUND);
    return cpml_path_stroke_region(border, pen, error);
}

static Path *off_band(const Kerf *kerf, const Path *line, IndexedPath *band, GError **error)
{
    g_autoptr(CpmlOptions) options = exact_options(kerf->call, kerf->border_margin / BORDER_MARGIN);

    return cut_by_near_region(line, true, band, CPML_CLIP_SIDE_OUTSIDE, options, error);
}

static int by_value(gconstpointer first, gconstpointer second)
{
    const guint a = *(const guint *)first, b = *(const guint *)second;

    return (a > b) - (a < b);
}

static GPtrArray *find_lines_along(const Kerf *kerf, const BoxTree *tree, const Path *border,
                                   GError **error)
{
    g_autoptr(GPtrArray) along = g_ptr_array_new();
    g_autoptr(GArray) near = g_array_new(FALSE, FALSE, sizeof(guint));
    g_autoptr(Path) region = band_along(kerf, border, error);
    if (region == NULL)
        return NULL;

    g_auto(IndexedPath) band = indexed_path_of(region);
    _cpml_box_tree_find(tree, band.box, G_MAXUINT, near);
    g_array_sort(near, by_value);
    for (guint i = 0; i < near->len; i++) {
        JoinedLine *line = kerf->open_lines->pdata[g_array_index(near, guint, i)];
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
static bool add_cluster(const Kerf *kerf, const BoxTree *lines, ClusterRing *cluster,
                        GError **error)
{
    g_autoptr(CpmlOptions) options = exact_options(kerf->call, kerf->border_margin / BORDER_MARGIN);
    g_autoptr(Path) lent = region_of_lenders(kerf, cluster->lenders, error);
    g_autoptr(Path) region =
        lent != NULL
            ? cpml_path_combine(cluster->border, lent, CPML_PATH_OP_DIFFERENCE, options, error)
            : NULL;
    g_autoptr(Path) core =
        region != NULL ? cpml_path_grow(region, -kerf->width / 2, options, error) : NULL;
    if (core == NULL || core->num_data == 0)
        return core != NULL;

    g_autoptr(GPtrArray) along = find_lines_along(kerf, lines, cluster->border, error);
    if (along == NULL || along->len == 0)
        return along != NULL;

    CutContour *contour = kerf_add_contour(kerf, g_steal_pointer(&region), along->pdata[0]);
    contour->border = path_clone(cluster->border);
    contour->lenders = g_ptr_array_ref(cluster->lenders);
    contour->open_lines = g_steal_pointer(&along);
    return true;
}

static bool add_clusters(const Kerf *kerf, const GPtrArray *rings, GError **error)
{
    const ProgressStage stage = progress_stage(kerf->call->progress);
    g_autofree Box *boxes = g_new(Box, kerf->open_lines->len);

    for (guint i = 0; i < kerf->open_lines->len; i++)
        boxes[i] = box_of_path(((const JoinedLine *)kerf->open_lines->pdata[i])->path);

    g_autoptr(BoxTree) lines = _cpml_box_tree_new(boxes, kerf->open_lines->len);
    for (guint i = 0; i < rings->len; i++) {
        ClusterRing *ring = rings->pdata[i];

        if (!call_enter_item(kerf->call, stage, i, rings->len, error) ||
            (ring->has_border && !ring->has_contour && !add_cluster(kerf, lines, ring, error)))
            return false;
    }
    return true;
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
    if (!find_borders(kerf, rings, &fault)) {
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
    return add_clusters(kerf, rings, error);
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
    g_autoptr(Path) region = band_along(kerf, contour->border, error);
    if (region == NULL)
        return false;

    g_auto(IndexedPath) band = indexed_path_of(region);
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
        exact_options(kerf->call, 4 * kerf_step_tolerance(kerf, contour->moved) / STEP_SHARE);
    g_autoptr(Path) lent = region_of_lenders(kerf, contour->lenders, error);
    return lent != NULL
               ? cpml_path_clip(contour->moved, lent, CPML_CLIP_SIDE_OUTSIDE, options, error)
               : NULL;
}
