/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The table of commands. Parsing, checks of usage and the help all follow from it. */

#ifndef CPML_TOOL_COMMANDS_H
#define CPML_TOOL_COMMANDS_H

#include "tool/job.h"

typedef enum {
    OPERAND_NUMBER,
    OPERAND_SIZE,     /* not negative */
    OPERAND_SPACING,  /* more than 0 */
    OPERAND_RATIO,    /* has no unit */
    OPERAND_POSITION, /* a distance along the path, or a percentage of its length */
    OPERAND_COUNT,
    OPERAND_DASHES
} OperandKind;

typedef struct {
    const char *name;
    OperandKind kind;
} CommandOperand;

/* How a picture shows the result. */
typedef enum {
    LOOK_AS_INPUT,
    LOOK_LINE,
    LOOK_FILLED
} Look;

#define MAX_EXAMPLES 4
#define ANY_NUMBER G_MAXINT

typedef struct {
    const char *name;
    CommandOperand operands[MAX_OPERANDS]; /* they come before the paths */
    const char *operands_option;           /* an option that takes their place, or NULL */
    int min_inputs, max_inputs;            /* 0 stands for 1 */
    const char *input_names[2];            /* NULL for PATH and PATH2 */
    bool is_tool_first;                    /* the second input is written first */
    bool fills_input[2];                   /* it takes the first path, and the others, as regions */
    guint8 n_reshaped;                     /* so many inputs have their fills' borders reshaped */
    unsigned groups;                       /* besides those that command_groups() adds */
    Look look;
    bool keeps_document; /* without being asked */

    /* A command makes either a path or a report; `render` by itself makes neither. */
    Path *(*make)(const CommandJob *job, GError **error);
    bool (*report)(const CommandJob *job, Report *report, GError **error);

    /* How `make` applies to the elements of a document; NULL for each by itself. */
    bool (*remake)(const CommandJob *job, CpmlDrawing *drawing, GError **error);

    const char *summary;
    const char *details;
    const char *examples[MAX_EXAMPLES]; /* arguments after "cpml" */
} Command;

/* Ends with a NULL name. */
extern const Command all_commands[];

/* NULL if there is none. */
const Command *command_find(const char *name);

/* Whether it is `render`, which may also stand before any other command. */
bool command_is_render(const Command *command);

int command_n_operands(const Command *command);

/* All the groups of options that it takes, by itself or after `render`. */
unsigned command_groups(const Command *command, bool is_rendered);

#endif
