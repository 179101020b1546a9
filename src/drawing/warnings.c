/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * SECTION:cpml-drawing-warnings
 * @title: Warnings
 * @short_description: What reading and each operation have skipped, assumed or left unchanged
 * @include: cpml-drawing.h
 *
 * A drawing gathers warnings as it is read and changed. Each has a code, for a program to act on or to
 * put in its own words, and a line of text for people.
 */

#include "drawing/drawing.h"

/* Of one warning. More would not be read, and a document can ask for any number. */
#define MAX_DETAILS 32

typedef struct {
    CpmlWarning code;
    GPtrArray *details;
} Warning;

/* The details follow. */
static const char *const texts[] = {
    [CPML_WARNING_SKIPPED] = "skipped",
    [CPML_WARNING_INVALID_PROPERTY] = "ignored an invalid",
    [CPML_WARNING_DASHES_RESTARTED] = "restarted the dashes of lines where a clip cuts them",
    [CPML_WARNING_ROOT_TRANSFORM] =
        "assumed that the root is transformed about its corner (browsers take its centre)",
    [CPML_WARNING_DPI_IGNORED] = "ignored the dpi for a document that states its size",
    [CPML_WARNING_EMPTY_OUTLINE] = "found empty the outlines of strokes with no width or no length",
    [CPML_WARNING_NO_STROKE] = "left unchanged shapes without a stroke",
    [CPML_WARNING_OPEN_LINES] = "left unchanged open lines",
    [CPML_WARNING_OPEN_CUTTERS] = "skipped open lines of the second drawing",
    [CPML_WARNING_HOLE_OF_OTHER_COLOR] =
        "took as parts, not holes, outlines inside one of another colour",
    [CPML_WARNING_OUTLINES_JOINED] = "joined stroked outlines that touch",
    [CPML_WARNING_FILLED_CUT_LINES] =
        "left unchanged filled shapes that are stroked like cut lines",
    [CPML_WARNING_REPEATED_LINES] = "dropped lines that repeat an edge of a contour",
    [CPML_WARNING_NO_SHEET] = "found no sheet: no outline lies round another",
    [CPML_WARNING_MAYBE_SHEET] = "took as a part what may be the sheet's frame:",
    [CPML_WARNING_DOUBLED_CONTOUR] = "kept contours that are drawn twice:",
    [CPML_WARNING_VANISHED_HOLE] = "holes narrower than the kerf vanished:",
    [CPML_WARNING_OVERLAPPING_PARTS] = "took as parts outlines that overlap another:",
    [CPML_WARNING_NO_CUT_LINE] = "found no closed cut line",
    [CPML_WARNING_FAULTY_SHAPE] = "drew without what is faulty:",
    [CPML_WARNING_NO_UNIT] = "assumed millimetres for a DXF file that states no unit",
    [CPML_WARNING_NOT_FLAT] = "flattened shapes that are not parallel to the xy plane:",
    [CPML_WARNING_UNMOVED_LINES] = "left unmoved open cut lines:",
    [CPML_WARNING_NEAR_LOOP] = "left unmoved loops with a gap:",
    [CPML_WARNING_CLOSED_LOOP] = "took as closed lines that cross or nearly meet:",
    [CPML_WARNING_SHARED_EDGE] =
        "left unmoved lines that divide a part, so the sides of the shared edge come out small:",
    [CPML_WARNING_TOUCHING_PARTS] =
        "parts that share an edge, touch or are nearer than the kerf are cut into each other:",
    [CPML_WARNING_HOLE_AT_EDGE] = "took as holes outlines that touch the one round them:",
    [CPML_WARNING_FILLED_OUTLINE] = "took as parts what may be the holes of a filled shape:",
    [CPML_WARNING_SEVERAL_COLORS] = "took several colours as cuts:",
    [CPML_WARNING_SEVERAL_LAYERS] = "took several layers as cuts:",
    [CPML_WARNING_VANISHED_SLOT] = "slots narrower than the kerf vanished:",
    [CPML_WARNING_OFF_PAGE] = "cut lines leave the page:",
    [CPML_WARNING_RESTACKED] = "changed the order in which fills and other shapes are painted",
};

static void clear_warning(gpointer warning)
{
    g_ptr_array_unref(((Warning *)warning)->details);
}

Warnings *warnings_new(void)
{
    Warnings *warnings = g_array_new(FALSE, FALSE, sizeof(Warning));

    g_array_set_clear_func(warnings, clear_warning);
    return warnings;
}

static const Warning *warning_at(const Warnings *warnings, guint i)
{
    return &g_array_index(warnings, Warning, i);
}

/* NULL if there is no such warning. */
static GPtrArray *details_of(const Warnings *warnings, CpmlWarning code)
{
    for (guint i = 0; i < warnings->len; i++)
        if (warning_at(warnings, i)->code == code)
            return warning_at(warnings, i)->details;
    return NULL;
}

void warn(Warnings *warnings, CpmlWarning code, const char *detail)
{
    if (warnings == NULL)
        return;

    GPtrArray *details = details_of(warnings, code);

    if (details == NULL) {
        details = g_ptr_array_new_with_free_func(g_free);
        g_array_append_vals(warnings, &(Warning){code, details}, 1);
    }
    if (detail != NULL && details->len <= MAX_DETAILS &&
        !g_ptr_array_find_with_equal_func(details, detail, g_str_equal, NULL))
        g_ptr_array_add(details, g_strdup(details->len < MAX_DETAILS ? detail : "and more"));
}

bool warning_is_full(const Warnings *warnings, CpmlWarning code)
{
    const GPtrArray *details = details_of(warnings, code);

    return details != NULL && details->len > MAX_DETAILS;
}

void warning_withdraw(Warnings *warnings, CpmlWarning code)
{
    for (guint i = warnings->len; i-- > 0;)
        if (warning_at(warnings, i)->code == code)
            g_array_remove_index(warnings, i);
}

void warnings_add_all(Warnings *warnings, const Warnings *other)
{
    for (guint i = 0; i < other->len; i++) {
        const Warning *warning = warning_at(other, i);

        warn(warnings, warning->code, NULL);
        for (guint k = 0; k < warning->details->len; k++)
            warn(warnings, warning->code, warning->details->pdata[k]);
    }
}

/**
 * cpml_drawing_get_n_warnings:
 * @drawing: a drawing
 *
 * Counts the warnings. Each code comes once at most.
 *
 * Returns: how many there are
 *
 * Since: 1.1
 */
guint cpml_drawing_get_n_warnings(const CpmlDrawing *drawing)
{
    g_return_val_if_fail(drawing != NULL, 0);

    return drawing->warnings->len;
}

/**
 * cpml_drawing_get_warning:
 * @drawing: a drawing
 * @nth: which warning, from 0, in the order of cpml_drawing_dup_warnings()
 *
 * Tells what a warning is about.
 *
 * Returns: its code
 *
 * Since: 1.1
 */
CpmlWarning cpml_drawing_get_warning(const CpmlDrawing *drawing, guint nth)
{
    g_return_val_if_fail(drawing != NULL && nth < drawing->warnings->len, CPML_WARNING_SKIPPED);

    return warning_at(drawing->warnings, nth)->code;
}

/**
 * cpml_drawing_dup_warning_details:
 * @drawing: a drawing
 * @warning: a code
 *
 * Lists the things or the places that a warning's text names after its fixed words. There are at
 * most 32, and then "and more".
 *
 * Returns: (transfer full): the details, for g_strfreev(); none if there is no such warning
 *
 * Since: 1.1
 */
char **cpml_drawing_dup_warning_details(const CpmlDrawing *drawing, CpmlWarning warning)
{
    g_return_val_if_fail(drawing != NULL, NULL);

    const GPtrArray *details = details_of(drawing->warnings, warning);
    const guint n = details != NULL ? details->len : 0;
    char **copies = g_new0(char *, n + 1);

    for (guint i = 0; i < n; i++)
        copies[i] = g_strdup(details->pdata[i]);
    return copies;
}

/**
 * cpml_drawing_dup_warnings:
 * @drawing: a drawing
 *
 * Tells what reading and each operation since have skipped, assumed or left unchanged, such as
 * "skipped text, images". The wording is for people, and may change.
 *
 * Returns: (transfer full): a line for each warning, for g_strfreev()
 *
 * Since: 1.0
 */
char **cpml_drawing_dup_warnings(const CpmlDrawing *drawing)
{
    g_return_val_if_fail(drawing != NULL, NULL);

    char **lines = g_new0(char *, drawing->warnings->len + 1);

    for (guint i = 0; i < drawing->warnings->len; i++) {
        const Warning *warning = warning_at(drawing->warnings, i);
        GString *line = g_string_new(texts[warning->code]);

        for (guint k = 0; k < warning->details->len; k++)
            g_string_append_printf(line, "%s %s", k > 0 ? "," : "",
                                   (const char *)warning->details->pdata[k]);
        lines[i] = g_string_free(line, FALSE);
    }
    return lines;
}
