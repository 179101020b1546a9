/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Telling from a few samples whether the boxes of an index crowd each other so much that bands pay. */

#include "geom/intersect/index-tree.h"

/* Bands cost about as much as this many other runs in the box of each run do, or this many other lines in that
 * of each piece, or this many curves. That is seen from a few samples, each held against a few of the others. */
#define RUNS_CROWD 100
#define LINES_CROWD 50
#define CURVES_CROWD 5
#define N_CROWD_SAMPLES 16
#define N_CROWD_TESTS 4

/* With bands, a pair that they do not part is handed out alone, and costs this many times as much. */
#define LONE_PAIR_COST 4

typedef struct {
    const PieceIndex *index;
    const BoxNode *leaf;
    size_t own;
    size_t n_runs, n_met;         /* in the boxes of the leaf and of the piece */
    size_t tested[N_CROWD_TESTS]; /* an even choice of the pieces */
} CrowdSample;

static CrowdSample choose_sample(const PieceIndex *index, int i)
{
    const BoxTree *tree = &index->tree;
    const BoxNode *node = &tree->nodes[(size_t)(golden_fraction(i + 1) * (double)tree->n_nodes)];

    while (!box_node_is_leaf(node))
        node++;
    return (CrowdSample){
        .index = index, .leaf = node, .own = node->link + (guint32)i % node->n_items};
}

static void note_met(CrowdSample *sample, size_t item)
{
    const size_t slot = sample->n_met < N_CROWD_TESTS
                            ? sample->n_met
                            : (size_t)(golden_fraction((int)sample->n_met) * (double)sample->n_met);

    if (slot < N_CROWD_TESTS)
        sample->tested[slot] = item;
    sample->n_met++;
}

/* It stops at so many that this sample alone would call for bands. */
static void count_crowd(CrowdSample *sample, const BoxNode *node)
{
    const BoxTree *tree = &sample->index->tree;

    for (; box_overlaps(node->box, sample->leaf->box) &&
           sample->n_met <= (size_t)N_CROWD_SAMPLES * LINES_CROWD &&
           sample->n_runs <= (size_t)N_CROWD_SAMPLES * RUNS_CROWD;
         node = &tree->nodes[node->link]) {
        if (!box_node_is_leaf(node)) {
            count_crowd(sample, node + 1);
            continue;
        }

        const BoxRun run = box_run_of(tree, node);

        sample->n_runs++;
        for (unsigned hits = box_run_meets(&run, &tree->boxes[sample->own]); hits != 0;
             hits &= hits - 1)
            note_met(sample, run.first + (size_t)__builtin_ctz(hits));
        return;
    }
}

static double clear_share_of(const CrowdSample *sample)
{
    const PieceIndex *index = sample->index;
    const Band own = _cpml_band_around(&index->pieces[sample->own]);
    const Box box = index->tree.boxes[sample->own];
    double n_clear = 0;
    size_t i = 0;

    for (; i < N_CROWD_TESTS && i != sample->n_met; i++) {
        const Band other = _cpml_band_around(&index->pieces[sample->tested[i]]);
        const Box other_box = index->tree.boxes[sample->tested[i]];
        const Box shared = box_clamp(other_box, box);

        n_clear += _cpml_band_is_clear_of(&own, &other, shared, 0) ||
                   _cpml_band_is_clear_of(&other, &own, shared, 0);
    }
    return i > 0 ? n_clear / (double)i : 1;
}

/* Costs are in those of bands. */
static double cost_of_pairs(const CrowdSample *sample)
{
    return (double)sample->n_met /
           (sample->index->pieces[sample->own].kind == PIECE_LINE ? LINES_CROWD : CURVES_CROWD);
}

bool _cpml_index_needs_bands(const PieceIndex *index)
{
    CrowdSample samples[N_CROWD_SAMPLES];
    double saved = 0;

    for (int i = 0; i < N_CROWD_SAMPLES; i++) {
        samples[i] = choose_sample(index, i);
        count_crowd(&samples[i], index->tree.nodes);
        saved += (double)samples[i].n_runs / RUNS_CROWD + cost_of_pairs(&samples[i]);
    }
    for (int i = 0; i < N_CROWD_SAMPLES && saved > N_CROWD_SAMPLES; i++)
        saved -= LONE_PAIR_COST * (1 - clear_share_of(&samples[i])) * cost_of_pairs(&samples[i]);
    return saved > N_CROWD_SAMPLES;
}
