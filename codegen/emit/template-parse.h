/* The syntax of a template, which template.h describes. Private to the engine. */
#pragma once

#include <glib.h>

typedef enum {
    LG_NODE_LINE,
    LG_NODE_IF,
    LG_NODE_EACH,
    LG_NODE_PIECE,
    LG_NODE_REPLACE,
    LG_NODE_WORD,
} LgNodeKind;

typedef struct LgNode {
    LgNodeKind kind;
    char *text; /* the line, the condition or the name */
    struct LgNode *body, *otherwise, *next;
} LgNode;

/* The first of the template's pieces. A fault of syntax stops the program. */
LgNode *lg_template_parse(const char *text);
/* With those that follow it. */
void lg_node_free(LgNode *node);
