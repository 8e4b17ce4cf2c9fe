#include "export/hepmc3.h"

#include "physics/equations.h"

#include <inttypes.h>

/* Statuses from 11 up are the generator's own. */
enum { FINAL = 1, BEAM = 4, EXCHANGED = 21, BARE_REMNANT = 22 };

/* The ids in a whole event. */
enum { ID_ELECTRON = 1, ID_SCATTERED, ID_PHOTON, ID_NUCLEON };

static void put_run_attribute(Buffer *text, const char *name, const char *lines)
{
    sat_buffer_printf(text, "A %s ", name);
    for (const char *c = lines; *c; c++)
        if (*c == '\n' || *c == '\\')
            sat_buffer_puts(text, *c == '\n' ? "\\|" : "\\\\");
        else
            sat_buffer_add(text, c, 1);
    sat_buffer_puts(text, "\n");
}

static void begin(const ExportState *state, Buffer *text)
{
    sat_buffer_puts(text, "HepMC::Version 3.01.02\nHepMC::Asciiv3-START_EVENT_LISTING\nW Default\n"
                          "T satshower\\|" SAT_VERSION "\\|parton shower with gluon saturation\n");
    put_run_attribute(text, "satshower_history", state->history);
    put_run_attribute(text, "satshower_settings", state->settings);
}

/* HepMC3 numbers its events with an int. */
static void put_event_line(const ExportState *state, int vertices, int particles, Buffer *text)
{
    sat_buffer_printf(text, "E %" PRIu64 " %d %d\nU GEV MM\nW %.17g\n", state->number & INT32_MAX,
                      vertices, particles, state->weight);
    if (state->overlap > 0)
        sat_buffer_printf(text, "A 0 impact_parameter %.6g\nA 0 overlap %d\n",
                          state->impact_parameter, state->overlap);
}

static void put_particle(Buffer *text, int id, int vertex, const Particle *particle, int status)
{
    sat_buffer_printf(text, "P %d %d %d", id, -vertex, particle->code);
    sat_put_momentum(text, particle);
    sat_buffer_printf(text, " %d\n", status);
}

static void put_whole_event(const ExportState *state, Buffer *text)
{
    const WholeEvent *whole = state->whole;
    put_event_line(state, 2, ID_NUCLEON + whole->count - 1, text);
    sat_buffer_printf(
        text, "A 0 GenCrossSection %.7g %.7g %" PRIu64 " %" PRIu64 "\nA 0 event_scale %.17g\n",
        state->hard->cross_section, state->hard->cross_section_error, state->written + 1,
        state->written + 1, whole->scale);
    for (int i = 1; i < whole->count; i++) {
        if (whole->outgoing[i].colour)
            sat_buffer_printf(text, "A %d flow1 %d\n", ID_NUCLEON + i, whole->outgoing[i].colour);
        if (whole->outgoing[i].anticolour)
            sat_buffer_printf(text, "A %d flow2 %d\n", ID_NUCLEON + i,
                              whole->outgoing[i].anticolour);
    }
    put_particle(text, ID_ELECTRON, 0, &whole->electron, BEAM);
    sat_buffer_printf(text, "V -1 0 [%d]\n", ID_ELECTRON);
    put_particle(text, ID_SCATTERED, 1, &whole->outgoing[0], FINAL);
    put_particle(text, ID_PHOTON, 1, &whole->photon, EXCHANGED);
    put_particle(text, ID_NUCLEON, 0, &whole->nucleon, BEAM);
    sat_buffer_printf(text, "V -2 0 [%d,%d]\n", ID_PHOTON, ID_NUCLEON);
    for (int i = 1; i < whole->count; i++)
        put_particle(text, ID_NUCLEON + i, 2, &whole->outgoing[i], FINAL);
}

static Particle off_shell(int code, SatMomentum p)
{
    const double mass2 = momentum_dot(p, p);
    return (Particle){.code = code, .p = p, .mass = copysign(sqrt(fabs(mass2)), mass2)};
}

/* At vertex v, particle 2v - 1 splits into a gluon or the remnant, and the next link. */
static void put_bare_cascade(const ExportState *state, Buffer *text)
{
    const Particle nucleon = {
        .code = PDG_PROTON, .p = sat_nucleon_beam(state->beam_energy), .mass = NUCLEON_MASS};
    put_event_line(state, state->link_count, 2 * state->link_count + 1, text);
    put_particle(text, 1, 0, &nucleon, BEAM);
    for (int vertex = 1; vertex <= state->link_count; vertex++) {
        const SatLink *link = &state->links[vertex - 1];
        const Particle exchanged = off_shell(PDG_GLUON, link->k);
        const Particle side = vertex == 1
                                  ? off_shell(PDG_SYSTEM, momentum_add(nucleon.p, -1, link->k))
                                  : (Particle){.code = PDG_GLUON, .p = link->emitted};
        sat_buffer_printf(text, "V %d 0 [%d]\n", -vertex, 2 * vertex - 1);
        put_particle(text, 2 * vertex, vertex, &side, vertex == 1 ? BARE_REMNANT : FINAL);
        put_particle(text, 2 * vertex + 1, vertex, &exchanged, EXCHANGED);
    }
}

static void event(const ExportState *state, Buffer *text)
{
    (state->whole ? put_whole_event : put_bare_cascade)(state, text);
}

/* The format has no place for a remark after its first event, so the runs are attributes of the
 * last one. Each has its own, since the library limits the length of a line. */
static void end(const ExportEnding *ending, Buffer *text)
{
    for (int i = 0; i < ending->run_count; i++) {
        Buffer name = {0}, lines = {0};
        sat_buffer_printf(&name, "0 satshower_run_%d", i + 1);
        sat_describe_run(&ending->runs[i], &lines);
        put_run_attribute(text, sat_buffer_text(&name), sat_buffer_text(&lines));
        sat_buffer_free(&name);
        sat_buffer_free(&lines);
    }
    sat_buffer_puts(text, "HepMC::Asciiv3-END_EVENT_LISTING\n\n");
}

const Exporter sat_hepmc3_exporter = {begin, event, end};
