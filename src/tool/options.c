/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "tool/options.h"

#include "tool/failure.h"
#include "tool/numbers.h"
#include "tool/profile.h"

#include <math.h>
#include <string.h>

#define DEFAULT_FONT_SIZE 100
#define DEFAULT_PICTURE_SIZE 800

/* The corners of a box count, and the vertices of an octagon do not. */
#define DEFAULT_CORNER_ANGLE (G_PI / 3)

/* From an icon to 256 MiB of pixels, which is also within the largest PDF page. */
#define MIN_PICTURE_SIZE 16
#define MAX_PICTURE_SIZE 8192

/* As many as a double has digits. */
#define MAX_DECIMALS 17

/* The place of the value in a list such as "a|b|c". */
static bool parse_choice(const char *value, const char *choices, int *choice, GError **error)
{
    g_auto(GStrv) names = g_strsplit(choices, "|", -1);

    for (*choice = 0; names[*choice] != NULL; ++*choice)
        if (g_ascii_strcasecmp(names[*choice], value) == 0)
            return true;
    return fail_with(error, FAILURE_USAGE, "expected %s, not '%s'", choices, value);
}

bool settings_parse_length(Settings *settings, const char *text, double *length, GError **error)
{
    settings->has_units |= has_unit(text) && pixels_per(text + strlen(text) - UNIT_LETTERS) > 1;
    return parse_length(text, settings->unit, length, error);
}

bool settings_parse_position(Settings *settings, const char *text, Value *value, GError **error)
{
    value->is_percentage = g_str_has_suffix(text, "%");
    if (!value->is_percentage)
        return settings_parse_length(settings, text, &value->number, error);

    g_autofree char *number = g_strndup(text, strlen(text) - 1);

    return parse_number(number, &value->number, error);
}

bool settings_parse_size(Settings *settings, const char *value, double *size, GError **error)
{
    return settings_parse_length(settings, value, size, error) &&
           (*size >= 0 || fail_with(error, FAILURE_USAGE, "expected 0 or more, not %s", value));
}

/* At least one double. The first `n_plain` are plain numbers, and the rest are lengths. */
static GArray *parse_list(Settings *settings, const char *text, guint n_plain, GError **error)
{
    g_auto(GStrv) words = split_list(text);
    g_autoptr(GArray) numbers = g_array_new(FALSE, FALSE, sizeof(double));

    for (char **word = words; *word != NULL; word++) {
        double value = 0;

        if (!(numbers->len < n_plain ? parse_number(*word, &value, error)
                                     : settings_parse_length(settings, *word, &value, error)))
            return NULL;
        g_array_append_val(numbers, value);
    }
    if (numbers->len == 0) {
        fail_with(error, FAILURE_USAGE, "expected numbers between commas");
        return NULL;
    }
    return g_steal_pointer(&numbers);
}

/* Either `least` or `most` numbers; those left out keep their values. Returns how many, or 0. */
static guint parse_tuple(Settings *settings, const char *value, guint n_plain, guint least,
                         guint most, double *numbers, GError **error)
{
    g_autoptr(GArray) list = parse_list(settings, value, n_plain, error);

    if (list == NULL)
        return 0;
    if (list->len == least || list->len == most) {
        memcpy(numbers, list->data, list->len * sizeof(double));
        return list->len;
    }
    if (least == most)
        fail_with(error, FAILURE_USAGE, "expected %u numbers, not %u", most, list->len);
    else
        fail_with(error, FAILURE_USAGE, "expected %u or %u numbers, not %u", least, most,
                  list->len);
    return 0;
}

static void then_apply(Settings *settings, cairo_matrix_t step)
{
    cairo_matrix_multiply(&settings->matrix, &settings->matrix, &step);
}

static bool set_translate(Settings *settings, const char *value, GError **error)
{
    double by[2] = {0, 0};

    if (parse_tuple(settings, value, 0, 2, 2, by, error) == 0)
        return false;
    then_apply(settings, (cairo_matrix_t){1, 0, 0, 1, by[0], by[1]});
    return true;
}

static bool set_scale(Settings *settings, const char *value, GError **error)
{
    double by[2] = {1, 1};
    const guint n = parse_tuple(settings, value, 2, 1, 2, by, error);

    if (n == 0)
        return false;
    then_apply(settings, (cairo_matrix_t){by[0], 0, 0, by[n - 1], 0, 0});
    return true;
}

static bool set_rotate(Settings *settings, const char *value, GError **error)
{
    double given[3] = {0, 0, 0};

    if (parse_tuple(settings, value, 1, 1, 3, given, error) == 0)
        return false;
    then_apply(settings, rotation_about(given[0], given[1], given[2]));
    return true;
}

static bool set_matrix(Settings *settings, const char *value, GError **error)
{
    double m[6] = {0};

    if (parse_tuple(settings, value, 4, 6, 6, m, error) == 0)
        return false;
    then_apply(settings, (cairo_matrix_t){m[0], m[1], m[2], m[3], m[4], m[5]});
    return true;
}

static bool set_width(Settings *settings, const char *value, GError **error)
{
    double width = 0;

    if (!settings_parse_size(settings, value, &width, error))
        return false;
    cpml_options_set_line_width(settings->options, width);
    return true;
}

/* Each list of choices is in the order of its enumeration. */
#define CAPS "butt|round|square"
#define JOINS "miter|round|bevel"
#define FILL_RULES "nonzero|evenodd"
#define ALIGNS "origin|left|center|right"
#define FORMATS "text|svg|png|pdf|dxf"
#define PROFILES "dash|subpath|nodes"

static bool set_cap(Settings *settings, const char *value, GError **error)
{
    int choice = 0;

    if (!parse_choice(value, CAPS, &choice, error))
        return false;
    cpml_options_set_line_cap(settings->options, (cairo_line_cap_t)choice);
    return true;
}

static bool set_join(Settings *settings, const char *value, GError **error)
{
    int choice = 0;

    if (!parse_choice(value, JOINS, &choice, error))
        return false;
    cpml_options_set_line_join(settings->options, (cairo_line_join_t)choice);
    return true;
}

static bool set_fill_rule(Settings *settings, const char *value, GError **error)
{
    int choice = 0;

    if (!parse_choice(value, FILL_RULES, &choice, error))
        return false;
    cpml_options_set_fill_rule(settings->options, (cairo_fill_rule_t)choice);
    return true;
}

static bool set_format(Settings *settings, const char *value, GError **error)
{
    int choice = 0;

    if (!parse_choice(value, FORMATS, &choice, error))
        return false;
    settings->format = (Format)(FORMAT_TEXT + choice);
    return true;
}

static bool set_align(Settings *settings, const char *value, GError **error)
{
    int choice = 0;

    if (!parse_choice(value, ALIGNS, &choice, error))
        return false;
    settings->align = (Align)choice;
    return true;
}

static bool set_profile(Settings *settings, const char *value, GError **error)
{
    int choice = 0;

    if (!parse_choice(value, PROFILES, &choice, error))
        return false;
    cpml_options_set_profile_unit(settings->options, choice < CPML_PROFILE_UNIT_LENGTH
                                                         ? (CpmlProfileUnit)choice
                                                         : CPML_PROFILE_UNIT_NODE);
    return true;
}

static bool set_around(Settings *settings, const char *value, GError **error)
{
    double point[2] = {0, 0};

    if (parse_tuple(settings, value, 0, 2, 2, point, error) == 0)
        return false;
    settings->around = (CpmlPair){point[0], point[1]};
    return true;
}

static bool set_corner_angle(Settings *settings, const char *value, GError **error)
{
    double degrees = 0;

    if (!parse_number(value, &degrees, error))
        return false;
    settings->corner_angle = degrees / 180 * G_PI;
    return (degrees >= 0 && degrees <= 180) ||
           fail_with(error, FAILURE_USAGE, "expected 0 to 180, not %s", value);
}

static bool set_start(Settings *settings, const char *value, GError **error)
{
    return settings_parse_position(settings, value, &settings->start, error);
}

static bool set_at(Settings *settings, const char *value, GError **error)
{
    return settings_parse_position(settings, value, &settings->at, error);
}

static bool set_angle(Settings *settings, const char *value, GError **error)
{
    double degrees = 0;

    if (!parse_number(value, &degrees, error))
        return false;
    settings->angle = fmod(degrees, 360) / 180 * G_PI;
    return true;
}

static bool set_miter_limit(Settings *settings, const char *value, GError **error)
{
    double limit = 0;

    if (!parse_number(value, &limit, error))
        return false;
    if (limit < 1)
        return fail_with(error, FAILURE_USAGE, "expected 1 or more, not %s", value);
    cpml_options_set_miter_limit(settings->options, limit);
    return true;
}

bool settings_set_dashes(Settings *settings, const char *value, GError **error)
{
    g_autoptr(GArray) dashes = parse_list(settings, value, 0, error);
    size_t n_old = 0;
    double offset = 0, longest = 0;

    if (dashes == NULL)
        return false;
    for (guint i = 0; i < dashes->len; i++) {
        if (g_array_index(dashes, double, i) < 0)
            return fail_with(error, FAILURE_USAGE, "a length in '%s' is negative", value);
        longest = fmax(longest, g_array_index(dashes, double, i));
    }
    if (longest == 0)
        return fail_with(error, FAILURE_USAGE, "every length in '%s' is 0", value);
    cpml_options_get_dash(settings->options, &n_old, &offset);
    cpml_options_set_dash(settings->options, &g_array_index(dashes, double, 0), dashes->len,
                          offset);
    return true;
}

static bool set_dash_offset(Settings *settings, const char *value, GError **error)
{
    size_t n_dashes = 0;
    double offset = 0;
    const double *old = cpml_options_get_dash(settings->options, &n_dashes, &offset);
    g_autofree double *dashes = g_memdup2(old, n_dashes * sizeof(double));

    if (!settings_parse_length(settings, value, &offset, error))
        return false;
    cpml_options_set_dash(settings->options, dashes, n_dashes, offset);
    return true;
}

static bool set_tolerance(Settings *settings, const char *value, GError **error)
{
    double tolerance = 0;

    if (!settings_parse_size(settings, value, &tolerance, error))
        return false;
    cpml_options_set_tolerance(settings->options, tolerance);
    return true;
}

static bool set_font_size(Settings *settings, const char *value, GError **error)
{
    return settings_parse_length(settings, value, &settings->font_size, error) &&
           (settings->font_size > 0 ||
            fail_with(error, FAILURE_USAGE, "expected more than 0, not %s", value));
}

static bool set_gap(Settings *settings, const char *value, GError **error)
{
    return settings_parse_size(settings, value, &settings->gap, error);
}

static bool set_dpi(Settings *settings, const char *value, GError **error)
{
    return parse_number(value, &settings->dpi, error) &&
           (settings->dpi > 0 ||
            fail_with(error, FAILURE_USAGE, "expected more than 0, not %s", value));
}

static bool set_decimals(Settings *settings, const char *value, GError **error)
{
    return parse_count(value, 0, MAX_DECIMALS, &settings->decimals, error);
}

static bool set_size(Settings *settings, const char *value, GError **error)
{
    return parse_count(value, MIN_PICTURE_SIZE, MAX_PICTURE_SIZE, &settings->picture_size, error);
}

static bool set_output(Settings *settings, const char *value, GError **error)
{
    settings->output = strcmp(value, "-") == 0 ? NULL : value;
    return *value != '\0' || fail_with(error, FAILURE_USAGE, "the file name is empty");
}

static bool set_font(Settings *settings, const char *value, GError **error)
{
    settings->font = value;
    return *value != '\0' || fail_with(error, FAILURE_USAGE, "the font name is empty");
}

static GPtrArray *empty_list(void)
{
    GPtrArray *names = g_ptr_array_new();

    g_ptr_array_add(names, NULL);
    return names;
}

static void add_name(GPtrArray *names, const char *name)
{
    g_ptr_array_insert(names, (int)names->len - 1, (gpointer)name);
}

/* A setter that cannot fail. */
#define DEFINE_SETTER(name, statement)                                                             \
    static bool name(Settings *settings, G_GNUC_UNUSED const char *value,                          \
                     G_GNUC_UNUSED GError **error)                                                 \
    {                                                                                              \
        statement;                                                                                 \
        return true;                                                                               \
    }

DEFINE_SETTER(set_text, settings->text = value)
DEFINE_SETTER(set_keep_arcs, cpml_options_set_keep_arcs(settings->options, TRUE))
DEFINE_SETTER(set_remove_overlaps, settings->remove_overlaps = true)
DEFINE_SETTER(set_outside, settings->outside = true)
DEFINE_SETTER(add_layer, add_name(settings->layers, value))
DEFINE_SETTER(add_color, add_name(settings->colors, value))
DEFINE_SETTER(set_only, settings->only = true)
DEFINE_SETTER(set_holes_first, settings->holes_first = true)
DEFINE_SETTER(set_sheet, settings->has_sheet = true)
DEFINE_SETTER(set_keep_document, settings->keep_document = true)
DEFINE_SETTER(set_true_size, settings->true_size = true)
DEFINE_SETTER(set_trim, settings->trim = true)
DEFINE_SETTER(set_lines, settings->lines = true)
DEFINE_SETTER(set_pocket, settings->pocket = true)
DEFINE_SETTER(set_through, settings->through = true)
DEFINE_SETTER(set_fit, settings->fit = true)
DEFINE_SETTER(set_concentric, settings->concentric = true)
DEFINE_SETTER(set_fill, settings->fill = true)
DEFINE_SETTER(set_control_points, settings->control_points = true)
DEFINE_SETTER(set_help, settings->help = true)
DEFINE_SETTER(set_version, settings->version = true)

const Option all_options[] = {
    {"translate", 0, GROUP_TRANSFORM, "X,Y", set_translate, "move"},
    {"scale", 0, GROUP_TRANSFORM, "S|SX,SY", set_scale, "scale about the origin"},
    {"rotate", 0, GROUP_TRANSFORM, "DEGREES[,X,Y]", set_rotate,
     "turn from the x axis to the y axis"},
    {"matrix", 0, GROUP_TRANSFORM, "A,B,C,D,E,F", set_matrix, "apply a matrix, in SVG's order"},
    {"width", 'w', GROUP_PEN, "WIDTH", set_width, "width of the pen (2)"},
    {"widths", 0, GROUP_PEN, "[PERCENT%:]WIDTH,...", settings_set_widths,
     "widths along each subpath"},
    {"distances", 0, GROUP_OFFSET, "[PERCENT%:]DISTANCE,...", settings_set_distances,
     "along each subpath, in place of DISTANCE"},
    {"profile", 0, GROUP_PROFILE, PROFILES, set_profile,
     "what those values are spread over (dash)"},
    {"cap", 0, GROUP_PEN, CAPS, set_cap, "shape of the ends (butt)"},
    {"join", 0, GROUP_JOIN, JOINS, set_join, "shape of the corners (miter)"},
    {"miter-limit", 0, GROUP_JOIN, "RATIO", set_miter_limit, "bevel longer miters (10)"},
    {"dash", 0, GROUP_DASH, "ON,OFF,...", settings_set_dashes, "lengths of dashes and gaps"},
    {"dash-offset", 0, GROUP_DASH_OFFSET, "DISTANCE", set_dash_offset,
     "start this far into the pattern (0)"},
    {"remove-overlaps", 0, GROUP_PEN, NULL, set_remove_overlaps,
     "make an outline that does not cross itself"},
    {"around", 0, GROUP_FACES, "X,Y", set_around, "only the face that holds this point"},
    {"gap", 0, GROUP_GAP, "DISTANCE", set_gap, "close gaps this wide (kerf: its WIDTH)"},
    {"sheet", 0, GROUP_KERF, NULL, set_sheet, "leave the frame of the sheet alone"},
    {"holes-first", 0, GROUP_SORT, NULL, set_holes_first,
     "what is inside comes before what is round it"},
    {"trim", 0, GROUP_OFFSET, NULL, set_trim, "remove loops and parts that are too near"},
    {"fit", 0, GROUP_FIT, NULL, set_fit, "refit with few arcs, polylines too"},
    {"lines", 0, GROUP_LINES, NULL, set_lines, "only leave out vertices, and make no curves"},
    {"through", 0, GROUP_SMOOTH, NULL, set_through, "pass through every point, with no corner"},
    {"corner-angle", 0, GROUP_SMOOTH, "DEGREES", set_corner_angle,
     "sharper turns stay corners (60)"},
    {"pocket", 0, GROUP_POCKET, NULL, set_pocket, "the shape is what is milled away"},
    {"angle", 0, GROUP_HATCH, "DEGREES", set_angle, "from the x axis to the y axis (0)"},
    {"concentric", 0, GROUP_HATCH, NULL, set_concentric, "follow the border inwards"},
    {"at", 0, GROUP_STAMP, "DISTANCE|PERCENT%", set_at, "one copy there, in place of SPACING"},
    {"outside", 0, GROUP_CLIP, NULL, set_outside, "keep what is outside the shape"},
    {"start", 0, GROUP_BEND, "DISTANCE|PERCENT%", set_start, "place along the guide (0)"},
    {"align", 0, GROUP_BEND, ALIGNS, set_align, "what of PATH goes there (origin)"},
    {"fill-rule", 0, GROUP_FILL_RULE, FILL_RULES, set_fill_rule, "what counts as inside (nonzero)"},
    {"keep-arcs", 0, GROUP_ARCS, NULL, set_keep_arcs, "write circular arcs as arcs, not curves"},
    {"control-points", 'c', GROUP_RENDER, NULL, set_control_points, "show end points and handles"},
    {"fill", 0, GROUP_PICTURE, NULL, set_fill, "fill the shape in a picture"},
    {"size", 0, GROUP_PICTURE, "PIXELS", set_size, "longer side of a picture (800)"},
    {"true-size", 0, GROUP_PICTURE, NULL, set_true_size, "make a PDF at true size, in colour"},
    {"keep-document", 0, GROUP_PICTURE, NULL, set_keep_document,
     "change only the geometry of an SVG"},
    {"format", 0, GROUP_PICTURE, FORMATS, set_format, "what to write, whatever the file's name"},
    {"output", 'o', GROUP_COMMON, "FILE", set_output, "write to a file, not standard output"},
    {"decimals", 'd', GROUP_COMMON, "N", set_decimals, "round numbers to N decimals"},
    {"tolerance", 't', GROUP_COMMON, "DISTANCE", set_tolerance,
     "largest error (1e-5 of the shape's diagonal)"},
    {"layer", 0, GROUP_COMMON, "NAME", add_layer, "work on this layer; may be repeated"},
    {"color", 0, GROUP_COMMON, "COLOR", add_color, "work on this colour; may be repeated"},
    {"only", 0, GROUP_PICTURE, NULL, set_only, "leave out what those two do not choose"},
    {"dpi", 0, GROUP_COMMON, "N", set_dpi, "units to the inch in a document (96; DXF: 25.4)"},
    {"text", 0, GROUP_COMMON, "TEXT", set_text, "take the outlines of text as PATH"},
    {"font", 0, GROUP_COMMON, "FAMILY[:STYLE]|FILE", set_font, "font of the text (sans-serif)"},
    {"font-size", 0, GROUP_COMMON, "SIZE", set_font_size, "size of its em (100)"},
    {"help", 'h', GROUP_COMMON, NULL, set_help, "show help"},
    {"version", 0, GROUP_COMMON, NULL, set_version, "show the version"},
    {0},
};

void settings_init(Settings *settings, double unit)
{
    *settings = (Settings){
        .given = g_ptr_array_new(),
        .unit = unit,
        .gap = -1,
        .corner_angle = DEFAULT_CORNER_ANGLE,
        .layers = empty_list(),
        .colors = empty_list(),
        .options = cpml_options_new(),
        .matrix = {.xx = 1, .yy = 1},
        .font_size = DEFAULT_FONT_SIZE,
        .decimals = ALL_DECIMALS,
        .picture_size = DEFAULT_PICTURE_SIZE,
    };
}

void settings_clear(Settings *settings)
{
    g_clear_pointer(&settings->options, cpml_options_free);
    g_clear_pointer(&settings->given, g_ptr_array_unref);
    g_clear_pointer(&settings->profile, g_array_unref);
    g_clear_pointer(&settings->layers, g_ptr_array_unref);
    g_clear_pointer(&settings->colors, g_ptr_array_unref);
}

bool is_for_machine(const Settings *settings)
{
    return settings->format == FORMAT_DXF || settings->true_size;
}

bool chooses_elements(const Settings *settings)
{
    return settings->layers->pdata[0] != NULL || settings->colors->pdata[0] != NULL;
}

bool was_given(const Settings *settings, const char *name)
{
    for (guint i = 0; i < settings->given->len; i++)
        if (strcmp(((const Option *)settings->given->pdata[i])->name, name) == 0)
            return true;
    return false;
}
