/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Tells whether a click is on the outline of a shape, inside it or outside it. */

#include <cpml.h>

/* How far from the outline a click may be and still pick it. */
#define REACH 3

static void click(const cairo_path_t *shape, const CpmlMeasure *measure, CpmlPair pointer)
{
    CpmlPair closest;
    double along;

    g_print("%g, %g: ", pointer.x, pointer.y);
    if (cpml_measure_put_closest(measure, &pointer, &closest, NULL, &along) &&
        cpml_pair_distance(&pointer, &closest) <= REACH)
        g_print("on the outline, %.1f from its start\n", along);
    else if (cpml_path_contains(shape, &pointer, CAIRO_FILL_RULE_WINDING, NULL))
        g_print("inside\n");
    else
        g_print("outside\n");
}

int main(void)
{
    cairo_path_t *shape = cpml_path_from_svg("M0,0 H100 A50,50 0 0 1 100,100 H0 Z", NULL, NULL);
    /* Keep the measure as long as the shape: its index makes every later click quick. */
    g_autoptr(CpmlMeasure) measure = cpml_measure_new(shape, NULL);

    click(shape, measure, (CpmlPair){152, 50});
    click(shape, measure, (CpmlPair){120, 50});
    click(shape, measure, (CpmlPair){145, 5});
    cpml_path_destroy(shape);
    return 0;
}
