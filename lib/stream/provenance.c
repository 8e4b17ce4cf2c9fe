#include "stream/provenance.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

/* Many seeds would otherwise bury a table under their commands. */
enum { HISTORY_LIMIT = 1 << 16 };

static bool has_line(const char *lines, const char *line, size_t length)
{
    for (; *lines; lines = sat_next_line(lines))
        if (strncmp(lines, line, length) == 0)
            return true;
    return false;
}

bool sat_provenance_admit(Provenance *provenance, const char *settings, const char *history,
                          SatError *error)
{
    if (provenance->settings.size == 0)
        sat_buffer_puts(&provenance->settings, settings);
    if (!sat_lines_agree(sat_buffer_text(&provenance->settings), settings, error)) {
        const SatError cause = *error;
        return FAIL(error, "different physics cannot be merged: %s; treat them apart",
                    cause.message);
    }
    while (*history && provenance->history.size < HISTORY_LIMIT) {
        const size_t length = strcspn(history, "\n") + 1;
        if (!has_line(sat_buffer_text(&provenance->history), history, length))
            sat_buffer_add(&provenance->history, history, length);
        history += length;
    }
    return sat_buffer_ok(&provenance->settings, error) &&
           sat_buffer_ok(&provenance->history, error);
}

bool sat_provenance_check(const Provenance *provenance, EventSpan span, SatError *error)
{
    const EventSpan *spans = BUFFER_ITEMS(&provenance->spans, const EventSpan);
    for (int i = 0; i < BUFFER_COUNT(&provenance->spans, EventSpan); i++) {
        const uint64_t first = span.first > spans[i].first ? span.first : spans[i].first;
        const uint64_t end = span.end < spans[i].end ? span.end : spans[i].end;
        if (spans[i].seed != span.seed || first >= end)
            continue;
        /* The seed of hard events is their generator's, whatever the shower's was. */
        char process[PROCESS_NAME_SIZE];
        const bool hard = sat_hard_process_name(sat_buffer_text(&provenance->settings), process);
        return FAIL(error,
                    "the same %s come twice: numbers %" PRIu64 " to %" PRIu64 " of %sseed %" PRIu64
                    "; give each shard once, or use another --seed%s",
                    hard ? "hard events" : "cascades", first, end - 1,
                    hard ? "the generator's " : "", span.seed,
                    hard ? " in the generator, not in the shower" : "");
    }
    return true;
}

static int by_seed_and_first(const void *a, const void *b)
{
    const EventSpan *x = a, *y = b;
    if (x->seed != y->seed)
        return x->seed > y->seed ? 1 : -1;
    return (x->first > y->first) - (x->first < y->first);
}

/* A run that is whole no longer shows how it was cut. */
static void join_neighbours(Buffer *buffer)
{
    EventSpan *spans = BUFFER_ITEMS(buffer, EventSpan);
    const int count = BUFFER_COUNT(buffer, EventSpan);
    qsort(spans, (size_t)count, sizeof *spans, by_seed_and_first);
    EventSpan *last = spans;
    for (int i = 0; i < count; i++) {
        if (i > 0 && spans[i].seed == last->seed && spans[i].total == last->total &&
            spans[i].first == last->end)
            last->end = spans[i].end;
        else if (i > 0)
            *++last = spans[i];
        if (last->first == 0 && last->end == last->total)
            last->shards = 1;
    }
    buffer->size = (size_t)(last + 1 - spans) * sizeof(EventSpan);
}

bool sat_provenance_add(Provenance *provenance, EventSpan span, SatError *error)
{
    if (!sat_provenance_check(provenance, span, error))
        return false;
    sat_buffer_add(&provenance->spans, &span, sizeof span);
    if (!sat_buffer_ok(&provenance->spans, error))
        return false;
    join_neighbours(&provenance->spans);
    provenance->events += span.end - span.first;
    provenance->pieces++;
    return true;
}

static uint64_t shard_of(const EventSpan *run, uint64_t event)
{
    const uint64_t size = run->total / run->shards, larger = run->total % run->shards;
    return event < larger * (size + 1) ? event / (size + 1) : (event - larger) / size;
}

static void list_gap(const EventSpan *run, uint64_t first, uint64_t end, Buffer *lines)
{
    if (first >= end)
        return;
    sat_buffer_printf(lines, "cascades %" PRIu64 " to %" PRIu64 " of seed %" PRIu64 " are missing",
                      first, end - 1, run->seed);
    const uint64_t low = shard_of(run, first), high = shard_of(run, end - 1);
    /* Running a shard again would then bring some cascades twice. */
    const bool in_part = (first > 0 && shard_of(run, first - 1) == low) ||
                         (end < run->total && shard_of(run, end) == high);
    if (run->shards > 1)
        sat_buffer_printf(lines, ": %sshard %" PRIu64 "/%" PRIu64, in_part ? "part of " : "", low,
                          run->shards);
    if (high > low)
        sat_buffer_printf(lines, " to shard %" PRIu64 "/%" PRIu64, high, run->shards);
    sat_buffer_puts(lines, "; the result is normalised to those present\n");
}

void sat_provenance_list_missing(const Provenance *provenance, Buffer *lines)
{
    const EventSpan *spans = BUFFER_ITEMS(&provenance->spans, const EventSpan);
    const int count = BUFFER_COUNT(&provenance->spans, EventSpan);
    const EventSpan *longest = spans; /* of this seed's runs, which may differ in -n */
    for (int i = 0; i < count; i++) {
        const bool follows = i > 0 && spans[i - 1].seed == spans[i].seed;
        if (!follows || spans[i].total >= longest->total)
            longest = &spans[i];
        list_gap(&spans[i], follows ? spans[i - 1].end : 0, spans[i].first, lines);
        if (i + 1 == count || spans[i + 1].seed != spans[i].seed)
            list_gap(longest, spans[i].end, longest->total, lines);
    }
}

void sat_provenance_free(Provenance *provenance)
{
    sat_buffer_free(&provenance->settings);
    sat_buffer_free(&provenance->history);
    sat_buffer_free(&provenance->spans);
}
