/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The commands that make a path. */

#ifndef CPML_TOOL_OPERATIONS_H
#define CPML_TOOL_OPERATIONS_H

#include "tool/job.h"

Path *make_offset(const CommandJob *job, GError **error);
Path *make_stroke(const CommandJob *job, GError **error);
Path *make_without_overlaps(const CommandJob *job, GError **error);
Path *make_grown(const CommandJob *job, GError **error);
Path *make_swept(const CommandJob *job, GError **error);
Path *make_faces(const CommandJob *job, GError **error);
Path *make_divided(const CommandJob *job, GError **error);
Path *make_clipped(const CommandJob *job, GError **error);
Path *make_hatching(const CommandJob *job, GError **error);
Path *make_dogbones(const CommandJob *job, GError **error);
Path *make_hull(const CommandJob *job, GError **error);
Path *make_joined(const CommandJob *job, GError **error);
Path *make_dash(const CommandJob *job, GError **error);
Path *make_flatten(const CommandJob *job, GError **error);
Path *make_simplified(const CommandJob *job, GError **error);
Path *make_tidy(const CommandJob *job, GError **error);
Path *make_arcs(const CommandJob *job, GError **error);
Path *make_fillets(const CommandJob *job, GError **error);
Path *make_chamfers(const CommandJob *job, GError **error);
Path *make_bent(const CommandJob *job, GError **error);
Path *make_stamps(const CommandJob *job, GError **error);
Path *make_interpolated(const CommandJob *job, GError **error);
Path *make_transform(const CommandJob *job, GError **error);
Path *make_reverse(const CommandJob *job, GError **error);
Path *make_slice(const CommandJob *job, GError **error);
Path *make_copy(const CommandJob *job, GError **error);

/* The faces that make_faces() puts together, for cpml_path_destroy_all(). */
Path **find_faces(const CommandJob *job, GError **error);

#endif
