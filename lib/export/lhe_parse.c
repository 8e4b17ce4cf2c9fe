#include "export/lhe_parse.h"

#include "base/number.h"
#include "export/lhe.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

#define FOREIGN "; give the events of cascade-export --format lhe"

static const char BLANKS[] = " \t";

enum { SCATTERED_LINE = LHE_BEAMS + 1 };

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

typedef struct {
    Particle particle;
    int mother, last_mother; /* lines */
} LheParticle;

static bool parse_particle(char *text, LhePlace place, int line, double scale, LheParticle *parsed,
                           SatError *error)
{
    enum { CODE, STATUS, MOTHER, LAST_MOTHER, COLOUR, ANTICOLOUR, PX, PY, PZ, ENERGY, MASS };
    enum { COUNT = 13 };
    double values[COUNT] = {0};
    if (!parse_numbers(text, place, "iriiiirrrrrrr", values, error))
        return false;
    *parsed = (LheParticle){{.code = (int)values[CODE],
                             .colour = (int)values[COLOUR],
                             .anticolour = (int)values[ANTICOLOUR],
                             .p = {values[PX], values[PY], values[PZ], values[ENERGY]},
                             .mass = values[MASS],
                             .scale = line > LHE_BEAMS ? scale : 0},
                            (int)values[MOTHER],
                            (int)values[LAST_MOTHER]};
    const int status = line <= LHE_BEAMS ? LHE_INCOMING : LHE_OUTGOING;
    return values[STATUS] == status || (status == LHE_OUTGOING && values[STATUS] == LHE_DECAYED) ||
           FAIL_AT_LHE(error, place, "the status should be %d" FOREIGN, status);
}

/* Adds a particle after the scattered lepton. The target goes in once the lepton has no more. */
static bool add_particle(const LheParticle *next, const Particle *target, LhePlace place,
                         Event *event, SatError *error)
{
    const bool has_target = event->roles.target != NO_PARTICLE;
    if (!has_target && next->mother == LHE_LEPTON_LINE && next->last_mother != LHE_TARGET_LINE)
        return sat_event_add_emitted(event, next->particle);
    if (!has_target)
        sat_event_add_target(event, *target);
    if (next->mother <= LHE_BEAMS)
        return sat_event_add_product(event, next->particle);
    return next->mother > event->roles.target && next->mother < event->count
               ? sat_event_add_child(event, next->mother, next->particle) != NULL
               : FAIL_AT_LHE(error, place, "a particle should come after its mother" FOREIGN);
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
    for (int line = LHE_BEAMS + 1; line < event->count; line++)
        event->particles[place_in_record(event, line)].scale = NAN;
    for (XmlAttribute attribute; next_attribute(&rest, &attribute);) {
        if (strncmp(attribute.name, PREFIX, strlen(PREFIX)) != 0)
            continue;
        const long line = strtol(attribute.name + strlen(PREFIX), NULL, 10);
        double scale;
        if (!parse_number(attribute.value, place, &scale, error))
            return false;
        if (line > LHE_BEAMS && line < event->count)
            event->particles[place_in_record(event, (int)line)].scale =
                scale > 0 ? scale : event->scale;
    }
    for (int line = LHE_BEAMS + 1; line < event->count; line++)
        if (isnan(event->particles[place_in_record(event, line)].scale))
            return FAIL_AT_LHE(error, place, "the attribute %s%d is missing" FOREIGN, PREFIX, line);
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
            event->roles.recoil != NO_PARTICLE)
            event->particles[event->roles.recoil].status = PARTICLE_BOUND;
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
                             int *particles, Event *event, SatError *error)
{
    enum { PARTICLES, PROCESS, WEIGHT, SCALE, COUNT = 6 };
    double values[COUNT] = {0};
    if (!parse_numbers(line, place, "iirrrr", values, error))
        return false;
    if (values[PARTICLES] <= SCATTERED_LINE || values[PARTICLES] >= lines)
        return FAIL_AT_LHE(error, place, "the event has too few particles" FOREIGN);
    if (run->process_count > 1 && (values[PROCESS] < 1 || values[PROCESS] > run->process_count))
        return FAIL_AT_LHE(error, place, "<init> lacks the event's process" FOREIGN);
    if (!sat_event_reserve(event, lines, error))
        return false;
    *particles = (int)values[PARTICLES];
    event->process = run->process_count > 1 ? (int)values[PROCESS] - 1 : 0;
    event->weight = values[WEIGHT];
    event->scale = values[SCALE];
    return true;
}

static bool check_event(const Event *event, LhePlace place, SatError *error)
{
    const Particle *nucleon = &event->particles[event->roles.target],
                   *lepton = &event->particles[event->roles.lepton];
    if (!are_beams(nucleon->code, lepton->code) || nucleon->p.z < 0 || lepton->p.z >= 0 ||
        event->particles[event->roles.scattered_lepton].code != lepton->code)
        return FAIL_AT_LHE(error, place,
                           "the event should start with a nucleon along +z, a lepton along -z and "
                           "the scattered lepton" FOREIGN);
    return sat_event_conserves_momentum(event) ||
           FAIL_AT_LHE(
               error, place,
               "the event does not conserve four-momentum; export it again, with all digits");
}

/* Cuts the next line out of an event's. */
static char *take_line(char **next)
{
    char *line = *next;
    *next += strlen(line) + 1;
    return line;
}

static bool parse_particles(const LheEvent *text, char **next, int count, Event *event,
                            SatError *error)
{
    LheParticle beams[LHE_BEAMS + 1], outgoing; /* by line */
    LhePlace place = {text->file, 0};
    for (int line = 1; line <= count; line++) {
        place.line = BUFFER_ITEMS(&text->line_numbers, const uint64_t)[line];
        if (!parse_particle(take_line(next), place, line, event->scale,
                            line <= LHE_BEAMS ? &beams[line] : &outgoing, error))
            return false;
        if (line == SCATTERED_LINE)
            sat_event_add_leptons(event, beams[LHE_LEPTON_LINE].particle, outgoing.particle);
        if (line > SCATTERED_LINE &&
            !add_particle(&outgoing, &beams[LHE_TARGET_LINE].particle, place, event, error))
            return false;
    }
    return event->roles.target != NO_PARTICLE ||
           FAIL_AT_LHE(error, place, "the event has too few particles" FOREIGN);
}

bool sat_lhe_parse_event(LheEvent *text, const RunInfo *run, Event *event, SatError *error)
{
    const uint64_t *numbers = BUFFER_ITEMS(&text->line_numbers, const uint64_t);
    const int lines = BUFFER_COUNT(&text->line_numbers, uint64_t);
    const LhePlace start = {text->file, numbers[0]};
    sat_event_clear(event);
    event->number = text->number;
    char *next = text->lines.data;
    int particles;
    if (!parse_first_line(take_line(&next), start, lines, run, &particles, event, error) ||
        !parse_particles(text, &next, particles, event, error))
        return false;
    for (int i = particles + 1; i < lines; i++)
        if (!parse_element(take_line(&next), (LhePlace){text->file, numbers[i]}, event, error))
            return false;
    return check_event(event, start, error);
}

void sat_lhe_event_free(LheEvent *text)
{
    sat_buffer_free(&text->lines);
    sat_buffer_free(&text->line_numbers);
}
