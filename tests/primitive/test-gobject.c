/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "cpml/cpml-curve.h"
#include "cpml/cpml-gobject.h"
#include "support/support.h"

#include <string.h>

#define N_TYPES 5
#define N_THREADS 8

static void *ask_for_types(void *destination)
{
    GType *types = destination;
    types[0] = CPML_TYPE_PRIMITIVE_TYPE;
    types[1] = CPML_TYPE_CURVE_OFFSET_ALGORITHM;
    types[2] = CPML_TYPE_PAIR;
    types[3] = CPML_TYPE_PRIMITIVE;
    types[4] = CPML_TYPE_SEGMENT;
    return NULL;
}

START_TEST(threads_agree_on_the_types)
{
    const char *names[N_TYPES] = {"CpmlPrimitiveType", "CpmlCurveOffsetAlgorithm", "CpmlPair",
                                  "CpmlPrimitive", "CpmlSegment"};
    GType types[N_THREADS][N_TYPES];
    GThread *threads[N_THREADS];
    for (int i = 0; i < N_THREADS; i++)
        threads[i] = g_thread_new(NULL, ask_for_types, types[i]);
    for (int i = 0; i < N_THREADS; i++) {
        g_thread_join(threads[i]);
        for (int j = 0; j < N_TYPES; j++)
            ck_assert_str_eq(g_type_name(types[i][j]), names[j]);
    }
}
END_TEST

static void assert_boxed_copy_is_equal(GType type, const void *value, size_t size)
{
    void *copy = g_boxed_copy(type, value);
    ck_assert_ptr_ne(copy, value);
    ck_assert_int_eq(memcmp(copy, value, size), 0);
    g_boxed_free(type, copy);
}

START_TEST(boxed_copies_view_the_same_path)
{
    static CpmlSegment segment; /* static, so that its padding is defined */
    CpmlPrimitive primitive;
    ck_assert(cpml_segment_from_cairo(&segment, test_path("M 0 0 L 1 1")));
    cpml_primitive_from_segment(&primitive, &segment);
    assert_boxed_copy_is_equal(CPML_TYPE_PAIR, &(CpmlPair){1, 2}, sizeof(CpmlPair));
    assert_boxed_copy_is_equal(CPML_TYPE_SEGMENT, &segment, sizeof(segment));
    assert_boxed_copy_is_equal(CPML_TYPE_PRIMITIVE, &primitive, sizeof(primitive));
}
END_TEST

static void assert_nick(GType type, int value, const char *nick)
{
    GEnumClass *enum_class = g_type_class_ref(type);
    const GEnumValue *found = g_enum_get_value(enum_class, value);
    ck_assert_pstr_eq(found != NULL ? found->value_nick : NULL, nick);
    g_type_class_unref(enum_class);
}

START_TEST(enums_are_complete)
{
    const char *types[] = {"move", "line", "curve", "close", NULL};
    const char *algorithms[] = {"none",   "default", "geometrical", "handcraft",
                                "baioca", "fit",     NULL};
    for (int i = 0; i < (int)G_N_ELEMENTS(types); i++)
        assert_nick(CPML_TYPE_PRIMITIVE_TYPE, i, types[i]);
    assert_nick(CPML_TYPE_PRIMITIVE_TYPE, 19, "arc");
    for (int i = 0; i < (int)G_N_ELEMENTS(algorithms); i++)
        assert_nick(CPML_TYPE_CURVE_OFFSET_ALGORITHM, i, algorithms[i]);
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, threads_agree_on_the_types);
    tcase_add_test(tcase, boxed_copies_view_the_same_path);
    tcase_add_test(tcase, enums_are_complete);
}
