#include "export/event_writer.h"

static void put_escaped(Buffer *text, const char *lines, size_t length)
{
    for (const char *c = lines; c < lines + length; c++)
        if (*c == '\n' || *c == '\\')
            sat_buffer_puts(text, *c == '\n' ? "\\|" : "\\\\");
        else
            sat_buffer_add(text, c, 1);
    sat_buffer_puts(text, "\n");
}

static void put_run_attribute(Buffer *text, const char *name, const Buffer *lines)
{
    if (lines->size == 0)
        return;
    sat_buffer_printf(text, "A %s ", name);
    put_escaped(text, lines->data, lines->size);
}

static void begin(const RunInfo *run, Buffer *text)
{
    sat_buffer_puts(text, "HepMC::Version 3.01.02\nHepMC::Asciiv3-START_EVENT_LISTING\nW Default");
    if (run->variations.size > 0)
        sat_buffer_puts(text, "\\|");
    put_escaped(text, sat_buffer_text(&run->variations),
                run->variations.size - (run->variations.size > 0));
    sat_buffer_puts(text, "T satshower\\|" SAT_VERSION "\\|parton shower with gluon saturation\n");
    if (run->pythia_version.size > 0)
        sat_buffer_printf(text, "T Pythia8\\|%s\\|final-state shower, strings and decays\n",
                          sat_buffer_text(&run->pythia_version));
    put_run_attribute(text, "satshower_history", &run->history);
    put_run_attribute(text, "satshower_settings", &run->settings);
    put_run_attribute(text, "pythia_settings", &run->pythia_settings);
}

/* GenHeavyIon has one hard collision, the lepton, the overlap as both the target's participants and
 * the collisions, and -1 for what is not known. Its layout v0 differs between versions of HepMC3.
 */
static char *put_nucleus(const Event *event, char *at)
{
    char *digits = put_text(at, "\nA 0 impact_parameter");
    at = put_rounded(digits, event->impact_parameter, IMPACT_DIGITS);
    const size_t length = (size_t)(at - digits);
    at = put_integer(put_text(at, "\nA 0 overlap"), event->overlap);
    at = put_integer(put_integer(put_text(at, "\nA 0 GenHeavyIon v1 1 1"), event->overlap),
                     event->overlap);
    at = memcpy(put_text(at, " -1 -1 -1"), digits, length);
    return put_text(at + length, " -1 -1 -1 -1 -1 -1 -1 -1 0 0");
}

/* The events that were written keep their share of the input's. Showers are unitary, so each
 * further weight has the same. */
static char *put_cross_section(const RunInfo *run, const Event *event, EventCounts counts,
                               Printer *printer, char *at)
{
    const double share = (double)counts.written / (double)counts.read;
    at = put_text(at, "\nA 0 GenCrossSection");
    for (int i = 0; i <= BUFFER_COUNT(&event->variations, double); i++) {
        at = put_recurring(printer, at, share * run->total.value, CROSS_SECTION_DIGITS);
        at = put_recurring(printer, at, share * run->total.error, CROSS_SECTION_DIGITS);
        if (i == 0)
            at = put_integer(put_integer(at, (int64_t)counts.written), (int64_t)counts.read);
    }
    return at;
}

static char *put_attributes(const RunInfo *run, const Event *event, EventCounts counts,
                            Printer *printer, char *at)
{
    if (event->overlap > 0)
        at = put_nucleus(event, at);
    if (run->process_count > 0)
        at = put_real(
            put_text(put_cross_section(run, event, counts, printer, at), "\nA 0 event_scale"),
            event->scale);
    if (run->process_count > 1)
        at = put_integer(put_text(at, "\nA 0 signal_process_id"), event->process + 1);
    for (int i = 0; i < event->attribute_count; i++)
        at = put_real(put_text(put_text(at, "\nA 0 "), event->attributes[i].name),
                      event->attributes[i].value);
    const Particle *particle = event->particles;
    for (int i = 0, count = event->count; i < count; i++, particle++) {
        if (particle->colour)
            at = put_integer(put_text(put_integer(put_text(at, "\nA"), i + 1), " flow1"),
                             particle->colour);
        if (particle->anticolour)
            at = put_integer(put_text(put_integer(put_text(at, "\nA"), i + 1), " flow2"),
                             particle->anticolour);
    }
    return at;
}

/* The one from which this particle comes. */
static char *put_vertex(const Particle *child, int vertex, char *at)
{
    at = put_text(put_bare_integer(put_text(at, "\nV -"), vertex), " 0 [");
    for (int i = 1; i <= child->parent_count; i++)
        at = put_text(put_bare_integer(at, child->first_parent + i), ",");
    at[-1] = ']';
    const FourVector place = child->origin;
    return place.t == 0
               ? at
               : put_real(
                     put_real(put_real(put_real(put_text(at, " @"), place.x), place.y), place.z),
                     place.t);
}

/* Vertices count from 1 in the order of their first children. Each is noted at its first parent. */
static int number_vertices(const Event *event, int *end_vertex)
{
    int count = 0;
    const Particle *particle = event->particles;
    for (int i = 0, end = event->count; i < end; i++, particle++) {
        end_vertex[i] = 0;
        if (particle->parent_count > 0 && end_vertex[particle->first_parent] == 0)
            end_vertex[particle->first_parent] = ++count;
    }
    return count;
}

static char *put_event(const RunInfo *run, const Event *event, EventCounts counts, Printer *printer,
                       char *at)
{
    int *end_vertex = BUFFER_ITEMS(&printer->scratch, int);
    /* HepMC3 numbers its events with an int. */
    at = put_integer(put_text(at, "E"), (int64_t)(event->number & INT32_MAX));
    at = put_integer(put_integer(at, number_vertices(event, end_vertex)), event->count);
    at = put_real(put_text(at, "\nU GEV MM\nW"), event->weight);
    for (int i = 0; i < BUFFER_COUNT(&event->variations, double); i++)
        at = put_real(at, BUFFER_ITEMS(&event->variations, const double)[i]);
    at = put_attributes(run, event, counts, printer, at);
    for (int i = 0, vertices = 0; i < event->count; i++) {
        const Particle *particle = &event->particles[i];
        const int vertex = particle->parent_count > 0 ? end_vertex[particle->first_parent] : 0;
        if (vertex > vertices)
            at = put_vertex(particle, ++vertices, at);
        at = put_integer(put_text(at, "\nP"), i + 1);
        at = put_bare_integer(vertex ? put_text(at, " -") : put_text(at, " "), vertex);
        at = sat_put_momentum(printer, put_integer(at, particle->code), event, i, -1);
        at = put_integer(at, particle->status);
    }
    return put_text(at, "\n");
}

/* The format has no place for a remark after its first event, so the runs are attributes of the
 * last one. Each has its own, since the library limits the length of a line. */
static void end(const RunInfo *run, Buffer *text)
{
    const char *lines = sat_buffer_text(&run->joined_runs);
    for (int number = 1; *lines; number++) {
        const char *next = strstr(lines, "\n" RUN_TAG);
        const size_t length = next ? (size_t)(next + 1 - lines) : strlen(lines);
        sat_buffer_printf(text, "A 0 satshower_run_%d ", number);
        put_escaped(text, lines, length);
        lines += length;
    }
    sat_buffer_puts(text, "HepMC::Asciiv3-END_EVENT_LISTING\n\n");
}

const EventWriter sat_hepmc3_writer = {begin, put_event, end};
