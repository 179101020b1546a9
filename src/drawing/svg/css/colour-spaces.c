/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Each space leads to linear sRGB. The constants are those that define the spaces in CSS Color 4. */

#include "drawing/svg/css/colour-spaces.h"

#include "drawing/svg/css/syntax.h"
#include "drawing/svg/values.h"

#include <math.h>

typedef double ColourMatrix[3][3];

static const ColourMatrix from_srgb = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
static const ColourMatrix from_xyz = {{3.2409699, -1.5373832, -0.4986108},
                                      {-0.9692436, 1.8759675, 0.0415551},
                                      {0.0556301, -0.2039770, 1.0569715}};
static const ColourMatrix from_xyz_d50 = {{3.1341360, -1.6173863, -0.4906619},
                                          {-0.9787955, 1.9162546, 0.0334427},
                                          {0.0719554, -0.2289768, 1.4053861}};
static const ColourMatrix from_p3 = {
    {1.2249402, -0.2249402, 0}, {-0.0420570, 1.0420570, 0}, {-0.0196376, -0.0786360, 1.0982736}};
static const ColourMatrix from_a98 = {
    {1.3983557, -0.3983557, 0}, {0, 1, 0}, {0, -0.0429290, 1.0429290}};
static const ColourMatrix from_prophoto = {{2.0343808, -0.7276358, -0.3067451},
                                           {-0.2288257, 1.2317425, -0.0029168},
                                           {-0.0085588, -0.1532667, 1.1618255}};
static const ColourMatrix from_rec2020 = {{1.6604910, -0.5876411, -0.0728499},
                                          {-0.1245505, 1.1328999, -0.0083494},
                                          {-0.0181508, -0.1005789, 1.1187297}};
static const ColourMatrix from_cones = {{4.0767417, -3.3077116, 0.2309699},
                                        {-1.2684380, 2.6097574, -0.3413194},
                                        {-0.0041961, -0.7034186, 1.7076147}};
static const ColourMatrix oklab_to_cones = {
    {1, 0.3963378, 0.2158038}, {1, -0.1055613, -0.0638542}, {1, -0.0894842, -1.2914855}};

/* Light is a line of the value up to the knee, and a power of it beyond. */
typedef struct {
    double gamma, offset, knee, slope;
} Transfer;

static const Transfer linear = {1, 0, 0, 1}, of_srgb = {2.4, 0.055, 0.04045, 12.92};
static const Transfer of_a98 = {563.0 / 256, 0, 0, 1}, of_prophoto = {1.8, 0, 1.0 / 32, 16};
static const Transfer of_rec2020 = {1 / 0.45, 0.0992968, 0.0812429, 4.5};

static double to_light(const Transfer *transfer, double value)
{
    if (fabs(value) <= transfer->knee)
        return value / transfer->slope;
    return copysign(pow((fabs(value) + transfer->offset) / (1 + transfer->offset), transfer->gamma),
                    value);
}

static double from_light(const Transfer *transfer, double light)
{
    if (light <= transfer->knee / transfer->slope)
        return light * transfer->slope;
    return (1 + transfer->offset) * pow(light, 1 / transfer->gamma) - transfer->offset;
}

static void apply(const ColourMatrix matrix, double values[3])
{
    const double old[] = {values[0], values[1], values[2]};

    for (int i = 0; i < 3; i++)
        values[i] = matrix[i][0] * old[0] + matrix[i][1] * old[1] + matrix[i][2] * old[2];
}

static void lab_to_light(double values[3])
{
    static const double white[] = {0.9642957, 1, 0.8251046}, knee = 6.0 / 29;
    const double y = (values[0] + 16) / 116,
                 roots[] = {y + values[1] / 500, y, y - values[2] / 200};

    for (int i = 0; i < 3; i++)
        values[i] = white[i] *
                    (roots[i] > knee ? pow(roots[i], 3) : 3 * knee * knee * (roots[i] - 4.0 / 29));
    apply(from_xyz_d50, values);
}

static void oklab_to_light(double values[3])
{
    apply(oklab_to_cones, values);
    for (int i = 0; i < 3; i++)
        values[i] = pow(values[i], 3);
    apply(from_cones, values);
}

/* `whole` is what 100% stands for; 0 for an angle, which is given in radians. */
static bool scan_component(const char **c, double whole, double *value)
{
    css_skip_spaces(c);
    *value = 0;
    if (css_scan_keyword(c, "none"))
        return true;
    if (!scan_bare_number(c, value))
        return false;
    if (whole == 0)
        *value *= scan_degrees_per_unit(c) / 180 * G_PI;
    else if (css_scan_prefix(c, "%"))
        *value *= whole / 100;
    css_skip_spaces(c);
    return true;
}

static bool scan_perceptual(const char **c, double values[3])
{
    static const struct {
        const char *name;
        double wholes[3];
        void (*to_light)(double values[3]);
    } spaces[] = {{"lab(", {100, 125, 125}, lab_to_light},
                  {"lch(", {100, 150, 0}, lab_to_light},
                  {"oklab(", {1, 0.4, 0.4}, oklab_to_light},
                  {"oklch(", {1, 0.4, 0}, oklab_to_light}};

    for (size_t k = 0; k < G_N_ELEMENTS(spaces); k++) {
        if (!css_scan_prefix(c, spaces[k].name))
            continue;
        for (int i = 0; i < 3; i++)
            if (!scan_component(c, spaces[k].wholes[i], &values[i]))
                return false;
        values[0] = CLAMP(values[0], 0, spaces[k].wholes[0]);
        if (spaces[k].wholes[2] == 0) {
            const double chroma = fmax(values[1], 0);

            values[1] = chroma * cos(values[2]);
            values[2] = chroma * sin(values[2]);
        }
        spaces[k].to_light(values);
        return true;
    }
    return false;
}

static bool scan_predefined(const char **c, double values[3])
{
    static const struct {
        const char *name;
        const Transfer *transfer;
        const ColourMatrix *matrix;
    } spaces[] = {{"srgb", &of_srgb, &from_srgb},
                  {"srgb-linear", &linear, &from_srgb},
                  {"display-p3", &of_srgb, &from_p3},
                  {"a98-rgb", &of_a98, &from_a98},
                  {"prophoto-rgb", &of_prophoto, &from_prophoto},
                  {"rec2020", &of_rec2020, &from_rec2020},
                  {"xyz", &linear, &from_xyz},
                  {"xyz-d65", &linear, &from_xyz},
                  {"xyz-d50", &linear, &from_xyz_d50}};

    css_skip_spaces(c);
    for (size_t k = 0; k < G_N_ELEMENTS(spaces); k++) {
        if (!css_scan_keyword(c, spaces[k].name))
            continue;
        for (int i = 0; i < 3; i++) {
            if (!scan_component(c, 1, &values[i]))
                return false;
            values[i] = to_light(spaces[k].transfer, values[i]);
        }
        apply(*spaces[k].matrix, values);
        return true;
    }
    return false;
}

bool scan_colour_in_space(const char **cursor, double channels[3])
{
    if (!(css_scan_prefix(cursor, "color(") ? scan_predefined : scan_perceptual)(cursor, channels))
        return false;
    for (int i = 0; i < 3; i++)
        channels[i] = from_light(&of_srgb, fmin(fmax(channels[i], 0), 1));
    return true;
}
