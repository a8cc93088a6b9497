/* Text that the program sets: what the parts of the type share. */
#pragma once

#include "cost/figures.h"
#include "fields/common.h"

enum {
    LG_TEXT_MOST_LENGTH = 250, /* with the gap, a byte still counts its steps */
    LG_TEXT_GAP = 3,           /* blanks before a moving string repeats */
    LG_TEXT_MOST_LOADED = 8,
    LG_TEXT_MOST_CELLS = LG_MAX_COLUMNS * LG_MAX_ROWS,
    /* A symbol below this is the end, LF, a loaded glyph or a slot. Then come the ROM's codes, */
    LG_TEXT_FIRST_ROM = 0x10,
    LG_TEXT_FIRST_LETTER = 0x100, /* and the letters that have yet to find a slot. */
};

typedef struct {
    LgField field;
    LgAlign align;
    guint height;
    guint length;  /* 0 if it does not move */
    char *letters; /* alphabets and characters, between spaces; NULL if it takes ROM codes */
    guint slots;   /* 0 for a share of those that are free */
} LgText;

#define LG_TEXT(field) ((const LgText *)(field))

extern const LgFieldType lg_type_text;

/* letters.c */

/* A character, and the symbols of its cells. */
typedef struct {
    gunichar character;
    guint16 symbols[5]; /* a 0 ends them */
} LgSpelling;

typedef struct {
    LgPattern pattern;
    gunichar character; /* the first that needs it */
    guint8 plain;       /* the ROM code that shows when no slot is left */
} LgSlotLetter;

/* The characters that a field with `letters` shows. */
typedef struct {
    GArray *listed;  /* LgSpelling, sorted: those that differ from what the ROM has */
    GArray *letters; /* LgSlotLetter, by symbol from LG_TEXT_FIRST_LETTER */
} LgRepertoire;

gboolean lg_text_read_letters(LgKeyReader *reader, const LgSetting *setting, gpointer value);
/* It is empty for a field without `letters`. */
LgRepertoire *lg_repertoire_new(const LgDesign *design, const LgText *text);
void lg_repertoire_free(LgRepertoire *repertoire);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LgRepertoire, lg_repertoire_free)
/* It has no symbols if the character is neither listed nor in the ROM. */
LgSpelling lg_repertoire_find(const LgRepertoire *repertoire, LgRom rom, gunichar character);
/* A sorted LgSpelling for each character of a ROM. */
GArray *lg_rom_spellings(LgRom rom);

/* text.c */

/* The LgFieldPlan.details. The plan's symbols are the loaded cells, and then the slots. */
typedef struct {
    const LgDesign *design;
    LgRepertoire *repertoire;
    guint loaded, slots;
} LgTextPlan;

#define LG_TEXT_PLAN(plan) ((const LgTextPlan *)(plan)->details)

/* layout.c */

/* A value as a field keeps and shows it. */
typedef struct {
    guint8 string[LG_TEXT_MOST_LENGTH + 1]; /* with `length`: its symbols, and then zeros */
    guint slot_letters[LG_MAX_SLOTS], slots_used;
    guint steps; /* until it repeats, or 0 if it stands still */
    guint8 cells[LG_TEXT_MOST_CELLS];
} LgTextLayout;

LgTextLayout lg_text_lay_out(const LgFieldPlan *plan, const LgValue *value);
/* The constant of the loaded cell with this index, which is also its symbol. */
guint8 lg_text_glyph_constant(const LgField *field, guint index);
/* The index in the plan's symbols of a loaded glyph's or a slot's symbol, or else -1. */
int lg_text_symbol_index(const LgFieldPlan *plan, guint8 symbol);
extern const LgFieldDrawing lg_text_drawing;

/* code.c */
extern const LgFieldCode lg_text_code;
extern const LgFigure lg_text_figures[];

/* tables.c: describes the characters and the font of all the fields. */
typedef struct LgTextTables LgTextTables;

LgTextTables *lg_text_tables_new(const GPtrArray *fields);
void lg_text_tables_free(LgTextTables *tables);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LgTextTables, lg_text_tables_free)
void lg_text_tables_describe(const LgTextTables *tables, LgTemplate *scope);
/* The name of the first field that lists the same characters, whose table this one uses. */
const char *lg_text_tables_owner(const LgTextTables *tables, const LgFieldPlan *plan);
/* Where in the font one of a field's letters is. */
guint lg_text_tables_letter(const LgTextTables *tables, const LgFieldPlan *plan, guint letter);
/* The flash of a field's table. The first field also answers for the tables that all share. */
guint lg_text_tables_bytes(const LgTextTables *tables, const LgFieldPlan *plan);
/* The bytes in which a slot notes its letter: 1 or 2. */
guint lg_text_tables_letter_bytes(const LgTextTables *tables);
