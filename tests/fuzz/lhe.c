/* Les Houches files: whatever is read must also be written, and then read again. */
#include "export/event_writer.h"
#include "export/lhe_reader.h"
#include "fuzz.h"

/* Returns the number of events, or -1. Each goes through both writers, and one into `copy`. */
static long convert(const void *data, size_t size, Buffer *copy)
{
    static Printer printer;
    SatError error = {0};
    RunInfo run = {0};
    LheReader reader;
    LheEvent text = {0};
    Event event = {0};
    Buffer hepmc3 = {0};
    EventCounts counts = {0, 0};
    Input *input = sat_input_open(scratch_file(data, size), &error);
    REQUIRE(input);
    Next next = sat_lhe_open(&reader, input, "file", &run, &error) ? NEXT_READY : NEXT_FAILED;
    sat_lhe_writer.begin(&run, copy);
    sat_hepmc3_writer.begin(&run, &hepmc3);
    while (next == NEXT_READY && (next = sat_lhe_next(&reader, &text, &error)) == NEXT_READY) {
        counts.read = ++counts.written;
        if (!sat_lhe_parse_event(&text, &run, &event, &error))
            next = NEXT_FAILED;
        else
            REQUIRE(
                sat_write_event(&sat_lhe_writer, &run, &event, counts, &printer, copy, &error) &&
                sat_write_event(&sat_hepmc3_writer, &run, &event, counts, &printer, &hepmc3,
                                &error));
    }
    sat_hepmc3_writer.end(&run, &hepmc3);
    sat_buffer_puts(copy, "</LesHouchesEvents>\n");
    sat_lhe_close(&reader);
    sat_lhe_event_free(&text);
    sat_event_free(&event);
    sat_run_info_free(&run);
    sat_buffer_free(&hepmc3);
    return explained(next == NEXT_NONE, &error) ? (long)counts.written : -1;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Buffer first = {0}, second = {0};
    const long events = convert(data, size, &first);
    REQUIRE(events < 0 || convert(first.data, first.size, &second) == events);
    sat_buffer_free(&first);
    sat_buffer_free(&second);
    return 0;
}
