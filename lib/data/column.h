/* What the name of a column of data means. Internal to the readers. */
#ifndef SAT_DATA_COLUMN_H
#define SAT_DATA_COLUMN_H

#include "data/points.h"
#include "text/cells.h"

typedef enum {
    ROLE_X,
    ROLE_Q2,
    ROLE_Y,
    ROLE_SQRT_S,
    ROLE_XPOM, /* these three are of diffraction */
    ROLE_BETA,
    ROLE_MASS,
    ROLE_VALUE,
    ROLE_FLAG,      /* xFitter's switch */
    ROLE_NUMERATOR, /* these three hold names */
    ROLE_DENOMINATOR,
    ROLE_SET,
    ROLE_FOREIGN, /* another observable, such as F2 */
    ROLE_SKIPPED,
    ROLE_UNKNOWN,
    /* Errors that may be sums of later ones. */
    ROLE_TOTAL,
    ROLE_ERROR, /* with no more said */
    ROLE_SYSTEMATIC,
    ROLE_CORRELATED,
    ROLE_UNCORRELATED,
    /* Errors that have no parts. */
    ROLE_STATISTICAL,
    ROLE_UNCORRELATED_PART,
    ROLE_SOURCE,
    ROLE_NORMALISATION, /* a source that sums often leave out */
    ROLE_COUNT,
    KINEMATIC_ROLES = ROLE_VALUE,
    FIRST_ERROR_ROLE = ROLE_TOTAL,
} Role;

/* What a name is made of. */
enum {
    WORD_SIGMA = 1 << 0,
    WORD_REDUCED = 1 << 1,
    WORD_INCLUSIVE = 1 << 2,
    WORD_CHARM = 1 << 3,
    WORD_CC = 1 << 4, /* charm, or charged current */
    WORD_ERROR = 1 << 5,
    WORD_UNC = 1 << 6, /* uncertainty, or uncorrelated */
    WORD_STAT = 1 << 7,
    WORD_SYS = 1 << 8,
    WORD_UNCOR = 1 << 9,
    WORD_COR = 1 << 10,
    WORD_TOTAL = 1 << 11,
    WORD_ANY = 1 << 12,
    WORD_RATIO = 1 << 13,
};

typedef struct Column {
    char name[CELL_SIZE]; /* as written */
    char key[CELL_SIZE];  /* without its side and unit; a source goes by this */
    Role role;
    unsigned words;
    ErrorUnit unit;
    int side;                     /* 1 or -1 for half of an asymmetric error */
    const struct Column *partner; /* the other half */
    int source;                   /* among those of all files */
} Column;

/* In HEPData's files, `free_labels`, whatever ends in + or - is an error. */
Column sat_column_named(const char *name, bool free_labels);

/* The letters and digits of `text` in lower case, with Greek spelt out and TeX left out. */
void sat_name_to_key(const char *text, char key[CELL_SIZE]);
/* Whether `key` is in a list parted by '|'. */
bool sat_is_one_of(const char *key, const char *list);

#endif
