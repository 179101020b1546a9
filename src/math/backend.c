/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "math/backend.h"

#include <glib.h>

bool _cpml_backend_is_avx2;

#ifdef HAVE_AVX2_BACKEND
/* At load time no other thread is in the library, so readers of the flag need no barrier. */
__attribute__((constructor)) static void choose_backend(void)
{
    __builtin_cpu_init();
    _cpml_backend_is_avx2 = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") &&
                            g_strcmp0(g_getenv("CPML_SIMD"), "baseline") != 0;
}
#endif
