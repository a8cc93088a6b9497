/* Turns the evidence of a whole recording into messages, each with its remedy. */
#pragma once

#include "simulator/player.h"
#include "simulator/survey.h"

void lg_findings_report(const LgPlayer *player, const LgSurvey *survey, LgProblems *problems);
