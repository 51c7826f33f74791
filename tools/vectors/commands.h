/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef VECTORS_COMMANDS_H
#define VECTORS_COMMANDS_H

#include "options.h"

/* The program's exit status. */
typedef enum Status {
    STATUS_OK = 0,
    STATUS_MISMATCH = 1,
    STATUS_TROUBLE = 2,
} Status;

Status run_write(const Options *options);
Status run_check(const Options *options);

#endif
