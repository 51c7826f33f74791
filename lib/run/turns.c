/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "lib/run/turns.h"

static CscTurn turn_along(const CscRecipe *recipe, const CscAxis *axis, int number)
{
    const bool down = csc_turn_shift(recipe);
    if (down && recipe->target.lanczos) {
        const CscField field = csc_field_of(axis, number);
        const int row = csc_newest_rows(number >> field.shift);
        return (CscTurn){ { csc_axis_index(field, row, axis->size),
                            csc_axis_index(field, row + 1, axis->size), 0, number },
                          0 };
    }

    const CscTaps taps = (down ? csc_taps_down : csc_taps_up)(axis, number);
    CscTurn turn = { { taps.index[0], taps.index[1], taps.index[2], number },
                     taps.weight[0] | taps.weight[1] << 8 | taps.weight[2] << 16 };
    /* Going up, a lone tap is given as two halves, whose multiples fit a signed byte. */
    if (!down && !taps.weight[1])
        turn.weights = turn.weights / 2 * 0x101;
    return turn;
}

CscTurn csc_turn(const CscRecipe *recipe, int number)
{
    return turn_along(recipe, csc_turn_axis(recipe), number);
}

CscTurn csc_endless_turn(const CscRecipe *recipe, int number)
{
    CscAxis endless = *csc_turn_axis(recipe);
    endless.size = INT32_MAX / 2;
    return turn_along(recipe, &endless, number);
}

static bool keeps_to(const CscRecipe *recipe, int number)
{
    /* A multiple of the phases, and far from any edge. */
    const int away = 4 * CSC_PERIOD;
    const CscTurn turn = csc_turn(recipe, number), origin = csc_endless_turn(recipe, away);
    const CscTurn like = csc_endless_turn(recipe, away + number),
                  twice = csc_endless_turn(recipe, 2 * away);
    for (int i = 0; i < CSC_LINE_OWN; i++)
        if (turn.lines[i] != like.lines[i] - (twice.lines[i] - origin.lines[i]))
            return false;
    return true;
}

CscPattern csc_pattern(const CscRecipe *recipe)
{
    const CscAxis *axis = csc_turn_axis(recipe);
    CscPattern pattern = { .end = csc_subsampled(axis->size, csc_turn_shift(recipe)) };
    for (int place = 0; place < CSC_PERIOD; place++) {
        const CscTurn turn = csc_endless_turn(recipe, CSC_PERIOD + place);
        const CscTurn next = csc_endless_turn(recipe, CSC_PERIOD + place + 1);
        pattern.weights[place] = turn.weights;
        for (int i = 0; i < CSC_LINES; i++)
            pattern.moves[place][i] = next.lines[i] - turn.lines[i];
    }

    /* The fields of 4:1:0 would need twice the period, so all their turns are worked out afresh. */
    if (axis->fields && axis->subsampling == 2)
        pattern.end = 0;

    /* Only the first and the last few turns can have a tap beyond an edge. */
    const int turns = pattern.end;
    for (int n = 0; n < CSC_PERIOD && n < turns; n++) {
        if (!keeps_to(recipe, n))
            pattern.first = n + 1;
        if (!keeps_to(recipe, turns - 1 - n))
            pattern.end = turns - 1 - n;
    }
    return pattern;
}
