/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "mistakes.h"

#include <inttypes.h>
#include <stdarg.h>
#include <string.h>

#include "attributes.h"

enum {
    FIRST_ROTATION = 4 /* in port_orders */
};

const uint8_t port_orders[ORDERS][PORTS] = {
    { 0, 1, 2 }, { 0, 2, 1 }, { 2, 1, 0 }, { 1, 0, 2 }, { 1, 2, 0 }, { 2, 0, 1 },
};

typedef struct Sentence {
    char *text;
    size_t size;
} Sentence;

Setup declared_setup(const Core *core, uint64_t latency)
{
    return (Setup){
        .latency = latency,
        .rounding = core->round ? ROUND_TIES_UP : ROUND_NONE,
        .saturation = core->saturate ? SATURATE_AT_255 : SATURATE_NONE,
    };
}

uint32_t apply_stages(const CscPort *port, uint32_t bits, Rounding rounding, Saturation saturation)
{
    const uint32_t one = UINT32_C(1) << port->fraction_bits;
    const uint32_t mask = saturation == SATURATE_NONE ? port_mask(port) : 256 * one - 1;
    if (saturation == SATURATE_AT_255 || saturation == SATURATE_AT_ALL_ONES) {
        const uint32_t limit = saturation == SATURATE_AT_255 ? 255 * one : mask;
        const bool negative = bits > (uint32_t)port_max(port);
        bits = negative ? 0 : bits < limit ? bits : limit;
    }
    if (rounding == ROUND_TIES_UP)
        bits += one / 2;
    else if (rounding == ROUND_TIES_TO_EVEN)
        bits += one / 2 - !(bits & one);
    return (bits & mask) >> (rounding == ROUND_NONE ? 0 : port->fraction_bits);
}

static int count_swaps(int order)
{
    return (order > 0) + (order >= FIRST_ROTATION);
}

int count_mistakes(const Setup *declared, const Setup *actual)
{
    return (actual->latency != declared->latency) + count_swaps(actual->input_order) +
           count_swaps(actual->output_order) + (actual->rounding != declared->rounding) +
           (actual->saturation != declared->saturation);
}

PRINTF_LIKE(2) static void add_clause(const Sentence *sentence, const char *format, ...)
{
    char clause[100];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(clause, sizeof(clause), format, arguments);
    va_end(arguments);

    const size_t length = strlen(sentence->text);
    snprintf(sentence->text + length, sentence->size - length, "%s%s", length ? " and " : "",
             clause);
}

static void describe_order(const Sentence *sentence, const char *side, const char *holder,
                           const CscPort ports[PORTS], int order)
{
    const uint8_t *moved = port_orders[order];
    if (order >= FIRST_ROTATION) {
        add_clause(sentence, "the %s are swapped so that %s %s %s %s", side, holder,
                   ports[moved[0]].name, ports[moved[1]].name, ports[moved[2]].name);
    } else if (order) {
        const int first = moved[0] == 0;
        add_clause(sentence, "%s %s and %s are swapped", side, ports[first].name,
                   ports[moved[first]].name);
    }
}

void describe_mistakes(char *text, size_t size, const Core *core, const Setup *declared,
                       const Setup *actual)
{
    static const char *const roundings[ROUNDINGS] = {
        [ROUND_NONE] = "the core does not round (drop --round)",
        [ROUND_TIES_UP] = "the core rounds (add --round)",
        [ROUND_TRUNCATING] = "the core truncates instead of rounding",
        [ROUND_TIES_TO_EVEN] = "the core rounds ties to even, not up",
    };
    static const char *const saturations[SATURATIONS] = {
        [SATURATE_NONE] = "the core does not saturate (drop --saturate)",
        [SATURATE_AT_255] = "the core saturates (add --saturate)",
        [SATURATE_WRAPPING] = "the core wraps to 8 integer bits instead of saturating",
        [SATURATE_AT_ALL_ONES] = "the core saturates at all ones, not at 255.0",
    };
    const Sentence sentence = { text, size };
    text[0] = '\0';
    if (actual->latency != declared->latency)
        add_clause(&sentence, "the latency is %" PRIu64 " (--latency %" PRIu64 ")", actual->latency,
                   actual->latency);
    describe_order(&sentence, "inputs", "the core gets", core->inputs, actual->input_order);
    describe_order(&sentence, "ports", "the dump holds", core->outputs, actual->output_order);
    if (actual->rounding != declared->rounding)
        add_clause(&sentence, "%s", roundings[actual->rounding]);
    if (actual->saturation != declared->saturation)
        add_clause(&sentence, "%s", saturations[actual->saturation]);
}
