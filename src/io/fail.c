/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "io/fail.h"

bool fail_as(GError **error, CpmlError code, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_propagate_error(error, g_error_new_valist(CPML_ERROR, (int)code, format, arguments));
    va_end(arguments);
    return false;
}
