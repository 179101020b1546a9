/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A DXF file is a list of groups: a line with a code, then a line with a value. */

#ifndef CPML_DRAWING_DXF_GROUPS_H
#define CPML_DRAWING_DXF_GROUPS_H

#include <glib.h>

typedef enum {
    CODE_TYPE = 0,
    CODE_TEXT = 1,
    CODE_NAME = 2,
    CODE_OTHER_NAME = 3,
    CODE_HANDLE = 5,
    CODE_LINETYPE = 6,
    CODE_LAYER = 8,
    CODE_VARIABLE = 9,
    CODE_X = 10,
    CODE_VIEW_CENTRE_X = 12,
    CODE_Z = 30,
    CODE_SIZE = 40,
    CODE_RATIO = 41,
    CODE_BULGE = 42,
    CODE_COLOUR_INDEX = 62,
    CODE_FLAGS = 70,
    CODE_COUNT = 90,
    CODE_SUBCLASS = 100,
    CODE_OWNER = 330,
    CODE_DEFAULT_ENTRY = 340,
    CODE_ENTRY = 350,
    CODE_PLOT_STYLE = 390,
    CODE_TRUE_COLOUR = 420,
} GroupCode;

/* The text must hold no line break. */
void dxf_text(GString *dxf, GroupCode code, const char *text);
void dxf_integer(GString *dxf, GroupCode code, guint value);
void dxf_handle(GString *dxf, GroupCode code, guint handle);
void dxf_real(GString *dxf, GroupCode code, double value);

/* `code` is that of x. */
void dxf_point(GString *dxf, GroupCode code, double x, double y);

#endif
