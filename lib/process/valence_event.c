/* Deep inelastic scattering on a valence quark, which leaves a diquark. One string joins the two,
 * and there is no cascade. */
#include "event/remnant.h"
#include "process/mappings.h"
#include "process/process.h"
#include "process/valence_table.h"

enum { AT_Y, AT_Q2, VALENCE_DIMENSIONS };
enum { COLUMN_Q2, COLUMN_Y, COLUMN_AZIMUTH, COLUMN_KX, COLUMN_KY, VALENCE_REALS };
enum { TAG_FLAVOUR, TAG_SPIN, VALENCE_TAGS };

/* In GeV. A lighter system is a resonance of the nucleon, and no string. */
static const double LEAST_W = 1.6;
/* The quark's mean k_t^2 in GeV^2, and what each further nucleon in its way adds. */
static const double INTRINSIC_KT2 = 0.25, BROADENING = 0.05;
/* PYTHIA's mass for a diquark of spin 1, and SU(6)'s share of those among ud diquarks. */
static const double VECTOR_DIQUARK_MASS = 0.77133, VECTOR_SHARE = 0.25;
/* Shares that earn a warning: of what is left out, and of what is known to be some 20 % off. */
static const double TOLERATED_LOSS = 0.01, TOLERATED_SHORTFALL = 1.0 / 3;
/* The tables end here. Beyond it there is next to nothing. */
static const double LARGEST_X = 0.999;

typedef struct {
    const SatGrid *grid;
    const ProcessOptions *options;
    double beam_invariant, proton_share;
    SatRange q2;
    ValenceTable table;
    ImpactTable impact;
} ValenceRun;

typedef struct {
    const ValenceRun *run;
    SatRange q2; /* where W can be large enough */
} ValenceSpace;

typedef struct {
    double x, q2, y;
    double flux; /* the weight, over F2 */
    Valence quarks;
} ValencePoint;

/* W^2 - M^2 is y s - Q^2. */
static SatRange y_range(const ValenceRun *run, double q2, double least_w)
{
    const ProcessOptions *cuts = run->options;
    const double lowest =
        fmax(q2 / fmin(cuts->x.high, LARGEST_X), q2 + square(least_w) - square(NUCLEON_MASS));
    return (SatRange){fmax(cuts->y.low, lowest / run->beam_invariant),
                      fmin(cuts->y.high, q2 / (cuts->x.low * run->beam_invariant))};
}

/* These events count as having no P and no imbalance, so one slice of a sample has them all. */
static double weigh_point(const ValenceRun *run, SatRange q2s, double least_w, double at_q2,
                          double at_y, ValencePoint *point)
{
    double jacobian = 1;
    const double q2 = draw_logarithmic(q2s, at_q2, &jacobian),
                 y = draw_logarithmic(y_range(run, q2, least_w), at_y, &jacobian);
    *point = (ValencePoint){.x = q2 / (y * run->beam_invariant), .q2 = q2, .y = y};
    if (!(jacobian > 0))
        return 0;
    point->flux =
        jacobian * PICOBARN_GEV2 * photon_flux(q2, y).transverse * 4 * square(M_PI) * ALPHA_EM / q2;
    if (run->options->pt.low == 0 && run->options->qt.low == 0)
        point->quarks = sat_tabulated_valence(&run->table, (DisPoint){point->x, q2});
    return point->flux * valence_f2(point->quarks, run->proton_share);
}

static bool prepare_run(void *shared, const Preparation *preparation, SatError *error)
{
    const ProcessOptions *cuts = preparation->options;
    const SatGrid *grid = preparation->grid;
    const double s = sat_beam_invariant(cuts->collision.beams);
    ValenceRun *run = shared;
    *run = (ValenceRun){grid, cuts, s, preparation->proton_share,
                        .q2 = {fmax(cuts->q2.low, cuts->x.low * cuts->y.low * s),
                               fmin(cuts->q2.high, cuts->x.high * cuts->y.high * s)}};
    if (grid_is_nuclear(grid))
        sat_impact_table_init(&run->impact, &grid->glr, grid->overlaps.count);
    const SatRange x = {clamp(run->q2.low / (cuts->y.high * s), cuts->x.low, LARGEST_X),
                        fmin(fmin(cuts->x.high, LARGEST_X), run->q2.high / (cuts->y.low * s))};
    return sat_valence_table_init(&run->table, grid, &cuts->dis, x, run->q2, preparation->pool,
                                  error);
}

/* Rough sums over the cuts, for the warnings. */
typedef struct {
    double all, kept; /* the valence quarks' cross section, and that above LEAST_W */
    double flux, falling_short[SHORTFALLS]; /* the whole cross section, if F2 were constant */
} Survey;

static void add_to_survey(const ValenceRun *run, double at_q2, double at_y, Survey *survey)
{
    ValencePoint point = {0};
    survey->kept += weigh_point(run, run->q2, LEAST_W, at_q2, at_y, &point);
    survey->all += weigh_point(run, run->q2, NUCLEON_MASS, at_q2, at_y, &point);
    for (int i = 0; i < SHORTFALLS; i++)
        if (sat_shortfalls[i].holds_at((DisPoint){point.x, point.q2}))
            survey->falling_short[i] += point.flux;
    survey->flux += point.flux;
}

static void warn(const void *run, Buffer *lines)
{
    enum { STEPS = 64 };
    Survey survey = {0};
    for (int i = 0; i < STEPS; i++)
        for (int j = 0; j < STEPS; j++)
            add_to_survey(run, (i + 0.5) / STEPS, (j + 0.5) / STEPS, &survey);
    if (survey.kept < (1 - TOLERATED_LOSS) * survey.all)
        sat_buffer_printf(lines,
                          "%.0f %% of the valence quarks' cross section is at W < %g GeV, too "
                          "little for a string, and is left out; raise --y\n",
                          100 * (1 - survey.kept / survey.all), LEAST_W);
    for (int i = 0; i < SHORTFALLS; i++)
        if (survey.falling_short[i] > TOLERATED_SHORTFALL * survey.flux)
            sat_buffer_printf(lines, "%s; about %.0f %% of the events are there, so check --q2\n",
                              sat_shortfalls[i].text, 100 * survey.falling_short[i] / survey.flux);
}

static const Family FAMILY = {"valence", sizeof(ValenceRun), prepare_run, .warn = warn};

static bool prepare(void *any_space, const Process *process, const Preparation *preparation,
                    Lattice *lattice, SatError *error)
{
    enum { NODES = 32 };
    (void)process, (void)error;
    const ValenceRun *run = preparation->shared;
    const double highest =
        run->options->y.high * run->beam_invariant - square(LEAST_W) + square(NUCLEON_MASS);
    *(ValenceSpace *)any_space = (ValenceSpace){run, {run->q2.low, fmin(run->q2.high, highest)}};
    *lattice = (Lattice){.cubes = 1, .nodes = {NODES, NODES}};
    return true;
}

static void weigh(const void *any_space, const Coordinates *at, void *points, double *weights)
{
    const ValenceSpace *space = any_space;
    for (int i = 0; i < at->fitted.count; i++)
        weights[i] = weigh_point(space->run, space->q2, LEAST_W, coordinate(at, AT_Q2, i),
                                 coordinate(at, AT_Y, i), (ValencePoint *)points + i);
}

static bool is_allowed(const void *space, const void *any_point)
{
    const ValencePoint *point = any_point;
    return point->y < 1 &&
           sat_frame_init(&(Frame){0}, &((const ValenceSpace *)space)->run->options->collision,
                          (Scattering){point->q2, point->y, 0});
}

/* Every nucleon is as likely as another, so an overlap counts with its nucleons. */
static int draw_overlap(const SatGrid *grid, double u)
{
    double left = u * grid->glr.target * grid->glr.area;
    int overlap = 1;
    while (overlap < grid->overlaps.count &&
           (left -= overlap * grid->overlaps.area[overlap - 1]) > 0)
        overlap++;
    return overlap;
}

static double diquark_mass(bool vector)
{
    return vector ? VECTOR_DIQUARK_MASS : DIQUARK_MASS;
}

/* A Gaussian, within half of the momentum that the two have in their own frame. */
static double draw_kt(double mean2, double w2, bool vector, double u)
{
    const double largest2 = (w2 - square(REMNANT_QUARK_MASS + diquark_mass(vector))) *
                            (w2 - square(REMNANT_QUARK_MASS - diquark_mass(vector))) / (16 * w2);
    return sqrt(-mean2 * log1p(u * expm1(-largest2 / mean2)));
}

static void store(const void *space, const void *any_point, Draws *draws, Block *block, int event)
{
    const ValenceRun *run = ((const ValenceSpace *)space)->run;
    const ValencePoint *point = any_point;
    const RandomWords kinds = next_words(draws), motion = next_words(draws);
    const bool neutron = uniform(kinds.v[0]) * valence_f2(point->quarks, run->proton_share) >
                         run->proton_share * valence_f2(point->quarks, 1);
    const Valence parts = valence_parts(point->quarks, neutron);
    const bool up = uniform(kinds.v[1]) * (parts.up + parts.down) < parts.up;
    /* Two quarks of one flavour have spin 1. */
    const bool vector = up == neutron || uniform(kinds.v[2]) < VECTOR_SHARE;
    const int overlap = draw_overlap(run->grid, uniform(kinds.v[3]));
    if (grid_is_nuclear(run->grid)) {
        block->overlap[event] = (uint8_t)overlap;
        block->impact_parameter[event] =
            (float)sat_impact_parameter(&run->impact, overlap, uniform(motion.v[0]));
    }
    const double w2 = square(NUCLEON_MASS) + point->y * run->beam_invariant - point->q2;
    const double kt = draw_kt(INTRINSIC_KT2 + (overlap - 1) * BROADENING, w2, vector,
                              uniform(motion.v[1])),
                 angle = 2 * M_PI * uniform(motion.v[2]);
    const double row[VALENCE_REALS] = {point->q2, point->y, 2 * M_PI * uniform(motion.v[3]),
                                       kt * cos(angle), kt * sin(angle)};
    for (int column = 0; column < VALENCE_REALS; column++)
        block->hard_reals[column][event] = row[column];
    block->neutron[event] = neutron;
    block->hard_tags[TAG_FLAVOUR][event] = up ? PDG_UP : PDG_DOWN;
    block->hard_tags[TAG_SPIN][event] = vector;
}

static bool row_is_sound(const Block *block, int event)
{
    const double(*column)[BLOCK_CAPACITY] = block->hard_reals;
    const int flavour = block->hard_tags[TAG_FLAVOUR][event];
    return (flavour == PDG_UP || flavour == PDG_DOWN) && block->hard_tags[TAG_SPIN][event] <= 1 &&
           column[COLUMN_Q2][event] > 0 && column[COLUMN_Y][event] > 0 &&
           column[COLUMN_Y][event] < 1 &&
           isfinite(column[COLUMN_Q2][event] + column[COLUMN_AZIMUTH][event] +
                    column[COLUMN_KX][event] + column[COLUMN_KY][event]);
}

static int diquark_code(bool neutron, int struck, bool vector)
{
    enum { DD = 1103, UU = 2203, UD_VECTOR = 2103 };
    if (neutron == (struck == PDG_UP))
        return neutron ? DD : UU;
    return vector ? UD_VECTOR : PDG_UD_DIQUARK;
}

static bool build(const HardEvent *hard, Event *event)
{
    const Block *block = hard->at.block;
    double row[VALENCE_REALS], minus, plus;
    for (int column = 0; column < VALENCE_REALS; column++)
        row[column] = block->hard_reals[column][hard->at.event];
    const int flavour = block->hard_tags[TAG_FLAVOUR][hard->at.event];
    const bool vector = block->hard_tags[TAG_SPIN][hard->at.event];
    const double kx = row[COLUMN_KX], ky = row[COLUMN_KY], kt2 = square(kx) + square(ky);
    const double mass = REMNANT_QUARK_MASS, rest_mass = diquark_mass(vector);
    Frame frame;
    if (!sat_frame_init(&frame, &hard->collision,
                        (Scattering){row[COLUMN_Q2], row[COLUMN_Y], row[COLUMN_AZIMUTH]}) ||
        !sat_fly_apart((SatMomentum){0, 0, frame.total_plus, frame.total_minus}, kt2 + square(mass),
                       kt2 + square(rest_mass), &minus, &plus))
        return false;
    sat_add_scattering(event, &frame);
    Particle *quark =
        sat_add_outgoing(event, &frame, flavour, with_minus(kx, ky, minus, mass), mass);
    Particle *diquark = sat_add_outgoing(
        event, &frame, diquark_code(hard->collision.nucleon == NUCLEON_NEUTRON, flavour, vector),
        with_plus(-kx, -ky, plus, rest_mass), rest_mass);
    quark->colour = diquark->anticolour = FIRST_COLOUR;
    event->scale = quark->scale = sqrt(row[COLUMN_Q2]);
    return sat_event_add_attribute(event, "valence", 1) &&
           sat_event_add_attribute(
               event, "quark_x",
               row[COLUMN_Q2] / (row[COLUMN_Y] * sat_beam_invariant(hard->collision.beams))) &&
           sat_event_add_attribute(event, "longitudinal", 0);
}

static Mixing mixing(const Process *process, const ProcessOptions *options)
{
    (void)process;
    return has_valence(&options->dis) ? MIXED_IN : LEFT_OUT;
}

const Process sat_valence_process = {.name = "valence",
                                     .format_version = 4,
                                     .inclusive = true,
                                     .settings = sat_valence_settings,
                                     .mixing = mixing,
                                     .if_left_out = WITHOUT_VALENCE,
                                     .family = &FAMILY,
                                     .dimensions = VALENCE_DIMENSIONS,
                                     .space_size = sizeof(ValenceSpace),
                                     .point_size = sizeof(ValencePoint),
                                     .prepare = prepare,
                                     .weigh = weigh,
                                     .is_allowed = is_allowed,
                                     .store = store,
                                     .reals = VALENCE_REALS,
                                     .tags = VALENCE_TAGS,
                                     .row_is_sound = row_is_sound,
                                     .build = build};
