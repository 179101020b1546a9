/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A path as two flat blocks, which cross into another language without a step for each number. */

#include "cpml/cpml-bindings.h"

#include "cpml/cpml-path.h"
#include "path/measure/measure.h"
#include "path/writer.h"
#include "types/convert.h"

#include <string.h>

G_STATIC_ASSERT(sizeof(Vec2) == 2 * sizeof(double));

typedef struct {
    char letter;
    int type; /* of the primitive that it makes */
    guint n_points;
} PackedCommand;

/* The first of each type is the one that a primitive is packed as. */
static const PackedCommand all_commands[] = {
    {'L', CPML_LINE, 1}, {'C', CPML_CURVE, 3}, {'M', CPML_MOVE, 1},  {'Z', CPML_CLOSE, 0},
    {'A', CPML_ARC, 2},  {'Q', CPML_CURVE, 2}, {'B', CPML_CURVE, 1},
};

/* The type is that of a valid primitive. */
static const PackedCommand *command_of_type(int type)
{
    const PackedCommand *command = all_commands;

    while (command->type != type)
        command++;
    return command;
}

static const PackedCommand *command_of_letter(char letter)
{
    for (size_t i = 0; i < G_N_ELEMENTS(all_commands); i++)
        if (all_commands[i].letter == letter)
            return &all_commands[i];
    return NULL;
}

/**
 * cpml_path_pack:
 * @path: a path
 * @commands: (out) (transfer full): a letter for each primitive, for g_free(); %NULL on error
 * @error: return location for an error
 *
 * Gives a path in bulk, as a string of commands and a block of their points. A point is an x and a
 * y, each a double in the machine's byte order. The commands are `M` for a move, `L` for a line,
 * `A` for a %CPML_ARC, `C` for a curve and `Z` for a close, with 1, 1, 2, 3 and 0 points.
 *
 * Returns: (transfer full): the points, or %NULL on error
 *
 * Since: 1.1
 */
GBytes *cpml_path_pack(const cairo_path_t *path, char **commands, GError **error)
{
    g_return_val_if_fail(path != NULL && commands != NULL, NULL);

    *commands = NULL;
    if (!cpml_path_validate(path, error))
        return NULL;

    /* Each primitive has a header, which is no point. */
    char *letters = g_new(char, (size_t)path->num_data + 1);
    Vec2 *points = g_new(Vec2, (size_t)path->num_data + 1);
    size_t n_letters = 0, n_points = 0;
    for (int i = 0; i < path->num_data; i += path->data[i].header.length) {
        const PackedCommand *command = command_of_type((int)path->data[i].header.type);

        letters[n_letters++] = command->letter;
        for (guint j = 1; j <= command->n_points; j++)
            points[n_points++] = vec2_from_item(&path->data[(guint)i + j]);
    }
    letters[n_letters] = '\0';
    *commands = letters;
    return g_bytes_new_take(points, n_points * sizeof *points);
}

/* The block may lie at any address. */
static Vec2 point_at(const char *block, size_t index)
{
    Vec2 point;

    memcpy(&point, block + index * sizeof point, sizeof point);
    return point;
}

static bool check_commands(const char *commands, size_t n_bytes, GError **error)
{
    size_t n_points = 0;

    for (size_t i = 0; commands[i] != '\0'; i++) {
        const PackedCommand *command = command_of_letter(commands[i]);

        if (command == NULL)
            return _cpml_fail(error, CPML_ERROR_INVALID_PATH,
                              "command %" G_GSIZE_FORMAT ": expected one of M, L, A, C, Q, B and Z",
                              i);
        n_points += command->n_points;
        if (i + n_points >= MAX_ITEMS)
            return _cpml_fail_too_many_items(error);
    }
    return n_bytes == n_points * sizeof(Vec2) ||
           _cpml_fail(error, CPML_ERROR_INVALID_PATH,
                      "the commands need %" G_GSIZE_FORMAT " bytes of points, not %" G_GSIZE_FORMAT,
                      n_points * sizeof(Vec2), n_bytes);
}

static bool check_points(const char *block, size_t n_points, GError **error)
{
    for (size_t i = 0; i < n_points; i++)
        if (!_cpml_check_point(point_at(block, i), "point", i, error))
            return false;
    return true;
}

typedef struct {
    Writer writer;
    const char *commands, *block;
    size_t next_command, next_point;
    bool has_point;
} Unpacker;

static void add_quadratic(Writer *writer, Vec2 control, Vec2 to)
{
    const Cubic cubic = cubic_from_quadratic(writer->current, control, to);

    writer_cubic(writer, &cubic);
}

/* A run of B, and the Q that ends it; or a run before a Z, which is a whole subpath. */
static bool unpack_spline(Unpacker *unpacker, GError **error)
{
    const char *run = unpacker->commands + unpacker->next_command;
    const size_t n_implied = strspn(run, "B");
    const bool is_loop = run[n_implied] == 'Z';
    if (!is_loop && run[n_implied] != 'Q')
        return _cpml_fail(error, CPML_ERROR_INVALID_PATH,
                          "command %" G_GSIZE_FORMAT ": expected B, Q or Z after a B",
                          unpacker->next_command + n_implied);

    const char *block = unpacker->block + unpacker->next_point * sizeof(Vec2);
    const size_t last = is_loop ? n_implied - 1 : n_implied;
    const Vec2 first_control = point_at(block, 0), last_control = point_at(block, last);
    const Vec2 end =
        is_loop ? vec2_lerp(last_control, first_control, 0.5) : point_at(block, last + 1);

    if (is_loop || !unpacker->has_point)
        writer_move(&unpacker->writer, is_loop ? end : first_control);
    for (size_t i = 0; i < last; i++)
        add_quadratic(&unpacker->writer, point_at(block, i),
                      vec2_lerp(point_at(block, i), point_at(block, i + 1), 0.5));
    add_quadratic(&unpacker->writer, last_control, end);
    unpacker->next_command += last + 1;
    unpacker->next_point += is_loop ? last + 1 : last + 2;
    unpacker->has_point = true;
    return true;
}

static void unpack_primitive(Unpacker *unpacker)
{
    const PackedCommand *command = command_of_letter(unpacker->commands[unpacker->next_command++]);
    Vec2 points[3];

    for (guint i = 0; i < command->n_points; i++)
        points[i] = point_at(unpacker->block, unpacker->next_point++);
    if (command->n_points > 0 && (command->type == CPML_MOVE || !unpacker->has_point)) {
        unpacker->writer.start = points[0];
        unpacker->has_point = true;
    }
    writer_add(&unpacker->writer, (cairo_path_data_type_t)command->type, points,
               (int)command->n_points);
}

/**
 * cpml_path_from_packed:
 * @commands: letters as cpml_path_pack() or cpml_path_pack_quadratics() gives them
 * @points: their points
 * @error: return location for an error
 *
 * Makes the path that has exactly these primitives. A quadratic becomes the same curve as a cubic;
 * with no current point it starts at its control.
 *
 * Returns: (transfer full): the path, or %NULL on error; free it with cpml_path_destroy()
 *
 * Since: 1.1
 */
cairo_path_t *cpml_path_from_packed(const char *commands, GBytes *points, GError **error)
{
    g_return_val_if_fail(commands != NULL && points != NULL, NULL);

    gsize n_bytes = 0;
    Unpacker unpacker = {.writer = writer_new(true, 0),
                         .commands = commands,
                         .block = g_bytes_get_data(points, &n_bytes)};
    if (!check_commands(commands, n_bytes, error) ||
        !check_points(unpacker.block, n_bytes / sizeof(Vec2), error))
        return NULL;

    /* All that it takes, but for the second handle of each quadratic. */
    _cpml_writer_reserve(&unpacker.writer, strlen(commands) + n_bytes / sizeof(Vec2));
    for (char letter = *commands; letter != '\0'; letter = commands[unpacker.next_command]) {
        if (letter != 'B' && letter != 'Q') {
            unpack_primitive(&unpacker);
        } else if (!unpack_spline(&unpacker, error)) {
            _cpml_writer_clear(&unpacker.writer);
            return NULL;
        }
    }
    return _cpml_writer_finish(&unpacker.writer, error);
}

/**
 * cpml_measure_contains_packed:
 * @measure: a measure
 * @points: whole points, as cpml_path_pack() lays them out
 * @rule: the fill rule
 *
 * Asks cpml_measure_contains() about many points in one call.
 *
 * Returns: (transfer full): a byte for each point: 1 if it is inside, and otherwise 0
 *
 * Since: 1.1
 */
GBytes *cpml_measure_contains_packed(const CpmlMeasure *measure, GBytes *points,
                                     cairo_fill_rule_t rule)
{
    g_return_val_if_fail(measure != NULL && is_fill_rule(rule), NULL);
    g_return_val_if_fail(points != NULL && g_bytes_get_size(points) % sizeof(Vec2) == 0, NULL);

    const char *block = g_bytes_get_data(points, NULL);
    const size_t n = g_bytes_get_size(points) / sizeof(Vec2);
    guint8 *answers = g_new(guint8, n);

    for (size_t i = 0; i < n; i++)
        answers[i] = winding_is_filled(_cpml_measure_winding(measure, point_at(block, i)), rule);
    return g_bytes_new_take(answers, n);
}
