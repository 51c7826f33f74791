/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "options.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char usage[] =
    "usage: csc-bench [OPTION...]\n"
    "Times csc on one thread, beside its peers and the memory floor.\n"
    "\n"
    "  --pair FROM:TO,...  such as bgra:nv12, or all for every pair of 8-bit formats\n"
    "                      (default: the ten main pairs)\n"
    "  --size NAME,...     strip, 1080p, 4k, 8k (default: the first three)\n"
    "  --tier NAME,...     c, sse2, avx2, avx512, neon, best (default: all that run here)\n"
    "  --repeats N         samples of each contender, 1 to 99 (default: 11)\n"
    "  --no-peers          time only csc and the floor\n"
    "  --json              print JSON, not a table\n"
    "  --accuracy          print the errors of csc and its peers, and time nothing\n";

static const char main_pairs[] = "rgb24:yuv444p,bgra:yuv444p,rgb24:yuv420p,bgra:yuv420p,bgra:nv12,"
                                 "yuv444p:rgb24,yuv444p:bgra,yuv420p:rgb24,yuv420p:bgra,nv12:rgb24";

static const WorkingSet sets[] = {
    { "strip", "1920x16, which fits the L2 cache", 1920, 16, false },
    { "1080p", "one 1920x1080 frame", 1920, 1080, false },
    { "4k", "3840x2160 frames in rotation, which fit no cache", 3840, 2160, true },
    { "8k", "7680x4320 frames in rotation", 7680, 4320, true },
};

typedef void AddFunction(Options *options, char *item);

static void add_each(Options *options, const char *list, AddFunction *add)
{
    do {
        char item[64];
        const int length = (int)strcspn(list, ",");
        snprintf(item, sizeof(item), "%.*s", length, list);
        add(options, item);
        list += length;
    } while (*list++);
}

static CscFormat format_named(const char *name)
{
    for (CscFormat format = CSC_FORMAT_RGB24; csc_format_name(format); format++)
        if (strcmp(name, csc_format_name(format)) == 0)
            return format;
    die("unknown format \"%s\"", name);
}

static bool has_8_bits(CscFormat format)
{
    return format != CSC_FORMAT_GBRPF32 && format != CSC_FORMAT_YUV444P16;
}

static void append_pair(Options *options, CscFormat from, CscFormat to)
{
    if (options->pair_count == MAX_PAIRS)
        die("more than %d pairs", MAX_PAIRS);
    options->pairs[options->pair_count++] = (Pair){ from, to };
}

static void add_all_pairs(Options *options)
{
    for (CscFormat from = CSC_FORMAT_RGB24; csc_format_name(from); from++)
        for (CscFormat to = CSC_FORMAT_RGB24; csc_format_name(to); to++)
            if (is_rgb(from) != is_rgb(to) && has_8_bits(from) && has_8_bits(to))
                append_pair(options, from, to);
}

static void add_pair(Options *options, char *item)
{
    if (strcmp(item, "all") == 0) {
        add_all_pairs(options);
        return;
    }
    char *colon = strchr(item, ':');
    if (!colon)
        die("\"%s\" is not a pair such as bgra:nv12", item);
    *colon = '\0';
    const CscFormat from = format_named(item), to = format_named(colon + 1);
    if (is_rgb(from) == is_rgb(to) || !has_8_bits(from))
        die("csc does not convert %s to %s", item, colon + 1);
    append_pair(options, from, to);
}

static void add_set(Options *options, char *name)
{
    if (options->set_count == MAX_SETS)
        die("more than %d sizes", MAX_SETS);
    for (int i = 0; i < COUNT_OF(sets); i++) {
        if (strcmp(name, sets[i].name) == 0) {
            options->sets[options->set_count++] = &sets[i];
            return;
        }
    }
    die("unknown size \"%s\"; there are strip, 1080p, 4k and 8k", name);
}

static unsigned available_tiers(void)
{
    unsigned tiers = 0;
    for (CscTier tier = CSC_TIER_C; csc_tier_name(tier); tier++)
        tiers |= (unsigned)csc_tier_available(tier) << tier;
    return tiers;
}

static void add_tier(Options *options, char *name)
{
    CscTier tier = CSC_TIER_BEST;
    while (csc_tier_name(tier) && strcmp(name, csc_tier_name(tier)) != 0)
        tier++;
    if (!csc_tier_name(tier))
        die("unknown tier \"%s\"", name);
    if (!csc_tier_available(tier))
        die("the tier %s does not run here", name);
    if (tier == CSC_TIER_BEST)
        while (available_tiers() >> (tier + 1))
            tier++;
    options->tiers |= 1u << tier;
}

static int parse_repeats(const char *text)
{
    char *end;
    const long repeats = strtol(text, &end, 10);
    if (*end || repeats < 1 || repeats > MAX_REPEATS)
        die("--repeats takes 1 to %d, not \"%s\"", MAX_REPEATS, text);
    return (int)repeats;
}

static const char *value_of(char ***argument)
{
    if (!(*argument)[1])
        die("%s needs a value", **argument);
    return *++*argument;
}

void parse_options(Options *options, char **arguments)
{
    *options = (Options){ .repeats = 11, .peers = true };
    for (char **argument = arguments; *argument; argument++) {
        if (strcmp(*argument, "--pair") == 0) {
            add_each(options, value_of(&argument), add_pair);
        } else if (strcmp(*argument, "--size") == 0) {
            add_each(options, value_of(&argument), add_set);
        } else if (strcmp(*argument, "--tier") == 0) {
            add_each(options, value_of(&argument), add_tier);
        } else if (strcmp(*argument, "--repeats") == 0) {
            options->repeats = parse_repeats(value_of(&argument));
        } else if (strcmp(*argument, "--no-peers") == 0) {
            options->peers = false;
        } else if (strcmp(*argument, "--json") == 0) {
            options->json = true;
        } else if (strcmp(*argument, "--accuracy") == 0) {
            options->accuracy = true;
        } else if (strcmp(*argument, "--help") == 0) {
            fputs(usage, stdout);
            exit(EXIT_SUCCESS);
        } else {
            die("unknown option \"%s\"; try --help", *argument);
        }
    }

    if (!options->pair_count)
        add_each(options, main_pairs, add_pair);
    if (!options->set_count)
        add_each(options, "strip,1080p,4k", add_set);
    if (!options->tiers)
        options->tiers = available_tiers();
}
