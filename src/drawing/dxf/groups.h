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
    CODE_SECOND_X = 11, /* a line's end, an ellipse's axis, a fit point */
    CODE_VIEW_CENTRE_X = 12,
    CODE_START_TANGENT_X = 12,
    CODE_END_TANGENT_X = 13,
    CODE_Z = 30,
    CODE_ELEVATION = 38,
    CODE_SIZE = 40,
    CODE_KNOT = 40,
    CODE_START_WIDTH = 40,
    CODE_RATIO = 41,
    CODE_WEIGHT = 41,
    CODE_END_WIDTH = 41,
    CODE_START_PARAMETER = 41,
    CODE_SCALE_X = 41,
    CODE_BULGE = 42,
    CODE_END_PARAMETER = 42,
    CODE_SCALE_Y = 42,
    CODE_SCALE_Z = 43,
    CODE_WIDTH = 43,
    CODE_COLUMN_SPACING = 44,
    CODE_ROW_SPACING = 45,
    CODE_ANGLE = 50,
    CODE_END_ANGLE = 51,
    CODE_INVISIBLE = 60,
    CODE_COLOUR_INDEX = 62,
    CODE_PAPER_SPACE = 67,
    CODE_FLAGS = 70,
    CODE_N_COLUMNS = 70,
    CODE_N_ROWS = 71,
    CODE_DEGREE = 71,
    CODE_N_DASHES = 73,
    CODE_COUNT = 90,
    CODE_SUBCLASS = 100,
    CODE_EMBEDDED = 101,
    CODE_EXTRUSION_X = 210,
    CODE_OWNER = 330,
    CODE_DEFAULT_ENTRY = 340,
    CODE_ENTRY = 350,
    CODE_PLOT_STYLE = 390,
    CODE_TRUE_COLOUR = 420,
    CODE_COMMENT = 999,
    FIRST_EXTENDED_CODE = 1000,
} GroupCode;

/* The code of a y is that of its x and this, and that of a z is as much again. */
#define X_TO_Y 10

/* A flag of polylines and splines. */
#define DXF_CLOSED 1

/* The text must hold no line break. */
void dxf_text(GString *dxf, GroupCode code, const char *text);
void dxf_integer(GString *dxf, GroupCode code, guint value);
void dxf_handle(GString *dxf, GroupCode code, guint handle);
void dxf_real(GString *dxf, GroupCode code, double value);

/* `code` is that of x. */
void dxf_point(GString *dxf, GroupCode code, double x, double y);

#endif
