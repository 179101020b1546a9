/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CPML_FACES_H
#define CPML_FACES_H

#include "cpml-options.h"
#include "cpml-pair.h"

G_BEGIN_DECLS

CPML_API cairo_path_t **cpml_path_find_faces(const cairo_path_t *path, double gap,
                                             const CpmlOptions *options, size_t *n_faces,
                                             GError **error);
CPML_API cairo_path_t *cpml_path_find_face_around(const cairo_path_t *path, const CpmlPair *point,
                                                  double gap, const CpmlOptions *options,
                                                  GError **error);
CPML_API cairo_path_t **cpml_path_divide(const cairo_path_t *path, const cairo_path_t *lines,
                                         const CpmlOptions *options, size_t *n_parts,
                                         GError **error);

G_END_DECLS

#endif
