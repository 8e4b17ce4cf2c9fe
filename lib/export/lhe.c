#include "export/lhe.h"

#include "physics/equations.h"

/* IDWTUP: every event weighs 1, and the cross section is the one in <init>. */
enum { UNIT_WEIGHTS = 3, INCOMING = -1, OUTGOING = 1, BEAM_COUNT = 2, UNKNOWN_SPIN = 9 };

/* PYTHIA takes a scale of 0 for "not given", and would let the remnant radiate from the hard scale.
 * This one is below its cutoffs for gluons and for photons. */
static const double NO_RADIATION = 1e-7;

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

static void begin(const ExportState *state, Buffer *text)
{
    const ProcessOptions *hard = state->hard;
    sat_buffer_puts(text, "<LesHouchesEvents version=\"3.0\">\n<header>\n<satshower>\n");
    put_escaped(text, state->history);
    put_escaped(text, state->settings);
    sat_buffer_printf(
        text,
        "</satshower>\n</header>\n<init>\n%d %d %.17g %.17g 0 0 0 0 %d 1\n%.7g %.7g 1 1\n</init>\n",
        PDG_PROTON, lepton_code(&hard->collision), hard->collision.beams.nucleon,
        hard->collision.beams.lepton, UNIT_WEIGHTS, hard->cross_section, hard->cross_section_error);
}

static void put_particle(Buffer *text, const Particle *particle, int status)
{
    sat_buffer_printf(text, "%d %d %s %d %d", particle->code, status,
                      status == OUTGOING ? "1 2" : "0 0", particle->colour, particle->anticolour);
    sat_put_momentum(text, particle);
    sat_buffer_printf(text, " 0 %d\n", UNKNOWN_SPIN);
}

/* alpha_s cancels from the cross section, so the one given is only the usual one at the scale. */
static void event(const ExportState *state, Buffer *text)
{
    const WholeEvent *whole = state->whole;
    sat_buffer_printf(text, "<event>\n%d 1 %.17g %.17g %.7g %.7g\n", BEAM_COUNT + whole->count,
                      state->weight, whole->scale, ALPHA_EM,
                      alpha_s_of(running_alphabar(fmax(square(whole->scale), 1))));
    put_particle(text, &whole->nucleon, INCOMING);
    put_particle(text, &whole->electron, INCOMING);
    for (int i = 0; i < whole->count; i++)
        put_particle(text, &whole->outgoing[i], OUTGOING);
    sat_buffer_puts(text, "<scales");
    for (int i = 0; i < whole->count; i++)
        sat_buffer_printf(text, " pt_start_%d=\"%.6g\"", BEAM_COUNT + 1 + i,
                          fmax(whole->outgoing[i].scale, NO_RADIATION));
    sat_buffer_puts(text, "></scales>\n");
    if (state->overlap > 0)
        sat_buffer_printf(text, "<nucleus overlap=\"%d\" impact_parameter=\"%.6g\"/>\n",
                          state->overlap, state->impact_parameter);
    sat_buffer_puts(text, "</event>\n");
}

/* The runs are no comment, because XML allows no "--" in one. */
static void end(const ExportEnding *ending, Buffer *text)
{
    Buffer runs = {0};
    for (int i = 0; i < ending->run_count; i++)
        sat_describe_run(&ending->runs[i], &runs);
    if (ending->run_count > 0) {
        sat_buffer_puts(text, "<satshower_runs>\n");
        put_escaped(text, sat_buffer_text(&runs));
        sat_buffer_puts(text, "</satshower_runs>\n");
    }
    sat_buffer_free(&runs);
    if (*ending->warnings) {
        sat_buffer_puts(text, "<!--\n");
        sat_buffer_add_lines(text, "warning: ", ending->warnings);
        sat_buffer_puts(text, "-->\n");
    }
    sat_buffer_puts(text, "</LesHouchesEvents>\n");
}

const Exporter sat_lhe_exporter = {begin, event, end};
