/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Copies the text of a document, and writes anew only the tags that the plan changes. */

#include "drawing/svg/css/syntax.h"
#include "drawing/svg/in-place/additions.h"
#include "drawing/svg/in-place/instances.h"
#include "drawing/svg/in-place/tags.h"
#include "drawing/svg/walk.h"
#include "drawing/svg/writer.h"

#include <string.h>

/* Copies of nodes within copies could otherwise multiply a document by its depth. */
#define MAX_COPIES_MIB 512

typedef struct {
    Plan *plan;
    GString *out;
    const Copy *copy; /* that is being written, or NULL for the document itself */
    GError **error;
} Saver;

static bool write_node(const Saver *saver, const Node *node);

static guint scope_of(const Saver *saver)
{
    return saver->copy != NULL ? saver->copy->scope : SCOPE_HOME;
}

static void write_tag(const Saver *saver, const Node *node, const char *before, const char *name,
                      const char *after)
{
    g_string_append(saver->out, before);
    span_append_name(markup_span(saver->plan->markup, node), name, saver->out);
    g_string_append(saver->out, after);
}

/* A copy needs no second sheet or definitions: its references lead to the first. */
static bool write_content(const Saver *saver, const Node *node)
{
    const Markup *markup = saver->plan->markup;
    const char *cursor = markup_span(markup, node)->content;

    for (const Node *child = node->first_child; child != NULL; child = child->next) {
        const bool is_needed =
            saver->copy == NULL ||
            !(node_is(child, "style") || node_is(child, "script") || node_is(child, "defs"));

        append_range(saver->out, cursor, markup_span(markup, child)->start);
        if (is_needed && !write_node(saver, child))
            return false;
        cursor = markup_span(markup, child)->end;
    }
    append_range(saver->out, cursor, markup_span(markup, node)->content_end);
    return true;
}

static bool append_data(const Saver *saver, const PaintPass *pass, GString *out)
{
    g_string_append(out, " d=\"");
    if (!append_path_data(pass->path, pass->decimals, out, saver->error))
        return false;
    g_string_append_c(out, '"');
    return true;
}

static bool write_pass(const Saver *saver, const Node *node, const PaintPass *pass)
{
    const bool is_intact = pass->is_intact && !has_styled_geometry(node);

    write_tag(saver, node, "<", is_intact ? node->name : "path", "");
    if (saver->copy == NULL)
        append_id(saver->out, pass->id, saver->plan->taken_ids);
    append_pass_style(saver->out, saver->plan, node, pass);
    if (pass->transform != NULL)
        append_ascii_attribute(saver->out, "transform", pass->transform);
    if (is_intact)
        append_own_geometry(saver->out, saver->plan, node);
    else if (!append_data(saver, pass, saver->out))
        return false;
    g_string_append(saver->out, "/>");
    return true;
}

/* The group has the shape's name, transform and effects, and hands its paint down. */
static bool write_group(const Saver *saver, const Node *node, const Edit *edit, Retag retag)
{
    retag.name = "g";
    retag.loses_geometry = true;
    append_retagged(saver->out, saver->plan, node, retag);
    g_string_append_c(saver->out, '>');
    if (!write_content(saver, node))
        return false;
    for (guint i = 0; i < edit->passes->len; i++)
        if (!write_pass(saver, node, &g_array_index(edit->passes, PaintPass, i)))
            return false;
    write_tag(saver, node, "</", "g", ">");
    return true;
}

static bool gets_additions(const Saver *saver, const Node *node)
{
    return saver->copy == NULL && g_hash_table_contains(saver->plan->additions, node);
}

static bool write_retagged(const Saver *saver, const Node *node, const Retag *retag)
{
    const TagSpan *span = markup_span(saver->plan->markup, node);
    const char *transform =
        saver->copy != NULL && saver->copy->node == node ? saver->copy->content_transform : NULL;

    append_retagged(saver->out, saver->plan, node, *retag);
    if (span->content == span->end && !gets_additions(saver, node)) {
        append_range(saver->out, span->attributes_end, span->content);
        return true;
    }
    g_string_append_c(saver->out, '>');
    if (transform != NULL) {
        write_tag(saver, node, "<", "g", "");
        append_ascii_attribute(saver->out, "transform", transform);
        g_string_append_c(saver->out, '>');
    }
    if (!write_content(saver, node) ||
        (gets_additions(saver, node) &&
         !append_additions(saver->plan, node, saver->out, saver->error)))
        return false;
    if (transform != NULL)
        write_tag(saver, node, "</", "g", ">");
    write_tag(saver, node, "</", retag->name != NULL ? retag->name : node->name, ">");
    return true;
}

static bool write_single(const Saver *saver, const Node *node, const PaintPass *pass, Retag retag)
{
    g_autoptr(GString) attributes = g_string_new(retag.attributes);

    for (int i = 0; i < N_PROPERTIES; i++)
        if (pass->overrides.values[i] != NULL)
            retag.overrides.values[i] = pass->overrides.values[i];
    if (pass->id != NULL && saver->copy == NULL) {
        append_id(attributes, pass->id, saver->plan->taken_ids);
        retag.loses_id = true;
    }
    retag.attributes = attributes->str;
    if (pass->is_intact)
        return write_retagged(saver, node, &retag);

    const size_t data_start = attributes->len + strlen(" d=");

    if (!append_data(saver, pass, attributes))
        return false;

    /* A rule that sets the data outranks the attribute. */
    g_autofree char *function =
        node_get_property(node, PROPERTY_D) != NULL || saver->plan->is_in_sheets[PROPERTY_D]
            ? g_strdup_printf("path(%s)", attributes->str + data_start)
            : NULL;

    retag.overrides.values[PROPERTY_D] = function;
    retag.name = node_is(node, "path") ? NULL : "path";
    retag.loses_geometry = true;
    retag.attributes = attributes->str;
    return write_retagged(saver, node, &retag);
}

/* A group takes over an id that something may refer to, and the shape in it gets the new one. */
static bool must_keep_id(const Saver *saver, const Node *node, const PaintPass *pass)
{
    const char *id = node_get(node, "id");

    return pass->id != NULL && id != NULL && plan_mentions(saver->plan, id);
}

/* A removed shape leaves an empty group where a <switch> would go on to the next, or a <use> might
 * look for it. */
static bool write_edit(const Saver *saver, const Node *node, const Edit *edit, Retag retag)
{
    const PaintPass *passes = (const PaintPass *)(gconstpointer)edit->passes->data;

    retag.overrides = edit->overrides;
    if (node_is(node, "g"))
        return write_retagged(saver, node, &retag);
    if (edit->passes->len == 1 && passes->transform == NULL && !must_keep_id(saver, node, passes))
        return write_single(saver, node, passes, retag);
    if (edit->passes->len == 0 && scope_of(saver) == SCOPE_HOME &&
        !node_is(node->parent, "switch") && saver->plan->homes[node->index] == 0) {
        /* It may come back on top, in another layer. */
        if (node_get(node, "id") != NULL)
            g_hash_table_remove(saver->plan->taken_ids, node_get(node, "id"));
        return true;
    }
    return write_group(saver, node, edit, retag);
}

/* Under the name that the link has, whatever its prefix. */
static void append_link(GString *out, const TagSpan *span, const char *id)
{
    for (RawAttribute attribute = {0}; span_next_attribute(span, &attribute);) {
        g_autofree char *name =
            g_strndup(attribute.name, (gsize)(attribute.name_end - attribute.name));

        if (strcmp(name, "href") == 0 || g_str_has_suffix(name, ":href"))
            g_string_append_printf(out, " %s=\"#%s\"", name, id);
    }
}

/* NULL unless the node takes this paint from the shape that it marks. */
static const char *context_paint(const Copy *copy, const Node *node, Property property)
{
    const char *value = node_get_property(node, property);

    if (copy == NULL || value == NULL)
        return NULL;
    if (css_is_word(value, "context-fill"))
        return copy->context_fill;
    return css_is_word(value, "context-stroke") ? copy->context_stroke : NULL;
}

/* A change to one tag can turn a rule on or off for others. If some rules are not read, what those
 * others look like is not known, and they are left alone. */
static bool has_new_neighbours(const Plan *plan, const Node *node)
{
    const Tree *tree = plan->document->tree;

    return tree->has_fragile_rules && !tree->has_unread_rules &&
           plan->is_touched[tree->root->index] && node_is_drawn(node);
}

static bool stays_as_written(const Saver *saver, const Node *node)
{
    return saver->copy == NULL && !has_new_neighbours(saver->plan, node) &&
           plan_find_moved_transform(saver->plan, node) == NULL && !gets_additions(saver, node);
}

static bool write_node(const Saver *saver, const Node *node)
{
    const TagSpan *span = markup_span(saver->plan->markup, node);
    const Edit *edit = plan_find_edit(saver->plan, node, scope_of(saver));
    const char *link = plan_relink(saver->plan, node, scope_of(saver));

    if (edit == NULL && link == NULL && stays_as_written(saver, node)) {
        append_range(saver->out, span->start, span->content);
        if (!write_content(saver, node))
            return false;
        append_range(saver->out, span->content_end, span->end);
        return true;
    }

    g_autoptr(GString) attributes = g_string_new(NULL);

    if (saver->copy != NULL && saver->copy->node == node)
        g_string_printf(attributes, " id=\"%s\"%s", saver->copy->id, saver->copy->attributes);
    if (link != NULL)
        append_link(attributes, span, link);

    Retag retag = {.attributes = attributes->str,
                   .loses_id = saver->copy != NULL,
                   .has_new_neighbours = has_new_neighbours(saver->plan, node)};

    retag.overrides.values[PROPERTY_FILL] = context_paint(saver->copy, node, PROPERTY_FILL);
    retag.overrides.values[PROPERTY_STROKE] = context_paint(saver->copy, node, PROPERTY_STROKE);
    return edit != NULL ? write_edit(saver, node, edit, retag)
                        : write_retagged(saver, node, &retag);
}

/* Writing one may ask for more. */
static bool write_copies(Saver saver)
{
    const size_t limit = saver.out->len + ((size_t)MAX_COPIES_MIB << 20);
    const Node *root = saver.plan->document->tree->root;

    for (guint i = 0; i < saver.plan->copies->len; i++) {
        saver.copy = saver.plan->copies->pdata[i];
        write_tag(&saver, root, "<", "defs", "");
        append_namespaces(saver.out, saver.plan, saver.copy->node);
        g_string_append_c(saver.out, '>');
        if (!write_node(&saver, saver.copy->node))
            return false;
        write_tag(&saver, root, "</", "defs", ">\n");
        if (saver.out->len > limit)
            return fail_as(saver.error, CPML_ERROR_TOO_LARGE,
                           "copies for <use> take more than the limit of %d MiB", MAX_COPIES_MIB);
    }
    return true;
}

static bool write_document(const Saver *saver)
{
    const Node *root = saver->plan->document->tree->root;
    const Markup *markup = saver->plan->markup;
    const TagSpan *span = markup_span(markup, root);

    append_range(saver->out, markup->text->str, span->attributes_end);
    g_string_append_c(saver->out, '>');
    if (!write_content(saver, root) || !write_copies(*saver) ||
        !append_additions(saver->plan, root, saver->out, saver->error))
        return false;
    if (span->content == span->end)
        write_tag(saver, root, "</", "svg", ">");
    g_string_append(saver->out, span->content_end);
    return true;
}

/**
 * cpml_drawing_to_svg_in_place:
 * @drawing: a drawing
 * @decimals: how many to round new path data to, or -1 for as many as read back exactly
 * @error: return location for an error
 *
 * Writes the document that the drawing was read from, with only its changed shapes replaced. All
 * else is copied as it stands, but in UTF-8 and with line feeds.
 *
 * A changed shape becomes a path with the same attributes, or a group of them if it is now several
 * elements. Instances of one shape that come out differently get copies of it. Elements stay in the
 * document's order. An added one goes on top of its layer; or on top of all, in a new layer of that name,
 * if there is none or it is hidden, clipped or faded.
 *
 * The document's style sheets stay, and a tag that other rules might now match states its style. A
 * drawing from DXF has no document: it is written flat, with a group for each layer.
 *
 * Gradients, patterns, clips, masks and filters that depend on a bounding box keep their place when
 * a stroke becomes an outline. Those of a `use`, or of a group with text or images, follow the
 * larger box.
 *
 * Returns: (transfer full): an SVG document, or %NULL
 *
 * Since: 1.0
 */
char *cpml_drawing_to_svg_in_place(const CpmlDrawing *drawing, int decimals, GError **error)
{
    g_return_val_if_fail(drawing != NULL, NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);

    const Document *document = drawing->document;
    if (document->tree == NULL)
        return write_layered_svg(drawing, decimals, error);

    g_autoptr(Markup) markup = markup_new(document->tree, document->text->str, error);

    if (markup == NULL)
        return NULL;

    g_autoptr(Plan) plan = plan_new(drawing, markup, decimals);
    g_autoptr(GString) out = g_string_new(NULL);

    plan_additions(plan, drawing->elements);
    if (!plan_edits(plan, drawing->elements, error) ||
        !write_document(&(Saver){plan, out, NULL, error}))
        return NULL;
    return g_string_free(g_steal_pointer(&out), FALSE);
}
