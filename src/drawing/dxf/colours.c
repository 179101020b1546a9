/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/dxf/colours.h"

#include "drawing/svg/css/colour.h"

/* The palette has nine named colours, then 24 hues of ten shades each, and then six greys. */
#define FIRST_HUE 10
#define N_HUES 24
#define N_SHADES 10
#define FIRST_GREY (FIRST_HUE + N_HUES * N_SHADES)

/* Shades come in five brightnesses, each pure and then half white. */
static guint32 shade_of_hue(guint hue, guint shade)
{
    static const double brightnesses[] = {1, 0.65, 0.5, 0.3, 0.15};
    guint32 rgb = 0;

    for (int channel = 0; channel < 3; channel++) {
        const double pure = hue_channel(hue * (360.0 / N_HUES), channel);

        rgb = rgb << 8 |
              (guint32)(255 * brightnesses[shade / 2] * (shade % 2 == 0 ? pure : (1 + pure) / 2));
    }
    return rgb;
}

DxfColour dxf_colour_at(guint index)
{
    static const guint32 named[FIRST_HUE] = {0,        0xff0000, 0xffff00, 0x00ff00, 0x00ffff,
                                             0x0000ff, 0xff00ff, 0,        0x808080, 0xc0c0c0};
    static const guint32 greys[] = {0x333333, 0x5b5b5b, 0x848484, 0xadadad, 0xd6d6d6, 0xffffff};
    DxfColour colour = {.index = (guint8)index};

    if (index < FIRST_HUE)
        colour.rgb = named[index];
    else if (index < FIRST_GREY)
        colour.rgb = shade_of_hue((index - FIRST_HUE) / N_SHADES, index % N_SHADES);
    else
        colour.rgb = greys[index - FIRST_GREY];
    return colour;
}

/* True black would not show on a dark screen. */
DxfColour dxf_colour_like(guint32 rgb)
{
    static const guint8 by_corner[] = {COLOUR_FOREGROUND, 5, 3, 4, 1, 6, 2, COLOUR_FOREGROUND};

    return (DxfColour){rgb, by_corner[(rgb >> 23 & 1) << 2 | (rgb >> 15 & 1) << 1 | (rgb >> 7 & 1)],
                       .is_true = rgb != 0};
}
