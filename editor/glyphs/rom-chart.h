/*
 * A chart of the design's ROM, to pick a character from with the pointer or the keyboard.
 *
 * "picked" (guint code)
 */
#pragma once

#include "model/session.h"

#include <gtk/gtk.h>

#define LG_TYPE_ROM_CHART (lg_rom_chart_get_type())
G_DECLARE_FINAL_TYPE(LgRomChart, lg_rom_chart, LG, ROM_CHART, GtkWidget)

GtkWidget *lg_rom_chart_new(LgSession *session);
