/* The JSON Schema of a design file, made from the descriptions of its keys. */
#pragma once

/* The text of data/lcdgen.schema.json. */
char *lg_schema_print(void);
