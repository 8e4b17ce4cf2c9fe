/* What the comments of a data file say. */
#include "data/sheet.h"

#include "physics/isotope.h"

#include <stdio.h>
#include <string.h>

static const struct {
    const char *words;
    unsigned mention;
} TOPICS[] = {
    {"charm|cc|ccbar|f2c|f2cc|tablecharm", MENTIONS_CHARM},
    {"charged|ccep|ccem|ccp|ccm|neutrino|beauty|bottom|bbbar|tablebeauty|diffractive|deuteron|"
     "deuterium",
     MENTIONS_OTHER},
    {"f2|f2p|f2c|f2cc|fl|xf3", MENTIONS_F2},
    {"sig|sigma|sigmar|sigmared|sigr|sigred|xsec", MENTIONS_SIGMA},
    {"reduced", MENTIONS_REDUCED},
};

static unsigned mention_of(const char *word, size_t length)
{
    char text[CELL_SIZE], key[CELL_SIZE];
    snprintf(text, sizeof text, "%.*s", (int)length, word);
    sat_name_to_key(text, key);
    unsigned mentions = 0;
    for (int i = 0; i < COUNT_OF(TOPICS); i++)
        mentions |= sat_is_one_of(key, TOPICS[i].words) ? TOPICS[i].mention : 0;
    return mentions;
}

unsigned sat_mentions(const char *text)
{
    /* The first keeps F_2 whole, and the second takes HERA_CCep apart. */
    static const char *const BREAKS[] = {" \t,;:.()[]/+-=|^", " \t,;:.()[]/+-=|^_"};
    unsigned mentions = 0;
    for (int i = 0; i < COUNT_OF(BREAKS); i++)
        for (const char *word = text; *(word += strspn(word, BREAKS[i]));) {
            const size_t length = strcspn(word, BREAKS[i]);
            mentions |= length < CELL_SIZE ? mention_of(word, length) : 0;
            word += length;
        }
    return mentions;
}

static const char *skip_word(const char *key, const char *word)
{
    return strncmp(key, word, strlen(word)) == 0 ? key + strlen(word) : key;
}

/* Only a whole comment such as "errors: percent" or "All uncertainties are given in %" counts. */
static ErrorUnit stated_unit(const char *comment, const char *key)
{
    const char *subject = skip_word(skip_word(key, "all"), "the");
    const char *rest = skip_word(skip_word(subject, "errors"), "uncertainties");
    if (rest == subject)
        return sat_is_one_of(key, "absoluteerrors|absoluteuncertainties") ? ERRORS_ABSOLUTE
                                                                          : ERRORS_UNSAID;
    rest = skip_word(skip_word(skip_word(rest, "are"), "given"), "in");
    if (strcmp(rest, "percent") == 0 || (!*rest && strchr(comment, '%')))
        return ERRORS_PERCENT;
    return strcmp(rest, "absolute") == 0 ? ERRORS_ABSOLUTE : ERRORS_UNSAID;
}

/* Of "... sqrt(s) = 318 GeV", if no other number follows; else 0. */
static double stated_sqrt_s(const char *comment)
{
    static const char *const SPELLINGS[] = {"sqrt(s)", "sqrt{s}", "sqrt_s",
                                            "sqrt-s",  "sqrts",   "√s"};
    for (int i = 0; i < COUNT_OF(SPELLINGS); i++) {
        const char *rest = strcasestr(comment, SPELLINGS[i]);
        if (!rest || strcasestr(rest, "TeV") || strcasestr(rest, "MeV"))
            continue;
        rest += strlen(SPELLINGS[i]);
        rest += strspn(rest, " \t=:$;,");
        const size_t length = strspn(rest, "0123456789.,eE+");
        char number[CELL_SIZE];
        double sqrt_s;
        size_t digits = length < CELL_SIZE ? length : 0;
        while (digits > 0 && rest[digits - 1] == ',')
            digits--;
        snprintf(number, sizeof number, "%.*s", (int)digits, rest);
        if (!strpbrk(rest + length, "0123456789") && sat_cell_number(number, &sqrt_s))
            return sqrt_s;
    }
    return 0;
}

static bool read_quantity(Statements *said, const char *comment, const char *key)
{
    const char *ratio = skip_word(key, "ratio") != key ? strcasestr(comment, "ratio") : NULL;
    said->quantity = ratio         ? QUANTITY_RATIO
                     : *key == 'c' ? QUANTITY_CHARM
                     : *key == 'd' ? QUANTITY_DIFFRACTIVE
                                   : QUANTITY_INCLUSIVE;
    said->numerator = said->denominator = 0;
    return sat_is_one_of(key, "inclusive|charm|diffractive|ratio") ||
           (ratio &&
            sat_parse_nuclei(ratio + strlen("ratio"), &said->numerator, &said->denominator));
}

static bool read_break_up(const char *text, double *factor, SatError *error)
{
    Cells cells;
    sat_split_row(text, &cells);
    if (!cells_fill(&cells, 1) || !sat_cell_number(cells.text[0], factor))
        return FAIL(error, "this line gives no factor; write 'break-up: 1' for a whole proton, or "
                           "one such as 1.2");
    return sat_check_break_up(*factor, error);
}

/* Takes "0.1:0.5", "0.1 to 0.5", "0.1 < |t| < 0.5 GeV^2", and "all". */
static bool read_t_range(const char *text, SatRange *range, SatError *error)
{
    char words[2 * CELL_SIZE], key[CELL_SIZE];
    snprintf(words, sizeof words, "%s", text);
    for (char *mark = words; (mark = strpbrk(mark, ":<=")); mark++)
        *mark = ' ';
    sat_name_to_key(words, key);
    *range = (SatRange){0, INFINITY};
    if (strcmp(key, "all") == 0)
        return true;
    Cells cells;
    sat_split_cells(words, &cells);
    int edges = 0;
    bool ok = true;
    for (int i = 0; ok && i < cells.count; i++) {
        sat_name_to_key(cells.text[i], key);
        ok = sat_is_one_of(key, "t|to|gev2") ||
             sat_cell_number(cells.text[i], edges++ == 0 ? &range->low : &range->high);
    }
    if (!ok || edges != 2)
        return FAIL(error,
                    "this line gives no window of |t|; write 't-range: 0.09:0.55', in GeV^2, "
                    "or 't-range: all'");
    return sat_check_t_range(*range, error);
}

bool sat_read_diffractive_comment(Sheet *sheet, const char *comment, bool *is_statement,
                                  SatError *error)
{
    char label[CELL_SIZE], key[CELL_SIZE];
    const size_t length = strcspn(comment, ":=");
    snprintf(label, sizeof label, "%.*s", (int)length, comment);
    sat_name_to_key(label, key);
    *is_statement = comment[length] && sat_is_one_of(key, "breakup|trange|twindow");
    if (!*is_statement)
        return true;
    const char *rest = comment + length + 1;
    return (strcmp(key, "breakup") == 0 ? read_break_up(rest, &sheet->said.break_up, error)
                                        : read_t_range(rest, &sheet->said.t_range, error)) ||
           FAIL_IN(error, "%s:%d", sheet->text->name, sheet->text->line);
}

bool sat_read_comment(Sheet *sheet, const char *comment, bool *is_statement, SatError *error)
{
    Statements *said = &sheet->said;
    char key[CELL_SIZE];
    sat_name_to_key(comment, key);
    const bool has_label = strpbrk(comment, ":=");
    const char *quantity = has_label ? skip_word(key, "quantity") : key;
    const char *publication = has_label ? skip_word(key, "publication") : key;
    const ErrorUnit errors = stated_unit(comment, key);
    const double sqrt_s = stated_sqrt_s(comment);
    if (!sat_read_diffractive_comment(sheet, comment, is_statement, error))
        return false;
    *is_statement |= quantity != key || publication != key || errors || sqrt_s > 0;
    if (quantity != key && !read_quantity(said, comment, quantity))
        return FAIL_ROW(
            error, sheet,
            "'%.60s' names no reduced cross section that can be used; the quantity must "
            "be inclusive, charm or diffractive, or a ratio of nuclei as in 'ratio Ca/D'",
            comment);
    if (publication != key)
        snprintf(said->publication, CELL_SIZE, "%s", publication);
    if (errors)
        said->errors = errors;
    if (sqrt_s > 0)
        said->kinematics[ROLE_SQRT_S] = sqrt_s;
    said->mentions |= sat_mentions(comment);
    return true;
}
