/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Joins the loose lines of a plot, so that each pen is lifted as seldom as can be. */

#include <cpml.h>

int main(void)
{
    const char *const pen_names[] = {"black", "red"};
    const guint pens[] = {0, 1, 0, 1, 0};
    g_autoptr(CpmlPath) lines =
        cpml_path_from_svg("M0,0 H40  M40,0 H60  M40,30 V0  M60,0 V9  M0,0 L40,30", NULL, NULL);
    g_autofree CpmlJoinedPiece *pieces = NULL;
    size_t n_pieces = 0, piece = 0;
    g_autoptr(CpmlPath) joined = cpml_path_join_groups(
        lines, 0.1, pens, G_N_ELEMENTS(pens), CPML_JOIN_DEFAULT, NULL, &pieces, &n_pieces, NULL);

    for (CpmlSubpathIter iter = {0}; cpml_path_next_subpath(joined, &iter, NULL);) {
        g_autoptr(CpmlPath) subpath = cpml_path_dup_subpath(joined, &iter, NULL);
        g_autofree char *data = cpml_path_to_svg(subpath, -1, NULL);

        while (pieces[piece].subpath < iter.index)
            piece++;
        g_print("%s: %s\n", pen_names[pens[pieces[piece].source]], data);
    }
    return 0;
}
