/*
 * A design file as written: the JSON tree, with nothing interpreted and so nothing lost. Edits
 * change the document; lg_design_read() then says what it means.
 */
#pragma once

#include "design/key.h"
#include "picture/picture.h"

#define LG_DESIGN_VERSION 1

/* In the order of a tidy file. */
extern const LgKey lg_document_keys[];

typedef struct {
    cJSON *root;           /* always an object, with no repeated key */
    char *folder;          /* where PNG paths start */
    gboolean had_comments; /* the file had comments in its syntax, which saving drops */
} LgDocument;

/* These return NULL after reporting why the text is not a design file of a version we know. */
LgDocument *lg_document_load(const char *path, LgProblems *problems);
LgDocument *lg_document_parse(const void *bytes, gsize length, const char *folder,
                              LgProblems *problems);
LgDocument *lg_document_copy(const LgDocument *document);
void lg_document_free(LgDocument *document);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LgDocument, lg_document_free)

/* Tidy JSON, with one line for each row of art and each row of a screen. */
char *lg_document_print(const LgDocument *document);
/* Any value, on one line. */
char *lg_json_print_line(const cJSON *value);
/*
 * As lg_file_save(). In another folder than the document's, the file's PNG paths are
 * written so that they lead to the same images.
 */
gboolean lg_document_save(const LgDocument *document, const char *path, GError **error);
/* Whether `path` may be written: it fails if that is an image which one of the glyphs reads. */
gboolean lg_document_can_spare(const LgDocument *document, const char *path, GError **error);
/* Makes `folder` the document's own, and rewrites its PNG paths to start there. */
void lg_document_move(LgDocument *document, const char *folder);

/* The top-level object `name`, such as "glyphs", which is added in its usual place if missing. */
cJSON *lg_document_section(LgDocument *document, const char *name);
/* The glyph's entry, whether its name is written composed or decomposed, or NULL. */
cJSON *lg_document_glyph(const LgDocument *document, const char *name);
/* Adds the glyph as art, or replaces the one of that name where it stands. */
void lg_document_set_glyph(LgDocument *document, const char *name, const LgPicture *picture);
