#include "window/recovery-offer.h"

#include "widgets/messages.h"

#include <glib/gi18n.h>

static void on_answered(LgWindow *window, const char *answer, GObject *dialog)
{
    g_autoptr(LgOrphan) orphan = g_object_steal_data(dialog, "orphan");
    const char *path = lg_orphan_path(orphan);

    if (g_str_equal(answer, "recover")) {
        /* The work keeps its name even if its file can no longer be read. */
        g_autofree char *name = path ? g_filename_display_basename(path) : NULL;
        lg_storage_set_untitled_name(lg_window_get_storage(window), name);
        lg_orphan_restore(orphan, lg_window_get_recovery(window));
        lg_window_check_disk(window);
    } else if (g_str_equal(answer, "discard")) {
        lg_orphan_discard(orphan);
        lg_offer_recovery(window);
    }
}

/* Takes the orphan, which may be NULL. */
static void offer(LgWindow *window, LgOrphan *orphan)
{
    const LgChoice choices[] = {{"later", _("_Not Now")},
                                {"discard", _("_Discard"), ADW_RESPONSE_DESTRUCTIVE},
                                {"recover", _("_Recover"), ADW_RESPONSE_SUGGESTED},
                                {NULL}};
    const LgChoice if_damaged[] = {{"later", _("_Keep the Copy")},
                                   {"discard", _("_Discard"), ADW_RESPONSE_DESTRUCTIVE},
                                   {NULL}};
    if (!orphan)
        return;

    const char *path = lg_orphan_path(orphan);
    g_autofree char *name =
        path ? g_filename_display_basename(path) : g_strdup(_("Untitled Design"));
    g_autofree char *body =
        g_strdup_printf(_("The editor ended before the changes to “%s” were saved."), name);
    const char *damage = lg_orphan_damage(orphan);
    g_autofree char *whole_body = g_strjoin("\n\n", body, damage, NULL);
    GObject *dialog =
        G_OBJECT(lg_ask(GTK_WIDGET(window),
                        damage ? _("Unsaved Work Cannot Be Recovered") : _("Recover Unsaved Work?"),
                        whole_body, damage ? if_damaged : choices));
    g_object_set_data_full(dialog, "orphan", orphan, (GDestroyNotify)lg_orphan_free);
    g_signal_connect_swapped(dialog, "response", G_CALLBACK(on_answered), window);
}

void lg_offer_recovery(LgWindow *window)
{
    offer(window, lg_orphan_find(lg_session_get_path(lg_window_get_session(window))));
}

gboolean lg_offer_recovery_of(LgWindow *window, const char *path)
{
    g_autoptr(LgOrphan) orphan = lg_orphan_find(path);

    if (!orphan || g_strcmp0(lg_orphan_path(orphan), path) != 0)
        return FALSE;
    offer(window, g_steal_pointer(&orphan));
    return TRUE;
}
