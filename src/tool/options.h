/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The table of options, and the settings that they make. */

#ifndef CPML_TOOL_OPTIONS_H
#define CPML_TOOL_OPTIONS_H

#include "cpml.h"
#include "tool/numbers.h"

#include <stdbool.h>

/* A command takes options by the group. */
typedef enum {
    GROUP_TRANSFORM = 1 << 0,
    GROUP_PEN = 1 << 1,
    GROUP_JOIN = 1 << 2,
    GROUP_DASH = 1 << 3,
    GROUP_DASH_OFFSET = 1 << 4,
    GROUP_FILL_RULE = 1 << 5,
    GROUP_ARCS = 1 << 6,
    GROUP_RENDER = 1 << 7,
    GROUP_PICTURE = 1 << 8,
    GROUP_COMMON = 1 << 9,
    GROUP_CLIP = 1 << 10,
    GROUP_BEND = 1 << 11,
    GROUP_OFFSET = 1 << 12,
    GROUP_FIT = 1 << 13,
    GROUP_HATCH = 1 << 14,
    GROUP_STAMP = 1 << 15,
    GROUP_KERF = 1 << 16,
    GROUP_LINES = 1 << 17,
    GROUP_POCKET = 1 << 18,
    GROUP_GAP = 1 << 19,
    GROUP_FACES = 1 << 20,
    GROUP_SMOOTH = 1 << 21,
    GROUP_PROFILE = 1 << 22,
    GROUP_SORT = 1 << 23
} Group;

typedef enum {
    FORMAT_BY_NAME,
    FORMAT_TEXT,
    FORMAT_SVG,
    FORMAT_PNG,
    FORMAT_PDF,
    FORMAT_DXF
} Format;

typedef enum {
    ALIGN_ORIGIN,
    ALIGN_LEFT,
    ALIGN_CENTER,
    ALIGN_RIGHT
} Align;

/* Strings point into the command line. */
typedef struct {
    GPtrArray *given; /* of const Option */
    double unit;      /* of the input, in pixels */
    bool has_units;   /* a length was given in a physical one */
    double dpi;       /* or 0 */
    CpmlOptions *options;
    cairo_matrix_t matrix;
    GArray *profile; /* of CpmlPair: the places and values of --widths or --distances; or NULL */
    bool has_places; /* the profile was given some */
    double angle, corner_angle; /* in radians */
    CpmlPair around;
    Value start, at;
    Align align;
    const char *text;
    const char *font;
    double font_size;
    const char *output; /* NULL for standard output */
    Format format;
    int decimals;
    int picture_size;
    double gap;                 /* negative for the library's */
    GPtrArray *layers, *colors; /* each ends with NULL */
    bool only;
    bool holes_first;
    bool has_sheet;
    bool keep_document;
    bool true_size;
    bool remove_overlaps;
    bool outside;
    bool trim;
    bool fit;
    bool lines;
    bool pocket;
    bool through;
    bool concentric;
    bool fill;
    bool control_points;
    bool help;
    bool version;
} Settings;

typedef struct {
    const char *name;
    char letter; /* of the short form, or 0 */
    Group group;
    const char *value; /* its name in the help, or NULL if it takes none */
    bool (*set)(Settings *settings, const char *value, GError **error);
    const char *help;
} Option;

/* Ends with a NULL name. */
extern const Option all_options[];

void settings_init(Settings *settings, double unit);
void settings_clear(Settings *settings);

/* Whether the output is made to the true size of its units: DXF, and PDF with --true-size. */
bool is_for_machine(const Settings *settings);

/* Whether --layer or --color was given. */
bool chooses_elements(const Settings *settings);

bool was_given(const Settings *settings, const char *name);

/* A length in the input's units; a size is not negative, and a position may also be a percentage. */
bool settings_parse_length(Settings *settings, const char *text, double *length, GError **error);
bool settings_parse_size(Settings *settings, const char *value, double *size, GError **error);
bool settings_parse_position(Settings *settings, const char *text, Value *value, GError **error);

/* Sets the lengths of the dashes from a list, and keeps their offset. */
bool settings_set_dashes(Settings *settings, const char *value, GError **error);

#endif
