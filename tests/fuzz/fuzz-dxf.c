/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Any text as DXF, or as a part of it, with spaces for line ends. What is read is also cut and written. */

#include "fuzz/fuzz.h"

#include <cpml-drawing.h>

#define ENTITIES "0 SECTION 2 ENTITIES "

/* The first byte picks what stands before the rest, and after it. */
static const char *const frames[][2] = {
    {"", ""},
    {ENTITIES, " 0 ENDSEC"},
    {ENTITIES "0 SPLINE ", " 0 ENDSEC"},
    {ENTITIES "0 CIRCLE 40 9 0 LWPOLYLINE ", " 0 ENDSEC"},
    {"0 SECTION 2 BLOCKS 0 BLOCK 2 b ", " 0 ENDSEC " ENTITIES "0 INSERT 2 b 41 2 50 30 0 ENDSEC"},
    {"0 SECTION 2 BLOCKS 0 BLOCK 2 b 0 ARC 40 1 51 9 0 ENDSEC " ENTITIES "0 INSERT 2 b ",
     " 0 ENDSEC"},
    {"0 SECTION 2 HEADER 9 $DWGCODEPAGE 3 ", " 0 ENDSEC " ENTITIES "0 LINE 11 1 0 ENDSEC"},
    {"0 SECTION 2 TABLES 0 LAYER 2 ", " 0 ENDSEC " ENTITIES "0 LINE 8 b 11 1 0 ENDSEC"},
};

/* More would only make the run slow. */
#define MOST_ELEMENTS 50

static void check_reads_back(GBytes *taken, GError **error)
{
    g_autoptr(GBytes) bytes = taken;

    check_outcome(bytes != NULL, error);
    if (bytes == NULL)
        return;

    g_autoptr(CpmlDrawing) back = cpml_drawing_from_bytes(bytes, NULL, error);
    g_assert(back != NULL || (*error)->code != CPML_ERROR_SYNTAX);
    check_outcome(back != NULL, error);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    if (size == 0)
        return 0;

    const char *const *frame = frames[bytes[0] % G_N_ELEMENTS(frames)];
    g_autofree char *middle = g_strndup((const char *)bytes + 1, size - 1);
    char *text = g_strdelimit(g_strconcat(frame[0], middle, frame[1], NULL), " ", '\n');
    g_autoptr(GBytes) file = g_bytes_new_take(text, strlen(text));
    GError *error = NULL;
    g_autoptr(CpmlDrawing) drawing = cpml_drawing_from_bytes(file, NULL, &error);

    check_outcome(drawing != NULL, &error);
    if (drawing == NULL || cpml_drawing_get_n_elements(drawing) > MOST_ELEMENTS)
        return 0;

    char *svg = cpml_drawing_to_svg_in_place(drawing, -1, &error);
    check_reads_back(svg != NULL ? g_bytes_new_take(svg, strlen(svg)) : NULL, &error);
    check_reads_back(cpml_drawing_to_dxf(drawing, NULL, &error), &error);
    check_outcome(cpml_drawing_kerf(drawing, 0.2, -1, NULL, NULL, FALSE, NULL, NULL, &error),
                  &error);
    check_outcome(cpml_drawing_sort(drawing, CPML_SORT_HOLES_FIRST, NULL, &error), &error);
    return 0;
}
