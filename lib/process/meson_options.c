#include "process/meson_options.h"

#include "process/diffractive_options.h"

_Static_assert(sizeof(MesonOptions) <= OWN_OPTIONS_SIZE, "the options need more room");

/* In GeV: above the phi, and at two neutral D mesons. */
static const double LIGHT_CONTINUUM = 1.1, CHARM_CONTINUUM = 3.73;

static const char *const OFF_OR_ON[] = {"off", "on", NULL};
static const char *const DECAY_NAMES[] = {"any", "pipi", "kk", "ee", "mumu", NULL};

static int place_among(const char *const *names, const char *text, size_t length)
{
    int place = 0;
    while (names[place] &&
           !(strlen(names[place]) == length && strncmp(names[place], text, length) == 0))
        place++;
    return names[place] ? place : -1;
}

static bool parse_choice(const char *text, void *value, Buffer *wanted)
{
    const int mixing = place_among(OFF_OR_ON, text, strlen(text));
    MesonChoice choice = {mixing < 0 ? MIXED_ALONE : (Mixing)mixing, 0};
    for (bool more = mixing < 0; more; more = *text++ == ',') {
        const size_t length = strcspn(text, ",");
        const int meson = place_among(sat_meson_names, text, length);
        if (meson < 0) {
            sat_buffer_puts(wanted, "off, on, or any of rho,omega,phi,jpsi,upsilon");
            return false;
        }
        choice.listed |= 1u << meson;
        text += length;
    }
    *(MesonChoice *)value = choice;
    return true;
}

static void write_choice(Buffer *text, const void *value)
{
    const MesonChoice *choice = value;
    if (choice->mixing != MIXED_ALONE)
        sat_buffer_puts(text, OFF_OR_ON[choice->mixing]);
    for (int meson = 0; meson < MESONS; meson++)
        if (choice->listed >> meson & 1)
            sat_buffer_printf(text, "%s%s", sat_meson_names[meson],
                              choice->listed >> meson > 1 ? "," : "");
}

static const FieldSyntax CHOICE_SYNTAX = {parse_choice, write_choice};

/* clang-format off */
#define AT(member) offsetof(MesonOptions, member)
const Setting sat_meson_settings[] = {
    {"--mesons", FIELD_CUSTOM, AT(choice), "off", {0, 0}, "off|on|LIST", "exclusive vector mesons: none, all with diffraction, or any of rho,omega,phi,jpsi,upsilon alone", &CHOICE_SYNTAX, .stream = 4, .flags = EVENTS_ONLY | NOT_OF_FIT},
    {"--mesons", FIELD_CHOICE, AT(choice.mixing), "off", {0, 0}, "on|off", "whether dis-gen's diffraction has vector mesons with this tune", OFF_OR_ON, .tune = 3, .flags = EVENTS_ONLY},
    {"--dissociation", FIELD_CUSTOM, AT(dissociation), "on", {0, 0}, "on|off", "whether the nucleon may break up beside a meson", &sat_true_if_on, .stream = 4, .flags = WRITTEN_ALWAYS | EVENTS_ONLY | NOT_OF_FIT},
    {"--decay", FIELD_CHOICE, AT(decay), "any", {0, 0}, "CHANNEL", "forces the listed mesons into pipi, kk, ee or mumu", DECAY_NAMES, .stream = 4, .flags = WRITTEN_ALWAYS | EVENTS_ONLY | NOT_OF_FIT},
    {0}};
/* clang-format on */

Mixing sat_meson_mixing(const Process *process, const ProcessOptions *options)
{
    const MesonChoice choice = meson_options(&options->dis)->choice;
    if (choice.mixing == MIXED_IN)
        return diffractive_options(&options->dis)->mixing;
    return choice.listed >> ((const Meson *)process->model - sat_mesons) & 1 ? MIXED_ALONE
                                                                             : LEFT_OUT;
}

/* With diffraction they take the place of its small masses. Alone, they need not end where it does.
 */
void sat_meson_settle(ProcessOptions *options, const SettingList *given)
{
    DiffractiveOptions *diffraction = own_options_to_set(&options->dis, sat_diffractive_settings);
    const int xpom = sat_find_setting(given, "xpom", strlen("xpom"));
    if (meson_options(&options->dis)->choice.mixing == MIXED_IN) {
        diffraction->least_light_mx = LIGHT_CONTINUUM;
        diffraction->least_charm_mx = CHARM_CONTINUUM;
    } else if (xpom < 0 || !given->at[xpom].given)
        diffraction->xpom.high = 1;
}

bool sat_meson_check(const Process *process, const ProcessOptions *options, SatError *error)
{
    const MesonOptions *own = meson_options(&options->dis);
    const Meson *meson = process->model;
    if (own->choice.mixing != MIXED_ALONE)
        return own->decay == DECAY_OTHER ||
               FAIL(error, "with --decay the events would not add up to F2; give a list of "
                           "mesons, as in --mesons jpsi");
    if (diffractive_options(&options->dis)->mixing == MIXED_ALONE)
        return FAIL(error, "a list of mesons makes those alone; leave out --diffraction only, or "
                           "give --mesons on");
    if (options->pt.low > 0 || options->qt.low > 0)
        return FAIL(error, "--pt and --qt are cuts on quarks, and leave no mesons; leave them out");
    return own->decay == DECAY_OTHER || meson->branching[own->decay] > 0 ||
           FAIL(error,
                "the %s has no channel %s here; the rho and omega have pipi, the phi has kk, "
                "and all have ee and mumu",
                meson->name, DECAY_NAMES[own->decay]);
}

const char *sat_meson_unfinished(const ProcessOptions *options)
{
    const MesonOptions *own = meson_options(&options->dis);
    if (own->decay == DECAY_OTHER && own->choice.listed != 1u << RHO)
        return own->dissociation
                   ? "these events have undecayed mesons, and quarks where the nucleon breaks up; "
                     "use event-hadronize, or dis-gen --decay and --dissociation off"
                   : "the mesons of some channels are left undecayed; use event-hadronize, or "
                     "dis-gen --decay";
    return own->dissociation ? "these events have quarks where the nucleon breaks up; use "
                               "event-hadronize, or dis-gen --dissociation off"
                             : NULL;
}
