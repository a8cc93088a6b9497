/* Offering the work that a crash left behind. */
#include "window/window-private.h"

#include "widgets/messages.h"
#include "window/disk-bar.h"

#include <glib/gi18n.h>

static void offer_any(LgWindow *self);

static void on_answered(LgWindow *self, const char *answer, GObject *dialog)
{
    g_autoptr(LgOrphan) orphan = g_object_steal_data(dialog, "orphan");
    const char *path = lg_orphan_path(orphan);

    if (g_str_equal(answer, "recover")) {
        /* The work keeps its name even if its file can no longer be read. */
        g_free(self->untitled_name);
        self->untitled_name = path ? g_filename_display_basename(path) : NULL;
        lg_orphan_restore(orphan, self->recovery);
        lg_disk_bar_check(LG_DISK_BAR(self->disk_bar));
    } else if (g_str_equal(answer, "discard")) {
        lg_orphan_discard(orphan);
        offer_any(self);
    }
}

/* Takes the orphan, which may be NULL. */
static void offer(LgWindow *self, LgOrphan *orphan)
{
    const LgChoice choices[] = {{"later", _("_Not Now")},
                                {"discard", _("_Discard"), ADW_RESPONSE_DESTRUCTIVE},
                                {"recover", _("_Recover"), ADW_RESPONSE_SUGGESTED},
                                {NULL}};
    if (!orphan)
        return;

    const char *path = lg_orphan_path(orphan);
    g_autofree char *name =
        path ? g_filename_display_basename(path) : g_strdup(_("Untitled Design"));
    g_autofree char *body =
        g_strdup_printf(_("The editor ended before the changes to “%s” were saved."), name);
    GObject *dialog = G_OBJECT(lg_ask(GTK_WIDGET(self), _("Recover Unsaved Work?"), body, choices));
    g_object_set_data_full(dialog, "orphan", orphan, (GDestroyNotify)lg_orphan_free);
    g_signal_connect_swapped(dialog, "response", G_CALLBACK(on_answered), self);
}

static void offer_any(LgWindow *self)
{
    offer(self, lg_orphan_find(lg_session_get_path(self->session)));
}

static LgOrphan *orphan_of(const char *path)
{
    g_autoptr(LgOrphan) orphan = lg_orphan_find(path);

    return orphan && g_strcmp0(lg_orphan_path(orphan), path) == 0 ? g_steal_pointer(&orphan) : NULL;
}

void lg_window_offer_recovery_of(LgWindow *self, const char *path)
{
    offer(self, orphan_of(path));
}

void lg_window_greet(LgWindow *self, const char *path)
{
    LgOrphan *orphan = path ? orphan_of(path) : lg_orphan_find(lg_session_get_path(self->session));

    /* With its file gone or broken, the copy may be all that is left of the design. */
    if (path && !orphan)
        lg_window_open_path(self, path);
    else
        offer(self, orphan);
}
