#include "emit/template.h"

#include "base/resource.h"
#include "emit/template-parse.h"

typedef enum { NAME_VARIABLE, NAME_FLAG, NAME_LIST, NAME_FUNCTION, NAME_PIECE } NameKind;

typedef struct {
    NameKind kind;
    char *value;
    gboolean holds;
    GPtrArray *items;
    LgTemplateFunction function;
    gconstpointer data;
    const LgNode *piece;
} Name;

struct LgTemplate {
    LgTemplate *outer;
    GHashTable *names;         /* Name */
    GHashTable *replacements;  /* LgNode; NULL until there is one */
    GPtrArray *parsed, *inner; /* what the outermost scope frees */
};

typedef struct {
    const LgTemplate *scope;
    gboolean first, last;
    const char *const *arguments;
    const LgNode *word; /* that is being spelt, and so stands for itself */
} Context;

static void expand_nodes(const Context *context, const LgNode *node, GString *out);
static void expand_text(const Context *context, const char *text, guint indent, GString *out);

static void name_free(gpointer data)
{
    Name *name = data;
    g_free(name->value);
    g_clear_pointer(&name->items, g_ptr_array_unref);
    g_free(name);
}

static LgTemplate *scope_new(LgTemplate *outer)
{
    LgTemplate *self = g_new0(LgTemplate, 1);
    self->outer = outer;
    self->names = g_hash_table_new_full(g_str_hash, g_str_equal, NULL, name_free);
    return self;
}

LgTemplate *lg_template_new(const char *prefix)
{
    LgTemplate *self = scope_new(NULL);
    self->parsed = g_ptr_array_new_with_free_func((GDestroyNotify)lg_node_free);
    self->inner = g_ptr_array_new_with_free_func((GDestroyNotify)lg_template_free);

    g_autofree char *upper = g_ascii_strup(prefix, -1);
    lg_template_set(self, "prefix", "%s", prefix);
    lg_template_set(self, "PREFIX", "%s", upper);
    return self;
}

void lg_template_free(LgTemplate *self)
{
    g_hash_table_unref(self->names);
    g_clear_pointer(&self->replacements, g_hash_table_unref);
    g_clear_pointer(&self->inner, g_ptr_array_unref);
    g_clear_pointer(&self->parsed, g_ptr_array_unref);
    g_free(self);
}

static LgTemplate *outermost(LgTemplate *self)
{
    return self->outer ? outermost(self->outer) : self;
}

LgTemplate *lg_template_new_scope(LgTemplate *self)
{
    LgTemplate *scope = scope_new(self);
    g_ptr_array_add(outermost(self)->inner, scope);
    return scope;
}

static void declare(LgTemplate *self, const char *name, Name meaning)
{
    if (!g_hash_table_insert(self->names, (gpointer)name, g_memdup2(&meaning, sizeof meaning)))
        g_error("the templates' name \"%s\" is declared twice", name);
}

void lg_template_use_text(LgTemplate *self, const char *text)
{
    LgNode *first = lg_template_parse(text);

    g_ptr_array_add(outermost(self)->parsed, first);
    for (LgNode *piece = first; piece; piece = piece->next) {
        if (piece->kind != LG_NODE_REPLACE) {
            declare(self, piece->text, (Name){NAME_PIECE, .piece = piece});
            continue;
        }
        if (!self->replacements)
            self->replacements = g_hash_table_new(g_str_hash, g_str_equal);
        if (!g_hash_table_insert(self->replacements, piece->text, piece))
            g_error("the piece \"%s\" is replaced twice", piece->text);
    }
}

void lg_template_use(LgTemplate *self, const char *file)
{
    g_autofree char *name = g_strconcat(file, ".in", NULL);
    const char *text = lg_resource_text("templates", name);

    if (!text)
        g_error("there is no template \"%s\"", name);
    lg_template_use_text(self, text);
}

void lg_template_set(LgTemplate *self, const char *name, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    declare(self, name, (Name){NAME_VARIABLE, .value = g_strdup_vprintf(format, arguments)});
    va_end(arguments);
}

void lg_template_flag(LgTemplate *self, const char *name, gboolean holds)
{
    declare(self, name, (Name){NAME_FLAG, .holds = holds != FALSE});
}

GPtrArray *lg_template_list(LgTemplate *self, const char *name)
{
    GPtrArray *items = g_ptr_array_new();
    declare(self, name, (Name){NAME_LIST, .items = items});
    return items;
}

LgTemplate *lg_template_add(LgTemplate *self, GPtrArray *list)
{
    LgTemplate *item = lg_template_new_scope(self);
    g_ptr_array_add(list, item);
    return item;
}

void lg_template_define(LgTemplate *self, const char *name, LgTemplateFunction function,
                        gconstpointer data)
{
    declare(self, name, (Name){NAME_FUNCTION, .function = function, .data = data});
}

static const Name *look_up(const LgTemplate *scope, const char *name)
{
    const Name *found = NULL;
    for (; scope && !found; scope = scope->outer)
        found = g_hash_table_lookup(scope->names, name);
    return found;
}

static const Name *require(const LgTemplate *scope, const char *name)
{
    const Name *found = look_up(scope, name);
    if (!found)
        g_error("a template uses \"%s\", which nothing declares", name);
    return found;
}

static char *expand_piece(const Context *context, const LgNode *piece)
{
    const LgNode *replacement = NULL;
    GString *text = g_string_new(NULL);

    for (const LgTemplate *scope = context->scope; scope && !replacement; scope = scope->outer)
        if (scope->replacements)
            replacement = g_hash_table_lookup(scope->replacements, piece->text);
    expand_nodes(context, (replacement ? replacement : piece)->body, text);
    return g_string_free(text, FALSE);
}

static gsize word_length(const char *text)
{
    gsize length = 0;
    while (g_ascii_isalnum(text[length]) || text[length] == '_')
        length++;
    return length;
}

static void put_indented(const char *value, guint indent, GString *out)
{
    for (; *value; value++) {
        if (*value == '\n' && !value[1])
            break;
        g_string_append_c(out, *value);
        for (guint i = 0; *value == '\n' && value[1] != '\n' && i < indent; i++)
            g_string_append_c(out, ' ');
    }
}

static const char *put_word(const Context *context, const char *text, GString *out)
{
    gsize length = word_length(text);
    g_autofree char *word = g_strndup(text, length);
    const Name *name = look_up(context->scope, word);

    if (name && name->piece && name->piece->kind == LG_NODE_WORD && name->piece != context->word) {
        Context spelling = *context;
        spelling.word = name->piece;
        g_autofree char *spelt = expand_piece(&spelling, name->piece);
        put_indented(spelt, 0, out);
        return text + length + (!*spelt && text[length] == ' ');
    }
    if (g_str_has_prefix(word, "lcd_") || g_str_has_prefix(word, "LCD_")) {
        g_string_append(out, require(context->scope, *word == 'l' ? "prefix" : "PREFIX")->value);
        g_string_append(out, word + strlen("lcd"));
    } else {
        g_string_append(out, word);
    }
    return text + length;
}

static char *value_of(const Context *context, const char *written, const char *const *arguments)
{
    const Name *name = require(context->scope, written);

    if (name->kind == NAME_VARIABLE)
        return g_strdup(name->value);
    if (name->kind == NAME_FUNCTION)
        return name->function(arguments, name->data);
    if (name->kind != NAME_PIECE)
        g_error("a template writes \"%s\", which is not text", written);

    Context inner = *context;
    inner.arguments = arguments;
    return expand_piece(&inner, name->piece);
}

/* `text` follows a '('. Returns where the matching ')' ends. */
static const char *read_arguments(const Context *context, const char *text, GStrvBuilder *arguments)
{
    const char *start = text;

    for (guint depth = 1; depth > 0; text++) {
        if (!*text)
            g_error("a template does not close the arguments \"%s\"", start);
        depth += (*text == '(') - (*text == ')');
        if (depth > 1 || (depth == 1 && *text != ','))
            continue;
        g_autofree char *written = g_strchug(g_strndup(start, text - start));
        g_autoptr(GString) argument = g_string_new(NULL);
        expand_text(context, written, 0, argument);
        g_strv_builder_add(arguments, argument->str);
        start = text + 1;
    }
    return text;
}

/* `text` follows an '@'. Returns where the reference ends. */
static const char *put_reference(const Context *context, const char *text, guint indent,
                                 GString *out)
{
    g_autofree char *name = g_strndup(text, word_length(text));
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    const char *open = text + strlen(name), *end = open + 1;

    if (!*name && *open == '@') {
        g_string_append_c(out, '@');
        return end;
    }
    if (*open == '(')
        end = read_arguments(context, end, builder);
    else if (*open != '@')
        g_error("a template has a stray @ before \"%s\"", text);
    g_auto(GStrv) arguments = g_strv_builder_end(builder);
    g_autofree char *value = value_of(context, name, (const char *const *)arguments);
    put_indented(value, indent, out);
    return end;
}

static const char *put_argument(const Context *context, const char *text, GString *out)
{
    const char *argument = context->arguments[text[1] - '1'];

    /* The address of what a pointer points at is that pointer. */
    if (*argument == '*' && out->len && out->str[out->len - 1] == '&') {
        g_string_truncate(out, out->len - 1);
        argument++;
    }
    g_string_append(out, argument);
    return text + strlen("$1");
}

static void expand_text(const Context *context, const char *text, guint indent, GString *out)
{
    while (*text) {
        if (*text == '@')
            text = put_reference(context, text + 1, indent, out);
        else if (*text == '$' && (guint)text[1] - '1' < g_strv_length((char **)context->arguments))
            text = put_argument(context, text, out);
        else if (word_length(text) > 0)
            text = put_word(context, text, out);
        else
            g_string_append_c(out, *text++);
    }
}

static void expand_line(const Context *context, const char *line, GString *out)
{
    guint indent = strspn(line, " ");
    gsize start = out->len;

    g_string_append_len(out, line, indent);
    line += indent;
    if (*line == '@') {
        line = put_reference(context, line + 1, indent, out);
        if (out->len == start + indent) {
            g_string_truncate(out, start);
            return;
        }
    }
    expand_text(context, line, indent, out);
    g_string_append_c(out, '\n');
}

gboolean lg_template_holds(const LgTemplate *self, const char *flag)
{
    const Name *name = require(self, flag);

    if (name->kind != NAME_FLAG && name->kind != NAME_LIST)
        g_error("a template tests \"%s\", which is not a flag", flag);
    return name->items ? name->items->len > 0 : name->holds;
}

static gboolean is_met(const Context *context, const char *condition)
{
    gboolean all = TRUE, any = FALSE;

    for (const char *at = condition; *at; at += *at != '\0') {
        gboolean negated = *at == '!';
        g_autofree char *flag = g_strndup(at + negated, word_length(at + negated));
        gboolean holds = g_str_equal(flag, "first")  ? context->first
                         : g_str_equal(flag, "last") ? context->last
                                                     : lg_template_holds(context->scope, flag);
        any |= holds != negated;
        at += negated + strlen(flag);
        if (*at != '|') {
            all &= any;
            any = FALSE;
        }
    }
    return all;
}

static void expand_each(const Context *context, const LgNode *node, GString *out)
{
    const GPtrArray *items = require(context->scope, node->text)->items;

    if (!items)
        g_error("a template goes through \"%s\", which is not a list", node->text);
    for (guint i = 0; out && i < items->len; i++)
        expand_nodes(&(Context){items->pdata[i], i == 0, i + 1 == items->len, context->arguments},
                     node->body, out);
}

/* With no `out`, it only looks at the flags. */
static void expand_nodes(const Context *context, const LgNode *node, GString *out)
{
    for (; node; node = node->next) {
        if (node->kind == LG_NODE_IF) {
            gboolean met = is_met(context, node->text);
            expand_nodes(context, node->body, met ? out : NULL);
            expand_nodes(context, node->otherwise, met ? NULL : out);
        } else if (node->kind == LG_NODE_EACH) {
            expand_each(context, node, out);
        } else if (out) {
            expand_line(context, node->text, out);
        }
    }
}

static void check_replacements(const LgTemplate *scope)
{
    GHashTableIter replacements;
    gpointer name;

    if (!scope->replacements)
        return;
    g_hash_table_iter_init(&replacements, scope->replacements);
    while (g_hash_table_iter_next(&replacements, &name, NULL))
        if (require(scope, name)->kind != NAME_PIECE)
            g_error("a template replaces \"%s\", which is not a piece", (const char *)name);
}

char *lg_template_expand(const LgTemplate *self, const char *piece)
{
    check_replacements(self);
    for (guint i = 0; self->inner && i < self->inner->len; i++)
        check_replacements(self->inner->pdata[i]);

    char *text = value_of(&(Context){self}, piece, (const char *const[]){NULL});
    gsize kept = 0;
    guint newlines = 0;
    for (const char *at = text; *at; at++) {
        newlines = *at == '\n' ? newlines + 1 : 0;
        if (newlines <= 2)
            text[kept++] = *at;
    }
    text[newlines >= 2 ? kept - 1 : kept] = '\0';
    return text;
}
