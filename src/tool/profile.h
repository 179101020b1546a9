/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The values of --widths and --distances, such as "0,30%:4,1mm". */

#ifndef CPML_TOOL_PROFILE_H
#define CPML_TOOL_PROFILE_H

#include "tool/options.h"

/* Both set the profile, at shares that run from 0 to 1. The first makes the pen as wide as the widest. */
bool settings_set_widths(Settings *settings, const char *value, GError **error);
bool settings_set_distances(Settings *settings, const char *value, GError **error);

/* Once all options are read: moves the values to the nodes, if --profile asks for that. */
bool settings_place_profile(Settings *settings, GError **error);

/* The largest size of a value; 0 if there is no profile. */
double profile_reach(const Settings *settings);

#endif
