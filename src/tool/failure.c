/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "tool/failure.h"

static GQuark failure_quark(void)
{
    return g_quark_from_static_string("cpml-tool-failure");
}

bool fail_with(GError **error, Failure failure, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_propagate_error(error, g_error_new_valist(failure_quark(), (int)failure, format, arguments));
    va_end(arguments);
    return false;
}

Failure failure_of(const GError *error)
{
    return error->domain == failure_quark() ? (Failure)error->code : FAILURE_DATA;
}
