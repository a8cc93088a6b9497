#include "emit/template-parse.h"

/* What follows a directive such as "@if " on the line, or NULL. */
static const char *after(const char *line, const char *directive)
{
    return g_str_has_prefix(line, directive) ? line + strlen(directive) : NULL;
}

static LgNode *node_new(LgNodeKind kind, const char *text, gsize length)
{
    LgNode *node = g_new0(LgNode, 1);

    node->kind = kind;
    node->text = g_strndup(text, length);
    return node;
}

void lg_node_free(LgNode *node)
{
    while (node) {
        LgNode *next = node->next;
        lg_node_free(node->body);
        lg_node_free(node->otherwise);
        g_free(node->text);
        g_free(node);
        node = next;
    }
}

static LgNode *parse_block(char ***line);

/* Each of these starts on its block's first line, and leaves `line` on the one that ends it. */
static LgNode *parse_to_end(char ***line)
{
    LgNode *body = parse_block(line);

    if (!g_str_equal(**line, "@end"))
        g_error("a template has \"%s\" where @end belongs", **line);
    return body;
}

static LgNode *parse_if(const char *condition, char ***line)
{
    LgNode *node = node_new(LG_NODE_IF, condition, strlen(condition));

    node->body = parse_block(line);
    if (after(**line, "@elif "))
        node->otherwise = parse_if(after(**line, "@elif "), line);
    else if (g_str_equal(**line, "@else"))
        node->otherwise = parse_to_end(line);
    return node;
}

static LgNode *parse_block(char ***line)
{
    LgNode *first = NULL;

    for (LgNode **node = &first;; node = &(*node)->next) {
        const char *text = *++*line, *rest;
        if (!text || after(text, "@piece ") || after(text, "@replace ") || after(text, "@word "))
            g_error("a template lacks an @end");
        if (g_str_equal(text, "@end") || g_str_equal(text, "@else") || after(text, "@elif "))
            return first;
        if ((rest = after(text, "@if "))) {
            *node = parse_if(rest, line);
        } else if ((rest = after(text, "@each "))) {
            *node = node_new(LG_NODE_EACH, rest, strlen(rest));
            (*node)->body = parse_to_end(line);
        } else {
            *node = node_new(LG_NODE_LINE, text, strlen(text));
        }
    }
}

static LgNode *parse_piece(LgNodeKind kind, const char *name, char ***line)
{
    const char *colon = strchr(name, ':');
    LgNode *piece = node_new(kind, name, strcspn(name, ":"));

    if (!colon)
        piece->body = parse_to_end(line);
    else if (colon[1])
        piece->body = node_new(LG_NODE_LINE, colon + 2, strlen(colon + 2));
    return piece;
}

LgNode *lg_template_parse(const char *text)
{
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
    LgNode *first = NULL, **piece = &first;

    for (char **line = lines; *line; line++) {
        const char *name;
        if ((name = after(*line, "@piece ")))
            *piece = parse_piece(LG_NODE_PIECE, name, &line);
        else if ((name = after(*line, "@replace ")))
            *piece = parse_piece(LG_NODE_REPLACE, name, &line);
        else if ((name = after(*line, "@word ")))
            *piece = parse_piece(LG_NODE_WORD, name, &line);
        else if (**line == '@')
            g_error("a template has \"%s\" outside any piece", *line);
        if (*piece)
            piece = &(*piece)->next;
    }
    return first;
}
