/* The forms follow the tables of keys, whatever those hold. */
#include "../model/fixture.h"
#include "code/target-form.h"
#include "fields/field-pane.h"
#include "model/edits/field-edits.h"
#include "screens/display-form.h"
#include "screens/screen-form.h"

#include <adwaita.h>

#define HELLO "'screens': {'s': ['Hello']}"

static gboolean has_row(GtkWidget *widget, const char *title)
{
    if (ADW_IS_PREFERENCES_ROW(widget) &&
        g_strcmp0(adw_preferences_row_get_title(ADW_PREFERENCES_ROW(widget)), title) == 0)
        return TRUE;
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child))
        if (has_row(child, title))
            return TRUE;
    return FALSE;
}

static void assert_keys_have_rows(GtkWidget *form, const LgKey *keys, const char *owner)
{
    for (const LgKey *key = keys; key->name; key++) {
        if (key->label && !has_row(form, key->label))
            g_test_fail_printf("the key \"%s\" of %s has no row", key->name, owner);
        if (key->keys)
            assert_keys_have_rows(form, key->keys, owner);
    }
}

static void test_every_labelled_key_has_a_row(void)
{
    g_autoptr(LgSession) session = fixture_design(HELLO);
    g_autoptr(GtkWidget) display = g_object_ref_sink(lg_display_form_new(session));
    g_autoptr(GtkWidget) screen = g_object_ref_sink(lg_screen_form_new(session));
    g_autoptr(GtkWidget) field = g_object_ref_sink(lg_field_pane_new(session));
    g_autoptr(LgTargetForm) form = g_object_ref_sink(lg_target_form_new(session));

    assert_keys_have_rows(display, lg_display_keys, "the display");
    assert_keys_have_rows(screen, lg_screen_keys, "a screen");
    for (const LgTarget *const *target = lg_targets; *target; target++) {
        lg_target_form_show(form, *target);
        assert_keys_have_rows(GTK_WIDGET(form), lg_target_keys(*target), (*target)->name);
    }
    for (const LgFieldType *const *type = lg_field_types; *type; type++) {
        lg_add_field(session, *type);
        assert_keys_have_rows(field, (*type)->keys, (*type)->name);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    adw_init();
    g_test_add_func("/forms/every-labelled-key-has-a-row", test_every_labelled_key_has_a_row);
    return g_test_run();
}
