/* Committed files that the code must reproduce. */
#pragma once

/* Fails the test with the difference. With LCDGEN_UPDATE_GOLDEN set, it first rewrites the file. */
void assert_golden(const char *path, const char *text);
