#include "fields/input.h"

const LgInputType lg_inputs[] = {
    [LG_INPUT_INT8] = {"int8", "int8_t", G_MININT8, G_MAXINT8},
    [LG_INPUT_UINT8] = {"uint8", "uint8_t", 0, G_MAXUINT8},
    [LG_INPUT_INT16] = {"int16", "int16_t", G_MININT16, G_MAXINT16},
    [LG_INPUT_UINT16] = {"uint16", "uint16_t", 0, G_MAXUINT16},
    [LG_INPUT_INT32] = {"int32", "int32_t", G_MININT32, G_MAXINT32},
    [LG_INPUT_UINT32] = {"uint32", "uint32_t", 0, G_MAXUINT32},
    [LG_INPUT_FLOAT] = {"float", "float", -G_MAXINT32, G_MAXINT32},
    {NULL},
};
