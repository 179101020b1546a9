/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Makes one outline of two lines, and lists what it is made of. */

#include <cpml.h>

static void describe(const CpmlMeasure *measure, const CpmlPrimitiveIter *iter)
{
    CpmlEllipse arc;
    CpmlBezier bezier;

    g_print("to %g, %g: ", iter->end.x, iter->end.y);
    if (cpml_measure_put_arc(measure, &iter->location, &arc))
        g_print("an arc of radius %g\n", arc.u.x);
    else if (cpml_measure_put_bezier(measure, &iter->location, &bezier))
        g_print("degree %d\n", bezier.degree);
}

int main(void)
{
    g_autoptr(CpmlOptions) options = cpml_options_new();
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();

    cpml_options_set_keep_arcs(options, TRUE);

    g_autoptr(CpmlPath) top = cpml_path_from_svg("M0,0 A20,20 0 0 1 40,0", options, NULL);
    g_autoptr(CpmlPath) bottom = cpml_path_from_svg("M40,10 C30,30 10,0 0,10", options, NULL);

    cpml_builder_append_path(builder, top);
    cpml_builder_extend_path(builder, bottom);
    cpml_builder_close_path(builder);

    g_autoptr(CpmlPath) outline = cpml_builder_to_path(builder, options, NULL);
    g_autoptr(CpmlMeasure) measure = cpml_measure_new(outline, NULL);

    for (CpmlSubpathIter iter = {0}; cpml_path_next_subpath(outline, &iter, NULL);)
        g_print("%s, with %u primitives\n", iter.is_closed ? "closed" : "open",
                (unsigned)iter.n_primitives);
    for (CpmlPrimitiveIter iter = {0}; cpml_path_next_primitive(outline, &iter, NULL);)
        describe(measure, &iter);
    return 0;
}
