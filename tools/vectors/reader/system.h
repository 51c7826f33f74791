/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What we use of POSIX. Windows has it too, but Microsoft's library under other names. */

#ifndef VECTORS_SYSTEM_H
#define VECTORS_SYSTEM_H

#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>

#ifdef _MSC_VER
#include <io.h>
#include <process.h>
#define strcasecmp  _stricmp
#define strncasecmp _strnicmp
#else
#include <strings.h>
#include <unistd.h>
#endif

#ifndef O_BINARY
#define O_BINARY 0
#endif

#ifndef S_ISREG
#define S_ISREG(mode) ((S_IFMT & (mode)) == S_IFREG)
#endif

#endif
