#include "window/toasts.h"

#include <glib/gi18n.h>

static void forget(GObject *session, AdwToast *toast)
{
    if (g_object_get_data(session, "toast") == toast)
        g_object_set_data(session, "toast", NULL);
}

static void drop(AdwToast *toast, GObject *session)
{
    if (g_object_get_data(session, "toast") == toast)
        adw_toast_dismiss(toast);
}

static void drop_if_stale(AdwToast *toast, LgSession *session)
{
    if (GPOINTER_TO_UINT(g_object_get_data(G_OBJECT(toast), "step")) !=
        lg_session_get_step(session))
        drop(toast, G_OBJECT(session));
}

void lg_toasts_show(AdwToastOverlay *overlay, LgSession *session, const char *text,
                    gboolean offer_undo)
{
    AdwToast *last = g_object_get_data(G_OBJECT(session), "toast");
    /* A toast's own title would cut a long message short. */
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "label", text, "wrap", TRUE, "wrap-mode",
                                    PANGO_WRAP_WORD_CHAR, NULL);
    AdwToast *toast = g_object_new(ADW_TYPE_TOAST, "custom-title", label, NULL);

    if (offer_undo) {
        adw_toast_set_button_label(toast, _("_Undo"));
        adw_toast_set_action_name(toast, "win.undo");
        adw_toast_set_timeout(toast, 0);
        g_signal_connect_object(session, "selection-changed", G_CALLBACK(drop), toast,
                                G_CONNECT_SWAPPED);
        g_object_set_data(G_OBJECT(toast), "step", GUINT_TO_POINTER(lg_session_get_step(session)));
        g_signal_connect_object(session, "changed", G_CALLBACK(drop_if_stale), toast,
                                G_CONNECT_SWAPPED);
    }
    /* The last would otherwise hold this one back for seconds. */
    if (last)
        adw_toast_dismiss(last);
    g_object_set_data(G_OBJECT(session), "toast", toast);
    g_signal_connect_object(toast, "dismissed", G_CALLBACK(forget), session, G_CONNECT_SWAPPED);
    adw_toast_overlay_add_toast(overlay, toast);
}
