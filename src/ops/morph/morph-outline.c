/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A subpath by shares of its length. */

#include "ops/morph/morph.h"

static void measure(MorphOutline *outline)
{
    const size_t n = outline->list.n;
    double *shares = outline->shares = g_renew(double, outline->shares, n + 1);

    outline->length = 0;
    for (size_t i = 0; i < n; i++) {
        shares[i] = outline->length;
        outline->length += _cpml_piece_length(&outline->list.pieces[i]);
    }
    for (size_t i = 1; i < n; i++)
        shares[i] /= outline->length;
    shares[n] = 1;
}

void _cpml_outline_init(MorphOutline *outline, Chain chain)
{
    piece_list_init(&outline->list);
    outline->shares = NULL;
    outline->box = box_empty();
    outline->is_closed = chain.is_closed;

    for (size_t i = 0; i < chain.n_pieces; i++) {
        outline->box = box_union(outline->box, _cpml_piece_box(&chain.pieces[i]));
        if (_cpml_piece_length(&chain.pieces[i]) > 0)
            piece_list_add(&outline->list, chain.pieces[i]);
    }
    if (outline->list.n == 0)
        piece_list_add_line(&outline->list, (Line){outline->box.min, outline->box.min});
    measure(outline);
}

void _cpml_outline_clear(MorphOutline *outline)
{
    piece_list_clear(&outline->list);
    g_free(outline->shares);
}

void _cpml_outline_reverse(MorphOutline *outline)
{
    _cpml_piece_list_reverse(&outline->list, 0);
    measure(outline);
}

size_t _cpml_outline_find(const MorphOutline *outline, double share)
{
    size_t low = 0;
    for (size_t n = outline->list.n; n > 1; n -= n / 2)
        low += outline->shares[low + n / 2] <= share ? n / 2 : 0;
    return low;
}

void _cpml_outline_start_at(MorphOutline *outline, double share, double slack)
{
    const size_t n = outline->list.n, at = _cpml_outline_find(outline, share);
    const double before = share - outline->shares[at], after = outline->shares[at + 1] - share;
    const bool cuts = min2(before, after) * outline->length > slack;
    const size_t first = cuts || after < before ? at + 1 : at;
    g_autofree Piece *old = g_memdup2(outline->list.pieces, n * sizeof *old);
    const double t = cuts ? _cpml_piece_time_at_pos(&old[at], before / (before + after)) : 0;

    outline->list.n = 0;
    if (cuts)
        piece_list_add(&outline->list, _cpml_piece_part(&old[at], t, 1));
    _cpml_piece_list_append(&outline->list, old + first, n - first);
    _cpml_piece_list_append(&outline->list, old, first - cuts);
    if (cuts)
        piece_list_add(&outline->list, _cpml_piece_part(&old[at], 0, t));
    measure(outline);
}

void _cpml_outline_cut_at(MorphOutline *outline, const double *shares, size_t n, double slack,
                          size_t *joints)
{
    const size_t n_old = outline->list.n;
    const double near = slack / outline->length;
    g_autofree Piece *old = g_memdup2(outline->list.pieces, n_old * sizeof *old);
    size_t k = 0;

    outline->list.n = 0;
    for (size_t i = 0; i < n_old; i++) {
        const double start = outline->shares[i], end = outline->shares[i + 1];
        double from = 0, last = start;

        for (; k < n && shares[k] < end - min2(near, (end - start) / 2); k++) {
            if (shares[k] > last + near) {
                const double t =
                    _cpml_piece_time_at_pos(&old[i], (shares[k] - start) / (end - start));

                piece_list_add(&outline->list, _cpml_piece_part(&old[i], from, t));
                from = t;
                last = shares[k];
            }
            joints[k] = outline->list.n;
        }
        piece_list_add(&outline->list, _cpml_piece_part(&old[i], from, 1));
    }
    for (; k < n; k++)
        joints[k] = outline->list.n;
    measure(outline);
}
