/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/svg/findings.h"

static void free_clips(gpointer clips)
{
    clip_unref(((Clips *)clips)->clip);
    g_free(clips);
}

Findings findings_new(void)
{
    return (Findings){g_array_new(FALSE, FALSE, sizeof(Instance)),
                      g_ptr_array_new_with_free_func(free_clips),
                      g_hash_table_new_full(g_str_hash, g_str_equal, NULL, g_free),
                      {.xx = 1, .yy = 1},
                      g_hash_table_new_full(NULL, NULL, NULL, g_free)};
}

void findings_clear(Findings *findings)
{
    g_array_unref(findings->instances);
    g_ptr_array_unref(findings->clips);
    g_hash_table_unref(findings->layers);
    g_hash_table_unref(findings->transforms);
}

const Clips *findings_add_clip(Findings *findings, Clips clips)
{
    Clips *kept = g_memdup2(&clips, sizeof clips);

    clip_ref(clips.clip);
    g_ptr_array_add(findings->clips, kept);
    return kept;
}
