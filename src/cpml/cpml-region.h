/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CPML_REGION_H
#define CPML_REGION_H

#include "cpml-options.h"

G_BEGIN_DECLS

/**
 * CpmlPathOp:
 * @CPML_PATH_OP_UNION: what is in either region
 * @CPML_PATH_OP_INTERSECTION: what is in both
 * @CPML_PATH_OP_DIFFERENCE: what is in the first and not in the second
 * @CPML_PATH_OP_XOR: what is in one and not in the other
 *
 * The ways in which cpml_path_combine() makes one region of two.
 *
 * Since: 1.0
 */
typedef enum {
    CPML_PATH_OP_UNION,
    CPML_PATH_OP_INTERSECTION,
    CPML_PATH_OP_DIFFERENCE,
    CPML_PATH_OP_XOR
} CpmlPathOp;

/**
 * CPML_TYPE_PATH_OP:
 *
 * The #GType of #CpmlPathOp.
 *
 * Since: 1.0
 */
#define CPML_TYPE_PATH_OP (cpml_path_op_get_type())

CPML_API GType cpml_path_op_get_type(void);

CPML_API cairo_path_t *cpml_path_combine(const cairo_path_t *path, const cairo_path_t *path2,
                                         CpmlPathOp op, const CpmlOptions *options, GError **error);
CPML_API cairo_path_t *cpml_path_unite(const cairo_path_t *const *paths, size_t n_paths,
                                       const CpmlOptions *options, GError **error);
CPML_API cairo_path_t *cpml_path_remove_overlaps(const cairo_path_t *path,
                                                 const CpmlOptions *options, GError **error);
CPML_API cairo_path_t *cpml_path_stroke_region(const cairo_path_t *path, const CpmlOptions *options,
                                               GError **error);
CPML_API cairo_path_t *cpml_path_sweep(const cairo_path_t *path, const cairo_path_t *nib,
                                       const CpmlOptions *options, GError **error);
CPML_API cairo_path_t *cpml_path_grow(const cairo_path_t *path, double distance,
                                      const CpmlOptions *options, GError **error);
CPML_API cairo_path_t *cpml_path_dogbone(const cairo_path_t *path, double radius,
                                         const CpmlOptions *options, GError **error);
CPML_API cairo_path_t *cpml_path_dogbone_pocket(const cairo_path_t *path, double radius,
                                                const CpmlOptions *options, GError **error);
CPML_API cairo_path_t **cpml_path_split_faces(const cairo_path_t *path, const CpmlOptions *options,
                                              size_t *n_faces, GError **error);
CPML_API void cpml_path_destroy_all(cairo_path_t **paths);

G_END_DECLS

#endif
