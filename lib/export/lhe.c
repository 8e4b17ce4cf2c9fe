#include "export/lhe.h"

#include "physics/equations.h"

/* IDWTUP: every event weighs 1, and the cross section is the one in <init>. */
enum { UNIT_WEIGHTS = 3, BEAM_COUNT = 2 };

/* PYTHIA takes a scale of 0 for "not given", and would let the remnant radiate from the hard scale.
 * This one is below its cutoffs for gluons and for photons. */
static const char NO_RADIATION[] = "1e-07";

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
        nucleon_code(&hard->collision), lepton_code(&hard->collision),
        hard->collision.beams.nucleon, hard->collision.beams.lepton, UNIT_WEIGHTS,
        hard->cross_section, hard->cross_section_error);
}

/* No lifetime, and an unknown spin. */
static const char LINE_END[] = " 0 9\n";

static char *put_beam(const ExportState *state, char *at, const Particle *beam)
{
    at = put_text(put_whole_number(at, beam->code), " -1 0 0 0 0");
    return put_text(sat_put_beam(state, at, beam), LINE_END);
}

static char *put_outgoing(const ExportState *state, char *at, int i)
{
    const Particle *particle = &state->whole->outgoing[i];
    at = put_text(put_whole_number(at, particle->code), " 1 1 2");
    at = put_integer(put_integer(at, particle->colour), particle->anticolour);
    return put_text(sat_put_outgoing(state, at, i), LINE_END);
}

static char *put_scales(char *at, const WholeEvent *whole)
{
    at = put_text(at, "<scales");
    for (int i = 0; i < whole->count; i++) {
        const double scale = whole->outgoing[i].scale;
        at = put_text(put_whole_number(put_text(at, " pt_start_"), BEAM_COUNT + 1 + i), "=\"");
        at = put_text(scale > 0 ? sat_put_rounded(at, scale, 6) : put_text(at, NO_RADIATION), "\"");
    }
    return put_text(at, "></scales>\n");
}

/* alpha_s cancels from the cross section, so the one given is only the usual one at the scale. */
static char *event(const ExportState *state, char *at)
{
    const WholeEvent *whole = state->whole;
    at = put_text(put_whole_number(put_text(at, "<event>\n"), BEAM_COUNT + whole->count), " 1");
    at = put_real(put_recurring(state, at, state->weight, EXACT), whole->scale);
    at = put_recurring(state, at, ALPHA_EM, 7);
    at = put_rounded(at, alpha_s_of(running_alphabar(greater(square(whole->scale), 1))), 7);
    at = put_beam(state, put_beam(state, put_text(at, "\n"), &whole->nucleon), &whole->electron);
    for (int i = 0; i < whole->count; i++)
        at = put_outgoing(state, at, i);
    at = put_scales(at, whole);
    if (state->overlap > 0) {
        at = put_whole_number(put_text(at, "<nucleus overlap=\""), state->overlap);
        at = put_text(
            sat_put_rounded(put_text(at, "\" impact_parameter=\""), state->impact_parameter, 6),
            "\"/>\n");
    }
    return put_text(at, "</event>\n");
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
