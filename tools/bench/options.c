/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "options.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char usage[] = "usage: csc-bench [OPTION...]\n"
                            "Times csc on one thread, beside its peers and the memory floor.\n\n"
#include "options.txt.h"
    ;

static const struct {
    const char *name, *pairs;
} groups[] = {
    { "main", "rgb24:yuv444p,bgra:yuv444p,rgb24:yuv420p,bgra:yuv420p,bgra:nv12,"
              "yuv444p:rgb24,yuv444p:bgra,yuv420p:rgb24,yuv420p:bgra,nv12:rgb24" },
    { "deep", "yuv420p10:bgra,yuv420p10:rgb24,p010:bgra,p010:x2rgb10le,yuv422p10:rgb48le,"
              "rgb48le:yuv422p10,rgb48le:yuv420p10,rgba64le:p010,bgra:p010,x2rgb10le:p010" },
    { "same", "yuv420p:yuv420p:matrix,yuv422p:nv12:both,yuv420p:yuv420p:range,nv12:yuv420p,"
              "yuyv422:nv12,yuyv422:yuv420p,yuv444p:yuv420p,yuv420p10:yuv420p,yuv422p10:yuv420p,"
              "p010:nv12,p010:yuv420p,yuv420p10:p010,bgra:rgb24,rgba64le:bgra,gbrp10:rgb48be" },
    { "rare-same", "yuv420p:yuv444p,yuv444p:yuv422p,yuv444p:yuv444p:matrix,yuv420p:yuv420p10,"
                   "yuv420p10:yuv420p10:matrix,yuv420p10:yuv420p:matrix,yuv420p10:yuv420p10:range,"
                   "yuv422p10:yuv420p10,yuv420p10:yuv444p10,yuv444p12:yuv420p,yuv420p12:yuv444p12,"
                   "yuv444p16:yuv420p10,yuv444p16:yuv444p16:matrix,gbrp:gbrp16,gbrp10:gbrp,"
                   "rgb48be:rgb24,gbrp:gbrpf32,gbrpf32:gbrp16" },
    { "rare", "yuv420p:rgb48be,yuv420p10:gbrp10,yuv420p10:gbrpf32,y210:rgba64le,yuv444p10:gbrp,"
              "yuv420p12:rgb24,p016:rgb48be,yuv444p12:gbrp12,yuv444p16:gbrpf32,"
              "yuva444p12:rgba64be,rgb24:yuv444p10,gbrp10:yuv444p10,gbrp10:yuv422p10,"
              "gbrp12:yuv420p12,rgb48be:yuv420p,rgb48be:yuv444p16,rgba64be:yuva444p10,"
              "rgb48le:p216,gbrpf32:yuv420p10,gbrpf32:yuv444p12" },
    { "old", "yuv440p:rgb24,yuv411p:rgb24,yuv410p:rgb24,gray:rgb24,gray:yuv420p,ya8:yuva420p,"
             "pal8:yuv420p" },
    { "quality", "bgra:yuv420p,rgb24:yuv420p,bgra:nv12,yuv420p:bgra,yuv420p:rgb24,nv12:rgb24,"
                 "rgb48le:yuv420p10,x2rgb10le:p010,bgra:p010,yuv420p10:bgra,p010:x2rgb10le,"
                 "yuv420p10:rgb48le,gbrp10:yuv420p10,yuv420p10:gbrp10,"
                 "rgba:yuva420p" },
};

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

static void append_pair(Options *options, CscFormat from, CscFormat to, Change change)
{
    if (options->pair_count == MAX_PAIRS)
        die("more than %d pairs", MAX_PAIRS);
    options->pairs[options->pair_count++] = (Pair){ from, to, change };
}

static bool is_ordinary_bytes(CscFormat format)
{
    return depth_of(format) == 8 && is_ordinary(format);
}

static void add_all_pairs(Options *options)
{
    for (CscFormat from = CSC_FORMAT_RGB24; csc_format_name(from); from++)
        for (CscFormat to = CSC_FORMAT_RGB24; csc_format_name(to); to++)
            if (is_rgb(from) != is_rgb(to) && is_ordinary_bytes(from) && is_ordinary_bytes(to))
                append_pair(options, from, to, 0);
}

static void check_pair(CscFormat from, CscFormat to)
{
    CscConversion conversion = CSC_CONVERSION_INIT;
    conversion.width = conversion.height = 1;
    conversion.source_format = from;
    conversion.target_format = to;
    CscPlan *plan;
    const CscError error = csc_plan_create(&conversion, &plan);
    if (error)
        die("csc does not convert %s to %s: %s", csc_format_name(from), csc_format_name(to),
            csc_error_message(error));
    csc_plan_free(plan);
}

/* Cuts the change off the end of "TO:CHANGE". */
static Change take_change(char *rest)
{
    char *name = rest + strcspn(rest, ":");
    for (Change change = 0; change_name(change); change++) {
        if (strcmp(name, change_name(change)) == 0) {
            *name = '\0';
            return change;
        }
    }
    die("unknown change \"%s\"; there are matrix, range and both", name + 1);
}

static void add_pair(Options *options, char *item)
{
    if (strcmp(item, "all") == 0) {
        add_all_pairs(options);
        return;
    }
    for (int i = 0; i < COUNT_OF(groups); i++) {
        if (strcmp(item, groups[i].name) == 0) {
            add_each(options, groups[i].pairs, add_pair);
            return;
        }
    }
    char *colon = strchr(item, ':');
    if (!colon)
        die("\"%s\" is not a pair such as bgra:nv12", item);
    *colon = '\0';
    const Change change = take_change(colon + 1);
    const CscFormat from = format_named(item), to = format_named(colon + 1);
    if (change && (is_rgb(from) || is_rgb(to)))
        die("%s needs two YCbCr formats", change_name(change));
    check_pair(from, to);
    append_pair(options, from, to, change);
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
    for (const CscTier *tier = running_tiers(); *tier; tier++)
        tiers |= 1u << *tier;
    return tiers;
}

/* Or C, if no other runs here. */
static unsigned vector_tiers(void)
{
    const unsigned tiers = available_tiers() & ~(1u << CSC_TIER_C);
    return tiers ? tiers : available_tiers();
}

static void add_tier(Options *options, char *name)
{
    if (strcmp(name, "vector") == 0) {
        options->tiers |= vector_tiers();
        return;
    }
    CscTier tier = CSC_TIER_BEST;
    while (csc_tier_name(tier) && strcmp(name, csc_tier_name(tier)) != 0)
        tier++;
    if (!csc_tier_name(tier))
        die("unknown tier \"%s\"", name);
    if (!csc_tier_available(tier))
        die("the tier %s does not run here", name);
    options->tiers |= 1u << (tier == CSC_TIER_BEST ? highest_tier(available_tiers()) : tier);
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

/* The reference's Lanczos would take most of the time. */
static unsigned default_tiers(const Options *options)
{
    return options->quality ? vector_tiers() : available_tiers();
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
        } else if (strcmp(*argument, "--quality") == 0) {
            options->quality = true;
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
        add_each(options, options->quality ? "quality" : "main,deep", add_pair);
    if (!options->set_count)
        add_each(options, options->quality ? "1080p" : "strip,1080p,4k", add_set);
    if (!options->tiers)
        options->tiers = default_tiers(options);
}
