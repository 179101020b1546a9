/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The commands that answer a question about a path. */

#ifndef CPML_TOOL_REPORTS_H
#define CPML_TOOL_REPORTS_H

#include "tool/job.h"

bool report_info(const CommandJob *job, Report *report, GError **error);
bool report_length(const CommandJob *job, Report *report, GError **error);
bool report_point(const CommandJob *job, Report *report, GError **error);
bool report_samples(const CommandJob *job, Report *report, GError **error);
bool report_closest(const CommandJob *job, Report *report, GError **error);
bool report_distance(const CommandJob *job, Report *report, GError **error);
bool report_contains(const CommandJob *job, Report *report, GError **error);
bool report_intersections(const CommandJob *job, Report *report, GError **error);

#endif
