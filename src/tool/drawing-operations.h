/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What the commands make of a document. Each changes `drawing`, a copy of the first input. */

#ifndef CPML_TOOL_DRAWING_OPERATIONS_H
#define CPML_TOOL_DRAWING_OPERATIONS_H

#include "tool/job.h"

/* Which parts become one where they touch. */
CpmlWeld weld_of(const CommandJob *job);

/* Runs the job's command on each element by itself. */
bool remake_each(const CommandJob *job, CpmlDrawing *drawing, GError **error);

/* Runs it once, on all of them as one path. */
bool remake_whole(const CommandJob *job, CpmlDrawing *drawing, GError **error);

/* Runs it on the first elements of both inputs, on the second ones, and so on; or on the whole
 * inputs, if they have different numbers of elements. */
bool remake_in_pairs(const CommandJob *job, CpmlDrawing *drawing, GError **error);

/* Runs it on each element, and fills the result in the colour of the stroke, if there was one. */
bool remake_traced(const CommandJob *job, CpmlDrawing *drawing, GError **error);

/* Each face takes the place of the elements as one of its own. */
bool remake_faces(const CommandJob *job, CpmlDrawing *drawing, GError **error);

bool remake_transformed(const CommandJob *job, CpmlDrawing *drawing, GError **error);
bool remake_joined(const CommandJob *job, CpmlDrawing *drawing, GError **error);
bool remake_strokes(const CommandJob *job, CpmlDrawing *drawing, GError **error);
bool remake_grown(const CommandJob *job, CpmlDrawing *drawing, GError **error);
bool remake_without_overlaps(const CommandJob *job, CpmlDrawing *drawing, GError **error);
bool remake_sorted(const CommandJob *job, CpmlDrawing *drawing, GError **error);
bool remake_dogbones(const CommandJob *job, CpmlDrawing *drawing, GError **error);
bool remake_hatched(const CommandJob *job, CpmlDrawing *drawing, GError **error);
bool remake_clipped(const CommandJob *job, CpmlDrawing *drawing, GError **error);
bool remake_divided(const CommandJob *job, CpmlDrawing *drawing, GError **error);
bool remake_occluded(const CommandJob *job, CpmlDrawing *drawing, GError **error);

/* These two leave a note of what they found. The second takes path data as one cut line. */
bool remake_kerfed(const CommandJob *job, CpmlDrawing *drawing, GError **error);
Path *make_kerfed(const CommandJob *job, GError **error);

/* With --holes-first, loose lines that form a loop are joined, as in a document. */
Path *make_sorted(const CommandJob *job, GError **error);

/* Gives each shape that has no stroke the sides with which its fill closes it. */
bool close_fills(CpmlDrawing *drawing, GError **error);

#endif
