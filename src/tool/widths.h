/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The value of --widths, such as "0,30%:4,1mm". */

#ifndef CPML_TOOL_WIDTHS_H
#define CPML_TOOL_WIDTHS_H

#include "tool/options.h"

/* Sets the widths, at shares that run from 0 to 1, and makes the pen as wide as the widest. */
bool settings_set_widths(Settings *settings, const char *value, GError **error);

#endif
