#include "model/edits/animation-edits.h"

#include "design/field.h"
#include "design/tree.h"
#include "import/names.h"
#include "model/names.h"

void lg_edit_add_animation(LgSession *session, const char *wanted, const GPtrArray *frames)
{
    LgDocument *document = lg_session_begin(session);
    /* A glyph may be named by any one character, but a field may not. */
    g_autofree char *name =
        lg_unused_piece_name(document, lg_name_check(wanted, FALSE, NULL) ? wanted : "animation");
    cJSON *field = cJSON_CreateObject();

    cJSON_AddStringToObject(field, "type", lg_animation_type->name);
    cJSON *names = cJSON_AddArrayToObject(field, "frames");
    for (guint i = 0; i < frames->len; i++) {
        g_autofree char *numbered = lg_glyph_name_numbered(name, i);
        g_autofree char *glyph = lg_unused_piece_name(document, numbered);
        lg_document_set_glyph(document, glyph, frames->pdata[i]);
        cJSON_AddItemToArray(names, cJSON_CreateString(glyph));
    }
    lg_tree_set(lg_document_section(document, "fields"), name, field);
    lg_session_select_piece(session, name);
    lg_session_commit(session, NULL);
}
