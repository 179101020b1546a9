/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "geom/curve/ellipse.h"
#include "support/shapes.h"

typedef struct {
    Vec2 center, u, v;
    double start, sweep;
} Plain;

static Plain random_plain(void)
{
    return (Plain){random_point(), random_point(),
                   vec2_scale(random_point(), random_magnitude(-3, 0)), random_in(-7, 7),
                   random_sign() * 2 * G_PI * random_magnitude(-2, 0)};
}

static Ellipse ellipse_of(const Plain *plain)
{
    return _cpml_ellipse_around(plain->center, plain->u, plain->v, plain->start, plain->sweep);
}

static Vec2 plain_point(const Plain *plain, double t)
{
    const double angle = plain->start + t * plain->sweep;
    return vec2_along(vec2_along(plain->center, plain->u, cos(angle)), plain->v, sin(angle));
}

START_TEST(points_and_box_follow_the_formula)
{
    for (int round = 0; round < n_rounds(200); round++) {
        const Plain plain = random_plain();
        const Ellipse ellipse = ellipse_of(&plain);
        const Box box = _cpml_ellipse_box(&ellipse);
        Box sampled = box_empty();

        for (int i = 0; i <= 2000; i++) {
            const Vec2 point = plain_point(&plain, i / 2000.0);
            assert_xy(_cpml_ellipse_point(&ellipse, i / 2000.0), point.x, point.y, 1e-14);
            sampled = box_add(sampled, point);
        }
        assert_xy(vec2_sub(ellipse.from, ellipse.u), plain.center.x, plain.center.y, 1e-15);
        assert_xy(box.min, sampled.min.x, sampled.min.y, 2e-6);
        assert_xy(box.max, sampled.max.x, sampled.max.y, 2e-6);
    }
}
END_TEST

/* Each point of a cubic is held against the point of the ellipse on the same spoke. */
START_TEST(cubics_stay_within_the_tolerance)
{
    for (int round = 0; round < n_rounds(500); round++) {
        const Plain plain = random_plain();
        const Ellipse ellipse = ellipse_of(&plain);
        const double tolerance = random_magnitude(-8, 0);
        const size_t n = _cpml_ellipse_count_cubics(&ellipse, tolerance);

        for (size_t i = 0; i < n; i++) {
            const Cubic cubic = _cpml_ellipse_cubic(&ellipse, i, n);
            for (int j = 0; j <= 10; j++) {
                const Vec2 spoke = vec2_sub(cubic_point(&cubic, j / 10.0), plain.center);
                const double in_radii = vec2_length(vec2_solve(plain.u, plain.v, spoke));
                assert_near(vec2_length(spoke) * (1 - 1 / in_radii), 0, tolerance);
            }
        }
    }
}
END_TEST

START_TEST(is_found_from_its_ends)
{
    for (int round = 0; round < n_rounds(2000); round++) {
        const Vec2 radii = {random_magnitude(-1, 1), random_magnitude(-1, 1)};
        const Vec2 axis = random_direction();
        const bool is_large = random_sign() > 0;
        const Plain plain = {random_point(), vec2_scale(axis, radii.x),
                             vec2_scale(vec2_normal(axis), radii.y), random_in(-7, 7),
                             random_sign() * (random_in(0.1, 3) + (is_large ? G_PI : 0))};
        const EllipseChoice choice = {radii, axis, is_large, plain.sweep > 0};
        Ellipse found;

        const bool is_found =
            _cpml_ellipse_between(plain_point(&plain, 0), plain_point(&plain, 1), &choice, &found);
        assert_near(is_found, 1, 0);
        assert_near(found.sweep, plain.sweep, 1e-11);
        assert_xy(vec2_sub(found.from, found.u), plain.center.x, plain.center.y, 1e-10);
    }
}
END_TEST

/* Over a chord of 2 the bulge is ry / (2 rx^2). */
START_TEST(keeps_its_digits_when_flat)
{
    const EllipseChoice choice = {{1e12, 4e12}, {1, 0}, false, false};
    Ellipse flat;

    ck_assert(_cpml_ellipse_between(vec2(-1, 0), vec2(1, 0), &choice, &flat));
    assert_near(_cpml_ellipse_point(&flat, 0.5).y, 2e-12, 1e-26);
    assert_near(_cpml_ellipse_box(&flat).max.y, 2e-12, 1e-26);
    ck_assert_uint_eq(_cpml_ellipse_count_cubics(&flat, 1e-14), 1);
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, points_and_box_follow_the_formula);
    tcase_add_test(tcase, cubics_stay_within_the_tolerance);
    tcase_add_test(tcase, is_found_from_its_ends);
    tcase_add_test(tcase, keeps_its_digits_when_flat);
}
