/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CPML_SORT_H
#define CPML_SORT_H

#include "cpml-options.h"

G_BEGIN_DECLS

/**
 * CpmlSortFlags:
 * @CPML_SORT_DEFAULT: only the travel counts
 * @CPML_SORT_HOLES_FIRST: what lies inside a loop comes before it, so that a part is cut loose last
 *
 * What cpml_path_sort() must keep to.
 *
 * Since: 1.1
 */
typedef enum {
    CPML_SORT_DEFAULT = 0,
    CPML_SORT_HOLES_FIRST = 1 << 0
} CpmlSortFlags;

CPML_API cairo_path_t *cpml_path_sort(const cairo_path_t *path, CpmlSortFlags flags,
                                      const CpmlOptions *options, GError **error);
CPML_API cairo_path_t *cpml_path_sort_groups(const cairo_path_t *path, const guint *groups,
                                             size_t n_groups, CpmlSortFlags flags,
                                             const CpmlOptions *options, guint **order,
                                             size_t *n_order, GError **error);

G_END_DECLS

#endif
