/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Tells whether a click is on the outline of a shape, inside it or outside it. */

#include <cpml.h>

/* How far from the outline a click may be and still pick it. */
#define REACH 3

static void click(const CpmlMeasure *shape, const CpmlOptions *pen, CpmlPair pointer)
{
    double along;

    g_print("%g, %g: ", pointer.x, pointer.y);
    if (cpml_measure_in_stroke(shape, &pointer, pen) &&
        cpml_measure_put_closest(shape, &pointer, NULL, NULL, &along))
        g_print("on the outline, %.1f from its start\n", along);
    else if (cpml_measure_contains(shape, &pointer, CAIRO_FILL_RULE_WINDING))
        g_print("inside\n");
    else
        g_print("outside\n");
}

int main(void)
{
    g_autoptr(CpmlPath) path =
        cpml_path_from_svg("M0,0 H100 A50,50 0 0 1 100,100 H0 Z", NULL, NULL);
    /* Keep the measure as long as the shape: its index makes every later click quick. */
    g_autoptr(CpmlMeasure) shape = cpml_measure_new(path, NULL);
    g_autoptr(CpmlOptions) pen = cpml_options_new();

    cpml_options_set_line_width(pen, 2 * REACH);
    click(shape, pen, (CpmlPair){152, 50});
    click(shape, pen, (CpmlPair){120, 50});
    click(shape, pen, (CpmlPair){145, 5});
    return 0;
}
