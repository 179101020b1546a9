/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "basics.h"

#include <locale.h>

START_TEST(codes_have_a_type)
{
    GEnumClass *codes = g_type_class_ref(CPML_TYPE_ERROR);
    ck_assert_uint_eq(codes->n_values, CPML_ERROR_CANCELLED + 1);
    ck_assert_str_eq(g_enum_get_value(codes, CPML_ERROR_SYNTAX)->value_nick, "syntax");
    g_type_class_unref(codes);
}
END_TEST

START_TEST(numbers_are_checked_and_named)
{
    ck_assert(_cpml_check_number(-1e15, "width", NULL));
    ck_assert(!_cpml_check_number(NAN, "width", NULL));
    assert_refused(_cpml_check_number(INFINITY, "width", &error), CPML_ERROR_INVALID_ARGUMENT,
                   "the width is not finite");
    assert_refused(_cpml_check_number(-2e15, "width", &error), CPML_ERROR_TOO_LARGE,
                   "the width, -2e+15, is beyond");
}
END_TEST

/* Under a decimal comma, where such a locale is installed. */
START_TEST(messages_have_a_decimal_point)
{
    const char *const names[] = {"de_DE.UTF-8", "fr_FR.UTF-8", "it_IT.UTF-8", "ru_RU.UTF-8"};
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++)
        if (setlocale(LC_NUMERIC, names[i]) != NULL)
            break;
    assert_refused(_cpml_check_number(2.5e15, "width", &error), CPML_ERROR_TOO_LARGE, "2.5e+15");
    ck_assert_ptr_nonnull(setlocale(LC_NUMERIC, "C"));
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, codes_have_a_type);
    tcase_add_test(tcase, numbers_are_checked_and_named);
    tcase_add_test(tcase, messages_have_a_decimal_point);
}
