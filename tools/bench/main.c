/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* csc-bench: docs/performance.md describes the method. */

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "options.h"
#include "output.h"

static const Peer *const peers[] = { &libyuv_peer, &swscale_peer, &zimg_peer };

enum {
    PEER_COUNT = 3
};

void die(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    fputs("csc-bench: ", stderr);
    vfprintf(stderr, format, arguments);
    fputc('\n', stderr);
    va_end(arguments);
    exit(EXIT_FAILURE);
}

/* A virtual machine's name for an AMD CPU seldom says which generation it is. */
static const char *amd_generation(int family, int model)
{
    if (family == 25)
        return model < 0x10 || (model >= 0x20 && model < 0x60) ? ", Zen 3" : ", Zen 4";
    return family == 26 && model < 0x50 ? ", Zen 5" : "";
}

static int number_after_colon(const char *line)
{
    const char *colon = strchr(line, ':');
    return colon ? (int)strtol(colon + 1, NULL, 10) : 0;
}

static const char *cpu_name(void)
{
    static char name[120];
    char line[200], model_name[100] = "an unknown CPU";
    int family = 0, model = 0;
    FILE *file = fopen("/proc/cpuinfo", "r");
    while (file && fgets(line, sizeof(line), file) &&
           sscanf(line, "model name : %99[^\n]", model_name) != 1) {
        if (strstr(line, "cpu family") == line)
            family = number_after_colon(line);
        if (strstr(line, "model") == line)
            model = number_after_colon(line);
    }
    if (file)
        fclose(file);
    snprintf(name, sizeof(name), "%s%s", model_name,
             strstr(model_name, "AMD") ? amd_generation(family, model) : "");
    return name;
}

/* The peers are set up for the pairs that have a floor, and zimg for the rarer kinds too. */
static void enter_all(Race *race, const Options *options)
{
    enter_csc(race, options->tiers);
    const int before_floor = race->count;
    if (!race->for_quality)
        enter_floor(race);
    const bool has_floor = race->count > before_floor;
    const bool suits_zimg = (is_deep(race) || is_same_side(race) || race->for_quality) &&
                            is_ordinary(race->from) && is_ordinary(race->to);
    for (int i = 0; i < PEER_COUNT && options->peers; i++)
        if (peers[i]->enter && (has_floor || (peers[i] == &zimg_peer && suits_zimg)))
            peers[i]->enter(race);
}

int main(int argc, char **argv)
{
    static Options options;
    static Race race;
    parse_options(&options, argv + (argc > 0));
    const Output *output = options.json      ? &json_output
                           : options.quality ? &quality_output
                                             : &table_output;
    const bool progress = isatty(STDERR_FILENO);
    const int races = options.set_count * options.pair_count;

    for (int i = 0; i < PEER_COUNT && options.peers; i++)
        if (!peers[i]->enter)
            fprintf(stderr, "csc-bench: skipping %s, which was not found at build time\n",
                    peers[i]->name);
    if (options.accuracy) {
        print_accuracy(peers, options.peers ? PEER_COUNT : 0);
        return EXIT_SUCCESS;
    }
    output->start(cpu_name(), peers, options.peers ? PEER_COUNT : 0);

    for (int i = 0; i < races; i++) {
        const Pair pair = options.pairs[i % options.pair_count];
        race = (Race){ .set = options.sets[i / options.pair_count],
                       pair.from,
                       pair.to,
                       pair.change,
                       .for_quality = options.quality };
        fflush(stdout);
        if (progress)
            fprintf(stderr, "[%d/%d] %s, %s", i + 1, races, pair_name(&race), race.set->name);
        enter_all(&race, &options);
        run_race(&race, options.repeats);
        if (progress)
            fputs("\r\033[K", stderr);
        output->race(&race);
        release_race(&race);
    }
    if (output->finish)
        output->finish();
    return fflush(stdout) ? EXIT_FAILURE : EXIT_SUCCESS;
}
