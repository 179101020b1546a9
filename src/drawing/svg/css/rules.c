/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The selectors form a trie of simple ones, which is run as an automaton down the document. The
 * steps that a node reaches are looked up by its keys, from the steps that its ancestors and
 * earlier siblings have reached. So a node costs nothing for a rule whose start has not matched,
 * rules with one selector cost as one, and nothing is ever tried twice. */

#include "drawing/svg/css/rules.h"

#include "drawing/svg/css/selector.h"

#include <string.h>

/* Look-ups, and declarations that are weighed: 128 for each element of the largest document, and
 * about a second. Only rules that do match, by the hundred on each element, come near it. */
#define MAX_WORK ((size_t)128 * MAX_ELEMENTS)

/* Comparing this many bytes takes about as long as one look-up. */
#define BYTES_PER_WORK 32

typedef struct Step Step;
struct Step {
    const Step *before;
    Simple simple; /* its strings are interned */
    Step *other;   /* the next that differs only in its test */
    guint64 specificity;
    unsigned links;       /* a bit for each Link by which a step follows */
    bool is_above;        /* an ancestor of the current node has reached it */
    GArray *declarations; /* of Declaration, one a property; or NULL */
    guint64 invalid;
};

struct Rules {
    Step start;
    GHashTable *steps;  /* owns them all */
    GHashTable *by_key; /* the first of those that differ only in their tests */
    GHashTable *strings;
    guint n_blocks;
};

typedef struct {
    const Rules *rules;
    GPtrArray *above; /* steps of ancestors that lead on to descendants */
    GHashTable *seen; /* the current node's keys, of those that a rule has */
    GPtrArray *keys;  /* the same, as a list */
    size_t work, n_bytes;
    bool (*take)(Node *node, Block *block, void *data);
    void *data;
    bool is_stopped;
} Matcher;

static guint mix(guint hash, const void *pointer)
{
    /* Multiplying by 2^32 over the golden ratio spreads addresses that are close. */
    return (hash ^ g_direct_hash(pointer)) * 0x9e3779b1U;
}

static guint hash_key(gconstpointer data)
{
    const Step *step = data;

    return mix(mix(step->simple.link, step->before), step->simple.key);
}

static gboolean have_same_key(gconstpointer data, gconstpointer data2)
{
    const Step *a = data, *b = data2;

    return a->before == b->before && a->simple.link == b->simple.link &&
           a->simple.key == b->simple.key;
}

static guint hash_step(gconstpointer step)
{
    return mix(hash_key(step), ((const Step *)step)->simple.test);
}

static gboolean are_same_step(gconstpointer a, gconstpointer b)
{
    return have_same_key(a, b) && ((const Step *)a)->simple.test == ((const Step *)b)->simple.test;
}

static void free_step(gpointer data)
{
    Step *step = data;

    if (step->declarations != NULL)
        g_array_unref(step->declarations);
    g_free(step);
}

Rules *rules_new(void)
{
    Rules *rules = g_new0(Rules, 1);

    rules->steps = g_hash_table_new_full(hash_step, are_same_step, free_step, NULL);
    rules->by_key = g_hash_table_new(hash_key, have_same_key);
    rules->strings = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    return rules;
}

void rules_free(Rules *rules)
{
    g_hash_table_unref(rules->by_key);
    g_hash_table_unref(rules->steps);
    g_hash_table_unref(rules->strings);
    g_free(rules);
}

static char *intern(Rules *rules, const char *text)
{
    char *kept = g_hash_table_lookup(rules->strings, text);

    if (kept == NULL) {
        kept = g_strdup(text);
        g_hash_table_add(rules->strings, kept);
    }
    return kept;
}

static Step *step_after(Rules *rules, Step *before, const Simple *simple)
{
    const Step wanted = {
        .before = before,
        .simple = {simple->link, intern(rules, simple->key), intern(rules, simple->test)},
        .specificity = before->specificity + simple_specificity(simple)};
    Step *step = g_hash_table_lookup(rules->steps, &wanted);

    if (step != NULL)
        return step;
    step = g_memdup2(&wanted, sizeof wanted);
    step->other = g_hash_table_lookup(rules->by_key, step);
    before->links |= 1U << simple->link;
    g_hash_table_add(rules->by_key, step);
    g_hash_table_add(rules->steps, step);
    return step;
}

static void offer_step(Block *block, const Step *step)
{
    block->invalid |= step->invalid;
    for (guint i = 0; step->declarations != NULL && i < step->declarations->len; i++)
        block_offer(block, &g_array_index(step->declarations, Declaration, i));
}

static void merge_block(Step *step, const Block *block, guint order)
{
    Block merged = {.invalid = block->invalid};

    offer_step(&merged, step);
    if (step->declarations == NULL)
        step->declarations = g_array_new(FALSE, FALSE, sizeof(Declaration));
    g_array_set_size(step->declarations, 0);
    for (int i = 0; i < N_PROPERTIES; i++) {
        Declaration declaration = block->winners[i];

        declaration.specificity = step->specificity;
        declaration.order = order;
        if (declaration.value != NULL)
            block_offer(&merged, &declaration);
        if (merged.winners[i].value != NULL)
            g_array_append_val(step->declarations, merged.winners[i]);
    }
    step->invalid = merged.invalid;
}

void rules_add(Rules *rules, const GArray *selector, const Block *block)
{
    Step *step = &rules->start;

    for (guint i = 0; i < selector->len; i++)
        step = step_after(rules, step, &g_array_index(selector, Simple, i));
    merge_block(step, block, ++rules->n_blocks);
}

static bool leads_on(const Step *step, Combinator link)
{
    return (step->links & 1U << link) != 0;
}

static bool is_spent(const Matcher *matcher)
{
    return matcher->is_stopped || matcher->work + matcher->n_bytes / BYTES_PER_WORK > MAX_WORK;
}

static void take_key(const char *key, void *data)
{
    Matcher *matcher = data;
    char *kept = g_hash_table_lookup(matcher->rules->strings, key);

    if (kept != NULL && g_hash_table_add(matcher->seen, kept))
        g_ptr_array_add(matcher->keys, kept);
}

static void follow(Matcher *matcher, const Step *before, Combinator link, const Node *node,
                   GPtrArray *reached)
{
    Step wanted = {.before = before, .simple.link = link};

    for (guint i = 0; i < matcher->keys->len; i++, matcher->work++) {
        wanted.simple.key = matcher->keys->pdata[i];
        for (Step *step = g_hash_table_lookup(matcher->rules->by_key, &wanted);
             step != NULL && !is_spent(matcher); step = step->other, matcher->work++)
            if (simple_passes(&step->simple, node, &matcher->n_bytes))
                g_ptr_array_add(reached, step);
    }
}

/* `from` may be `reached` itself, which grows meanwhile. */
static void follow_all(Matcher *matcher, const GPtrArray *from, Combinator link, const Node *node,
                       GPtrArray *reached)
{
    for (guint i = 0; i < from->len && !is_spent(matcher); i++, matcher->work++)
        if (leads_on(from->pdata[i], link))
            follow(matcher, from->pdata[i], link, node, reached);
}

/* What the parent and the earlier siblings of a node have reached. */
typedef struct {
    const GPtrArray *parent;
    GPtrArray *previous, *earlier;
} Family;

static GPtrArray *reach(Matcher *matcher, const Node *node, const Family *family)
{
    GPtrArray *reached = g_ptr_array_new();

    if (matcher->rules->start.links == 0)
        return reached;
    g_hash_table_remove_all(matcher->seen);
    g_ptr_array_set_size(matcher->keys, 0);
    node_list_keys(node, take_key, matcher);
    follow(matcher, &matcher->rules->start, LINK_DESCENDANT, node, reached);
    follow_all(matcher, matcher->above, LINK_DESCENDANT, node, reached);
    follow_all(matcher, family->parent, LINK_CHILD, node, reached);
    follow_all(matcher, family->previous, LINK_NEXT_SIBLING, node, reached);
    follow_all(matcher, family->earlier, LINK_LATER_SIBLING, node, reached);
    follow_all(matcher, reached, LINK_SAME, node, reached);
    return reached;
}

static void deliver(Matcher *matcher, Node *node, const GPtrArray *reached)
{
    Block block = {0};

    for (guint i = 0; i < reached->len; i++) {
        const Step *step = reached->pdata[i];

        offer_step(&block, step);
        matcher->n_bytes += step->declarations != NULL ? step->declarations->len : 0;
    }
    matcher->is_stopped = !matcher->take(node, &block, matcher->data);
}

static const Node *match_siblings(Matcher *matcher, Node *first, const GPtrArray *parent);

static const Node *match_children(Matcher *matcher, const Node *node, const GPtrArray *reached)
{
    GPtrArray *above = matcher->above;
    const guint n_above = above->len;

    for (guint i = 0; i < reached->len; i++) {
        Step *step = reached->pdata[i];

        if (leads_on(step, LINK_DESCENDANT) && !step->is_above) {
            step->is_above = true;
            g_ptr_array_add(above, step);
        }
    }

    const Node *culprit = match_siblings(matcher, node->first_child, reached);

    while (above->len > n_above)
        ((Step *)g_ptr_array_steal_index(above, above->len - 1))->is_above = false;
    return culprit;
}

static const Node *match_siblings(Matcher *matcher, Node *first, const GPtrArray *parent)
{
    g_autoptr(GHashTable) listed = g_hash_table_new(NULL, NULL);
    Family family = {parent, g_ptr_array_new(), g_ptr_array_new()};
    const Node *culprit = NULL;

    for (Node *node = first; node != NULL && culprit == NULL; node = node->next) {
        GPtrArray *reached = reach(matcher, node, &family);

        deliver(matcher, node, reached);
        if (is_spent(matcher))
            culprit = node;
        else if (node->first_child != NULL)
            culprit = match_children(matcher, node, reached);
        for (guint i = 0; i < reached->len; i++)
            if (leads_on(reached->pdata[i], LINK_LATER_SIBLING) &&
                g_hash_table_add(listed, reached->pdata[i]))
                g_ptr_array_add(family.earlier, reached->pdata[i]);
        g_ptr_array_unref(family.previous);
        family.previous = reached;
    }
    g_ptr_array_unref(family.previous);
    g_ptr_array_unref(family.earlier);
    return culprit;
}

const Node *rules_match(Rules *rules, Node *root,
                        bool (*take)(Node *node, Block *block, void *data), void *data)
{
    g_autoptr(GPtrArray) above = g_ptr_array_new(), keys = g_ptr_array_new();
    g_autoptr(GPtrArray) none = g_ptr_array_new();
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    Matcher matcher = {rules, above, seen, keys, .take = take, .data = data};

    return match_siblings(&matcher, root, none);
}
