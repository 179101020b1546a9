/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The Minkowski sum of two regions: every point of the one, moved by every point of the other. */

#include <cpml.h>

/* Where the second region meets the border of the first, a sweep has it. Where a part of it lies wholly
 * inside, so does any one point of that part. */
static CpmlPath *sum_of(const CpmlPath *first, const CpmlPath *second, GError **error)
{
    g_autoptr(GPtrArray) terms = g_ptr_array_new_with_free_func((GDestroyNotify)cpml_path_destroy);
    g_autoptr(CpmlPath) a = cpml_path_remove_overlaps(first, NULL, error);
    g_autoptr(CpmlPath) b = a != NULL ? cpml_path_remove_overlaps(second, NULL, error) : NULL;
    CpmlPath *term = b != NULL ? cpml_path_sweep(a, b, NULL, error) : NULL;

    for (CpmlSubpathIter part = {0}; term != NULL;) {
        g_ptr_array_add(terms, term);
        if (!cpml_path_next_subpath(b, &part, NULL))
            return cpml_path_unite((const CpmlPath **)terms->pdata, terms->len, NULL, error);

        const cairo_matrix_t shift = {1, 0, 0, 1, part.start.x, part.start.y};

        term = cpml_path_transform(a, &shift, NULL, error);
    }
    return NULL;
}

int main(void)
{
    g_autoptr(CpmlPath) square = cpml_path_from_svg("M0,0 H100 V100 H0 Z", NULL, NULL);
    g_autoptr(CpmlPath) triangle = cpml_path_from_svg("M0,0 H10 L0,20 Z", NULL, NULL);
    g_autoptr(CpmlPath) sum = sum_of(square, triangle, NULL);

    g_print("the sum has an area of %g\n", cpml_path_get_area(sum, NULL));
    return 0;
}
