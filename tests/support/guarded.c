/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "guarded.h"

#include "expect.h"

/* A multiple of the page size everywhere. */
enum {
    GUARD_BYTES = 64 * 1024
};

#ifdef _WIN32

#include <windows.h>

static uint8_t *map_between_guards(size_t size)
{
    uint8_t *region = VirtualAlloc(NULL, size + 2 * GUARD_BYTES, MEM_RESERVE, PAGE_NOACCESS);
    return region ? VirtualAlloc(region + GUARD_BYTES, size, MEM_COMMIT, PAGE_READWRITE) : NULL;
}

static void unmap(const Guarded *memory)
{
    EXPECT(VirtualFree(memory->bytes - GUARD_BYTES, 0, MEM_RELEASE));
}

#else

#include <sys/mman.h>

#ifndef MAP_NORESERVE
#define MAP_NORESERVE 0
#endif

static uint8_t *map_between_guards(size_t size)
{
    const int flags = MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE;
    uint8_t *region = mmap(NULL, size + 2 * GUARD_BYTES, PROT_NONE, flags, -1, 0);
    if (region == MAP_FAILED || mprotect(region + GUARD_BYTES, size, PROT_READ | PROT_WRITE) != 0)
        return NULL;
    return region + GUARD_BYTES;
}

static void unmap(const Guarded *memory)
{
    EXPECT(munmap(memory->bytes - GUARD_BYTES, memory->size + 2 * GUARD_BYTES) == 0);
}

#endif

void guarded_reserve(Guarded *memory, size_t size)
{
    if (size <= memory->size)
        return;
    guarded_free(memory);
    memory->size = (size + GUARD_BYTES - 1) / GUARD_BYTES * GUARD_BYTES;
    memory->bytes = map_between_guards(memory->size);
    if (!memory->bytes)
        FAIL("cannot map %.0f bytes", (double)size);
}

void guarded_free(Guarded *memory)
{
    if (memory->bytes)
        unmap(memory);
    *memory = (Guarded){ 0 };
}
