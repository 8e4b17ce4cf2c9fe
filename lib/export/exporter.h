/* What each format of events is given, and what it provides. */
#ifndef SAT_EXPORT_EXPORTER_H
#define SAT_EXPORT_EXPORTER_H

#include "event/particles.h"
#include "numerics/decimal_batch.h"
#include "pipeline/events.h"
#include "process/process.h"

/* What one thread keeps from number to number. A zeroed one is ready. */
typedef struct {
    DecimalMemory memory;
    DecimalBatch momenta;
} Printer;

typedef struct {
    const Header *header;
    const ProcessOptions *hard;     /* NULL without hard events */
    const char *history, *settings; /* lines */
    double beam_energy;
    uint64_t number, written; /* this event's number, and how many came before it */
    double weight;
    int overlap; /* 0 outside a nucleus */
    double impact_parameter;
    const SatLink *links;
    int link_count;
    const WholeEvent *whole; /* NULL for a bare cascade */
    Printer *printer;
} ExportState;

/* What is known only when all the input has been read. */
typedef struct {
    const char *warnings; /* lines */
    const Run *runs;
    int run_count; /* 0 for a single run, which the start of the file describes */
} ExportEnding;

enum { ROOM_FOR_EVENT = 4096, ROOM_FOR_LINK = 512 };

typedef struct {
    void (*begin)(const ExportState *state, Buffer *text);
    /* `at` has ROOM_FOR_EVENT bytes, and ROOM_FOR_LINK more for each link. Returns the end. */
    char *(*event)(const ExportState *state, char *at);
    void (*end)(const ExportEnding *ending, Buffer *text);
} Exporter;

/* An event is written at a cursor, which each of these moves on. Numbers follow a space. */
static inline char *put_text(char *at, const char *text)
{
    const size_t length = strlen(text);
    memcpy(at, text, length + 1);
    return at + length;
}

static inline char *put_real(char *at, double value)
{
    *at = ' ';
    return sat_put_exact(at + 1, value);
}

static inline char *put_rounded(char *at, double value, int digits)
{
    *at = ' ';
    return sat_put_rounded(at + 1, value, digits);
}

static inline char *put_recurring(const ExportState *state, char *at, double value, int digits)
{
    *at = ' ';
    return sat_put_recurring(at + 1, value, digits, &state->printer->memory);
}

static inline char *put_integer(char *at, int64_t value)
{
    *at = ' ';
    return put_whole_number(at + 1, value);
}

/* " px py pz E mass", of any particle, of a beam, or of the whole event's outgoing particle i. The
 * last must be asked for in their order. */
char *sat_put_momentum(char *at, const Particle *particle);
char *sat_put_beam(const ExportState *state, char *at, const Particle *beam);
char *sat_put_outgoing(const ExportState *state, char *at, int i);

/* Lines with its seed, its event numbers and its history. */
void sat_describe_run(const Run *run, Buffer *lines);

#endif
