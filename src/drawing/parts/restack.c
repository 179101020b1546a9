/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/parts/restack.h"

#include "drawing/parts/box-tree.h"
#include "drawing/parts/subpaths.h"

typedef struct {
    const Drawing *drawing;
    GArray *boxes, *owners; /* of each unfilled subpath */
    BoxTree *lines;         /* of those boxes */
    BoxTree *fills;         /* a box for each element, empty unless it is filled */
} Stack;

static Stack stack_of(const Drawing *drawing)
{
    Stack stack = {drawing, g_array_new(FALSE, FALSE, sizeof(Box)), .owners = indices_new()};
    g_autofree Box *fills = g_new(Box, drawing->len);

    for (guint i = 0; i < drawing->len; i++) {
        const Element *element = drawing_at(drawing, i);
        const bool is_filled = element->finish.fill != NULL;

        fills[i] = is_filled ? box_of_path(element->path) : EMPTY_BOX;
        for (Path subpath = {0}; !is_filled && next_subpath(element->path, &subpath);) {
            const Box box = box_of_path(&subpath);

            g_array_append_val(stack.boxes, box);
            g_array_append_val(stack.owners, i);
        }
    }
    stack.lines = box_tree_new((void *)stack.boxes->data, stack.boxes->len);
    stack.fills = box_tree_new(fills, drawing->len);
    return stack;
}

static void stack_clear(Stack *stack)
{
    g_array_unref(stack->boxes);
    g_array_unref(stack->owners);
    box_tree_free(stack->lines);
    box_tree_free(stack->fills);
}

/* The element, of the part's colour, with the subpath whose box is most like this one. */
static guint source_of(const Stack *stack, guint place, Box box)
{
    const char *colour = drawing_at(stack->drawing, place)->finish.stroke;
    g_autoptr(GArray) found = indices_new();
    double least = INFINITY;

    box_tree_find(stack->lines, box, G_MAXUINT, found);
    for (guint i = 0; i < found->len; i++) {
        const Box other = g_array_index(stack->boxes, Box, index_at(found, i));
        const guint owner = index_at(stack->owners, index_at(found, i));
        const double difference = fabs(other.x0 - box.x0) + fabs(other.y0 - box.y0) +
                                  fabs(other.x1 - box.x1) + fabs(other.y1 - box.y1);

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

    if (box_tree_find_last(stack->fills, box, G_MAXUINT) < 0)
        return place;

    const guint source = source_of(stack, place, box);

    return box_tree_find_last(stack->fills, box, MAX(place, source)) > (int)MIN(place, source)
               ? source
               : place;
}

static bool restack_part(const Stack *stack, const Part *part, Parts *result, GError **error)
{
    const guint place = (guint)(part->element - drawing_at(stack->drawing, 0));
    g_autoptr(CpmlOptions) exact = exact_options(0);
    g_autoptr(GArray) staying = items_new();

    if (part->is_line || part->element->finish.fill != NULL)
        return parts_add(result, part, cpml_path_copy(part->path, exact, error));
    for (Path contour = {0}; next_subpath(part->path, &contour);) {
        const Part moved = {.element =
                                drawing_at(stack->drawing, place_for(stack, place, &contour))};

        if (moved.element == part->element)
            items_add(staying, &contour);
        else if (!parts_add(result, &moved, cpml_path_copy(&contour, exact, error)))
            return false;
    }

    const Path rest = items_view(staying);

    return parts_add(result, part, cpml_path_copy(&rest, exact, error));
}

static int by_element(gconstpointer first, gconstpointer second)
{
    const Part *a = first, *b = second;

    return (a->element > b->element) - (a->element < b->element);
}

Parts *restack_parts(const Parts *parts, const Drawing *drawing, GError **error)
{
    g_autoptr(Parts) result = parts_new();
    Stack stack = stack_of(drawing);
    bool is_ok = true;

    for (guint i = 0; is_ok && i < parts->len; i++)
        is_ok = restack_part(&stack, part_at(parts, i), result, error);
    stack_clear(&stack);
    g_array_sort(result, by_element);
    return is_ok ? g_steal_pointer(&result) : NULL;
}
