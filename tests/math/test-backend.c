/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "geom/curve/cubic-length.h"
#include "math/backend.h"
#include "support/shapes.h"

static bool avx2_is_usable(void)
{
#ifdef HAVE_AVX2_BACKEND
    return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma");
#else
    return false;
#endif
}

START_TEST(choice_follows_processor_and_environment)
{
    const bool forced = g_strcmp0(g_getenv("CPML_SIMD"), "baseline") == 0;
    ck_assert_int_eq(_cpml_backend_is_avx2, avx2_is_usable() && !forced);
}
END_TEST

/* When the baseline is the choice, a call must give its very bits. */
START_TEST(chosen_back_end_agrees_with_the_baseline)
{
    for (int round = 0; round < n_rounds(5000); round++) {
        const Piece piece = random_piece(PIECE_CUBIC, random_placement());
        const double baseline = _cpml_cubic_length_baseline(&piece.cubic);
        assert_near_on(&piece, cubic_length(&piece.cubic), baseline,
                       _cpml_backend_is_avx2 ? 2e-9 * baseline : 0);
    }
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, choice_follows_processor_and_environment);
    tcase_add_test(tcase, chosen_back_end_agrees_with_the_baseline);
}
