/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The inputs after the first are merged into one, which then meets the first. They are merged in
 * pairs, round by round, so that n inputs take log n rounds of work and of error. */

#include "tool/booleans.h"

#include "tool/drawing-operations.h"

/* A - B - C is A - (B + C); the others are associative. */
static CpmlPathOp merging_op(CpmlPathOp op)
{
    return op == CPML_PATH_OP_DIFFERENCE ? CPML_PATH_OP_UNION : op;
}

/* It has the size of all the inputs together, and so their automatic tolerance. */
static Path *diagonal_of_inputs(const Job *job, GError **error)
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
static CpmlOptions *round_options(const Job *job, GError **error)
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

static Path *unite_from(const Job *job, int first, const CpmlOptions *options, GError **error)
{
    const size_t n = (size_t)(job->n_inputs - first);
    g_autofree const Path **paths = g_new(const Path *, n);

    for (size_t i = 0; i < n; i++)
        paths[i] = job->inputs[(size_t)first + i].path;
    return cpml_path_unite(paths, n, options, error);
}

/* There are two or more after the first. */
static Path *merge_paths(const Job *job, CpmlPathOp op, const CpmlOptions *options, GError **error)
{
    if (op == CPML_PATH_OP_UNION)
        return unite_from(job, 1, options, error);

    const Input *rest = job->inputs + 1;
    const int n = job->n_inputs - 1;
    g_autofree Path **merged = g_new0(Path *, (gsize)n);
    bool is_ok = true;

    for (int step = 1; is_ok && step < n; step *= 2) {
        for (int i = 0, j = step; is_ok && j < n; i += 2 * step, j += 2 * step) {
            g_autoptr(Path) left = merged[i];
            g_autoptr(Path) right = g_steal_pointer(&merged[j]);

            merged[i] = cpml_path_combine(left != NULL ? left : rest[i].path,
                                          right != NULL ? right : rest[j].path, op, options, error);
            is_ok = merged[i] != NULL;
        }
    }
    for (int i = 0; !is_ok && i < n; i++)
        g_clear_pointer(&merged[i], cpml_path_destroy);
    return merged[0];
}

static Path *combine_paths(const Job *job, CpmlPathOp op, GError **error)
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

/* In place: the second input gets the result, and each keeps its warnings. */
static bool merge_drawings(const Job *job, CpmlPathOp op, const CpmlOptions *options,
                           GError **error)
{
    const Input *rest = job->inputs + 1;
    const int n = job->n_inputs - 1;

    for (int step = 1; step < n; step *= 2)
        for (int i = 0; i + step < n; i += 2 * step)
            if (!cpml_drawing_combine(rest[i].drawing, rest[i + step].drawing, op, CPML_WELD_ALL,
                                      options, error))
                return false;
    return true;
}

static bool combine_drawings(const Job *job, CpmlDrawing *drawing, CpmlPathOp op, GError **error)
{
    g_autoptr(CpmlOptions) options = round_options(job, error);

    if (options == NULL)
        return false;

    g_autoptr(CpmlOptions) exact = keeping_arcs(options);

    return merge_drawings(job, merging_op(op), exact, error) &&
           cpml_drawing_combine(drawing, job->inputs[1].drawing, op, weld_of(job), options, error);
}

Path *make_union(const Job *job, GError **error)
{
    return combine_paths(job, CPML_PATH_OP_UNION, error);
}

Path *make_intersection(const Job *job, GError **error)
{
    return combine_paths(job, CPML_PATH_OP_INTERSECTION, error);
}

Path *make_difference(const Job *job, GError **error)
{
    return combine_paths(job, CPML_PATH_OP_DIFFERENCE, error);
}

Path *make_xor(const Job *job, GError **error)
{
    return combine_paths(job, CPML_PATH_OP_XOR, error);
}

bool remake_union(const Job *job, CpmlDrawing *drawing, GError **error)
{
    return combine_drawings(job, drawing, CPML_PATH_OP_UNION, error);
}

bool remake_intersection(const Job *job, CpmlDrawing *drawing, GError **error)
{
    return combine_drawings(job, drawing, CPML_PATH_OP_INTERSECTION, error);
}

bool remake_difference(const Job *job, CpmlDrawing *drawing, GError **error)
{
    return combine_drawings(job, drawing, CPML_PATH_OP_DIFFERENCE, error);
}

bool remake_xor(const Job *job, CpmlDrawing *drawing, GError **error)
{
    return combine_drawings(job, drawing, CPML_PATH_OP_XOR, error);
}
