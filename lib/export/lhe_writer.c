#include "export/event_writer.h"
#include "export/lhe.h"
#include "physics/equations.h"

static void put_escaped(Buffer *text, const char *plain)
{
    for (const char *c = plain; *c; c++) {
        const char *entity = *c == '&' ? "&amp;" : *c == '<' ? "&lt;" : *c == '>' ? "&gt;" : NULL;
        if (entity)
            sat_buffer_puts(text, entity);
        else
            sat_buffer_add(text, (unsigned char)*c < ' ' && *c != '\n' ? "?" : c, 1);
    }
}

static void begin(const RunInfo *run, Buffer *text)
{
    sat_buffer_puts(text, "<LesHouchesEvents version=\"3.0\">\n<header>\n<satshower>\n");
    put_escaped(text, sat_buffer_text(&run->history));
    put_escaped(text, sat_buffer_text(&run->settings));
    sat_buffer_printf(text, "</satshower>\n</header>\n<init>\n%d %d %.17g %.17g 0 0 0 0 %d %d\n",
                      run->nucleon, run->lepton, run->nucleon_energy, run->lepton_energy,
                      LHE_UNIT_WEIGHTS, run->process_count);
    for (int i = 0; i < run->process_count; i++)
        sat_buffer_printf(text, "%.7g %.7g 1 %d\n", run->cross_sections[i].value,
                          run->cross_sections[i].error, i + 1);
    sat_buffer_puts(text, "</init>\n");
}

/* The scattered lepton comes of both beams, as other generators have it. */
static char *put_ancestry(const Event *event, int place, char *at)
{
    const Particle *particle = &event->particles[place];
    at = put_text(at, particle->status == PARTICLE_DECAYED ? " 2" : " 1");
    if (particle->first_parent == event->roles.photon || place == event->roles.scattered_lepton)
        return put_text(at, " 1 2");
    const int line = place < event->roles.photon ? LHE_LEPTON_LINE : particle->first_parent;
    return put_integer(put_integer(at, line), line);
}

/* With no lifetime, and an unknown spin. */
static char *put_particle(const Event *event, int place, Printer *printer, char *at)
{
    const Particle *particle = &event->particles[place];
    at = put_bare_integer(at, particle->code);
    at = particle->status == PARTICLE_BEAM
             ? put_text(at, " -1 0 0 0 0")
             : put_integer(put_integer(put_ancestry(event, place, at), particle->colour),
                           particle->anticolour);
    return put_text(sat_put_momentum(printer, at, event, place, event->roles.photon), " 0 9\n");
}

static char *put_scales(const Event *event, char *at)
{
    at = put_text(at, "<scales");
    for (int line = LHE_BEAMS + 1, count = event->count; line < count; line++) {
        const double scale = event->particles[place_in_record(event, line)].scale;
        at = put_text(put_bare_integer(put_text(at, " pt_start_"), line), "=\"");
        at = put_text(scale > 0 ? sat_put_rounded(at, scale, SCALE_DIGITS) : put_text(at, "1e-07"),
                      "\"");
    }
    return put_text(at, "></scales>\n");
}

/* An event's number is its place in the file, unless it says otherwise. */
static char *put_attributes(const Event *event, uint64_t place, char *at)
{
    if (event->overlap > 0) {
        at = put_bare_integer(put_text(at, "<nucleus overlap=\""), event->overlap);
        at = put_text(sat_put_rounded(put_text(at, "\" impact_parameter=\""),
                                      event->impact_parameter, IMPACT_DIGITS),
                      "\"/>\n");
    }
    if (event->number == place && event->attribute_count == 0)
        return at;
    at = put_bare_integer(put_text(at, "<attributes number=\""), (int64_t)event->number);
    for (int i = 0; i < event->attribute_count; i++) {
        at = put_text(put_text(put_text(at, "\" "), event->attributes[i].name), "=\"");
        at = sat_put_exact(at, event->attributes[i].value);
    }
    return put_text(at, "\"/>\n");
}

/* alpha_s cancels from the cross section, so the one given is only the usual one at the scale. */
static char *put_event(const RunInfo *run, const Event *event, EventCounts counts, Printer *printer,
                       char *at)
{
    (void)run;
    at = put_integer(put_bare_integer(put_text(at, "<event>\n"), event->count - 1),
                     event->process + 1);
    at = put_real(put_recurring(printer, at, event->weight, ROUND_TRIP_DIGITS), event->scale);
    at = put_recurring(printer, at, ALPHA_EM, 7);
    at = put_text(
        put_rounded(at, alpha_s_of(running_alphabar(greater(square(event->scale), 1))), 7), "\n");
    for (int line = 1; line < event->count; line++)
        at = put_particle(event, place_in_record(event, line), printer, at);
    return put_text(put_attributes(event, counts.written - 1, put_scales(event, at)), "</event>\n");
}

/* The runs are no comment, because XML allows no "--" in one. */
static void end(const RunInfo *run, Buffer *text)
{
    if (run->joined_runs.size > 0) {
        sat_buffer_puts(text, "<satshower_runs>\n");
        put_escaped(text, sat_buffer_text(&run->joined_runs));
        sat_buffer_puts(text, "</satshower_runs>\n");
    }
    if (run->warnings.size > 0) {
        sat_buffer_puts(text, "<!--\n");
        sat_buffer_add_lines(text, "warning: ", sat_buffer_text(&run->warnings));
        sat_buffer_puts(text, "-->\n");
    }
    sat_buffer_puts(text, "</LesHouchesEvents>\n");
}

const EventWriter sat_lhe_writer = {begin, put_event, end};
