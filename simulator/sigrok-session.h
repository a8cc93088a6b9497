/* sigrok's .sr: a zip archive of "version", "metadata" and numbered chunks of raw samples. */
#pragma once

#include "simulator/recording.h"

/* As lg_recording_open. */
LgRecording *lg_sigrok_session_open(LgVcdWords *input, double hertz);
