/* What is wrong with the design, in the command line's words. Hidden while nothing is. */
#pragma once

#include "model/session.h"

#include <adwaita.h>

#define LG_TYPE_PROBLEM_LIST (lg_problem_list_get_type())
G_DECLARE_FINAL_TYPE(LgProblemList, lg_problem_list, LG, PROBLEM_LIST, AdwBin)

GtkWidget *lg_problem_list_new(LgSession *session);
