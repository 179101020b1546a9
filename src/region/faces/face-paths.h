/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* From contours that each bound one face, which lies on the side of their normals, to a path for each
 * face: its outline, and then its holes. */

#ifndef CPML_REGION_FACES_FACE_PATHS_H
#define CPML_REGION_FACES_FACE_PATHS_H

#include "path/options.h"

typedef struct {
    const Shape *contours;
    const CpmlOptions *options; /* or NULL */
    double tolerance;           /* with which the contours were found */
    bool has_outside;           /* the plane round all faces has contours too, which are left out */
    Progress *progress;
    const Vec2 *point; /* or NULL; faces that are plainly not round it are left out */
} FaceContours;

/* An array that frees its paths, or NULL. */
GPtrArray *_cpml_face_paths(const FaceContours *faces, GError **error);

/* Takes such an array or NULL, and gives it as the public calls do. */
cairo_path_t **_cpml_face_paths_hand_over(GPtrArray *paths, size_t *n_faces);

#endif
