/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "region/clip-cuts.h"

#include "geom/intersect/intersect.h"

/* A result takes two items for each crossing, so no more than this could be written. */
#define MAX_CUTS (MAX_ITEMS / 2)

/* A job is refused unseen if each of 32 samples has 4 times its share of the limit. Within the limit
 * no more than a quarter of all samples can, so random ones would all do so once in 2^64 times. */
#define SURVEY_ROUNDS 32
#define SURVEY_PIECES 8
#define SURVEY_EXCESS 4

/* A crossing is plain if the sine of its angle is this far above the error of the directions. */
#define PLAIN_SINE 1e-3

/* A range of one piece's times, as a piece of its own. */
typedef struct {
    size_t source;
    Piece piece;
    double t0, t1;
} Pass;

static void add_cut(Cuts *cuts, const Pass *pass, double t, CutKind kind)
{
    const ClipCut cut = {t == 1 ? pass->t1 : pass->t0 + t * (pass->t1 - pass->t0),
                         cuts->first[pass->source], kind};
    g_array_append_val(cuts->all, cut);
    cuts->first[pass->source] = cuts->all->len;
}

static CutKind kind_of_contact(const Piece *piece, const Piece *edge, const Contact *contact)
{
    if (contact->kind != CONTACT_POINT)
        return CUT_ANCHOR;
    if (contact->t[1] == 0 || contact->t[1] == 1)
        return CUT_TOUCH;

    const double sine = vec2_cross(_cpml_steady_direction(edge, contact->t[1]),
                                   _cpml_steady_direction(piece, contact->t[0]));
    if (fabs(sine) < PLAIN_SINE)
        return CUT_TOUCH;
    return sine > 0 ? CUT_ENTERS : CUT_LEAVES;
}

/* Whether a point is within reach of a piece, and at what time. */
static bool is_near(const Piece *piece, Vec2 point, double reach, double *t)
{
    if (!box_contains(box_inflate(piece_rough_box(piece), reach), point))
        return false;
    *t = _cpml_piece_closest_time(piece, point);
    return vec2_distance(_cpml_piece_point(piece, *t), point) <= reach;
}

static void cut_pass(Cuts *cuts, const Pass *pass, const Piece *edge)
{
    const Piece *piece = &pass->piece;
    const double reach = cuts->border->reach;
    Contact contacts[MAX_CONTACTS];
    const int n = _cpml_intersect(piece, edge, contacts);
    double t = 0;

    for (int i = 0; i < n; i++)
        add_cut(cuts, pass, contacts[i].t[0], kind_of_contact(piece, edge, &contacts[i]));
    if (is_near(edge, piece_start(piece), reach, &t))
        add_cut(cuts, pass, 0, CUT_ANCHOR);
    if (is_near(edge, piece_end(piece), reach, &t))
        add_cut(cuts, pass, 1, CUT_ANCHOR);

    /* The edge's end is the start of another. */
    if (is_near(piece, piece_start(edge), reach, &t))
        add_cut(cuts, pass, t, CUT_ANCHOR);
}

/* A straight cubic may run over a point three times, and a contact tells only one of them. */
static int put_turns(const Piece *piece, double margin, double times[2])
{
    Vec2 ends[2];
    if (piece->kind != PIECE_CUBIC || !_cpml_cubic_is_straight(&piece->cubic, margin, ends))
        return 0;
    return _cpml_cubic_extrema_along(&piece->cubic, vec2_unit(vec2_sub(ends[1], ends[0])), times);
}

static bool cut_pair(void *data, size_t source, size_t edge)
{
    Cuts *cuts = data;
    const Piece *piece = &cuts->pieces[source];
    double times[4] = {0};
    const int n_turns = put_turns(piece, cuts->border->reach, times + 1);

    times[n_turns + 1] = 1;
    for (int i = 0; i <= n_turns; i++) {
        const Pass pass = {source, _cpml_piece_part(piece, times[i], times[i + 1]), times[i],
                           times[i + 1]};
        cut_pass(cuts, &pass, &cuts->border->edges[edge]);
    }
    return cuts->all->len <= MAX_CUTS && progress_tick(cuts->border->progress);
}

static Cuts cuts_new(const ClipBorder *border, const Piece *pieces, size_t n_pieces)
{
    return (Cuts){border, pieces, g_new0(guint32, n_pieces + 1),
                  g_array_new(FALSE, FALSE, sizeof(ClipCut))};
}

/* A search that stops when it has found enough. */
typedef struct {
    Cuts cuts;
    guint enough;
} Survey;

static bool survey_pair(void *data, size_t source, size_t edge)
{
    Survey *survey = data;
    return cut_pair(&survey->cuts, source, edge) && survey->cuts.all->len <= survey->enough;
}

/* Whether the pieces of one sample have SURVEY_EXCESS times their share of the limit. */
static bool is_sample_too_dense(const Shape *shape, const ClipBorder *border, guint32 round)
{
    /* Steps of the golden ratio do not fall in with a pattern that repeats. */
    const guint32 golden = 0x9e3779b9;
    Piece sample[SURVEY_PIECES];

    for (guint32 i = 0; i < SURVEY_PIECES; i++) {
        const guint32 place = (round * SURVEY_PIECES + i + 1) * golden;
        sample[i] = shape->pieces[((guint64)place * shape->n_pieces) >> 32];
    }

    g_autoptr(PieceIndex) index = _cpml_index_new(sample, SURVEY_PIECES);
    const size_t share = (size_t)MAX_CUTS * SURVEY_PIECES / shape->n_pieces;
    Survey survey = {cuts_new(border, sample, SURVEY_PIECES), (guint)(SURVEY_EXCESS * (share + 1))};
    const bool is_within =
        _cpml_index_visit_pairs(index, border->index, border->reach, survey_pair, &survey);

    _cpml_cuts_clear(&survey.cuts);
    return !is_within;
}

/* Spares counting up to the limit where the job is far beyond it. */
static bool is_hopeless(const Shape *shape, const ClipBorder *border)
{
    if (shape->n_pieces < (size_t)SURVEY_EXCESS * SURVEY_ROUNDS * SURVEY_PIECES)
        return false;
    for (guint32 round = 0; round < SURVEY_ROUNDS; round++)
        if (!is_sample_too_dense(shape, border, round))
            return false;
    return true;
}

bool _cpml_cuts_find(Cuts *cuts, const Shape *shape, const ClipBorder *border, GError **error)
{
    g_autoptr(PieceIndex) index =
        _cpml_index_new_watched(shape->pieces, shape->n_pieces, border->progress);

    *cuts = cuts_new(border, shape->pieces, shape->n_pieces);
    const bool is_within =
        !is_hopeless(shape, border) &&
        _cpml_index_visit_pairs(index, border->index, border->reach, cut_pair, cuts);
    if (!progress_look(border->progress))
        return _cpml_fail_cancelled(error);
    return is_within ||
           _cpml_fail(error, CPML_ERROR_TOO_LARGE,
                      "the path meets the border of the region more than %d times", MAX_CUTS);
}

void _cpml_cuts_clear(Cuts *cuts)
{
    g_free(cuts->first);
    g_array_unref(cuts->all);
}

static bool stays_within(const Piece *piece, double t0, double t1, double reach)
{
    return vec2_distance(_cpml_piece_point(piece, t0), _cpml_piece_point(piece, t1)) <= reach &&
           box_diagonal(part_box(piece, t0, t1)) <= reach;
}

/* A cut right beside an end would leave a speck of the primitive on the other side. */
static ClipCut snapped_to_ends(const Piece *piece, ClipCut cut, double reach)
{
    const double end = round(cut.t);
    return stays_within(piece, cut.t, end, reach) ? (ClipCut){end, 0, CUT_ANCHOR} : cut;
}

static int compare_times(gconstpointer a, gconstpointer b)
{
    const double first = ((const ClipCut *)a)->t, second = ((const ClipCut *)b)->t;
    return (first > second) - (first < second);
}

static void doubt(ClipCut *cut)
{
    if (cut->kind == CUT_ENTERS || cut->kind == CUT_LEAVES)
        cut->kind = CUT_TOUCH;
}

void _cpml_cuts_put_sorted(const Cuts *cuts, size_t piece, GArray *sorted)
{
    static const ClipCut ends[] = {{0, 0, CUT_END}, {1, 0, CUT_END}};
    const Piece *source = &cuts->pieces[piece];
    const double reach = cuts->border->reach;

    g_array_append_vals(g_array_set_size(sorted, 0), ends, 2);
    for (guint32 at = cuts->first[piece]; at != 0;) {
        const ClipCut *found = &g_array_index(cuts->all, ClipCut, at - 1);
        const ClipCut cut = snapped_to_ends(source, *found, reach);
        g_array_append_val(sorted, cut);
        at = found->next;
    }
    g_array_sort(sorted, compare_times);

    ClipCut *list = &g_array_index(sorted, ClipCut, 0);
    guint last = 0;
    for (guint i = 1; i < sorted->len; i++) {
        /* Rounding may have swapped crossings that are this close. */
        if (stays_within(source, list[last].t, list[i].t, reach)) {
            doubt(&list[last]);
            doubt(&list[i]);
        }
        if (list[i].t > list[last].t)
            list[++last] = list[i];
        else
            list[last].kind = MAX(list[last].kind, list[i].kind);
    }
    g_array_set_size(sorted, last + 1);
}
