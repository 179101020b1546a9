/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The refusal of a tolerance that is finer than doubles can hold, in a job of several steps. The step
 * that refuses names its own share of the tolerance, and the finest for itself alone. */

#ifndef CPML_IO_TOO_FINE_H
#define CPML_IO_TOO_FINE_H

#include "cpml.h"

/* No step of a job on a drawing gets less than one part in this many. */
#define MOST_SHARES 64

/* The finest tolerance that the error names; 0 if it is another error, or NULL. */
double named_finest(const GError *error);

/* Makes such an error name the job's tolerance, and a finest one for the job that is at least `least`. */
void restate_too_fine(GError **error, double tolerance, double least);

#endif
