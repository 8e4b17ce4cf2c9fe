#include "data/column.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

static const struct {
    const char *from, *to;
} SPELLINGS[] = {
    {"σ", "sigma"},     {"β", "beta"},         {"δ", "delta"},   {"Δ", "delta"}, {"√", "sqrt"},
    {"²", "2"},         {"\xb2", "2"},         {"\\mathrm", ""}, {"\\rm", ""},   {"\\text", ""},
    {"\\tilde", "red"}, {"\\overline", "bar"}, {"(name=", ""},   {"(c=", ""},
};

static const struct {
    const char *keys;
    Role role;
} FIXED_NAMES[] = {
    {"x|xb|xbj|xbjorken|bjorkenx", ROLE_X},
    {"q2|qsq|qsqr|qsquared|q2gev2|qsqgev2|q2ingev2|q2gevc2", ROLE_Q2},
    {"y|ybj|inelasticity", ROLE_Y},
    {"sqrts|sqrtsgev|sqrtsingev|roots|ecm|ecmgev", ROLE_SQRT_S},
    {"xpom|xp|xip|xpomeron|xmathbbp", ROLE_XPOM},
    {"beta", ROLE_BETA},
    {"mx|mxgev|mxingev", ROLE_MASS},
    {"numerator|a1", ROLE_NUMERATOR},
    {"denominator|a2", ROLE_DENOMINATOR},
    {"set|dataset", ROLE_SET},
    {"|ignore|skip|dummy|i|n|no|id|index|bin|point|w|wgev|w2|w2gev2|prediction|theory|fit|pull|"
     "remark|remarks|comment|comments|note|notes",
     ROLE_SKIPPED},
};

static const struct {
    const char *keys;
    unsigned word;
} VOCABULARY[] = {
    {"sigma|sig|xs|xsec|xsection|crosssection|value|data", WORD_SIGMA},
    {"ratio", WORD_RATIO},
    {"reduced|red|r", WORD_REDUCED},
    {"inclusive|incl", WORD_INCLUSIVE},
    {"charm|ccbar|cbarc|c", WORD_CHARM},
    {"cc", WORD_CC},
    {"errors|error|err|er|uncertainty|uncert|delta|d", WORD_ERROR},
    {"unc", WORD_UNC},
    {"statistical|stat|sta", WORD_STAT},
    {"systematics|systematic|syst|sys", WORD_SYS},
    {"uncorrelated|uncorr|uncor", WORD_UNCOR},
    {"correlated|corr|cor", WORD_COR},
    {"total|tot|totnoproc", WORD_TOTAL},
    {"nc|ep|exp|absolute|abs|percent|pct", WORD_ANY},
};

void sat_name_to_key(const char *text, char key[CELL_SIZE])
{
    int length = 0;
    while (*text && length < CELL_SIZE - 1) {
        int i = 0;
        while (i < COUNT_OF(SPELLINGS) &&
               strncasecmp(text, SPELLINGS[i].from, strlen(SPELLINGS[i].from)) != 0)
            i++;
        if (i < COUNT_OF(SPELLINGS)) {
            for (const char *to = SPELLINGS[i].to; *to && length < CELL_SIZE - 1; to++)
                key[length++] = *to;
            text += strlen(SPELLINGS[i].from);
            continue;
        }
        const char c = *text++;
        /* Other alphabets stay, so that such a name is unknown rather than empty. */
        if ((c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || (unsigned char)c > 0x7f)
            key[length++] = c;
        else if (c >= 'A' && c <= 'Z')
            key[length++] = (char)(c - 'A' + 'a');
    }
    key[length] = '\0';
}

/* Whether the first `length` characters of `key` are in the list. */
static bool lists(const char *list, const char *key, size_t length)
{
    for (size_t item;; list += item + 1) {
        item = strcspn(list, "|");
        if (item == length && strncmp(list, key, length) == 0)
            return true;
        if (!list[item])
            return false;
    }
}

bool sat_is_one_of(const char *key, const char *list)
{
    return lists(list, key, strlen(key));
}

/* What follows the longest start of `key` that is in the list, or NULL. */
static const char *after_prefix(const char *key, const char *list)
{
    for (size_t length = strlen(key); length > 0; length--)
        if (lists(list, key, length))
            return key + length;
    return NULL;
}

static bool cut_suffix(char *key, const char *list)
{
    for (char *tail = key + (*key != '\0'); *tail; tail++)
        if (sat_is_one_of(tail, list)) {
            *tail = '\0';
            return true;
        }
    return false;
}

/* The words that make up the whole key, the longer first; 0 if there are none such. */
static unsigned words_of(const char *key)
{
    enum { LONGEST_WORD = 12 };
    const size_t length = strlen(key);
    unsigned from[CELL_SIZE] = {0};
    from[length] = WORD_ANY;
    for (size_t start = length; start-- > 0;)
        for (size_t size = 1; size <= LONGEST_WORD && start + size <= length; size++)
            for (int i = 0; from[start + size] && i < COUNT_OF(VOCABULARY); i++)
                if (lists(VOCABULARY[i].keys, key + start, size))
                    from[start] = from[start + size] | VOCABULARY[i].word;
    return from[0];
}

static Role role_of_words(unsigned words)
{
    switch (words & (WORD_STAT | WORD_SYS | WORD_UNCOR | WORD_COR | WORD_TOTAL)) {
    case 0:
        if (words & (WORD_ERROR | WORD_UNC))
            return ROLE_ERROR;
        return words & (WORD_SIGMA | WORD_RATIO) ? ROLE_VALUE : ROLE_UNKNOWN;
    case WORD_STAT:
        return ROLE_STATISTICAL;
    case WORD_TOTAL:
    case WORD_STAT | WORD_SYS:
    case WORD_STAT | WORD_SYS | WORD_TOTAL:
        return ROLE_TOTAL;
    case WORD_SYS:
    case WORD_SYS | WORD_TOTAL:
        return ROLE_SYSTEMATIC;
    case WORD_UNCOR:
    case WORD_UNCOR | WORD_SYS:
    case WORD_UNCOR | WORD_SYS | WORD_TOTAL:
        return ROLE_UNCORRELATED;
    case WORD_COR:
    case WORD_COR | WORD_SYS:
    case WORD_COR | WORD_TOTAL:
    case WORD_COR | WORD_SYS | WORD_TOTAL:
        return ROLE_CORRELATED;
    default: /* as "total uncorrelated", which may or may not hold the statistical error */
        return ROLE_UNKNOWN;
    }
}

static Role fixed_role(const char *key)
{
    for (int i = 0; i < COUNT_OF(FIXED_NAMES); i++)
        if (sat_is_one_of(key, FIXED_NAMES[i].keys))
            return FIXED_NAMES[i].role;
    return ROLE_UNKNOWN;
}

/* "FL_err" is one, and "flag" is not. */
static bool is_structure_function(const char *key)
{
    const char *after_fl = after_prefix(key, "fl");
    return after_prefix(key, "f2|xf3|f3") || (after_fl && words_of(after_fl));
}

/* For a name with words of the author's own, as "sys,energy scale". */
static Role role_of_label(const char *key, bool is_error)
{
    const char *rest = after_prefix(key, "sys|uncor|source|shift|proc|lumi|norm");
    const char *after_delta = after_prefix(key, "delta"), *number = after_prefix(key, "cor|corr");
    is_error |= rest || (after_delta && (int)fixed_role(after_delta) >= KINEMATIC_ROLES) ||
                (number && *number >= '0' && *number <= '9');
    if (!is_error || strstr(key, "total") || strstr(key, "sum"))
        return ROLE_UNKNOWN;
    if (strstr(key, "uncor") || strstr(key, "stat"))
        return ROLE_UNCORRELATED_PART;
    return strstr(key, "lumi") || strstr(key, "norm") ? ROLE_NORMALISATION : ROLE_SOURCE;
}

static int side_of_sign(const char *name)
{
    size_t length = strlen(name);
    while (length > 1 && strchr(" %()[]", name[length - 1]))
        length--;
    const char *sign = length > 1 && strchr("+-", name[length - 1]) ? &name[length - 1] : name;
    const bool both = strstr(name, "+-") || strstr(name, "+/-");
    return both ? 0 : (*sign == '+') - (*sign == '-');
}

/* In a label such as "sys,1.5% luminosity" the sign is no unit. */
static bool has_percent_sign(const char *name, bool free_labels)
{
    const char *sign = strrchr(name, '%');
    while (sign && sign > name && sign[-1] == ' ')
        sign--;
    return sign && !(free_labels && sign > name && sign[-1] >= '0' && sign[-1] <= '9');
}

static ErrorUnit take_unit(char *key)
{
    if (cut_suffix(key, "inpercent|percent|inpct|pct") || after_prefix(key, "percent|pct"))
        return ERRORS_PERCENT;
    const char *rest = after_prefix(key, "absolute|abs");
    return cut_suffix(key, "absolute|abs") || (rest && words_of(rest)) ? ERRORS_ABSOLUTE
                                                                       : ERRORS_UNSAID;
}

Column sat_column_named(const char *name, bool free_labels)
{
    Column column = {.side = side_of_sign(name)};
    char *key = column.key;
    snprintf(column.name, sizeof column.name, "%s", name);
    sat_name_to_key(name, key);
    column.unit = take_unit(key);
    if (has_percent_sign(name, free_labels)) {
        column.unit = ERRORS_PERCENT;
        cut_suffix(key, "in");
    }
    const bool has_sign = column.side != 0;
    if (!has_sign)
        column.side =
            cut_suffix(key, "plus|up|high|max") ? 1 : -cut_suffix(key, "minus|down|low|min");
    column.role = fixed_role(key);
    if (!*key && (strchr(name, '%') || strchr(name, '+')))
        column.role = ROLE_UNKNOWN; /* "+/-" or "%" heads errors of some kind */
    else if (column.role != ROLE_UNKNOWN && column.side)
        column.role = ROLE_SKIPPED; /* the edge of a bin */
    else if (column.role == ROLE_UNKNOWN && is_structure_function(key) && !has_sign)
        column.role = ROLE_FOREIGN;
    else if (column.role == ROLE_UNKNOWN) {
        column.words = words_of(key);
        column.role = column.words ? role_of_words(column.words)
                                   : role_of_label(key, free_labels && has_sign);
    }
    const bool is_altered = column.unit == ERRORS_PERCENT || (column.side && !has_sign);
    if (column.role <= ROLE_VALUE && is_altered)
        column.role = ROLE_UNKNOWN;
    return column;
}
