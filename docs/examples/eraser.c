/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Erases the middle of a pen stroke. What is left keeps its pressure. */

#include <cpml.h>

/* The widths are by distance along the whole stroke, so those of a part are only shifted. */
static CpmlPath *ink_of_part(const CpmlMeasure *stroke, CpmlRange part, const CpmlPair *widths,
                             size_t n)
{
    g_autoptr(CpmlOptions) pen = cpml_options_new();
    g_autoptr(CpmlPath) line = cpml_measure_slice(stroke, part.start, part.end, NULL, NULL);
    g_autofree CpmlPair *shifted = g_new(CpmlPair, n);

    for (size_t i = 0; i < n; i++)
        shifted[i] = (CpmlPair){widths[i].x - part.start, widths[i].y};
    cpml_options_set_profile_unit(pen, CPML_PROFILE_UNIT_LENGTH);
    return cpml_path_stroke_variable(line, shifted, n, pen, NULL);
}

int main(void)
{
    const CpmlPair events[] = {{0, 0}, {30, 0}, {70, 0}, {100, 0}};
    const double pressures[] = {0, 3, 7, 10};
    const size_t n = G_N_ELEMENTS(events);
    g_autoptr(CpmlPath) line = cpml_path_fit_points(events, n, G_PI / 3, NULL, NULL);
    g_autoptr(CpmlMeasure) stroke = cpml_measure_new(line, NULL);
    CpmlPair widths[G_N_ELEMENTS(events)];
    double travel = 0;

    /* The fit passes every event, so the way from one to the next is all but its own. */
    for (size_t i = 0; i < n; i++) {
        travel += i > 0 ? cpml_pair_distance(&events[i - 1], &events[i]) : 0;
        widths[i] = (CpmlPair){travel, pressures[i]};
    }
    for (size_t i = 0; i < n; i++)
        widths[i].x *= cpml_measure_get_length(stroke) / travel;

    g_autoptr(CpmlPath) eraser = cpml_path_from_svg("M40,-9 H60 V9 H40 Z", NULL, NULL);
    size_t n_parts = 0;
    g_autofree CpmlRange *parts =
        cpml_path_clip_ranges(line, eraser, CPML_CLIP_SIDE_OUTSIDE, NULL, &n_parts, NULL);

    for (size_t i = 0; i < n_parts; i++) {
        g_autoptr(CpmlPath) ink = ink_of_part(stroke, parts[i], widths, n);

        g_print("from %g to %g, ink of %g\n", parts[i].start, parts[i].end,
                ABS(cpml_path_get_area(ink, NULL)));
    }
    return 0;
}
