#include "export/lhe_parse.h"

#include "base/number.h"
#include "export/lhe.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

#define FOREIGN "; give the events of cascade-export --format lhe"

static const char BLANKS[] = " \t";

/* Most words are short whole numbers, for which sat_parse_real is slow. */
static bool parse_number(const char *word, LhePlace place, double *value, SatError *error)
{
    int whole = 0, digits = 0;
    while (digits < 9 && word[digits] >= '0' && word[digits] <= '9')
        whole = 10 * whole + (word[digits++] - '0');
    *value = whole;
    return (digits > 0 && !word[digits]) || sat_parse_real(word, value) ||
           FAIL_AT_LHE(error, place, "'%.40s' is no finite number; export the events again", word);
}

/* `layout` has a letter for each number: i for a whole one, and r for any. */
static bool parse_numbers(char *line, LhePlace place, const char *layout, double *values,
                          SatError *error)
{
    int count = 0;
    for (; *line && layout[count]; count++) {
        const char *word = line;
        line += strcspn(line, BLANKS);
        if (*line)
            *line++ = '\0';
        while (*line == ' ' || *line == '\t')
            line++;
        if (!parse_number(word, place, &values[count], error))
            return false;
        if (layout[count] == 'i' &&
            (fabs(values[count]) > INT_MAX || values[count] != (int)values[count]))
            return FAIL_AT_LHE(error, place,
                               "a whole number is expected here; export the events again");
    }
    return (!*line && !layout[count]) ||
           FAIL_AT_LHE(error, place, "this line should have %zu numbers" FOREIGN, strlen(layout));
}

static bool are_beams(int nucleon, int lepton)
{
    return (nucleon == PDG_PROTON || nucleon == PDG_NEUTRON) && abs(lepton) == PDG_ELECTRON;
}

bool sat_lhe_parse_beams(char *line, LhePlace place, RunInfo *run, SatError *error)
{
    enum { NUCLEON, LEPTON, NUCLEON_ENERGY, LEPTON_ENERGY, WEIGHTING = 8, PROCESSES, COUNT };
    double values[COUNT] = {0};
    if (!parse_numbers(line, place, "iirrrrrrii", values, error))
        return false;
    run->nucleon = (int)values[NUCLEON];
    run->lepton = (int)values[LEPTON];
    run->nucleon_energy = values[NUCLEON_ENERGY];
    run->lepton_energy = values[LEPTON_ENERGY];
    run->process_count = (int)values[PROCESSES];
    if (!are_beams(run->nucleon, run->lepton))
        return FAIL_AT_LHE(error, place,
                           "the beams should be a nucleon, and then e- or e+" FOREIGN);
    return (values[WEIGHTING] == LHE_UNIT_WEIGHTS && run->process_count >= 1 &&
            run->process_count <= MAX_PROCESSES) ||
           FAIL_AT_LHE(error, place, "there should be 1 to %d processes, with IDWTUP = 3" FOREIGN,
                       MAX_PROCESSES);
}

bool sat_lhe_parse_process(char *line, LhePlace place, CrossSection *cross_section, SatError *error)
{
    double values[4] = {0};
    if (!parse_numbers(line, place, "rrrr", values, error))
        return false;
    *cross_section = (CrossSection){values[0], values[1]};
    return (cross_section->value > 0 && cross_section->error >= 0) ||
           FAIL_AT_LHE(error, place, "the cross section should be positive" FOREIGN);
}

static bool parse_particle(char *line, LhePlace place, int i, Event *event, SatError *error)
{
    enum { CODE, STATUS, COLOUR = 4, ANTICOLOUR, PX, PY, PZ, ENERGY, MASS, COUNT = 13 };
    double values[COUNT] = {0};
    if (!parse_numbers(line, place, "irrriirrrrrrr", values, error))
        return false;
    const bool beam = i < LHE_BEAMS, lepton = place_in_record(i) == SCATTERED_LEPTON;
    event->particles[place_in_record(i)] =
        (Particle){.code = (int)values[CODE],
                   .status = beam ? PARTICLE_BEAM : PARTICLE_FINAL,
                   .first_parent = lepton ? BEAM_LEPTON : EXCHANGED_PHOTON,
                   .parent_count = beam     ? 0
                                   : lepton ? 1
                                            : 2,
                   .colour = (int)values[COLOUR],
                   .anticolour = (int)values[ANTICOLOUR],
                   .p = {values[PX], values[PY], values[PZ], values[ENERGY]},
                   .mass = values[MASS],
                   .scale = event->scale};
    const int status = beam ? LHE_INCOMING : LHE_OUTGOING;
    return values[STATUS] == status ||
           FAIL_AT_LHE(error, place, "the status should be %d" FOREIGN, status);
}

typedef struct {
    const char *name, *value;
} XmlAttribute;

/* Cuts the next name="value" out of the rest of an element. */
static bool next_attribute(char **rest, XmlAttribute *attribute)
{
    char *name = *rest + strspn(*rest, BLANKS), *equals = strchr(name, '=');
    char *end =
        equals && (equals[1] == '"' || equals[1] == '\'') ? strchr(equals + 2, equals[1]) : NULL;
    if (!end)
        return false;
    *equals = *end = '\0';
    *attribute = (XmlAttribute){name, equals + 2};
    *rest = end + 1;
    return true;
}

/* As in PYTHIA, a scale of 0 stands for the event's. */
static bool parse_scales(char *rest, LhePlace place, Event *event, SatError *error)
{
    static const char PREFIX[] = "pt_start_";
    for (int i = 0; i < event->count; i++)
        event->particles[i].scale =
            event->particles[i].status == PARTICLE_BEAM || i == EXCHANGED_PHOTON ? 0 : NAN;
    for (XmlAttribute attribute; next_attribute(&rest, &attribute);) {
        if (strncmp(attribute.name, PREFIX, strlen(PREFIX)) != 0)
            continue;
        const long i = strtol(attribute.name + strlen(PREFIX), NULL, 10);
        double scale;
        if (!parse_number(attribute.value, place, &scale, error))
            return false;
        if (i > LHE_BEAMS && i < event->count)
            event->particles[place_in_record((int)i - 1)].scale = scale > 0 ? scale : event->scale;
    }
    for (int i = LHE_BEAMS; i < event->count - 1; i++)
        if (isnan(event->particles[place_in_record(i)].scale))
            return FAIL_AT_LHE(error, place, "the attribute %s%d is missing" FOREIGN, PREFIX,
                               i + 1);
    return true;
}

static bool parse_nucleus(char *rest, LhePlace place, Event *event, SatError *error)
{
    double overlap = NAN, impact = NAN;
    for (XmlAttribute attribute; next_attribute(&rest, &attribute);) {
        double *value = strcmp(attribute.name, "overlap") == 0            ? &overlap
                        : strcmp(attribute.name, "impact_parameter") == 0 ? &impact
                                                                          : NULL;
        if (value && !parse_number(attribute.value, place, value, error))
            return false;
    }
    if (!(overlap >= 1 && overlap <= INT_MAX && overlap == (int)overlap && impact >= 0))
        return FAIL_AT_LHE(error, place,
                           "overlap or impact_parameter is missing or impossible" FOREIGN);
    event->overlap = (int)overlap;
    event->impact_parameter = impact;
    return true;
}

static bool parse_attributes(char *rest, LhePlace place, Event *event, SatError *error)
{
    for (XmlAttribute attribute; next_attribute(&rest, &attribute);) {
        double value;
        if (!parse_number(attribute.value, place, &value, error))
            return false;
        if (strcmp(attribute.name, "number") == 0
                ? !sat_parse_count(attribute.value, &event->number)
                : !sat_event_add_attribute(event, attribute.name, value))
            return FAIL_AT_LHE(error, place, "an event cannot have this attribute %.40s" FOREIGN,
                               attribute.name);
        if (strcmp(attribute.name, COHERENT_ATTRIBUTE) == 0 && value == 1 &&
            ends_with_nucleon(event))
            event->particles[event->count - 1].status = PARTICLE_BOUND;
    }
    return true;
}

/* What follows the tag, if the line starts with it. */
static char *after_tag(char *line, const char *tag)
{
    return strncmp(line, tag, strlen(tag)) == 0 ? line + strlen(tag) : NULL;
}

static bool parse_element(char *line, LhePlace place, Event *event, SatError *error)
{
    char *rest;
    if ((rest = after_tag(line, "<scales")))
        return parse_scales(rest, place, event, error);
    if ((rest = after_tag(line, "<nucleus")))
        return parse_nucleus(rest, place, event, error);
    if ((rest = after_tag(line, "<attributes")))
        return parse_attributes(rest, place, event, error);
    return *line == '<' || *line == '#' ||
           FAIL_AT_LHE(error, place, "the event has more particles than it says" FOREIGN);
}

/* `lines` counts this one too. */
static bool parse_first_line(char *line, LhePlace place, int lines, const RunInfo *run,
                             Event *event, SatError *error)
{
    enum { PARTICLES, PROCESS, WEIGHT, SCALE, COUNT = 6 };
    double values[COUNT] = {0};
    if (!parse_numbers(line, place, "iirrrr", values, error))
        return false;
    if (values[PARTICLES] < FIRST_OUTGOING || values[PARTICLES] >= lines)
        return FAIL_AT_LHE(error, place, "the event has too few particles" FOREIGN);
    if (run->process_count > 1 && (values[PROCESS] < 1 || values[PROCESS] > run->process_count))
        return FAIL_AT_LHE(error, place, "<init> lacks the event's process" FOREIGN);
    if (!sat_event_reserve(event, lines, error))
        return false;
    event->count = (int)values[PARTICLES] + 1;
    event->particles[EXCHANGED_PHOTON] = (Particle){.status = PARTICLE_EXCHANGED};
    event->process = run->process_count > 1 ? (int)values[PROCESS] - 1 : 0;
    event->weight = values[WEIGHT];
    event->scale = values[SCALE];
    return true;
}

static bool check_event(const Event *event, LhePlace place, SatError *error)
{
    const Particle *nucleon = &event->particles[BEAM_NUCLEON],
                   *lepton = &event->particles[BEAM_LEPTON];
    if (!are_beams(nucleon->code, lepton->code) || nucleon->p.z < 0 || lepton->p.z >= 0 ||
        event->particles[SCATTERED_LEPTON].code != lepton->code)
        return FAIL_AT_LHE(error, place,
                           "the event should start with a nucleon along +z, a lepton along -z and "
                           "the scattered lepton" FOREIGN);
    return sat_event_conserves_momentum(event) ||
           FAIL_AT_LHE(
               error, place,
               "the event does not conserve four-momentum; export it again, with all digits");
}

bool sat_lhe_parse_event(LheEvent *text, const RunInfo *run, Event *event, SatError *error)
{
    const uint64_t *numbers = BUFFER_ITEMS(&text->line_numbers, const uint64_t);
    const int lines = BUFFER_COUNT(&text->line_numbers, uint64_t);
    sat_event_clear(event);
    event->number = text->number;
    char *next = text->lines.data;
    for (int i = 0; i < lines; i++) {
        char *line = next;
        next += strlen(line) + 1;
        const LhePlace place = {text->file, numbers[i]};
        if (!(i == 0             ? parse_first_line(line, place, lines, run, event, error)
              : i < event->count ? parse_particle(line, place, i - 1, event, error)
                                 : parse_element(line, place, event, error)))
            return false;
    }
    sat_event_derive_photon(event);
    return check_event(event, (LhePlace){text->file, numbers[0]}, error);
}

void sat_lhe_event_free(LheEvent *text)
{
    sat_buffer_free(&text->lines);
    sat_buffer_free(&text->line_numbers);
}
