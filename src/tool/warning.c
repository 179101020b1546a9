/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "tool/warning.h"

#include <stdbool.h>
#include <stdio.h>

static GPtrArray *remarks;
static char *note;
static bool is_document_kept;

void set_note(char *line)
{
    g_free(note);
    note = line;
}

void add_warning(const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);

    g_autofree char *remark = g_strdup_vprintf(format, arguments);

    va_end(arguments);
    if (remarks == NULL)
        remarks = g_ptr_array_new_with_free_func(g_free);
    if (!g_ptr_array_find_with_equal_func(remarks, remark, g_str_equal, NULL))
        g_ptr_array_add(remarks, g_steal_pointer(&remark));
}

/* The library's texts, with what the command's user can do about them. */
static const char *own_text(CpmlWarning code)
{
    switch (code) {
    case CPML_WARNING_NO_STROKE:
        return "left unchanged shapes without a stroke (--width outlines them)";
    case CPML_WARNING_OPEN_CUTTERS:
        return is_document_kept ? "did not work on open lines of PATH2"
                                : "skipped open lines of PATH2";
    case CPML_WARNING_OUTLINES_JOINED:
        return "joined stroked outlines that touch (kerf keeps them apart)";
    case CPML_WARNING_FILLED_CUT_LINES:
        return "left unchanged filled shapes that are stroked like cut lines (--color takes them "
               "too)";
    case CPML_WARNING_MAYBE_SHEET:
        return "took as a part what may be the sheet's frame (--sheet leaves it):";
    case CPML_WARNING_NO_CUT_LINE:
        return "found no closed cut line (--gap joins loose ends; --layer and --color choose the "
               "lines)";
    case CPML_WARNING_NO_UNIT:
        return "assumed millimetres for a DXF file that states no unit (--dpi 25.4 confirms that, "
               "and --dpi 1 means inches)";
    case CPML_WARNING_UNMOVED_LINES:
        return "left unmoved open cut lines (--gap joins loose ends; --color or --layer leaves "
               "lines out):";
    case CPML_WARNING_NEAR_LOOP:
        return "left unmoved loops with a gap (a --gap that wide closes them):";
    case CPML_WARNING_CLOSED_LOOP:
        return "took as closed lines that cross or nearly meet (--gap 0 leaves gaps open; --color "
               "or --layer leaves lines out):";
    case CPML_WARNING_FILLED_OUTLINE:
        return "took as parts what may be the holes of a filled shape (--layer or --color takes "
               "that too, or give it a stroke and no fill):";
    case CPML_WARNING_TOUCHING_PARTS:
        return "parts that share an edge, touch or are nearer than the kerf are cut into each "
               "other (move them a kerf apart):";
    case CPML_WARNING_HOLE_AT_EDGE:
        return "took as holes outlines that touch the one round them (--color or --layer leaves a "
               "fold out):";
    case CPML_WARNING_SEVERAL_COLORS:
        return "took several colours as cuts (--color chooses):";
    case CPML_WARNING_SEVERAL_LAYERS:
        return "took several layers as cuts (--layer chooses):";
    case CPML_WARNING_VANISHED_SLOT:
        return "slots narrower than the kerf vanished (dogbone widens them):";
    case CPML_WARNING_OFF_PAGE:
        return "cut lines leave the page (DXF and --true-size hold them all):";
    case CPML_WARNING_RESTACKED:
        return "changed the order in which fills and other shapes are painted (occlude first keeps "
               "the picture)";
    case CPML_WARNING_SKIPPED:
        return is_document_kept ? "did not work on" : NULL;
    default:
        return NULL;
    }
}

void add_warnings_of(const CpmlDrawing *drawing)
{
    g_auto(GStrv) lines = drawing != NULL ? cpml_drawing_dup_warnings(drawing) : NULL;

    for (guint i = 0; lines != NULL && lines[i] != NULL; i++) {
        const CpmlWarning code = cpml_drawing_get_warning(drawing, i);
        g_auto(GStrv) details = cpml_drawing_dup_warning_details(drawing, code);
        g_autofree char *list = g_strjoinv(", ", details);

        if (own_text(code) != NULL)
            add_warning("%s%s%s", own_text(code), *list != '\0' ? " " : "", list);
        else
            add_warning("%s", lines[i]);
    }
}

void word_for_kept_document(void)
{
    is_document_kept = true;
}

void print_warning(void)
{
    if (note != NULL)
        fprintf(stderr, "cpml: %s\n", note);
    if (remarks == NULL)
        return;
    for (guint i = 0; i < remarks->len; i++)
        fprintf(stderr, "%s%s", i == 0 ? "cpml: warning: " : "; ", (const char *)remarks->pdata[i]);
    fputc('\n', stderr);
}
