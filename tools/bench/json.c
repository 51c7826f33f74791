/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The results for programs: one object, with a line for each contender. */

#include <stdio.h>

#include "output.h"

static void print_string(const char *text)
{
    putchar('"');
    for (; *text; text++)
        putchar(*text == '"' || *text == '\\' || *text < ' ' ? '?' : *text);
    putchar('"');
}

static void start(const char *cpu, const Peer *const *peers, int peer_count)
{
    printf("{\"cpu\": ");
    print_string(cpu);
    printf(", \"unit\": \"Gpixel/s\", \"versions\": {\"csc\": \"%s\"", csc_version());
    for (int i = 0; i < peer_count; i++) {
        printf(", \"%s\": ", peers[i]->name);
        if (peers[i]->enter)
            print_string(peers[i]->version());
        else
            printf("null");
    }
    printf("}, \"results\": [");
}

static void print_race(const Race *race)
{
    static const char *separator = "";
    for (const Contender *c = race->contenders; c < race->contenders + race->count; c++) {
        printf("%s\n{\"size\": \"%s\", \"pair\": \"%s\", \"name\": \"%s\", \"matrix\": \"%s\", "
               "\"chroma\": \"%s\", \"dither\": \"%s\", \"alpha\": \"%s\", \"setting\": \"%s\", "
               "\"median\": %.4g, \"spread\": %.3f, \"samples\": %d}",
               separator, race->set->name, pair_name(race), c->name, matrix_name(c), chroma_name(c),
               dither_name(c), alpha_name(c), c->setting, median(c), spread(c), c->samples);
        separator = ",";
    }
}

static void finish(void)
{
    puts("\n]}");
}

const Output json_output = { start, print_race, finish };
