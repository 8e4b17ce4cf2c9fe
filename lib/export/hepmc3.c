#include "export/hepmc3.h"

#include "physics/equations.h"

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
static char *put_event_line(char *at, const ExportState *state, int vertices, int particles)
{
    at = put_integer(put_text(at, "E"), (int64_t)(state->number & INT32_MAX));
    at = put_text(put_integer(put_integer(at, vertices), particles), "\nU GEV MM\nW");
    at = put_real(at, state->weight);
    if (state->overlap > 0) {
        at = put_rounded(put_text(at, "\nA 0 impact_parameter"), state->impact_parameter, 6);
        at = put_integer(put_text(at, "\nA 0 overlap"), state->overlap);
    }
    return put_text(at, "\n");
}

static char *put_identity(char *at, int id, int vertex, const Particle *particle)
{
    return put_integer(put_integer(put_integer(put_text(at, "P"), id), -vertex), particle->code);
}

static char *put_status(char *at, int status)
{
    return put_text(put_integer(at, status), "\n");
}

static char *put_particle(char *at, int id, int vertex, const Particle *particle, int status)
{
    return put_status(sat_put_momentum(put_identity(at, id, vertex, particle), particle), status);
}

static char *put_beam(const ExportState *state, char *at, int id, const Particle *beam)
{
    return put_status(sat_put_beam(state, put_identity(at, id, 0, beam), beam), BEAM);
}

static char *put_outgoing(const ExportState *state, char *at, int id, int vertex, int i)
{
    at = put_identity(at, id, vertex, &state->whole->outgoing[i]);
    return put_status(sat_put_outgoing(state, at, i), FINAL);
}

static char *put_flow(char *at, int id, const char *name, int line)
{
    return line ? put_text(put_integer(put_text(put_integer(put_text(at, "A"), id), name), line),
                           "\n")
                : at;
}

static char *put_whole_event(const ExportState *state, char *at)
{
    const WholeEvent *whole = state->whole;
    const int64_t so_far = (int64_t)state->written + 1;
    at = put_text(put_event_line(at, state, 2, ID_NUCLEON + whole->count - 1),
                  "A 0 GenCrossSection");
    at = put_recurring(state, at, state->hard->cross_section, 7);
    at = put_recurring(state, at, state->hard->cross_section_error, 7);
    at = put_text(put_integer(put_integer(at, so_far), so_far), "\nA 0 event_scale");
    at = put_text(put_real(at, whole->scale), "\n");
    for (int i = 1; i < whole->count; i++) {
        at = put_flow(at, ID_NUCLEON + i, " flow1", whole->outgoing[i].colour);
        at = put_flow(at, ID_NUCLEON + i, " flow2", whole->outgoing[i].anticolour);
    }
    at = put_beam(state, at, ID_ELECTRON, &whole->electron);
    at = put_text(put_whole_number(put_text(at, "V -1 0 ["), ID_ELECTRON), "]\n");
    at = put_outgoing(state, at, ID_SCATTERED, 1, 0);
    at = put_particle(at, ID_PHOTON, 1, &whole->photon, EXCHANGED);
    at = put_beam(state, at, ID_NUCLEON, &whole->nucleon);
    at = put_text(put_whole_number(put_text(at, "V -2 0 ["), ID_PHOTON), ",");
    at = put_text(put_whole_number(at, ID_NUCLEON), "]\n");
    for (int i = 1; i < whole->count; i++)
        at = put_outgoing(state, at, ID_NUCLEON + i, 2, i);
    return at;
}

static Particle off_shell(int code, SatMomentum p)
{
    const double mass2 = momentum_dot(p, p);
    return (Particle){.code = code, .p = p, .mass = copysign(sqrt(fabs(mass2)), mass2)};
}

/* At vertex v, particle 2v - 1 splits into a gluon or the remnant, and the next link. */
static char *put_bare_cascade(const ExportState *state, char *at)
{
    const Particle nucleon = {
        .code = PDG_PROTON, .p = sat_nucleon_beam(state->beam_energy), .mass = NUCLEON_MASS};
    at = put_event_line(at, state, state->link_count, 2 * state->link_count + 1);
    at = put_beam(state, at, 1, &nucleon);
    for (int vertex = 1; vertex <= state->link_count; vertex++) {
        const SatLink *link = &state->links[vertex - 1];
        const Particle exchanged = off_shell(PDG_GLUON, link->k);
        const Particle side = vertex == 1
                                  ? off_shell(PDG_SYSTEM, momentum_add(nucleon.p, -1, link->k))
                                  : (Particle){.code = PDG_GLUON, .p = link->emitted};
        at = put_text(put_integer(put_text(at, "V"), -vertex), " 0 [");
        at = put_text(put_whole_number(at, 2 * vertex - 1), "]\n");
        at = put_particle(at, 2 * vertex, vertex, &side, vertex == 1 ? BARE_REMNANT : FINAL);
        at = put_particle(at, 2 * vertex + 1, vertex, &exchanged, EXCHANGED);
    }
    return at;
}

static char *event(const ExportState *state, char *at)
{
    return (state->whole ? put_whole_event : put_bare_cascade)(state, at);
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
