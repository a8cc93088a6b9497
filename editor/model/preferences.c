#include "model/preferences.h"

#include "base/save.h"

#define GROUP "Editor"
enum { MAX_RECENT = 8 };

static char *preferences_path(void)
{
    return g_build_filename(g_get_user_config_dir(), "lcdgen", "editor.ini", NULL);
}

/* Afresh each time, since several editors may be running. */
static GKeyFile *load(void)
{
    g_autofree char *path = preferences_path();
    GKeyFile *file = g_key_file_new();

    g_key_file_load_from_file(file, path, G_KEY_FILE_KEEP_COMMENTS, NULL);
    return file;
}

char *lg_preference_get(const char *key, const char *fallback)
{
    g_autoptr(GKeyFile) file = load();
    char *value = g_key_file_get_string(file, GROUP, key, NULL);
    return value ? value : g_strdup(fallback);
}

void lg_preference_set(const char *key, const char *value)
{
    g_autoptr(GKeyFile) file = load();
    g_autofree char *path = preferences_path();
    g_autofree char *folder = g_path_get_dirname(path);
    g_autofree char *old = g_key_file_get_string(file, GROUP, key, NULL);
    g_autoptr(GError) error = NULL;

    if (g_strcmp0(old, value) == 0)
        return;
    g_key_file_set_string(file, GROUP, key, value);
    g_mkdir_with_parents(folder, 0700);
    g_autofree char *text = g_key_file_to_data(file, NULL, NULL);
    if (!lg_file_save(path, text, -1, &error))
        g_message("Cannot keep the editor's preferences: %s", error->message);
}

/* They are kept as URIs, which have no spaces in them. */
static GStrv recent_uris(void)
{
    g_autofree char *list = lg_preference_get("recent", "");
    return g_strsplit(list, " ", 0);
}

GStrv lg_recent_files(void)
{
    g_auto(GStrv) uris = recent_uris();
    g_autoptr(GStrvBuilder) paths = g_strv_builder_new();

    for (char **uri = uris; *uri; uri++) {
        g_autofree char *path = g_filename_from_uri(*uri, NULL, NULL);
        if (path && g_file_test(path, G_FILE_TEST_IS_REGULAR))
            g_strv_builder_add(paths, path);
    }
    return g_strv_builder_end(paths);
}

void lg_recent_add(const char *path)
{
    g_auto(GStrv) uris = recent_uris();
    g_autofree char *newest = g_filename_to_uri(path, NULL, NULL);
    g_autoptr(GString) list = g_string_new(newest);

    for (guint i = 0, count = 1; uris[i] && count < MAX_RECENT; i++) {
        if (g_strcmp0(uris[i], newest) != 0) {
            g_string_append_printf(list, " %s", uris[i]);
            count++;
        }
    }
    lg_preference_set("recent", list->str);
}
