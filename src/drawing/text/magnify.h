/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Pango measures in 1/1024 of a pixel, or in whole pixels. Laying text out again at many times its
 * size makes that rounding as many times smaller. */

#ifndef CPML_DRAWING_TEXT_MAGNIFY_H
#define CPML_DRAWING_TEXT_MAGNIFY_H

#include <pango/pangocairo.h>

/* An unhinted copy of a layout of PangoCairo that is `factor` times as large, for the largest factor that is safe. */
PangoLayout *magnify_layout(PangoLayout *layout, int *factor, GError **error);

#endif
