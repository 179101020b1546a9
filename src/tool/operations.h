/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The commands that make a path. */

#ifndef CPML_TOOL_OPERATIONS_H
#define CPML_TOOL_OPERATIONS_H

#include "tool/job.h"

Path *make_offset(const Job *job, GError **error);
Path *make_stroke(const Job *job, GError **error);
Path *make_without_overlaps(const Job *job, GError **error);
Path *make_grown(const Job *job, GError **error);
Path *make_clipped(const Job *job, GError **error);
Path *make_hatching(const Job *job, GError **error);
Path *make_dogbones(const Job *job, GError **error);
Path *make_hull(const Job *job, GError **error);
Path *make_joined(const Job *job, GError **error);
Path *make_dash(const Job *job, GError **error);
Path *make_flatten(const Job *job, GError **error);
Path *make_simplified(const Job *job, GError **error);
Path *make_arcs(const Job *job, GError **error);
Path *make_fillets(const Job *job, GError **error);
Path *make_chamfers(const Job *job, GError **error);
Path *make_bent(const Job *job, GError **error);
Path *make_stamps(const Job *job, GError **error);
Path *make_interpolated(const Job *job, GError **error);
Path *make_transform(const Job *job, GError **error);
Path *make_reverse(const Job *job, GError **error);
Path *make_slice(const Job *job, GError **error);
Path *make_copy(const Job *job, GError **error);

#endif
