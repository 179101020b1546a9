/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/svg/css/colour.h"

#include "drawing/svg/css/colour-spaces.h"
#include "drawing/svg/css/syntax.h"
#include "drawing/svg/values.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    const char *name;
    guint32 rgb;
} Named;

/* In the order of the alphabet. */
/* clang-format off */
static const Named names[] = {
    {"aliceblue", 0xf0f8ff}, {"antiquewhite", 0xfaebd7}, {"aqua", 0x00ffff},
    {"aquamarine", 0x7fffd4}, {"azure", 0xf0ffff}, {"beige", 0xf5f5dc}, {"bisque", 0xffe4c4},
    {"black", 0x000000}, {"blanchedalmond", 0xffebcd}, {"blue", 0x0000ff}, {"blueviolet", 0x8a2be2},
    {"brown", 0xa52a2a}, {"burlywood", 0xdeb887}, {"cadetblue", 0x5f9ea0}, {"chartreuse", 0x7fff00},
    {"chocolate", 0xd2691e}, {"coral", 0xff7f50}, {"cornflowerblue", 0x6495ed},
    {"cornsilk", 0xfff8dc}, {"crimson", 0xdc143c}, {"cyan", 0x00ffff}, {"darkblue", 0x00008b},
    {"darkcyan", 0x008b8b}, {"darkgoldenrod", 0xb8860b}, {"darkgray", 0xa9a9a9},
    {"darkgreen", 0x006400}, {"darkgrey", 0xa9a9a9}, {"darkkhaki", 0xbdb76b},
    {"darkmagenta", 0x8b008b}, {"darkolivegreen", 0x556b2f}, {"darkorange", 0xff8c00},
    {"darkorchid", 0x9932cc}, {"darkred", 0x8b0000}, {"darksalmon", 0xe9967a},
    {"darkseagreen", 0x8fbc8f}, {"darkslateblue", 0x483d8b}, {"darkslategray", 0x2f4f4f},
    {"darkslategrey", 0x2f4f4f}, {"darkturquoise", 0x00ced1}, {"darkviolet", 0x9400d3},
    {"deeppink", 0xff1493}, {"deepskyblue", 0x00bfff}, {"dimgray", 0x696969}, {"dimgrey", 0x696969},
    {"dodgerblue", 0x1e90ff}, {"firebrick", 0xb22222}, {"floralwhite", 0xfffaf0},
    {"forestgreen", 0x228b22}, {"fuchsia", 0xff00ff}, {"gainsboro", 0xdcdcdc},
    {"ghostwhite", 0xf8f8ff}, {"gold", 0xffd700}, {"goldenrod", 0xdaa520}, {"gray", 0x808080},
    {"green", 0x008000}, {"greenyellow", 0xadff2f}, {"grey", 0x808080}, {"honeydew", 0xf0fff0},
    {"hotpink", 0xff69b4}, {"indianred", 0xcd5c5c}, {"indigo", 0x4b0082}, {"ivory", 0xfffff0},
    {"khaki", 0xf0e68c}, {"lavender", 0xe6e6fa}, {"lavenderblush", 0xfff0f5},
    {"lawngreen", 0x7cfc00}, {"lemonchiffon", 0xfffacd}, {"lightblue", 0xadd8e6},
    {"lightcoral", 0xf08080}, {"lightcyan", 0xe0ffff}, {"lightgoldenrodyellow", 0xfafad2},
    {"lightgray", 0xd3d3d3}, {"lightgreen", 0x90ee90}, {"lightgrey", 0xd3d3d3},
    {"lightpink", 0xffb6c1}, {"lightsalmon", 0xffa07a}, {"lightseagreen", 0x20b2aa},
    {"lightskyblue", 0x87cefa}, {"lightslategray", 0x778899}, {"lightslategrey", 0x778899},
    {"lightsteelblue", 0xb0c4de}, {"lightyellow", 0xffffe0}, {"lime", 0x00ff00},
    {"limegreen", 0x32cd32}, {"linen", 0xfaf0e6}, {"magenta", 0xff00ff}, {"maroon", 0x800000},
    {"mediumaquamarine", 0x66cdaa}, {"mediumblue", 0x0000cd}, {"mediumorchid", 0xba55d3},
    {"mediumpurple", 0x9370db}, {"mediumseagreen", 0x3cb371}, {"mediumslateblue", 0x7b68ee},
    {"mediumspringgreen", 0x00fa9a}, {"mediumturquoise", 0x48d1cc}, {"mediumvioletred", 0xc71585},
    {"midnightblue", 0x191970}, {"mintcream", 0xf5fffa}, {"mistyrose", 0xffe4e1},
    {"moccasin", 0xffe4b5}, {"navajowhite", 0xffdead}, {"navy", 0x000080}, {"oldlace", 0xfdf5e6},
    {"olive", 0x808000}, {"olivedrab", 0x6b8e23}, {"orange", 0xffa500}, {"orangered", 0xff4500},
    {"orchid", 0xda70d6}, {"palegoldenrod", 0xeee8aa}, {"palegreen", 0x98fb98},
    {"paleturquoise", 0xafeeee}, {"palevioletred", 0xdb7093}, {"papayawhip", 0xffefd5},
    {"peachpuff", 0xffdab9}, {"peru", 0xcd853f}, {"pink", 0xffc0cb}, {"plum", 0xdda0dd},
    {"powderblue", 0xb0e0e6}, {"purple", 0x800080}, {"rebeccapurple", 0x663399}, {"red", 0xff0000},
    {"rosybrown", 0xbc8f8f}, {"royalblue", 0x4169e1}, {"saddlebrown", 0x8b4513},
    {"salmon", 0xfa8072}, {"sandybrown", 0xf4a460}, {"seagreen", 0x2e8b57}, {"seashell", 0xfff5ee},
    {"sienna", 0xa0522d}, {"silver", 0xc0c0c0}, {"skyblue", 0x87ceeb}, {"slateblue", 0x6a5acd},
    {"slategray", 0x708090}, {"slategrey", 0x708090}, {"snow", 0xfffafa}, {"springgreen", 0x00ff7f},
    {"steelblue", 0x4682b4}, {"tan", 0xd2b48c}, {"teal", 0x008080}, {"thistle", 0xd8bfd8},
    {"tomato", 0xff6347}, {"turquoise", 0x40e0d0}, {"violet", 0xee82ee}, {"wheat", 0xf5deb3},
    {"white", 0xffffff}, {"whitesmoke", 0xf5f5f5}, {"yellow", 0xffff00}, {"yellowgreen", 0x9acd32},
};
/* clang-format on */

static int compare_name(const void *text, const void *entry)
{
    const Named *named = entry;

    return g_ascii_strcasecmp(text, named->name);
}

static bool parse_hex(const char *digits, guint32 *rgb, double *alpha)
{
    const size_t n = strspn(digits, "0123456789abcdefABCDEF"), width = n > 4 ? 2 : 1;
    const char *rest = digits + n;
    guint32 bytes[4] = {0, 0, 0, 255};

    /* SVG 1.1 lets the same colour follow in the terms of a profile. */
    css_skip_spaces(&rest);
    if ((n != 3 && n != 4 && n != 6 && n != 8) ||
        (*rest != '\0' && !css_scan_prefix(&rest, "icc-color(")))
        return false;
    for (size_t i = 0; i < n / width; i++)
        bytes[i] = (guint32)(16 * g_ascii_xdigit_value(digits[i * width]) +
                             g_ascii_xdigit_value(digits[i * width + width - 1]));
    *rgb = bytes[0] << 16 | bytes[1] << 8 | bytes[2];
    *alpha = bytes[3] / 255.0;
    return true;
}

/* As a share of `whole`, or of 100 if it is a percentage. A whole of 360 is that of an angle. */
static bool scan_share(const char **c, double whole, double *share)
{
    css_skip_spaces(c);
    if (!scan_bare_number(c, share))
        return false;
    if (whole == 360)
        *share = fmod(*share / 360 * scan_degrees_per_unit(c), 1);
    else
        *share = fmin(fmax(*share / (css_scan_prefix(c, "%") ? 100 : whole), 0), 1);
    css_skip_spaces(c);
    return true;
}

static bool scan_shares(const char **c, bool has_hue, double *shares)
{
    for (int i = 0; i < 3; i++) {
        const double whole = i == 0 ? 360 : 100;

        if (i > 0)
            css_scan_prefix(c, ",");
        if (!scan_share(c, has_hue ? whole : 255, &shares[i]))
            return false;
    }
    return true;
}

/* It is full within 60 degrees of the channel's own hue, and gone at 120. */
double hue_channel(double degrees, int channel)
{
    return fmin(fmax(2 - fabs(remainder(degrees - 120 * channel, 360)) / 60, 0), 1);
}

/* Both models mix the pure hue with white and black. */
static double mix_channel(const double *shares, int channel, bool is_hsl)
{
    const double pure = hue_channel(360 * shares[0], channel);

    if (is_hsl)
        return shares[2] + shares[1] * fmin(shares[2], 1 - shares[2]) * (2 * pure - 1);

    const double grey = shares[1] + shares[2];
    return grey >= 1 ? shares[1] / grey : shares[1] + pure * (1 - grey);
}

static bool scan_channels(const char **c, double channels[3])
{
    const bool is_hsl = css_scan_prefix(c, "hsl(") || css_scan_prefix(c, "hsla(");
    double shares[3];

    if (!is_hsl && !css_scan_prefix(c, "hwb("))
        return css_scan_prefix(c, "rgb(") || css_scan_prefix(c, "rgba(")
                   ? scan_shares(c, false, channels)
                   : scan_colour_in_space(c, channels);
    if (!scan_shares(c, true, shares))
        return false;
    for (int i = 0; i < 3; i++)
        channels[i] = mix_channel(shares, i, is_hsl);
    return true;
}

static bool parse_function(const char *c, guint32 *rgb, double *alpha)
{
    double channels[3];

    if (!scan_channels(&c, channels) ||
        ((css_scan_prefix(&c, ",") || css_scan_prefix(&c, "/")) && !scan_share(&c, 1, alpha)))
        return false;
    for (int i = 0; i < 3; i++)
        *rgb = *rgb << 8 | (guint32)lround(255 * channels[i]);
    return strcmp(c, ")") == 0;
}

bool colour_parse(const char *text, guint32 *rgb, double *alpha)
{
    const Named *named = bsearch(text, names, G_N_ELEMENTS(names), sizeof *names, compare_name);
    const bool is_transparent = css_is_word(text, "transparent");

    *rgb = named != NULL ? named->rgb : 0;
    *alpha = is_transparent ? 0 : 1;
    if (named != NULL || is_transparent)
        return true;
    return *text == '#' ? parse_hex(text + 1, rgb, alpha) : parse_function(text, rgb, alpha);
}

bool colour_is_valid(const char *text)
{
    return colour_parse(text, &(guint32){0}, &(double){0});
}

char *colour_spell(const char *text, double *alpha)
{
    guint32 rgb = 0;

    return colour_parse(text, &rgb, alpha) ? g_strdup_printf("#%06x", rgb) : NULL;
}
