/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The boolean commands, on two inputs or more. */

#ifndef CPML_TOOL_BOOLEANS_H
#define CPML_TOOL_BOOLEANS_H

#include "tool/job.h"

Path *make_union(const CommandJob *job, GError **error);
Path *make_intersection(const CommandJob *job, GError **error);
Path *make_difference(const CommandJob *job, GError **error);
Path *make_xor(const CommandJob *job, GError **error);

bool remake_union(const CommandJob *job, CpmlDrawing *drawing, GError **error);
bool remake_intersection(const CommandJob *job, CpmlDrawing *drawing, GError **error);
bool remake_difference(const CommandJob *job, CpmlDrawing *drawing, GError **error);
bool remake_xor(const CommandJob *job, CpmlDrawing *drawing, GError **error);

#endif
