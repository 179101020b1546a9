/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The pieces that a plan keeps, removes and adds. */

#include "ops/corners/fillet-plan.h"

/* Where what is kept of the run starts (0) or ends (1): an index among the plan's pieces. */
static ArmPlace kept_end(const FilletRun *run, int end)
{
    const FilletCorner *corner = run->corners[end];
    const WedgeArm arm = run->arms[end];
    const ArmPlace place = _cpml_arm_locate(arm, corner != NULL ? corner->cut.at[1 - end] : 0);
    return end == 0 ? (ArmPlace){run->first + place.index, place.t}
                    : (ArmPlace){run->first + arm.n - 1 - place.index, 1 - place.t};
}

static double time_on(ArmPlace place, size_t index)
{
    if (index == place.index)
        return place.t;
    return index < place.index ? 1 : 0;
}

static void add_part(const CornerPlan *plan, size_t index, double from, double to, PieceList *parts,
                     GArray *sources)
{
    const FilletRun *run = plan->run_of[index];
    const double length = run->arms[0].limbs[index - run->first].length;

    if (to - from < 1 && (to - from) * length <= run->outline->margin)
        return;
    piece_list_add(parts, _cpml_piece_part(&plan->pieces[index], from, to));
    if (sources != NULL)
        g_array_append_vals(sources, &(PartSource){index, from, to}, 1);
}

void _cpml_corner_put_removed(const CornerPlan *plan, const FilletCorner *corner, PieceList *parts,
                              GArray *sources)
{
    const FilletRun *before = corner->runs[0], *after = corner->runs[1];
    const ArmPlace from = kept_end(before, 1), to = kept_end(after, 0);

    for (size_t i = from.index; i < before->first + before->arms[0].n; i++)
        add_part(plan, i, time_on(from, i), 1, parts, sources);
    for (size_t i = after->first; i <= to.index; i++)
        add_part(plan, i, 0, time_on(to, i), parts, sources);
}

/* The fillet or chamfer, unless it is too short to tell from a point. */
static void add_bridge(const CornerPlan *plan, const FilletCorner *corner, PieceList *pieces)
{
    const ArmPlace start = kept_end(corner->runs[0], 1), end = kept_end(corner->runs[1], 0);
    const Vec2 from = _cpml_piece_point(&plan->pieces[start.index], start.t);
    const Vec2 to = _cpml_piece_point(&plan->pieces[end.index], end.t), chord = vec2_sub(to, from);

    if (corner->cut.size == 0 || vec2_length(chord) <= corner->wedge.margin)
        return;

    const double sweep = corner->cut.sweep;
    if (sweep == 0) {
        piece_list_add(pieces, piece_line(from, to));
        return;
    }

    /* From its chord, so that it ends where it should however flat it is. */
    const Vec2 half_turn = vec2_from_angle(sweep / 2);
    Arc arc = {.from = from,
               .to = to,
               .direction = vec2_in_frame(vec2_unit(chord), half_turn),
               .sweep = sweep,
               .length = vec2_length(chord) * (sweep / 2 / half_turn.y)};
    arc.through = _cpml_arc_point(&arc, 0.5);
    piece_list_add(pieces, piece_arc(arc));
}

static void note_origin(GArray *origins, const PieceList *pieces, Origin origin)
{
    if (origins != NULL && origins->len < pieces->n)
        g_array_append_val(origins, origin);
}

void _cpml_corner_plan_draw(const CornerPlan *plan, const FilletOutline *outline, PieceList *pieces,
                            GArray *origins)
{
    for (size_t k = 0; k < outline->n_pieces && progress_tick(plan->progress); k++) {
        const size_t i = outline->first + (outline->head + k) % outline->n_pieces;
        const FilletRun *run = plan->run_of[i];

        add_part(plan, i, time_on(kept_end(run, 0), i), time_on(kept_end(run, 1), i), pieces, NULL);
        note_origin(origins, pieces, (Origin){outline, NULL});
        if (i + 1 == run->first + run->arms[0].n && run->corners[1] != NULL) {
            add_bridge(plan, run->corners[1], pieces);
            note_origin(origins, pieces, (Origin){outline, run->corners[1]});
        }
    }
}
