/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CPML_ERROR_H
#define CPML_ERROR_H

#include "cpml-macros.h"

G_BEGIN_DECLS

/**
 * CpmlError:
 * @CPML_ERROR_INVALID_PATH: the path is malformed, or has a coordinate that is not finite
 * @CPML_ERROR_INVALID_ARGUMENT: another argument, or an option, cannot be used
 * @CPML_ERROR_SYNTAX: the text is not SVG path data
 * @CPML_ERROR_TOO_LARGE: a coordinate or the number of items is past its limit
 * @CPML_ERROR_CANCELLED: the progress function of the options asked to stop
 *
 * The codes in the #CPML_ERROR domain.
 *
 * Since: 1.0
 */
typedef enum {
    CPML_ERROR_INVALID_PATH,
    CPML_ERROR_INVALID_ARGUMENT,
    CPML_ERROR_SYNTAX,
    CPML_ERROR_TOO_LARGE,
    CPML_ERROR_CANCELLED
} CpmlError;

/**
 * CPML_ERROR:
 *
 * The domain of every #GError that the library sets.
 *
 * Since: 1.0
 */
#define CPML_ERROR (cpml_error_quark())

/**
 * CPML_TYPE_ERROR:
 *
 * The enumeration type of #CpmlError.
 *
 * Since: 1.0
 */
#define CPML_TYPE_ERROR (cpml_error_get_type())

CPML_API GQuark cpml_error_quark(void);
CPML_API GType cpml_error_get_type(void);

G_END_DECLS

#endif
