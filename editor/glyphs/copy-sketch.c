#include "glyphs/copy-sketch.h"

#include "import/sketch.h"
#include "widgets/forms.h"

#include <glib/gi18n.h>

void lg_copy_sketch(GtkWidget *widget, LgSession *session, const char *kind)
{
    const LgGlyph *glyph = lg_session_get_glyph(session);
    if (!glyph)
        return;

    gboolean is_arduino = g_str_equal(kind, lg_sketch_name(LG_SKETCH_ARDUINO));
    g_autoptr(GPtrArray) pictures = g_ptr_array_new();
    g_autoptr(GError) error = NULL;
    g_ptr_array_add(pictures, &(LgNamedPicture){glyph->name, glyph->picture});
    g_autofree char *text =
        lg_sketch(pictures, is_arduino ? LG_SKETCH_ARDUINO : LG_SKETCH_MICROPYTHON,
                  lg_session_get_design(session)->display.rom, &error);

    if (!text) {
        lg_show_error(widget, _("No Display Can Show This Picture"), error->message);
        return;
    }
    gdk_clipboard_set_text(gtk_widget_get_clipboard(widget), text);
    lg_toast_printf(widget, _("Copied a program that shows “%s”"), glyph->name);
}
