/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Installed as cpml-1/cpml.h: this is both <cpml.h> and <cpml-1/cpml.h>. */

#include "cpml/cpml.h"
