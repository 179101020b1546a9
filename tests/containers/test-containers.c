/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Each container against the plain loop that it stands for. */

#include "containers/batches.h"
#include "containers/box-tree.h"
#include "containers/point-hash.h"
#include "containers/site-tree.h"
#include "containers/union-find.h"
#include "math/gallop.h"
#include "support/shapes.h"

#define N_ITEMS 300

static Box random_box(double size)
{
    const Vec2 corner = random_point();
    return box_of(corner, vec2_add(corner, vec2_scale(random_point(), size)));
}

static bool boxes_meet(Box a, Box b)
{
    return a.min.x <= b.max.x && b.min.x <= a.max.x && a.min.y <= b.max.y && b.min.y <= a.max.y;
}

START_TEST(the_box_tree_finds_what_meets)
{
    const guint n = (guint[]){0, 1, 9, N_ITEMS}[_i];
    g_autoptr(GArray) found = g_array_new(FALSE, FALSE, sizeof(guint));
    Box boxes[N_ITEMS];

    for (guint i = 0; i < n; i++)
        boxes[i] = random_box(0.3);

    g_autoptr(BoxTree) tree = _cpml_box_tree_new(boxes, n);
    for (int round = 0; round < n_rounds(100); round++) {
        const Box query = random_box(0.5);
        const guint limit = (guint)random_int(0, (int)n);
        int counts[N_ITEMS] = {0}, last = -1;

        _cpml_box_tree_find(tree, query, limit, found);
        for (guint i = 0; i < found->len; i++)
            counts[g_array_index(found, guint, i)]++;
        for (guint i = 0; i < n; i++) {
            assert_near(counts[i], i < limit && boxes_meet(boxes[i], query), 0);
            last = counts[i] > 0 ? (int)i : last;
        }
        assert_near(_cpml_box_tree_find_last(tree, query, limit), last, 0);
    }
}
END_TEST

typedef struct {
    const BoxTree *tree;
    double least_x;
    int counts[N_ITEMS];
} Sieve;

static bool reaches_right(void *data, size_t at)
{
    Sieve *sieve = data;
    const BoxNode *node = &sieve->tree->nodes[at];

    if (box_node_is_leaf(node) && node->box.max.x >= sieve->least_x)
        sieve->counts[node->link]++;
    return node->box.max.x >= sieve->least_x;
}

START_TEST(a_filter_narrows_what_the_box_tree_finds)
{
    Box boxes[N_ITEMS];

    for (guint i = 0; i < N_ITEMS; i++)
        boxes[i] = random_box(0.3);

    g_autoptr(BoxTree) tree = _cpml_box_tree_new(boxes, N_ITEMS);
    for (int round = 0; round < n_rounds(100); round++) {
        const Box query = random_box(0.5);
        const guint limit = (guint)random_int(0, N_ITEMS);
        Sieve sieve = {.tree = tree, .least_x = box_center(query).x};
        const BoxFilter filter = {reaches_right, &sieve};
        int last = -1;

        _cpml_box_tree_walk(tree, query, limit, filter);
        for (guint i = 0; i < N_ITEMS; i++) {
            assert_near(sieve.counts[i],
                        i < limit && boxes_meet(boxes[i], query) && boxes[i].max.x >= sieve.least_x,
                        0);
            last = sieve.counts[i] > 0 ? (int)i : last;
        }
        assert_near(_cpml_box_tree_find_last_where(tree, query, limit, filter), last, 0);
    }
}
END_TEST

START_TEST(the_point_hash_gives_the_earliest_near_point)
{
    const double radius = _i * 0.05;
    g_auto(PointHash) hash = {0};
    Vec2 kept[N_ITEMS];
    guint n_kept = 0;

    _cpml_point_hash_set_radius(&hash, radius, 4);
    for (int i = 0; i < N_ITEMS; i++) {
        const Vec2 point = i % 5 == 4 ? kept[random_int(0, (int)n_kept - 1)] : random_point();
        guint expected = 0;

        while (expected < n_kept && vec2_distance(kept[expected], point) > radius)
            expected++;
        if (expected == n_kept)
            kept[n_kept++] = point;
        assert_near(_cpml_point_hash_add(&hash, point), expected, 0);
    }
}
END_TEST

START_TEST(the_site_tree_gives_the_cheapest_that_is_left)
{
    Site sites[N_ITEMS];
    bool is_taken[N_ITEMS] = {false};

    for (int i = 0; i < N_ITEMS; i++)
        sites[i] = (Site){random_point(), random_point()};

    g_autoptr(SiteTree) tree = _cpml_site_tree_new(sites, N_ITEMS, 0.1, NULL);
    for (int round = 0; round < 2 * N_ITEMS; round++) {
        const SiteQuery query = {{random_point(), random_point()}, 0.3, .point_weight = 2};
        guint best = NO_SITE;

        for (guint i = 0; i < N_ITEMS; i++)
            if (!is_taken[i] && vec2_distance(sites[i].point, query.target.point) <= query.radius &&
                (best == NO_SITE || site_cost(&query, &sites[i]) < site_cost(&query, &sites[best])))
                best = i;
        ck_assert_uint_eq(_cpml_site_tree_find(tree, &query, INFINITY), best);
        if (best != NO_SITE) {
            _cpml_site_tree_remove(tree, best);
            is_taken[best] = true;
        }
    }
}
END_TEST

START_TEST(a_set_is_led_by_its_least_member)
{
    g_autofree size_t *links = union_find_new(N_ITEMS);
    size_t least[N_ITEMS];

    for (size_t i = 0; i < N_ITEMS; i++)
        least[i] = i;
    for (int round = 0; round < N_ITEMS; round++) {
        const size_t a = (size_t)random_int(0, N_ITEMS - 1), b = (size_t)random_int(0, N_ITEMS - 1);
        const size_t low = MIN(least[a], least[b]), high = MAX(least[a], least[b]);

        union_find_unite(links, a, b);
        for (size_t i = 0; i < N_ITEMS; i++)
            least[i] = least[i] == high ? low : least[i];
        assert_near((double)union_find_leader(links, b), (double)low, 0);
    }
}
END_TEST

static gpointer bracket(gpointer const *items, guint n, G_GNUC_UNUSED gpointer data,
                        G_GNUC_UNUSED GError **error)
{
    GString *text = g_string_new("(");

    for (guint i = 0; i < n; i++)
        g_string_append(text, items[i]);
    return g_string_free(g_string_append_c(text, ')'), FALSE);
}

START_TEST(batches_merge_like_the_digits_of_a_counter)
{
    g_auto(Batches) batches = {3, bracket, NULL, .free_item = g_free};

    for (const char *letter = "abcdefghijklm"; *letter != '\0'; letter++)
        ck_assert(_cpml_batches_add(&batches, g_strndup(letter, 1), NULL));

    g_autofree char *all = _cpml_batches_finish(&batches, NULL);
    ck_assert_str_eq(all, "(((abc)(def)(ghi))(jkl)m)");
}
END_TEST

typedef struct {
    size_t greatest, last_passed;
    int n_tests;
} Threshold;

static bool is_within(void *data, size_t count)
{
    Threshold *threshold = data;

    threshold->n_tests++;
    if (count <= threshold->greatest)
        threshold->last_passed = count;
    return count <= threshold->greatest;
}

START_TEST(galloping_takes_few_tests)
{
    const size_t most = 200;

    for (size_t answer = 1; answer <= most + 1; answer++) {
        Threshold threshold = {answer, 1, 0};

        ck_assert_uint_eq(gallop(&(Gallop){is_within, &threshold, .most = most}),
                          MIN(answer, most));
        ck_assert_uint_eq(threshold.last_passed, MIN(answer, most));
        ck_assert_int_le(threshold.n_tests, 2L * g_bit_storage(answer));
    }
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_loop_test(tcase, the_box_tree_finds_what_meets, 0, 4);
    tcase_add_test(tcase, a_filter_narrows_what_the_box_tree_finds);
    tcase_add_loop_test(tcase, the_point_hash_gives_the_earliest_near_point, 0, 3);
    tcase_add_test(tcase, the_site_tree_gives_the_cheapest_that_is_left);
    tcase_add_test(tcase, a_set_is_led_by_its_least_member);
    tcase_add_test(tcase, batches_merge_like_the_digits_of_a_counter);
    tcase_add_test(tcase, galloping_takes_few_tests);
}
