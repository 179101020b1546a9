/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Installed as cpml-1/cpml-drawing.h. */

#include "cpml/cpml-drawing.h"
