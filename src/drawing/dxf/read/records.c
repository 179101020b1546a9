/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/dxf/read/records.h"

#include <string.h>

/* The greatest code is 1071. */
#define MAX_CODE_DIGITS 4

/* Cuts the next line off; NULL at the end. */
static char *take_line(char **cursor)
{
    char *line = *cursor, *end = line + strcspn(line, "\n");

    if (*line == '\0')
        return NULL;
    *cursor = end + (*end != '\0');
    *end = '\0';
    return g_strchomp(line + strspn(line, " \t"));
}

static bool parse_code(const char *text, int *code)
{
    const size_t n_digits = strspn(text, G_CSET_DIGITS);

    *code = 0;
    for (size_t i = 0; i < MIN(n_digits, MAX_CODE_DIGITS); i++)
        *code = 10 * *code + g_ascii_digit_value(text[i]);
    return n_digits > 0 && n_digits <= MAX_CODE_DIGITS && text[n_digits] == '\0';
}

/* No code is empty, so a blank line in the place of one is passed over. */
static bool scan_groups(const Call *call, GString *text, DxfRecords *records, GError **error)
{
    char *cursor = text->str;
    int line = 0, code = 0;

    for (const char *first; (first = take_line(&cursor)) != NULL;) {
        line++;
        if (*first == '\0')
            continue;
        if (!parse_code(first, &code))
            return fail_as(error, CPML_ERROR_SYNTAX, "line %d: expected the code of a DXF group",
                           line);
        if (!progress_step(call->progress, (size_t)(cursor - text->str), text->len))
            return fail_cancelled(error);

        const char *value = take_line(&cursor);
        if (value == NULL || (code == CODE_TYPE && g_ascii_strcasecmp(value, "EOF") == 0))
            break;
        line++;
        if (code != CODE_COMMENT)
            *flat_extend(&records->groups) = (DxfGroup){value, code, line};
    }
    *flat_extend(&records->groups) = (DxfGroup){"EOF", CODE_TYPE, line};
    return true;
}

bool dxf_records_scan(const Call *call, GString *text, DxfRecords *records, GError **error)
{
    DxfRecord *open = NULL;

    if (!scan_groups(call, text, records, error))
        return false;
    for (guint i = 0; i < records->groups.n; i++) {
        const DxfGroup *group = &records->groups.at[i];

        if (group->code == CODE_TYPE) {
            open = flat_extend(&records->records);
            *open = (DxfRecord){group, 1};
        } else if (group->code == CODE_EMBEDDED || group->code >= FIRST_EXTENDED_CODE) {
            open = NULL;
        } else if (open != NULL) {
            open->n++;
        }
    }
    return true;
}

void dxf_records_clear(DxfRecords *records)
{
    g_free(records->groups.at);
    g_free(records->records.at);
}

/* Some programs write the comma of their locale. DXF has no other use for one in a number. */
static bool parse_number(const char *text, double *number)
{
    g_autofree char *copy =
        strchr(text, ',') != NULL ? g_strdelimit(g_strdup(text), ",", '.') : NULL;
    char *end = NULL;

    if (copy != NULL)
        text = copy;
    *number = g_ascii_strtod(text, &end);
    return end > text && *end == '\0' && isfinite(*number) && strpbrk(text, "xX") == NULL;
}

static bool holds_number(int code)
{
    return (code >= CODE_X && code < CODE_SUBCLASS) || code == CODE_TRUE_COLOUR ||
           (code >= CODE_EXTRUSION_X && code <= CODE_EXTRUSION_X + 2 * X_TO_Y);
}

bool record_check_numbers(const DxfRecord *record, GError **error)
{
    double number = 0;

    for (const DxfGroup *group = record->groups; group < record->groups + record->n; group++)
        if (holds_number(group->code) && !parse_number(group->text, &number))
            return fail_as(error, CPML_ERROR_SYNTAX, "line %d: expected a number for the code %d",
                           group->line, group->code);
    return true;
}

double group_number(const DxfGroup *group)
{
    double number = 0;

    return parse_number(group->text, &number) ? number : 0;
}

static const DxfGroup *find_group(const DxfRecord *record, int code)
{
    for (guint i = 0; i < record->n; i++)
        if (record->groups[i].code == code)
            return &record->groups[i];
    return NULL;
}

const char *record_text(const DxfRecord *record, int code, const char *fallback)
{
    const DxfGroup *group = find_group(record, code);

    return group != NULL && *group->text != '\0' ? group->text : fallback;
}

double record_number(const DxfRecord *record, int code, double fallback)
{
    const DxfGroup *group = find_group(record, code);

    return group != NULL ? group_number(group) : fallback;
}

int record_integer(const DxfRecord *record, int code, int fallback)
{
    return (int)fmax(-G_MAXINT, fmin(record_number(record, code, fallback), G_MAXINT));
}

CpmlPair record_point(const DxfRecord *record, int code)
{
    return (CpmlPair){record_number(record, code, 0), record_number(record, code + X_TO_Y, 0)};
}
