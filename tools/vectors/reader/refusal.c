/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "refusal.h"

#include <stdarg.h>

bool refuse(Refusal *refusal, uint64_t line, const char *format, ...)
{
    if (!refused(refusal)) {
        va_list arguments;
        va_start(arguments, format);
        vsnprintf(refusal->cause, sizeof(refusal->cause), format, arguments);
        va_end(arguments);
        refusal->line = line;
    }
    return false;
}
