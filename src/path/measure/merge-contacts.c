/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A contact at a joint is seen from the pieces on both sides of it. So each contact gets a key: its
 * places, moved on from the end of a piece to the start of the next. Contacts with one key are one
 * event: repeats of a point, or the end of an overlap and the start of its continuation. */

#include "path/measure/merge-contacts.h"

#include "geom/intersect/contact-groups.h"
#include "types/convert.h"

/* Twice what a pair of pieces takes for a touch, so that what one side of a joint sees at the
 * joint is put there from the other side too. */
#define JOINT_MARGINS (2 * TOUCH_MARGINS)

/* Rounding leaves a speck or two at a joint. This bounds the work on a path made of nothing else. */
#define MAX_SPECKS 64

#define NO_MEETING G_MAXUINT32

typedef struct {
    Vec2 point;
    Place places[2], keys[2];
    double margin;
    ContactKind kind; /* an overlap's end comes right after its start */
    guint32 next;     /* for an end, the start that continues it */
    bool is_swapped;  /* the keys, to put the earlier pass of one path first */
    bool is_opposed;  /* the paths run along an overlap in opposite directions */
    bool is_spent;    /* a repeated point, or a start that continues another overlap */
    bool is_reported;
} Meeting;

Meetings _cpml_meetings_new(const Track *first, const Track *second)
{
    return (Meetings){{first, second}, g_array_new(FALSE, FALSE, sizeof(Meeting))};
}

void _cpml_meetings_clear(Meetings *meetings)
{
    g_array_unref(meetings->meetings);
}

static int compare_indices(size_t a, size_t b)
{
    return (a > b) - (a < b);
}

static Box box_with_neighbours(const Track *track, size_t piece)
{
    const guint32 neighbours[] = {track->links[piece].previous, track->links[piece].next};
    Box box = piece_rough_box(&track->shape->pieces[piece]);
    for (int i = 0; i < 2; i++)
        if (neighbours[i] != NO_PIECE)
            box = box_union(box, piece_rough_box(&track->shape->pieces[neighbours[i]]));
    return box;
}

/* Whether the piece stays put between two times. Inner points tell that from a loop. */
static bool stays_put(const Piece *piece, double t0, double t1, double margin)
{
    if (t0 == t1)
        return true;
    const Vec2 point = _cpml_piece_point(piece, t0);
    for (int i = 3; i > 0; i--)
        if (vec2_distance(_cpml_piece_point(piece, lerp(t0, t1, i / 3.0)), point) > margin)
            return false;
    return true;
}

static Place key_of(const Track *track, Place place, double margin)
{
    const Piece *pieces = track->shape->pieces;
    for (int i = 0; i < MAX_SPECKS && stays_put(&pieces[place.piece], place.t, 1, margin); i++) {
        if (track->links[place.piece].next == NO_PIECE)
            return (Place){place.piece, _cpml_piece_is_point(&pieces[place.piece]) ? 0 : 1};
        place = (Place){track->links[place.piece].next, 0};
    }
    return stays_put(&pieces[place.piece], place.t, 0, margin) ? (Place){place.piece, 0} : place;
}

static bool is_same_place(const Track *track, Place a, Place b, double margin)
{
    return a.piece == b.piece && stays_put(&track->shape->pieces[a.piece], a.t, b.t, margin);
}

/* Times on the second piece cannot tell: a circle may start anywhere within the overlap. */
static bool runs_opposed(const Piece *a, const Piece *b, const Contact ends[2])
{
    const double t = (ends[0].t[0] + ends[1].t[0]) / 2;
    const double other = _cpml_piece_closest_time(b, _cpml_piece_point(a, t));
    return vec2_dot(_cpml_piece_direction(a, t), _cpml_piece_direction(b, other)) < 0;
}

void _cpml_meetings_add(Meetings *meetings, size_t first, size_t second, const Contact *contacts,
                        int n)
{
    const Track *a = meetings->tracks[0], *b = meetings->tracks[1];
    const Box box = box_union(box_with_neighbours(a, first), box_with_neighbours(b, second));
    Meeting meeting = {.margin = JOINT_MARGINS * contact_margin(box), .next = NO_MEETING};

    for (int i = 0; i < n; i++) {
        meeting.point = contacts[i].point;
        meeting.kind = contacts[i].kind;
        meeting.places[0] = (Place){first, contacts[i].t[0]};
        meeting.places[1] = (Place){second, contacts[i].t[1]};

        const Place key = key_of(a, meeting.places[0], meeting.margin);
        const Place key2 = key_of(b, meeting.places[1], meeting.margin);
        if (a == b && meeting.kind == CONTACT_POINT && is_same_place(a, key, key2, meeting.margin))
            continue;
        meeting.is_swapped = a == b && compare_places(key, key2) > 0;
        meeting.keys[meeting.is_swapped] = key;
        meeting.keys[!meeting.is_swapped] = key2;
        if (meeting.kind == CONTACT_OVERLAP_START)
            meeting.is_opposed =
                runs_opposed(&a->shape->pieces[first], &b->shape->pieces[second], &contacts[i]);
        g_array_append_val(meetings->meetings, meeting);
    }
}

static int compare_key_pieces(const Meeting *a, const Meeting *b)
{
    const int order = compare_indices(a->keys[0].piece, b->keys[0].piece);
    return order != 0 ? order : compare_indices(a->keys[1].piece, b->keys[1].piece);
}

/* Overlaps come before points, so that a point gives way to them. */
static int compare_for_merging(const void *first, const void *second)
{
    const Meeting *a = *(Meeting *const *)first, *b = *(Meeting *const *)second;
    int order = compare_key_pieces(a, b);
    order = order != 0 ? order : compare_indices(b->kind, a->kind);
    return order != 0 ? order : (a > b) - (a < b);
}

/* Lets a meeting give way to one that is sorted before it, if they are one event. */
static void merge(const Meetings *meetings, Meeting *earlier, Meeting *later)
{
    const bool continues = earlier->kind == CONTACT_OVERLAP_END && earlier->next == NO_MEETING &&
                           later->kind == CONTACT_OVERLAP_START &&
                           earlier->is_opposed == later->is_opposed &&
                           earlier->is_swapped == later->is_swapped;
    if (!continues && later->kind != CONTACT_POINT)
        return;
    for (int side = 0; side < 2; side++)
        if (!is_same_place(meetings->tracks[side], earlier->keys[side], later->keys[side],
                           max2(earlier->margin, later->margin)))
            return;
    later->is_spent = true;
    if (continues)
        earlier->next = (guint32)(later - &g_array_index(meetings->meetings, Meeting, 0));
}

static void merge_all(const Meetings *meetings)
{
    const size_t n = meetings->meetings->len;
    g_autofree Meeting **sorted = g_new(Meeting *, n);
    for (size_t i = 0; i < n; i++)
        sorted[i] = &g_array_index(meetings->meetings, Meeting, i);
    qsort(sorted, n, sizeof(Meeting *), compare_for_merging);

    for (size_t i = 1, first = 0; i < n; i++) {
        if (compare_key_pieces(sorted[first], sorted[i]) != 0)
            first = i;
        for (size_t j = first; j < i && !sorted[i]->is_spent; j++)
            merge(meetings, sorted[j], sorted[i]);
    }
}

static CpmlLocation location_on(const Track *track, Place place)
{
    return shape_location_of(track->shape, place);
}

/* Until the array is sorted, `partner` is a number that only the two ends of an overlap share. */
static void report(const Meetings *meetings, const Meeting *meeting, size_t label, GArray *results)
{
    static const CpmlIntersectionKind kinds[] = {
        [CONTACT_POINT] = CPML_INTERSECTION_POINT,
        [CONTACT_OVERLAP_START] = CPML_INTERSECTION_OVERLAP_START,
        [CONTACT_OVERLAP_END] = CPML_INTERSECTION_OVERLAP_END};
    const Place *places = meeting->kind == CONTACT_POINT ? meeting->keys : meeting->places;
    const CpmlIntersection result = {
        pair_from_vec2(meeting->point), location_on(meetings->tracks[0], places[0]),
        location_on(meetings->tracks[1], places[1]), kinds[meeting->kind], label};
    g_array_append_val(results, result);
}

static void report_overlap(const Meetings *meetings, size_t start, GArray *results)
{
    Meeting *all = &g_array_index(meetings->meetings, Meeting, 0);
    size_t last = start;

    all[start].is_reported = true;
    while (all[last + 1].next != NO_MEETING && !all[all[last + 1].next].is_reported) {
        last = all[last + 1].next;
        all[last].is_reported = true;
    }
    report(meetings, &all[start], start, results);
    report(meetings, &all[last + 1], start, results);
}

static void report_all(const Meetings *meetings, GArray *results)
{
    const Meeting *all = &g_array_index(meetings->meetings, Meeting, 0);
    const size_t n = meetings->meetings->len;

    for (size_t i = 0; i < n; i++) {
        if (all[i].kind == CONTACT_POINT && !all[i].is_spent)
            report(meetings, &all[i], i, results);
        else if (all[i].kind == CONTACT_OVERLAP_START && !all[i].is_spent)
            report_overlap(meetings, i, results);
    }
    /* What is left goes all the way round, and is opened where the first path's subpath starts. */
    for (size_t i = 0; i < n; i++) {
        const guint32 next = all[i].next;
        if (next != NO_MEETING && !all[next].is_reported &&
            compare_places(all[next].places[0], all[i - 1].places[0]) <= 0)
            report_overlap(meetings, next, results);
    }
}

static int compare_locations(const CpmlLocation *a, const CpmlLocation *b)
{
    if (a->subpath != b->subpath)
        return compare_indices(a->subpath, b->subpath);
    return compare_places((Place){a->primitive, a->time}, (Place){b->primitive, b->time});
}

static int compare_intersections(const void *first, const void *second)
{
    const CpmlIntersection *a = first, *b = second;
    int order = compare_locations(&a->location, &b->location);
    order = order != 0 ? order : compare_indices(b->kind, a->kind);
    return order != 0 ? order : compare_locations(&a->location2, &b->location2);
}

static void pair_up(CpmlIntersection *results, size_t n, size_t n_labels)
{
    /* One more than the index at which each label was first seen. */
    size_t *seen = g_new0(size_t, n_labels);
    for (size_t i = 0; i < n; i++) {
        size_t *first = &seen[results[i].partner];
        if (*first == 0)
            *first = i + 1;
        results[i].partner = *first - 1;
        results[*first - 1].partner = i;
    }
    g_free(seen);
}

CpmlIntersection *_cpml_meetings_finish(Meetings *meetings, size_t *n_intersections)
{
    *n_intersections = 0;
    if (meetings->meetings->len == 0)
        return NULL;

    GArray *results = g_array_new(FALSE, FALSE, sizeof(CpmlIntersection));
    merge_all(meetings);
    report_all(meetings, results);
    g_array_sort(results, compare_intersections);
    pair_up(&g_array_index(results, CpmlIntersection, 0), results->len, meetings->meetings->len);
    *n_intersections = results->len;
    return (void *)g_array_free(results, FALSE);
}
