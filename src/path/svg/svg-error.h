/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Errors that name their place in SVG path data. Both return false. */

#ifndef CPML_PATH_SVG_SVG_ERROR_H
#define CPML_PATH_SVG_SVG_ERROR_H

#include "path/error.h"

/* "line 2, column 17: " and the message. The text before `at` is ASCII. */
bool _cpml_svg_fail(GError **error, CpmlError code, const char *text, const char *at,
                    const char *message);

/* A syntax error that says what was expected at `at`, and what is there. */
bool _cpml_svg_fail_expecting(GError **error, const char *text, const char *at,
                              const char *expected);

#endif
