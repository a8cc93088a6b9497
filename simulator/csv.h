/* The tables that sigrok, PulseView and Saleae Logic export: a row for each sample or change. */
#pragma once

#include "simulator/recording.h"

#define LG_CSV_SEPARATORS ",;\t"

/* As lg_recording_open. */
LgRecording *lg_csv_open(LgVcdWords *input, double hertz);
