/* The event record as text, in HepMC3 or Les Houches format. See formats/events.md. */
#ifndef SAT_EXPORT_EVENT_WRITER_H
#define SAT_EXPORT_EVENT_WRITER_H

#include "event/event.h"
#include "event/run_info.h"
#include "numerics/decimal_batch.h"

/* The text of a beam, which is the same in every event. */
typedef struct {
    FourVector p;
    double mass;
    size_t length;
    char text[5 * DECIMAL_ROOM];
} PrintedBeam;

/* What one thread keeps from number to number. A zeroed one is ready. */
typedef struct {
    DecimalMemory memory;
    PrintedBeam beams[2];
    DecimalBatch momenta;
    int prepared, used; /* of those */
    Buffer scratch;     /* an int for each particle */
} Printer;

/* The events of a file up to and with one, and those of the input that they stand for. */
typedef struct {
    uint64_t written, read;
} EventCounts;

typedef struct {
    void (*begin)(const RunInfo *run, Buffer *text);
    /* Writes at a cursor that has room enough, and returns its end. */
    char *(*event)(const RunInfo *run, const Event *event, EventCounts counts, Printer *printer,
                   char *at);
    void (*end)(const RunInfo *run, Buffer *text);
} EventWriter;

/* The second takes whole events only, before they are hadronized. */
extern const EventWriter sat_hepmc3_writer, sat_lhe_writer;

SAT_CHECKED bool sat_write_event(const EventWriter *writer, const RunInfo *run, const Event *event,
                                 EventCounts counts, Printer *printer, Buffer *text,
                                 SatError *error);
void sat_printer_free(Printer *printer);

/* For the writers. Each of these moves a cursor on. Numbers follow a space. */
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

static inline char *put_recurring(Printer *printer, char *at, double value, int digits)
{
    *at = ' ';
    return sat_put_recurring(at + 1, value, digits, &printer->memory);
}

/* Without the space. Most have one digit. */
static inline char *put_bare_integer(char *at, int64_t value)
{
    if (value < 0 || value > 9)
        return put_whole_number(at, value);
    *at = (char)('0' + value);
    return at + 1;
}

static inline char *put_integer(char *at, int64_t value)
{
    *at = ' ';
    return put_bare_integer(at + 1, value);
}

/* " px py pz E mass" of particle i. Digits are found in batches, so all particles but the beams
 * must be asked for in their order, leaving out just the one that `skipped` names, or none for -1.
 */
char *sat_put_momentum(Printer *printer, char *at, const Event *event, int i, int skipped);

#endif
