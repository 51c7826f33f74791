/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A number as a file spells it: digits alone, C's 0x1f, or Verilog's -17'sd5. */

#ifndef VECTORS_LITERAL_H
#define VECTORS_LITERAL_H

#include "scanner.h"

/* Verilog's unknown and floating, and VHDL's uninitialized. */
#define UNKNOWN_DIGITS "xXzZU"

typedef enum LiteralKind {
    LITERAL_BITS,     /* does not say whether it is signed */
    LITERAL_SIGNED,   /* two's complement, at its size */
    LITERAL_NEGATIVE, /* the value is what follows the minus sign */
    LITERAL_UNKNOWN,  /* has one of those digits */
    LITERAL_HUGE,     /* needs more than 64 bits */
} LiteralKind;

typedef struct Literal {
    uint64_t value;
    LiteralKind kind;
    uint16_t size; /* in bits, or 0 if it is not stated */
    bool padded;   /* is written with zeros above its highest one */
} Literal;

/* Drops the field's underscores. `base` is for digits that have no prefix. */
bool parse_literal(Field *field, unsigned base, Literal *literal, Refusal *refusal);

/* The same for the hex digits of an address, which follow an @. */
bool parse_address(Field *field, Literal *literal, Refusal *refusal);

bool has_c_prefix(const char *text);

static inline bool literals_equal(const Literal *a, const Literal *b)
{
    return a->value == b->value && a->kind == b->kind && a->size == b->size &&
           a->padded == b->padded;
}

static inline int bit_length(uint64_t value)
{
    return value ? 64 - __builtin_clzll(value) : 0;
}

#endif
