/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Draws the manual's figures. Usage: draw DIRECTORY
 * Writes SYMBOL.svg for each figure and overview.svg, and prints each symbol with its caption. */

#include "canvas.h"

#include <stdio.h>
#include <stdlib.h>

static void save(const char *directory, const char *name, int width, void (*draw_figure)(Canvas *))
{
    g_autofree char *file = g_strdup_printf("%s/%s.svg", directory, name);
    Canvas canvas;

    canvas_init(&canvas, width);
    draw_figure(&canvas);
    canvas_save_and_clear(&canvas, file);
}

int main(int argc, char **argv)
{
    const Figure *const lists[] = {line_figures, region_figures, query_figures, curve_figures,
                                   editing_figures};

    if (argc != 2) {
        g_printerr("Usage: draw DIRECTORY\n");
        return EXIT_FAILURE;
    }
    save(argv[1], "overview", 2 * FIGURE_WIDTH, draw_overview);
    for (size_t i = 0; i < G_N_ELEMENTS(lists); i++) {
        for (const Figure *figure = lists[i]; figure->symbol != NULL; figure++) {
            save(argv[1], figure->symbol, FIGURE_WIDTH, figure->draw);
            printf("%s\t%s\n", figure->symbol, figure->caption);
        }
    }
    return EXIT_SUCCESS;
}
