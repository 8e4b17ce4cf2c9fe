#include "physics/isotope.h"

#include "base/number.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

static const char DIGITS[] = "0123456789";

/* In the order of their charges. */
static const char PERIODIC_TABLE[] =
    "H He Li Be B C N O F Ne Na Mg Al Si P S Cl Ar K Ca Sc Ti V Cr Mn Fe Co Ni Cu Zn Ga Ge As Se "
    "Br Kr Rb Sr Y Zr Nb Mo Tc Ru Rh Pd Ag Cd In Sn Sb Te I Xe Cs Ba La Ce Pr Nd Pm Sm Eu Gd Tb "
    "Dy Ho Er Tm Yb Lu Hf Ta W Re Os Ir Pt Au Hg Tl Pb Bi Po At Rn Fr Ra Ac Th Pa U Np Pu ";

/* What a symbol alone means: the isotope that colliders use, or else the commonest. */
static const struct {
    const char *symbol;
    int mass_number;
} PLAIN_SYMBOLS[] = {{"p", 1},         {"proton", 1}, {"H", 1},   {"d", 2},    {"deuteron", 2},
                     {"deuterium", 2}, {"He", 4},     {"Li", 7},  {"Be", 9},   {"C", 12},
                     {"O", 16},        {"Ne", 20},    {"Al", 27}, {"Si", 28},  {"S", 32},
                     {"Ar", 40},       {"Ca", 40},    {"Fe", 56}, {"Ni", 58},  {"Cu", 63},
                     {"Kr", 84},       {"Zr", 96},    {"Ru", 96}, {"Ag", 107}, {"In", 115},
                     {"Sn", 120},      {"Xe", 129},   {"W", 184}, {"Pt", 195}, {"Au", 197},
                     {"Pb", 208},      {"Bi", 209},   {"U", 238}},
  COMMONEST[] = {{"Zr", 90}, {"Ru", 102}, {"Xe", 132}};

/* 0 if there is no such element. */
static int charge_of(const char *symbol, size_t length)
{
    int charge = 1;
    for (const char *at = PERIODIC_TABLE; *at; at += strcspn(at, " ") + 1, charge++)
        if (strcspn(at, " ") == length && strncasecmp(at, symbol, length) == 0)
            return charge;
    return 0;
}

/* A number before or after a symbol. Zeros unless it is near the element's stable isotopes, which
 * catches a dropped digit. */
static Isotope isotope_in(const char *text)
{
    const size_t leading = strspn(text, DIGITS);
    const char *symbol = text + leading + (leading > 0 && text[leading] == '-');
    const size_t length = strcspn(symbol, "-0123456789");
    const char *rest = symbol + length;
    const char *number = leading > 0 ? text : rest + (*rest == '-');
    const char *end = leading > 0 ? rest : number + strspn(number, DIGITS);
    const double mass = (double)strtol(number, NULL, 10), charge = charge_of(symbol, length);
    return !*end && charge > 0 && mass >= 2 * charge - 2 && mass <= 2.7 * charge + 2
               ? (Isotope){(int)mass, (int)charge}
               : (Isotope){0, 0};
}

/* The names of hydrogen's nuclei are no symbols. */
static Isotope plain_isotope(int row)
{
    const char *symbol = PLAIN_SYMBOLS[row].symbol;
    const int mass_number = PLAIN_SYMBOLS[row].mass_number;
    return (Isotope){mass_number, mass_number <= 2 ? 1 : charge_of(symbol, strlen(symbol))};
}

Isotope sat_isotope_named(const char *text)
{
    uint64_t number;
    if (sat_parse_count(text, &number))
        return (Isotope){number <= HEAVIEST_NUCLEUS ? (int)number : 0, 0};
    for (int i = 0; i < COUNT_OF(PLAIN_SYMBOLS); i++)
        if (strcasecmp(text, PLAIN_SYMBOLS[i].symbol) == 0)
            return plain_isotope(i);
    return isotope_in(text);
}

int sat_implied_charge(double mass_number)
{
    int charge = 0;
    for (int i = 0; i < COUNT_OF(PLAIN_SYMBOLS); i++) {
        const Isotope plain = plain_isotope(i);
        if (plain.mass_number != mass_number)
            continue;
        if (charge && charge != plain.charge)
            return 0;
        charge = plain.charge;
    }
    return charge;
}

bool sat_settle_charge(double mass_number, uint64_t named, int *charge, SatError *error)
{
    *charge =
        named > 0 && (double)named <= mass_number ? (int)named : sat_implied_charge(mass_number);
    return *charge > 0 ||
           FAIL(error,
                "a mass number of %g does not tell how many protons the nucleus has; name its "
                "element, as in glr-solve --target Ca40",
                mass_number);
}

int sat_mass_number(const char *text, size_t length)
{
    char padded[32], name[32], rest;
    snprintf(padded, sizeof padded, "%.*s", (int)length, text);
    return length < sizeof padded && sscanf(padded, "%31s %c", name, &rest) == 1
               ? sat_isotope_named(name).mass_number
               : 0;
}

bool sat_parse_nuclei(const char *text, int *numerator, int *denominator)
{
    const size_t length = strcspn(text, "/");
    const char *rest = text + length + (text[length] == '/');
    *numerator = sat_mass_number(text, length);
    *denominator = sat_mass_number(rest, strcspn(rest, ",;\""));
    return *numerator > 0 && *denominator > 0;
}

static bool parse_target(const char *text, void *value, Buffer *wanted)
{
    sat_buffer_puts(wanted,
                    "p, a symbol such as Au, an isotope such as Zr90, or a mass number up to 300");
    *(int *)value = sat_isotope_named(text).mass_number;
    return *(int *)value > 0;
}

static void write_target(Buffer *text, const void *value)
{
    sat_buffer_printf(text, "%d", *(const int *)value);
}

const FieldSyntax sat_target_syntax = {parse_target, write_target};

void sat_isotope_warning(const char *name, Buffer *warnings)
{
    for (int i = 0; i < COUNT_OF(COMMONEST); i++)
        if (strcasecmp(name, COMMONEST[i].symbol) == 0)
            sat_buffer_printf(warnings,
                              "%s is taken as mass number %d, which colliders use, and not the "
                              "commonest, %d; name the isotope, as in %s%d\n",
                              name, sat_isotope_named(name).mass_number, COMMONEST[i].mass_number,
                              COMMONEST[i].symbol, COMMONEST[i].mass_number);
}
