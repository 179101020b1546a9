/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "tool/warning.h"

#include <glib.h>
#include <stdio.h>
#include <string.h>

/* More than the command has phrases. */
#define MAX_REMARKS 64

static struct {
    const char *heading, *phrase;
} remarks[MAX_REMARKS];
static int n_remarks;

void warn_of(const char *heading, const char *phrase)
{
    int place = n_remarks;

    for (int i = 0; i < n_remarks; i++) {
        if (strcmp(remarks[i].heading, heading) != 0)
            continue;
        if (strcmp(remarks[i].phrase, phrase) == 0)
            return;
        place = i + 1;
    }
    g_return_if_fail(n_remarks < MAX_REMARKS);
    memmove(&remarks[place + 1], &remarks[place], (size_t)(n_remarks++ - place) * sizeof *remarks);
    remarks[place].heading = heading;
    remarks[place].phrase = phrase;
}

void warn_skipped(const char *what)
{
    warn_of("skipped", what);
}

void print_warning(void)
{
    for (int i = 0; i < n_remarks; i++) {
        if (i > 0 && strcmp(remarks[i].heading, remarks[i - 1].heading) == 0)
            fputs(", ", stderr);
        else
            fprintf(stderr, "%s%s ", i == 0 ? "cpml: warning: " : "; ", remarks[i].heading);
        fputs(remarks[i].phrase, stderr);
    }
    if (n_remarks > 0)
        fputc('\n', stderr);
}
