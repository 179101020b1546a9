/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The text of a DXF file as records: each is a group of code 0, which has its type, and those that follow. */

#ifndef CPML_DRAWING_DXF_READ_RECORDS_H
#define CPML_DRAWING_DXF_READ_RECORDS_H

#include "containers/flat-array.h"
#include "drawing/call.h"
#include "drawing/dxf/groups.h"

typedef struct {
    const char *text; /* without spaces round it */
    int code;
    int line; /* of the text */
} DxfGroup;

typedef struct {
    const DxfGroup *groups; /* without the data that other programs have attached */
    guint n;
} DxfRecord;

/* The last record is the end of the file, whether or not the text says so. */
typedef struct {
    FLAT_ARRAY(DxfGroup) groups;
    FLAT_ARRAY(DxfRecord) records;
} DxfRecords;

/* The text is cut up, and must outlive the records. They start as zeros, and are cleared even after an error. */
bool dxf_records_scan(const Call *call, GString *text, DxfRecords *records, GError **error);
void dxf_records_clear(DxfRecords *records);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(DxfRecords, dxf_records_clear)

static inline bool record_is(const DxfRecord *record, const char *type)
{
    return g_ascii_strcasecmp(record->groups->text, type) == 0;
}

static inline int record_line(const DxfRecord *record)
{
    return record->groups->line;
}

/* Fails for the first coordinate, angle or flag that is no number. The calls below take such a one as 0. */
bool record_check_numbers(const DxfRecord *record, GError **error);

double group_number(const DxfGroup *group);

/* Of the first group with the code; or the fallback. An integer is clamped to the range of its type. */
const char *record_text(const DxfRecord *record, int code, const char *fallback);
double record_number(const DxfRecord *record, int code, double fallback);
int record_integer(const DxfRecord *record, int code, int fallback);

/* The code is that of x. What is missing is 0. */
CpmlPair record_point(const DxfRecord *record, int code);

#endif
