/* The numbers in the lines of a Les Houches file. */
#ifndef SAT_EXPORT_LHE_PARSE_H
#define SAT_EXPORT_LHE_PARSE_H

#include "event/event.h"
#include "event/run_info.h"

typedef struct {
    const char *file;
    uint64_t line;
} LhePlace;

/* Fails with "file:line: message". */
#define FAIL_AT_LHE(error, place, ...)                                                             \
    (sat_error_set(error, __VA_ARGS__),                                                            \
     FAIL_IN(error, "%s:%llu", (place).file, (unsigned long long)(place).line))

/* The first line of <init>, and then one for each process. Parsing alters a line. */
SAT_CHECKED bool sat_lhe_parse_beams(char *line, LhePlace place, RunInfo *run, SatError *error);
SAT_CHECKED bool sat_lhe_parse_process(char *line, LhePlace place, CrossSection *cross_section,
                                       SatError *error);

/* One event as it was read, so that any thread can parse it. A zeroed one is empty. */
typedef struct {
    const char *file;
    uint64_t number;     /* its place in the file */
    Buffer lines;        /* between <event> and </event>, each ending in a zero */
    Buffer line_numbers; /* a uint64_t for each, and one at least */
} LheEvent;

/* Refuses an event that is not deep inelastic scattering of whole beams, or loses momentum. */
SAT_CHECKED bool sat_lhe_parse_event(LheEvent *text, const RunInfo *run, Event *event,
                                     SatError *error);
void sat_lhe_event_free(LheEvent *text);

#endif
