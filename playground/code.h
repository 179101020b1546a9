/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef PLAYGROUND_CODE_H
#define PLAYGROUND_CODE_H

#include "run.h"

/* The C function that makes the run's result. Free it with g_free(). */
char *code_write_function(const OperationRun *run);

/* A program that calls that function on the run's input, and prints the result as path data. */
char *code_write_program(const OperationRun *run, GError **error);

#endif
