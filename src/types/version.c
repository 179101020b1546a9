/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * SECTION:cpml-version
 * @title: Versions
 * @short_description: The version of the headers, and of the library that is loaded
 *
 * The macros tell what a program is compiled with, and the functions what it runs with. They serve
 * libcpml-drawing-1 too, which has the same version. Older headers have none, so a program that
 * also builds with older headers asks first whether %CPML_VERSION is defined.
 *
 * Each symbol in this manual says since which version it exists. 0.9.4 stands for that version or
 * an earlier one.
 */

#include "cpml/cpml-version.h"

/**
 * cpml_version:
 *
 * Gives the version of the library that is loaded, to compare with CPML_VERSION_ENCODE().
 *
 * Returns: the version as one number
 *
 * Since: 1.0
 */
int cpml_version(void)
{
    return CPML_VERSION;
}

/**
 * cpml_version_string:
 *
 * Gives the version of the library that is loaded, to show to people.
 *
 * Returns: (transfer none): a static string, "major.minor.micro"
 *
 * Since: 1.0
 */
const char *cpml_version_string(void)
{
    return CPML_VERSION_STRING;
}
