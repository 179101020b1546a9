/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* CpmlError for the type system. */

#include "cpml/cpml-error.h"
#include "types/enum-type.h"

/**
 * cpml_error_get_type:
 *
 * Registers #CpmlError, with the nicks `invalid-path`, `invalid-argument`, `syntax` and
 * `too-large`.
 *
 * Returns: the enumeration type
 *
 * Since: 1.0
 */
GType cpml_error_get_type(void)
{
    static const GEnumValue values[] = {
        {CPML_ERROR_INVALID_PATH, "CPML_ERROR_INVALID_PATH", "invalid-path"},
        {CPML_ERROR_INVALID_ARGUMENT, "CPML_ERROR_INVALID_ARGUMENT", "invalid-argument"},
        {CPML_ERROR_SYNTAX, "CPML_ERROR_SYNTAX", "syntax"},
        {CPML_ERROR_TOO_LARGE, "CPML_ERROR_TOO_LARGE", "too-large"},
        {CPML_ERROR_CANCELLED, "CPML_ERROR_CANCELLED", "cancelled"},
        {0, NULL, NULL}};
    static GType type;

    return register_enum_once(&type, "CpmlError", values);
}
