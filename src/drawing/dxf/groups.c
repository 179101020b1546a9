/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/dxf/groups.h"

void dxf_text(GString *dxf, GroupCode code, const char *text)
{
    g_string_append_printf(dxf, "%3d\n%s\n", (int)code, text);
}

void dxf_integer(GString *dxf, GroupCode code, guint value)
{
    g_string_append_printf(dxf, "%3d\n%u\n", (int)code, value);
}

void dxf_handle(GString *dxf, GroupCode code, guint handle)
{
    g_string_append_printf(dxf, "%3d\n%X\n", (int)code, handle);
}

void dxf_real(GString *dxf, GroupCode code, double value)
{
    char text[G_ASCII_DTOSTR_BUF_SIZE];

    /* Further digits are only the rounding of a change of units. Adding 0 turns -0 into 0. */
    g_ascii_formatd(text, sizeof text, "%.15g", value + 0.0);
    dxf_text(dxf, code, text);
}

void dxf_point(GString *dxf, GroupCode code, double x, double y)
{
    dxf_real(dxf, code, x);
    dxf_real(dxf, (GroupCode)(code + X_TO_Y), y);
}
