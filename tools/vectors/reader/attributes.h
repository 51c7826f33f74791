/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef VECTORS_ATTRIBUTES_H
#define VECTORS_ATTRIBUTES_H

#include <stdio.h>

#if defined(__MINGW_PRINTF_FORMAT)
#define PRINTF_LIKE(index) __attribute__((format(__MINGW_PRINTF_FORMAT, index, (index) + 1)))
#elif defined(__GNUC__)
#define PRINTF_LIKE(index) __attribute__((format(printf, index, (index) + 1)))
#else
#define PRINTF_LIKE(index)
#endif

#endif
