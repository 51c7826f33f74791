/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "lib/run/turns.h"

#include <string.h>

CscTurns csc_turns(CscAxis from, CscAxis to, const CscTables *tables)
{
    const bool is_tabled = tables && csc_resamples(&from, &to);
    return (CscTurns){ from, to, is_tabled ? tables->vertical : NULL, CSC_DOWN_TAPS, false };
}

CscTurn csc_own_turn(const CscTurns *turns, int number)
{
    CscTurn turn = { .lines[CSC_LINE_OWN] = number };
    if (turns->takes_alpha) {
        const CscTaps taps = csc_taps_down(&turns->to, number);
        memcpy(&turn.lines[CSC_LINE_ALPHA], taps.index, sizeof(taps.index));
    }
    return turn;
}

CscTurn csc_turn(const CscTurns *turns, int number)
{
    const bool down = csc_turn_shift(turns);
    CscTurn turn = csc_own_turn(turns, number);
    if (down && turns->tables) {
        const CscAxis *axis = &turns->to;
        const CscField field = csc_field_of(axis, number);
        const int row = csc_newest_rows(turns, number >> field.shift);
        for (int i = 0; i < 2; i++)
            turn.lines[i] = csc_axis_index(field, row + i, axis->size);
        return turn;
    }

    const CscTaps taps = csc_taps(&turns->from, &turns->to, number);
    memcpy(turn.lines, taps.index, sizeof(taps.index));
    turn.weights = csc_packed_weights(&taps);
    /* Going up, a lone tap is given as two halves, whose multiples fit a signed byte. */
    if (!down && !taps.weight[1])
        turn.weights = turn.weights / 2 * 0x101;
    return turn;
}

CscTurn csc_endless_turn(const CscTurns *turns, int number)
{
    CscTurns endless = *turns;
    endless.from.size = endless.to.size = INT32_MAX / 2;
    return csc_turn(&endless, number);
}

static bool keeps_to(const CscTurns *turns, int number)
{
    /* A multiple of the phases, and far from any edge. */
    const int away = 4 * CSC_PERIOD;
    const CscTurn turn = csc_turn(turns, number), origin = csc_endless_turn(turns, away);
    const CscTurn like = csc_endless_turn(turns, away + number),
                  twice = csc_endless_turn(turns, 2 * away);
    for (int i = 0; i < CSC_LINES; i++)
        if (turn.lines[i] != like.lines[i] - (twice.lines[i] - origin.lines[i]))
            return false;
    return true;
}

CscPattern csc_pattern(const CscTurns *turns)
{
    CscPattern pattern = { .end = csc_sample_count(&turns->to) };
    for (int place = 0; place < CSC_PERIOD; place++) {
        const CscTurn turn = csc_endless_turn(turns, CSC_PERIOD + place);
        const CscTurn next = csc_endless_turn(turns, CSC_PERIOD + place + 1);
        pattern.weights[place] = turn.weights;
        for (int i = 0; i < CSC_LINES; i++)
            pattern.moves[place][i] = next.lines[i] - turn.lines[i];
    }

    /* 4:1:0's fields at every row would need twice the period, so each is worked out afresh. */
    if (turns->from.fields && csc_growth(&turns->from, &turns->to) == 2)
        pattern.end = 0;

    /* Only the first and the last few turns can have a tap beyond an edge. */
    const int count = pattern.end;
    for (int n = 0; n < CSC_PERIOD && n < count; n++) {
        if (!keeps_to(turns, n))
            pattern.first = n + 1;
        if (!keeps_to(turns, count - 1 - n))
            pattern.end = count - 1 - n;
    }
    return pattern;
}
