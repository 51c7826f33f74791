/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What the parts of csc-bench share. A race is one pair of formats on one working set. */

#ifndef BENCH_H
#define BENCH_H

#include <stdbool.h>

#include <csc.h>

#define COUNT_OF(array) ((int)(sizeof(array) / sizeof((array)[0])))

enum {
    MAX_CONTENDERS = 128,
    MAX_REPEATS = 99,
    UNCONVERTED = -1, /* the floor's tolerance: it need only write every byte */
};

typedef struct WorkingSet {
    const char *name;
    const char *description;
    int width, height;
    bool rotates; /* through enough frames to fit no cache */
} WorkingSet;

/* What a job changes besides the format. These are bits. */
typedef enum Change {
    CHANGE_MATRIX = 1, /* from BT.601 to BT.709 */
    CHANGE_RANGE = 2,  /* from full to limited */
} Change;

typedef struct Contender Contender;
typedef void RunFunction(const Contender *self, const CscSource *source, const CscTarget *target);

/* One way to do one job. Of those with the same name and job, the fastest counts. */
struct Contender {
    const char *name; /* a tier, a peer or "floor" */
    const char *setting;
    CscConversion job;
    bool any_matrix; /* it is timed for one matrix, and stands beside each */
    bool any_chroma;
    int tolerance; /* from the reference's result */
    RunFunction *run;
    void (*release)(void *state);
    void *state;

    int samples;
    double rates[MAX_REPEATS]; /* Gpixel/s; sorted, once the race is over */
};

typedef struct Race {
    const WorkingSet *set;
    CscFormat from, to;
    Change change;
    bool for_accuracy; /* peers take their most exact setting, and not their fastest */
    bool for_quality;  /* with the options for a better picture, and only zimg's Lanczos as peer */
    int count;
    Contender contenders[MAX_CONTENDERS];
} Race;

/* Adds a contender with the race's formats and size, for the caller to fill in. */
Contender *enter(Race *race, const char *name, const char *setting, CscChroma chroma,
                 RunFunction *run);

/* The same for a peer, whose arithmetic is its own. */
Contender *enter_peer(Race *race, const char *name, const char *setting, CscChroma chroma,
                      RunFunction *run);

/* Those that this CPU runs, from the lowest, and then CSC_TIER_BEST. Numbers give no such order. */
const CscTier *running_tiers(void);
/* Here and below, `tiers` has a bit for each CscTier. */
CscTier highest_tier(unsigned tiers);

/* What sets csc's jobs in one race apart. */
typedef struct Method {
    CscMatrix matrix;
    CscChroma chroma;
    CscDither dither;
    CscAlpha alpha;
    bool has_background, is_premultiplied;
} Method;

void enter_tier(Race *race, CscTier tier, Method method);
void enter_csc(Race *race, unsigned tiers);
void enter_floor(Race *race);

typedef struct Peer {
    const char *name;
    const char *(*version)(void);
    void (*enter)(Race *race); /* NULL if the peer was missing at build time */
} Peer;

extern const Peer libyuv_peer, swscale_peer, zimg_peer;

/* Checks every contender's output, and then times them in turn. */
void run_race(Race *race, int repeats);
void release_race(Race *race);

void print_accuracy(const Peer *const *peers, int peer_count);

double median(const Contender *contender);
/* Half the interquartile range, over the median. */
double spread(const Contender *contender);

bool is_rgb(CscFormat format);
/* It can be written, and has three colours of 8 bits or more. */
bool is_ordinary(CscFormat format);
bool has_alpha(CscFormat format);
int depth_of(CscFormat format);
bool is_same_side(const Race *race);
bool resamples_chroma(const Race *race);
bool subsamples_chroma(const Race *race);
bool is_deep(const Race *race);

/* The last part of a pair's name, such as ":matrix", or "". NULL past the last. */
const char *change_name(Change change);
/* As --pair takes it. The next call overwrites it. */
const char *pair_name(const Race *race);

/* The planar format with the same samples, but for alpha if it is not wanted. */
CscFormat planar_form(CscFormat format, bool alpha);

#ifdef __GNUC__
__attribute__((format(printf, 1, 2)))
#endif
_Noreturn void
die(const char *format, ...);

#endif
