/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The inputs after the first are merged into one, which then meets the first. They are merged in
 * pairs, round by round, so that n inputs take log n rounds of work and of error. */

#include "tool/booleans.h"

#include "containers/batches.h"
#include "tool/drawing-operations.h"

/* A - B - C is A - (B + C); the others are associative. */
static CpmlPathOp merging_op(CpmlPathOp op)
{
    return op == CPML_PATH_OP_DIFFERENCE ? CPML_PATH_OP_UNION : op;
}

/* It has the size of all the inputs together, and so their automatic tolerance. */
static Path *diagonal_of_inputs(const CommandJob *job, GError **error)
{
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();

    for (int i = 0; i < job->n_inputs; i++) {
        CpmlExtents box = {0};

        if (cpml_path_put_extents(job->inputs[i].path, &box, NULL) && box.is_defined) {
            cpml_builder_move_to(builder, box.org.x, box.org.y);
            cpml_builder_rel_line_to(builder, box.size.x, box.size.y);
        }
    }
    return cpml_builder_to_path(builder, NULL, error);
}

/* The options of one round, with its share of the tolerance. */
static CpmlOptions *round_options(const CommandJob *job, GError **error)
{
    if (job->n_inputs == 2)
        return cpml_options_copy(job->options);

    g_autoptr(Path) diagonal = diagonal_of_inputs(job, error);
    const guint n_rounds = g_bit_storage((gulong)job->n_inputs - 2) + 1;
    double finest = 0;
    const double whole =
        diagonal != NULL ? cpml_path_get_tolerance(diagonal, 0, job->options, &finest, error) : 0;

    if (whole == 0)
        return NULL;

    CpmlOptions *options = cpml_options_copy(job->options);

    /* Twice, as handles and arcs may reach beyond the extents. */
    cpml_options_set_tolerance(options, MAX(whole / n_rounds, 2 * finest));
    return options;
}

static CpmlOptions *keeping_arcs(const CpmlOptions *options)
{
    CpmlOptions *copy = cpml_options_copy(options);

    cpml_options_set_keep_arcs(copy, TRUE);
    return copy;
}

static Path *unite_from(const CommandJob *job, int first, const CpmlOptions *options,
                        GError **error)
{
    const size_t n = (size_t)(job->n_inputs - first);
    g_autofree const Path **paths = g_new(const Path *, n);

    for (size_t i = 0; i < n; i++)
        paths[i] = job->inputs[(size_t)first + i].path;
    return cpml_path_unite(paths, n, options, error);
}

typedef struct {
    CpmlPathOp op;
    const CpmlOptions *options;
} Merging;

static gpointer merge_two_paths(gpointer const *paths, G_GNUC_UNUSED guint n, gpointer data,
                                GError **error)
{
    const Merging *merging = data;

    return cpml_path_combine(paths[0], paths[1], merging->op, merging->options, error);
}

/* There are two or more after the first. */
static Path *merge_paths(const CommandJob *job, CpmlPathOp op, const CpmlOptions *options,
                         GError **error)
{
    Merging merging = {op, options};
    g_auto(Batches) pairs = {2, merge_two_paths, &merging,
                             .free_item = (GDestroyNotify)cpml_path_destroy};

    if (op == CPML_PATH_OP_UNION)
        return unite_from(job, 1, options, error);
    for (int i = 1; i < job->n_inputs; i++)
        if (!_cpml_batches_add(&pairs, path_clone(job->inputs[i].path), error))
            return NULL;
    return _cpml_batches_finish(&pairs, error);
}

static Path *combine_paths(const CommandJob *job, CpmlPathOp op, GError **error)
{
    if (job->n_inputs == 2)
        return cpml_path_combine(job->inputs[0].path, job->inputs[1].path, op, job->options, error);
    if (op == CPML_PATH_OP_UNION)
        return unite_from(job, 0, job->options, error);

    g_autoptr(CpmlOptions) options = round_options(job, error);

    if (options == NULL)
        return NULL;

    g_autoptr(CpmlOptions) exact = keeping_arcs(options);
    g_autoptr(Path) rest = merge_paths(job, merging_op(op), exact, error);

    return rest != NULL ? cpml_path_combine(job->inputs[0].path, rest, op, options, error) : NULL;
}

static gpointer merge_two_drawings(gpointer const *drawings, G_GNUC_UNUSED guint n, gpointer data,
                                   GError **error)
{
    const Merging *merging = data;

    return cpml_drawing_combine(drawings[0], drawings[1], merging->op, CPML_WELD_ALL,
                                merging->options, error)
               ? drawings[0]
               : NULL;
}

/* In place: the second input gets the result, and each keeps its warnings. */
static bool merge_drawings(const CommandJob *job, CpmlPathOp op, const CpmlOptions *options,
                           GError **error)
{
    Merging merging = {op, options};
    g_auto(Batches) pairs = {2, merge_two_drawings, .data = &merging};

    for (int i = 1; i < job->n_inputs; i++)
        if (!_cpml_batches_add(&pairs, job->inputs[i].drawing, error))
            return false;
    return _cpml_batches_finish(&pairs, error) != NULL;
}

static bool combine_drawings(const CommandJob *job, CpmlDrawing *drawing, CpmlPathOp op,
                             GError **error)
{
    g_autoptr(CpmlOptions) options = round_options(job, error);

    if (options == NULL)
        return false;

    g_autoptr(CpmlOptions) exact = keeping_arcs(options);

    return merge_drawings(job, merging_op(op), exact, error) &&
           cpml_drawing_combine(drawing, job->inputs[1].drawing, op, weld_of(job), options, error);
}

Path *make_union(const CommandJob *job, GError **error)
{
    return combine_paths(job, CPML_PATH_OP_UNION, error);
}

Path *make_intersection(const CommandJob *job, GError **error)
{
    return combine_paths(job, CPML_PATH_OP_INTERSECTION, error);
}

Path *make_difference(const CommandJob *job, GError **error)
{
    return combine_paths(job, CPML_PATH_OP_DIFFERENCE, error);
}

Path *make_xor(const CommandJob *job, GError **error)
{
    return combine_paths(job, CPML_PATH_OP_XOR, error);
}

bool remake_union(const CommandJob *job, CpmlDrawing *drawing, GError **error)
{
    return combine_drawings(job, drawing, CPML_PATH_OP_UNION, error);
}

bool remake_intersection(const CommandJob *job, CpmlDrawing *drawing, GError **error)
{
    return combine_drawings(job, drawing, CPML_PATH_OP_INTERSECTION, error);
}

bool remake_difference(const CommandJob *job, CpmlDrawing *drawing, GError **error)
{
    return combine_drawings(job, drawing, CPML_PATH_OP_DIFFERENCE, error);
}

bool remake_xor(const CommandJob *job, CpmlDrawing *drawing, GError **error)
{
    return combine_drawings(job, drawing, CPML_PATH_OP_XOR, error);
}
