/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Not installed: it makes <cpml-1/cpml.h> work with -Isrc, as it does on an installed copy. */

#include "../cpml.h"
