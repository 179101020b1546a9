/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/parts/restack.h"

#include "containers/box-tree.h"
#include "drawing/indexed-path.h"

typedef struct {
    const Drawing *drawing;
    bool keeps_names;
    GArray *boxes, *owners; /* of each unfilled subpath */
    BoxTree *lines;         /* of those boxes */
    BoxTree *fills;         /* a box for each element, empty unless it is filled */
} Stack;

static Stack stack_of(const Drawing *drawing, bool keeps_names)
{
    Stack stack = {drawing, keeps_names, g_array_new(FALSE, FALSE, sizeof(Box)),
                   .owners = g_array_new(FALSE, FALSE, sizeof(guint))};
    g_autofree Box *fills = g_new(Box, drawing->len);

    for (guint i = 0; i < drawing->len; i++) {
        const Element *element = drawing_at(drawing, i);
        const bool is_filled = element->finish.fill != NULL;

        fills[i] = is_filled ? box_of_path(element->path) : box_empty();
        for (CpmlSubpathIter iter = {0};
             !is_filled && cpml_path_next_subpath(element->path, &iter, NULL);) {
            g_autoptr(Path) subpath = cpml_path_dup_subpath(element->path, &iter, NULL);
            const Box box = box_of_path(subpath);

            g_array_append_val(stack.boxes, box);
            g_array_append_val(stack.owners, i);
        }
    }
    stack.lines = _cpml_box_tree_new((void *)stack.boxes->data, stack.boxes->len);
    stack.fills = _cpml_box_tree_new(fills, drawing->len);
    return stack;
}

static void stack_clear(Stack *stack)
{
    g_array_unref(stack->boxes);
    g_array_unref(stack->owners);
    _cpml_box_tree_free(stack->lines);
    _cpml_box_tree_free(stack->fills);
}

/* The element, of the part's colour, with the subpath whose box is most like this one. */
static guint source_of(const Stack *stack, guint place, Box box)
{
    const char *colour = drawing_at(stack->drawing, place)->finish.stroke;
    g_autoptr(GArray) found = g_array_new(FALSE, FALSE, sizeof(guint));
    double least = INFINITY;

    _cpml_box_tree_find(stack->lines, box, G_MAXUINT, found);
    for (guint i = 0; i < found->len; i++) {
        const guint line = g_array_index(found, guint, i);
        const Box other = g_array_index(stack->boxes, Box, line);
        const guint owner = g_array_index(stack->owners, guint, line);
        const double difference =
            vec2_distance(other.min, box.min) + vec2_distance(other.max, box.max);

        if (difference <= least && drawing_at(stack->drawing, owner)->finish.stroke == colour) {
            place = difference < least ? owner : MAX(place, owner);
            least = difference;
        }
    }
    return place;
}

static guint place_for(const Stack *stack, guint place, const Path *contour)
{
    const Box box = box_of_path(contour);
    if (!stack->keeps_names && _cpml_box_tree_find_last(stack->fills, box, G_MAXUINT) < 0)
        return place;

    const guint source = source_of(stack, place, box);
    const Element *own = drawing_at(stack->drawing, source);
    if (stack->keeps_names &&
        (own->id != NULL || g_strcmp0(own->layer, drawing_at(stack->drawing, place)->layer) != 0))
        return source;
    return _cpml_box_tree_find_last(stack->fills, box, MAX(place, source)) > (int)MIN(place, source)
               ? source
               : place;
}

static bool restack_part(const Call *call, const Stack *stack, const Part *part, Parts *result,
                         GError **error)
{
    if (part->is_line || part->element->finish.fill != NULL)
        return parts_add(result, part, path_clone(part->path));

    const guint place = (guint)(part->element - drawing_at(stack->drawing, 0));
    g_autoptr(CpmlBuilder) staying = cpml_builder_new();

    for (CpmlSubpathIter iter = {0}; cpml_path_next_subpath(part->path, &iter, NULL);) {
        g_autoptr(Path) contour = cpml_path_dup_subpath(part->path, &iter, NULL);
        const Part moved = {.element =
                                drawing_at(stack->drawing, place_for(stack, place, contour))};

        if (moved.element == part->element)
            cpml_builder_append_path(staying, contour);
        else
            parts_add(result, &moved, g_steal_pointer(&contour));
    }
    return parts_add(result, part, cpml_builder_to_path(staying, call->exact, error));
}

static int by_element(gconstpointer first, gconstpointer second)
{
    const Part *a = first, *b = second;

    return (a->element > b->element) - (a->element < b->element);
}

Parts *restack_parts(const Call *call, const Parts *parts, const Drawing *drawing, bool keeps_names,
                     GError **error)
{
    g_autoptr(Parts) result = parts_new();
    Stack stack = stack_of(drawing, keeps_names);
    const ProgressStage stage = progress_stage(call->progress);
    bool is_ok = true;

    for (guint i = 0; is_ok && i < parts->len; i++)
        is_ok = call_enter_item(call, stage, i, parts->len, error) &&
                restack_part(call, &stack, part_at(parts, i), result, error);
    stack_clear(&stack);
    g_array_sort(result, by_element);
    return is_ok ? g_steal_pointer(&result) : NULL;
}
