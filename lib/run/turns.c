/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "lib/run/turns.h"

CscTurns csc_turns(CscAxis from, CscAxis to, const CscTables *tables)
{
    return (CscTurns){ from, to, tables && csc_resamples(&from, &to) ? tables->vertical : NULL };
}

CscTurn csc_turn(const CscTurns *turns, int number)
{
    const bool down = csc_turn_shift(turns);
    if (down && turns->tables) {
        const CscAxis *axis = &turns->to;
        const CscField field = csc_field_of(axis, number);
        const int row = csc_newest_rows(number >> field.shift);
        return (CscTurn){ { csc_axis_index(field, row, axis->size),
                            csc_axis_index(field, row + 1, axis->size), 0, number },
                          0 };
    }

    const CscTaps taps = csc_taps(&turns->from, &turns->to, number);
    CscTurn turn = { { taps.index[0], taps.index[1], taps.index[2], number },
                     taps.weight[0] | taps.weight[1] << 8 | taps.weight[2] << 16 };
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
    for (int i = 0; i < CSC_LINE_OWN; i++)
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
