/* Streams: the header, the grid and the blocks, and on through histograms and export. */
#include "export/events.h"
#include "export/grid_table.h"
#include "fuzz.h"
#include "histogram/fill.h"
#include "histogram/text.h"
#include "pipeline/summary.h"
#include "stream/checksum.h"

#include <math.h>

enum { HEAD_SIZE = 8, FRAME_SIZE = 12, MAX_RECORDS = 64, PLAIN_MUTATIONS = 8 };

size_t LLVMFuzzerMutate(uint8_t *data, size_t size, size_t max_size);
size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t max_size, unsigned seed);

/* Record i runs from starts[i] to starts[i + 1]. Returns how many are whole. */
static unsigned find_records(const uint8_t *data, size_t size, size_t *starts)
{
    unsigned count = 0;
    for (starts[0] = 0; count < MAX_RECORDS && size - starts[count] >= FRAME_SIZE; count++) {
        uint32_t length;
        memcpy(&length, data + starts[count] + TYPE_SIZE, sizeof length);
        if (length > size - starts[count] - FRAME_SIZE)
            break;
        starts[count + 1] = starts[count] + FRAME_SIZE + length;
    }
    return count;
}

static void repair_checksums(uint8_t *data, size_t size)
{
    size_t starts[MAX_RECORDS + 1];
    const unsigned count = find_records(data, size, starts);
    for (unsigned i = 0; i < count; i++) {
        const size_t covered = starts[i + 1] - starts[i] - sizeof(uint32_t);
        const uint32_t checksum = sat_crc32(0, data + starts[i], covered);
        memcpy(data + starts[i] + covered, &checksum, sizeof checksum);
    }
}

/* Mostly changes one payload and keeps its length true, so that what follows is still read. */
size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t max_size, unsigned seed)
{
    size_t starts[MAX_RECORDS + 1];
    const unsigned count = find_records(data, size, starts);
    if (count == 0 || size >= max_size || seed % PLAIN_MUTATIONS == 0)
        return LLVMFuzzerMutate(data, size, max_size);
    const unsigned chosen = seed / PLAIN_MUTATIONS % count;
    const size_t payload = starts[chosen] + HEAD_SIZE, end = starts[chosen + 1] - sizeof(uint32_t);
    const size_t rest = size - end;
    memmove(data + max_size - rest, data + end, rest);
    const uint32_t length =
        (uint32_t)LLVMFuzzerMutate(data + payload, end - payload, max_size - rest - payload);
    memmove(data + payload + length, data + max_size - rest, rest);
    memcpy(data + starts[chosen] + TYPE_SIZE, &length, sizeof length);
    return payload + length + rest;
}

static void fill(const char *path, int observable, SatError *error)
{
    static HistogramRequest request = {
        .binning = {.range = {NAN, NAN}, .bins = 2, .beam_energy = NAN}};
    request.binning.observable = sat_observable(observable);
    EventReader events;
    Histogram histogram = {0};
    Buffer text = {0};
    explained(sat_events_open(&events, (EventFiles){&path, 1, true}, error) &&
                  sat_histogram_fill(&histogram, &request, &events, error) &&
                  sat_histogram_write(&histogram, &text, error),
              error);
    sat_buffer_free(&text);
    sat_histogram_free(&histogram);
    sat_events_close(&events);
}

static void export(const char *path, ExportFormat format, Output *output, SatError *error)
{
    EventReader events;
    explained(sat_events_open(&events, (EventFiles){&path, 1, false}, error) &&
                  sat_export(&events, (ExportOptions){format, NAN, 1}, "fuzz\n", output, error),
              error);
    sat_events_close(&events);
}

static void evaluate(SatGrid *grid, bool saturation_scale, Output *output, SatError *error)
{
    static GridRequest request;
    request.saturation_scale = saturation_scale;
    Buffer warnings = {0};
    explained(sat_grid_table(grid, &request, output, &warnings, error), error);
    sat_buffer_free(&warnings);
    sat_grid_free(grid);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    SatError error = {0};
    Buffer bytes = {0}, summary = {0};
    Output nowhere;
    sat_buffer_add(&bytes, data, size);
    REQUIRE(sat_buffer_ok(&bytes, &error) && sat_output_open(&nowhere, "/dev/null", &error));
    repair_checksums((uint8_t *)bytes.data, size);
    const char *path = scratch_file(bytes.data, size);
    explained(sat_stream_summary(path, &summary, &error), &error);
    if (summary.size > 0) {
        /* One use of each kind for each input keeps the runs short. */
        const uint32_t pick = sat_crc32(0, data, size);
        SatGrid *grid = sat_grid_load(path, &error);
        if (explained(grid != NULL, &error))
            evaluate(grid, pick % 2, &nowhere, &error);
        fill(path, pick % 2 ? 0 : (int)(pick / 2 % 6), &error);
        export(path, pick / 16 % (EXPORT_LHE + 1), &nowhere, &error);
    }
    sat_output_close(&nowhere);
    sat_buffer_free(&summary);
    sat_buffer_free(&bytes);
    return 0;
}
