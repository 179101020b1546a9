/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "tool/warning.h"

#include <stdio.h>
#include <string.h>

static GPtrArray *remarks;
static char *note;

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

void add_warnings_of(const CpmlDrawing *drawing)
{
    g_auto(GStrv) lines = drawing != NULL ? cpml_drawing_dup_warnings(drawing) : NULL;

    for (char **line = lines; line != NULL && *line != NULL; line++)
        add_warning("%s", *line);
}

void reword_for_kept_document(void)
{
    static const char skipped[] = "skipped ";

    for (guint i = 0; remarks != NULL && i < remarks->len; i++) {
        char *remark = remarks->pdata[i];

        if (g_str_has_prefix(remark, skipped)) {
            remarks->pdata[i] = g_strconcat("did not work on ", remark + strlen(skipped), NULL);
            g_free(remark);
        }
    }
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
