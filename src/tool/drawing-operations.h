/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What the commands make of a document's many elements. Every input has a drawing. */

#ifndef CPML_TOOL_DRAWING_OPERATIONS_H
#define CPML_TOOL_DRAWING_OPERATIONS_H

#include "tool/drawing.h"

/* Runs the job's command on each element by itself. */
Drawing *remake_each(const Job *job, GError **error);

/* Runs it once, on all of them as one path. */
Drawing *remake_whole(const Job *job, GError **error);

/* Runs it on the first elements of both inputs, on the second ones, and so on; or on the whole
 * inputs, if they have different numbers of elements. */
Drawing *remake_in_pairs(const Job *job, GError **error);

Drawing *remake_joined(const Job *job, GError **error);
Drawing *remake_strokes(const Job *job, GError **error);
Drawing *remake_parts(const Job *job, GError **error);
Drawing *remake_union(const Job *job, GError **error);
Drawing *remake_intersection(const Job *job, GError **error);
Drawing *remake_difference(const Job *job, GError **error);
Drawing *remake_xor(const Job *job, GError **error);
Drawing *remake_clipped(const Job *job, GError **error);

/* All that the first input's parts cover. */
Path *region_of_input(const Job *job, GError **error);

#endif
