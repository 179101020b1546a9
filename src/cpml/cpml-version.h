/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CPML_VERSION_H
#define CPML_VERSION_H

#include "cpml-macros.h"

G_BEGIN_DECLS

/**
 * CPML_VERSION_MAJOR:
 *
 * The first number of the headers' version.
 *
 * Since: 1.0
 */
#define CPML_VERSION_MAJOR 1

/**
 * CPML_VERSION_MINOR:
 *
 * The second number of the headers' version. It rises when the API grows.
 *
 * Since: 1.0
 */
#define CPML_VERSION_MINOR 1

/**
 * CPML_VERSION_MICRO:
 *
 * The third number of the headers' version.
 *
 * Since: 1.0
 */
#define CPML_VERSION_MICRO 0

/**
 * CPML_VERSION_STRING:
 *
 * The headers' version as a string literal, "major.minor.micro".
 *
 * Since: 1.0
 */
#define CPML_VERSION_STRING "1.1.0"

/**
 * CPML_VERSION_ENCODE:
 * @major: the first number of a version
 * @minor: the second, below 100
 * @micro: the third, below 100
 *
 * Makes one number of a version, which is greater for a later one.
 *
 * Since: 1.0
 */
#define CPML_VERSION_ENCODE(major, minor, micro) (10000 * (major) + 100 * (minor) + (micro))

/**
 * CPML_VERSION: (skip)
 *
 * The headers' version, as CPML_VERSION_ENCODE() gives it.
 *
 * Since: 1.0
 */
#define CPML_VERSION CPML_VERSION_ENCODE(CPML_VERSION_MAJOR, CPML_VERSION_MINOR, CPML_VERSION_MICRO)

/**
 * CPML_CHECK_VERSION:
 * @major: the first number of a version
 * @minor: the second
 * @micro: the third
 *
 * Whether the headers are of that version or a later one. The preprocessor can evaluate it.
 *
 * Since: 1.0
 */
#define CPML_CHECK_VERSION(major, minor, micro)                                                    \
    (CPML_VERSION >= CPML_VERSION_ENCODE(major, minor, micro))

CPML_API int cpml_version(void);
CPML_API const char *cpml_version_string(void);

G_END_DECLS

#endif
