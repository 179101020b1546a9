/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The limits of a document. Each holds again once entities, <use> and blocks are expanded. */

#ifndef CPML_DRAWING_LIMITS_H
#define CPML_DRAWING_LIMITS_H

#include "io/gunzip.h"

#define MAX_DOCUMENT_BYTES ((size_t)MAX_DOCUMENT_MIB << 20)
#define MAX_ELEMENTS 250000
#define MAX_NESTING 256

#endif
