/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Tells which shapes a rubber band holds, and which it only touches. */

#include <cpml.h>

static CpmlMeasure *measure_of(const char *data)
{
    g_autoptr(CpmlPath) path = cpml_path_from_svg(data, NULL, NULL);

    return cpml_measure_new(path, NULL);
}

static void try_shape(const CpmlMeasure *band, const char *name, const char *data)
{
    g_autoptr(CpmlMeasure) shape = measure_of(data);
    g_autofree CpmlIntersection *crossings = NULL;
    size_t n_crossings = 0;
    CpmlRelation relation = CPML_RELATION_APART;
    CpmlExtents band_extents, extents;

    cpml_measure_put_extents(band, &band_extents);
    cpml_measure_put_extents(shape, &extents);
    if (cpml_extents_meet(&band_extents, &extents))
        relation = cpml_measure_relate(band, shape, CAIRO_FILL_RULE_WINDING);

    if (relation == CPML_RELATION_COVERS)
        g_print("%s: held\n", name);
    else if (relation == CPML_RELATION_APART)
        g_print("%s: apart\n", name);
    else if (cpml_measure_intersect(band, shape, &crossings, &n_crossings, NULL))
        g_print("%s: touched, with %u crossings\n", name, (unsigned)n_crossings);
}

int main(void)
{
    g_autoptr(CpmlMeasure) band = measure_of("M0,0 H100 V60 H0 Z");

    try_shape(band, "triangle", "M10,10 H40 V40 Z");
    try_shape(band, "disc", "M80,30 a20,20 0 0 0 40,0 a20,20 0 0 0 -40,0 Z");
    try_shape(band, "wedge", "M140,40 V100 H80 Z");
    return 0;
}
