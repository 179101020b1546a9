/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/svg/xml.h"

#include "drawing/svg/xml-scan.h"
#include "io/fail.h"

#include <libxml/SAX2.h>
#include <libxml/parser.h>
#include <libxml/parserInternals.h>
#include <string.h>

#define SVG_NAMESPACE "http://www.w3.org/2000/svg"
#define XLINK_NAMESPACE "http://www.w3.org/1999/xlink"

/* Each reference to an entity counts as this many bytes more than it holds, so that a flood of
 * empty ones is refused as quickly as a few large ones. */
#define REFERENCE_BYTES 128

/* libxml2 gives an attribute as its name, prefix, namespace, and the two ends of its value. */
#define ATTRIBUTE_FIELDS 5

/* In one tag. libxml2 compares each with all those before it. */
#define MAX_ATTRIBUTES 1000
#define TOO_MANY_ATTRIBUTES "more attributes than the limit of " G_STRINGIFY(MAX_ATTRIBUTES)

typedef struct {
    Tree *tree;
    xmlParserCtxt *parser; /* that of the file; each entity gets another */
    int n_lines_skipped;
    Node *open[MAX_NESTING];
    int depth;
    size_t n_expanded, n_stored; /* bytes of the text with its entities, and of attributes */
    Progress *progress;
    size_t length; /* of the text */
    GError *error;
} TreeBuilder;

static TreeBuilder *builder_of(void *parser)
{
    return ((xmlParserCtxt *)parser)->_private;
}

static int current_line(const TreeBuilder *builder)
{
    return builder->n_lines_skipped +
           (builder->parser->inputNr > 0 ? builder->parser->inputTab[0]->line : 1);
}

/* Only the first complaint is kept. */
static void complain(TreeBuilder *builder, const char *message)
{
    if (builder->error == NULL)
        fail_as(&builder->error, CPML_ERROR_SYNTAX, "line %d: %s", current_line(builder), message);
}

static void stop(xmlParserCtxt *parser, const char *message)
{
    complain(builder_of(parser), message);
    parser->wellFormed = 0;
    xmlStopParser(parser);
}

static void stop_too_large(xmlParserCtxt *parser)
{
    stop(parser,
         "entities and defaults expand beyond the limit of " G_STRINGIFY(MAX_DOCUMENT_MIB) " MiB");
}

/* With the usual prefix of its namespace; NULL for a foreign attribute that is not read. */
static const char *attribute_name(const xmlChar **fields)
{
    static const char *const foreign[][2] = {{XLINK_NAMESPACE, "xlink:href"},
                                             {INKSCAPE_NAMESPACE, "inkscape:label"},
                                             {INKSCAPE_NAMESPACE, "inkscape:groupmode"},
                                             {INKSCAPE_NAMESPACE, "inkscape:version"}};

    if (fields[1] == NULL)
        return (const char *)fields[0];
    for (size_t i = 0; i < G_N_ELEMENTS(foreign); i++)
        if (xmlStrEqual(fields[2], BAD_CAST foreign[i][0]) &&
            xmlStrEqual(fields[0], BAD_CAST strchr(foreign[i][1], ':') + 1))
            return foreign[i][1];
    return NULL;
}

static void copy_attributes(Tree *tree, Node *node, int n_attributes, const xmlChar **fields)
{
    char **pair = node->attributes = g_new0(char *, 2 * (size_t)n_attributes + 1);

    for (int i = 0; i < n_attributes; i++, fields += ATTRIBUTE_FIELDS) {
        const char *name = attribute_name(fields);
        const gssize length = fields[4] - fields[3];

        if (name == NULL)
            continue;
        *pair++ = g_string_chunk_insert_const(tree->strings, name);
        *pair++ =
            g_strstrip(g_string_chunk_insert_len(tree->strings, (const char *)fields[3], length));
        node->n_bytes += (size_t)length + 2 * sizeof *pair;
    }
}

static void attach(TreeBuilder *builder, Node *node)
{
    Tree *tree = builder->tree;
    Node *parent = builder->depth > 0 ? builder->open[builder->depth - 1] : NULL;
    const char *id = node_get(node, "id");

    if (parent == NULL) {
        tree->root = node;
    } else {
        *(parent->last_child != NULL ? &parent->last_child->next : &parent->first_child) = node;
        parent->last_child = node;
    }
    if (id != NULL && !g_hash_table_contains(tree->by_id, id))
        g_hash_table_insert(tree->by_id, (gpointer)id, node);
    node->parent = parent;
    if (node_is(node, "style"))
        node->sheet = g_string_new(NULL);
    g_ptr_array_add(tree->nodes, node);
    builder->open[builder->depth++] = node;
}

static void start_element(void *parser, const xmlChar *name, G_GNUC_UNUSED const xmlChar *prefix,
                          const xmlChar *uri, G_GNUC_UNUSED int n_namespaces,
                          G_GNUC_UNUSED const xmlChar **namespaces, int n_attributes,
                          G_GNUC_UNUSED int n_defaulted, const xmlChar **attributes)
{
    TreeBuilder *builder = builder_of(parser);
    Tree *tree = builder->tree;

    if (builder->depth == MAX_NESTING)
        complain(builder, "elements are nested beyond the limit of " G_STRINGIFY(MAX_NESTING));
    if (tree->nodes->len == MAX_ELEMENTS)
        complain(builder, "more elements than the limit of " G_STRINGIFY(MAX_ELEMENTS));
    if (builder->error == NULL &&
        !progress_step(builder->progress, builder->n_stored, builder->length))
        fail_cancelled(&builder->error);
    if (builder->error != NULL) {
        stop(parser, "");
        return;
    }

    Node *node = g_new0(Node, 1);

    node->name = g_string_chunk_insert_const(tree->strings, (const char *)name);
    node->is_svg = uri == NULL ? prefix == NULL : xmlStrEqual(uri, BAD_CAST SVG_NAMESPACE) != 0;
    node->line = current_line(builder);
    node->index = tree->nodes->len;
    copy_attributes(tree, node, n_attributes, attributes);
    attach(builder, node);
    builder->n_stored += node->n_bytes;
    if (builder->n_stored > 2 * MAX_DOCUMENT_BYTES)
        stop_too_large(parser);
}

static void end_element(void *parser, G_GNUC_UNUSED const xmlChar *name,
                        G_GNUC_UNUSED const xmlChar *prefix, G_GNUC_UNUSED const xmlChar *uri)
{
    TreeBuilder *builder = builder_of(parser);

    if (builder->error == NULL)
        builder->depth--;
}

static void see_instruction(void *parser, const xmlChar *target, G_GNUC_UNUSED const xmlChar *data)
{
    builder_of(parser)->tree->has_external_sheet |=
        xmlStrEqual(target, BAD_CAST "xml-stylesheet") != 0;
}

static void see_text(void *parser, const xmlChar *text, int length)
{
    const TreeBuilder *builder = builder_of(parser);

    if (builder->depth > 0 && builder->open[builder->depth - 1]->sheet != NULL)
        g_string_append_len(builder->open[builder->depth - 1]->sheet, (const char *)text, length);
}

/* Returns the line of the first tag that has too many attributes, or 0. */
static int find_crowded_tag(const char *text)
{
    for (const char *c = xml_find_tag(text); c != NULL; c = xml_find_tag(c)) {
        int n_values = 0;

        c = xml_find_tag_end(c, &n_values);
        if (n_values > MAX_ATTRIBUTES) {
            int line = 1;

            while (text < c)
                line += *text++ == '\n';
            return line;
        }
    }
    return 0;
}

/* External entities are never declared, so libxml2 has no address to load. */
static void declare_entity(void *parser, const xmlChar *name, int type,
                           G_GNUC_UNUSED const xmlChar *public_id,
                           G_GNUC_UNUSED const xmlChar *system_id, xmlChar *content)
{
    if (type != XML_INTERNAL_GENERAL_ENTITY && type != XML_INTERNAL_PARAMETER_ENTITY)
        return;
    if (content == NULL || find_crowded_tag((const char *)content) == 0)
        xmlSAX2EntityDecl(parser, name, type, NULL, NULL, content);
    else
        stop(parser, TOO_MANY_ATTRIBUTES);
}

/* libxml2 builds no tree here, so it keeps no expansion and asks at every reference. */
static xmlEntity *charge_for(xmlParserCtxt *parser, const xmlChar *name, xmlEntity *entity)
{
    TreeBuilder *builder = builder_of(parser);

    if (entity == NULL) {
        g_autofree char *message = g_strdup_printf(
            "the entity '%.60s' is not defined in the file, and external ones are not read", name);

        stop(parser, message);
        return NULL;
    }
    builder->n_expanded += (size_t)entity->length + REFERENCE_BYTES;
    if (builder->n_expanded <= MAX_DOCUMENT_BYTES && builder->error == NULL)
        return entity;
    stop_too_large(parser);
    return NULL;
}

static xmlEntity *get_entity(void *parser, const xmlChar *name)
{
    return charge_for(parser, name, xmlGetDocEntity(builder_of(parser)->parser->myDoc, name));
}

static xmlEntity *get_parameter_entity(void *parser, const xmlChar *name)
{
    return charge_for(parser, name, xmlSAX2GetParameterEntity(parser, name));
}

#if LIBXML_VERSION >= 21200
typedef const xmlError XmlFault;
#else
typedef xmlError XmlFault;
#endif

static void see_error(void *builder, XmlFault *fault)
{
    if (fault->level != XML_ERR_FATAL && fault->code != XML_NS_ERR_UNDEFINED_NAMESPACE)
        return;

    const char *said = fault->message != NULL ? fault->message : "not XML";
    g_autofree char *message = g_strndup(said, strcspn(said, "\n"));

    complain(builder, message);
#if LIBXML_VERSION < 21200
    /* It would read on, and might take for a tag what find_crowded_tag() took for a comment. Later
     * versions check attributes in linear time. xmlStopParser() would free what is in use. */
    if (fault->ctxt != NULL && fault->domain == XML_FROM_PARSER)
        ((xmlParserCtxt *)fault->ctxt)->instate = XML_PARSER_EOF;
#endif
}

/* Older versions of libxml2 send some faults only to the thread's handler, which is the host
 * program's: it is borrowed for the call. */
static bool parse_hearing_errors(xmlParserCtxt *parser, xmlStructuredErrorFunc func, void *data)
{
#if LIBXML_VERSION >= 21300
    xmlCtxtSetErrorHandler(parser, func, data);
    return xmlParseDocument(parser) == 0;
#else
    const xmlStructuredErrorFunc handler = xmlStructuredError;
    void *const handler_data = xmlStructuredErrorContext;

    xmlSetStructuredErrorFunc(data, func);

    const bool is_parsed = xmlParseDocument(parser) == 0;

    xmlSetStructuredErrorFunc(handler_data, handler);
    return is_parsed;
#endif
}

static xmlParserCtxt *parser_new(const char *text, size_t length)
{
    xmlParserCtxt *parser = xmlCreateMemoryParserCtxt(text, (int)length);

    if (parser == NULL)
        g_error("failed to allocate memory");

    /* Text that is UTF-8 by now may still declare the encoding that it had. HUGE lifts libxml2's
     * limits, which an embedded image exceeds, in favour of those here. */
    xmlCtxtUseOptions(parser,
                      XML_PARSE_NONET | XML_PARSE_NOENT | XML_PARSE_HUGE |
                          (g_utf8_validate_len(text, length, NULL) ? XML_PARSE_IGNORE_ENC : 0));
#if LIBXML_VERSION >= 21200
    /* It would refuse what entities make five times as long, whatever the limit here. The factor
     * leaves room for the bytes that it adds to each reference. */
    xmlCtxtSetMaxAmplification(parser, (unsigned)(2 * MAX_DOCUMENT_BYTES));
#endif
    return parser;
}

static void run_parser(TreeBuilder *builder, const char *text, size_t length)
{
    xmlParserCtxt *parser = builder->parser = parser_new(text, length);

    *parser->sax = (xmlSAXHandler){
        .initialized = XML_SAX2_MAGIC,
        .startDocument = xmlSAX2StartDocument,
        .internalSubset = xmlSAX2InternalSubset,
        .entityDecl = declare_entity,
        .getEntity = get_entity,
        .getParameterEntity = get_parameter_entity,
        .startElementNs = start_element,
        .endElementNs = end_element,
        .characters = see_text,
        .ignorableWhitespace = see_text,
        .cdataBlock = see_text,
        .processingInstruction = see_instruction,
    };
    parser->_private = builder;
    if (!parse_hearing_errors(parser, see_error, builder) || builder->tree->root == NULL)
        complain(builder, "not well-formed XML");
    xmlFreeDoc(parser->myDoc);
    xmlFreeParserCtxt(parser);
}

static void ignore_error(G_GNUC_UNUSED void *data, G_GNUC_UNUSED XmlFault *fault)
{
}

bool xml_expand_entities(GString *text)
{
    xmlParserCtxt *parser = parser_new(text->str, text->len);
    xmlChar *expanded = NULL;
    int length = 0;

    parser->sax->entityDecl = declare_entity;
    parser->sax->externalSubset = NULL;
    if (parse_hearing_errors(parser, ignore_error, NULL))
        xmlDocDumpMemoryEnc(parser->myDoc, &expanded, &length, "UTF-8");
    xmlFreeDoc(parser->myDoc);
    xmlFreeParserCtxt(parser);
    if (expanded == NULL)
        return false;
    g_string_assign(text, (const char *)expanded);
    xmlFree(expanded);
    return true;
}

static void free_node(gpointer data)
{
    Node *node = data;

    if (node->sheet != NULL)
        g_string_free(node->sheet, TRUE);
    g_free(node->settings);
    g_free(node->attributes);
    g_free(node);
}

Tree *tree_parse(const GString *text, Progress *progress, GError **error)
{
    const int crowded_line = find_crowded_tag(text->str);

    if (crowded_line > 0) {
        fail_as(error, CPML_ERROR_SYNTAX, "line %d: " TOO_MANY_ATTRIBUTES, crowded_line);
        return NULL;
    }

    Tree *tree = g_new0(Tree, 1);
    TreeBuilder builder = {
        .tree = tree, .n_expanded = text->len, .progress = progress, .length = text->len};
    size_t start = 0;

    tree->nodes = g_ptr_array_new_with_free_func(free_node);
    tree->by_id = g_hash_table_new(g_str_hash, g_str_equal);
    tree->strings = g_string_chunk_new(BUFSIZ);

    /* XML allows nothing before its declaration, but pasting leaves blank lines there. */
    for (; g_ascii_isspace(text->str[start]); start++)
        builder.n_lines_skipped += text->str[start] == '\n';
    run_parser(&builder, text->str + start, text->len - start);
    if (builder.error == NULL)
        return tree;
    g_propagate_error(error, builder.error);
    tree_free(tree);
    return NULL;
}

void tree_free(Tree *tree)
{
    g_ptr_array_unref(tree->nodes);
    g_hash_table_unref(tree->by_id);
    g_string_chunk_free(tree->strings);
    g_free(tree);
}

const Node *tree_find(const Tree *tree, const char *link)
{
    if (link == NULL || link[0] != '#')
        return NULL;

    g_autofree char *id = g_uri_unescape_string(link + 1, NULL);

    return g_hash_table_lookup(tree->by_id, id != NULL ? id : link + 1);
}

const Node *tree_find_target(const Tree *tree, const Node *use)
{
    return tree_find(tree, node_get(use, node_get(use, "href") != NULL ? "href" : "xlink:href"));
}

const char *node_get(const Node *node, const char *name)
{
    for (char **pair = node->attributes; *pair != NULL; pair += 2)
        if (strcmp(pair[0], name) == 0)
            return pair[1];
    return NULL;
}

bool node_is(const Node *node, const char *name)
{
    return node->is_svg && strcmp(node->name, name) == 0;
}

bool node_is_container(const Node *node)
{
    return node_is(node, "g") || node_is(node, "a") || node_is(node, "svg") ||
           node_is(node, "switch");
}

bool node_fail(const Node *node, const char *attribute, const char *expected, GError **error)
{
    return fail_as(error, CPML_ERROR_SYNTAX, "line %d: %s of <%s>: expected %s", node->line,
                   attribute, node->name, expected);
}
