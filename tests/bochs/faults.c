/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Goes wrong as a kernel might, to show that the emulated machine notices. */

#include <string.h>

#include "expect.h"
#include "guarded.h"

int main(int argc, char **argv)
{
    Guarded memory = { 0 };
    EXPECT(argc == 2);
    guarded_reserve(&memory, 1);
    volatile uint8_t *bytes = memory.bytes;
    bytes[0] = bytes[memory.size - 1] = 1;
    if (strcmp(argv[1], "after") == 0)
        return bytes[memory.size];
    if (strcmp(argv[1], "before") == 0)
        bytes[-1] = 1;
    EXPECT(strcmp(argv[1], "none") == 0);
    return 0;
}
