/* A setting is one row of a table, which the command line, --help, streams, tunes, the fit and
 * sat_set all read. satshower-internals(7) says how to add one. */
#ifndef SAT_BASE_SETTING_H
#define SAT_BASE_SETTING_H

#include "base/field.h"

enum {
    /* A stream leaves a default out unless the row is of version 1. These two overrule that. */
    WRITTEN_ALWAYS = 1,
    WRITTEN_IF_SET = 2,
    NOT_OF_FIT = 4,      /* a range, a cut or a target: it may differ from a tune with no warning */
    EVENTS_ONLY = 8,     /* dis-eval does not take it */
    NOT_FOR_EVENTS = 16, /* the generators do not */
    INCLUSIVE_ONLY = 32, /* only a generator whose events are a part of F2 does */
};

/* A table ends with a NULL name. */
typedef struct {
    const char *name; /* "--qs2"; files leave out the dashes */
    FieldKind kind;
    size_t offset;     /* in the table's struct */
    const char *usual; /* the default, as it is written; NULL leaves it unset */
    SatRange limits;   /* zeros: none */
    /* Without these it is no option. The help may end with the default, in brackets. */
    const char *argument, *help;
    const void *syntax;    /* as in a Field */
    uint32_t stream, tune; /* the first version of each format that has it; 0: none */
    SatRange fit;          /* where a fit may move it; zeros: nowhere */
    uint64_t flags;
    const char *long_name; /* beside another setting of its name, and in tunes */
    struct {
        const char *value;
        uint32_t stream;
    } newer; /* a value that came after the setting */
} Setting;

/* A row, with the place of its value. */
typedef struct {
    Field field;
    const Setting *row;
    const char *given; /* the user's last text for it, or NULL */
} Bound;

enum { MAX_SETTINGS = 96 };
typedef enum { AS_OPTIONS, IN_STREAMS, IN_TUNES } SettingUse;

typedef struct {
    SettingUse use;
    unsigned without; /* flags */
    int count;
    Bound at[MAX_SETTINGS];
} SettingList;

static inline uint32_t later_version(uint32_t one, uint32_t other)
{
    return one > other ? one : other;
}

void sat_reset_settings(const Setting *rows, void *values);
/* Adds the rows that suit the list, unless it has their names, and returns the list. */
SettingList *sat_bind(SettingList *list, const Setting *rows, const void *values);
#define RECORDED(rows, values) sat_bind(&(SettingList){.use = IN_STREAMS}, rows, values)
/* The place of "--qs2" or of "qs2", or else -1. */
int sat_find_setting(const SettingList *list, const char *name, size_t length);
/* Moves those that are named, between blanks, to the front in that order, and counts them. */
int sat_put_first(SettingList *list, const char *names);

const char *sat_bare_name(const char *name);

/* Without dashes, as tunes and sat_set know it. */
static inline const char *sat_unique_name(const Setting *row)
{
    return sat_bare_name(row->long_name ? row->long_name : row->name);
}

/* Empty if it is unset. */
Word sat_setting_text(const Bound *bound);
bool sat_is_usual(const Bound *bound);
void sat_write_setting(const Bound *bound, const char *prefix, Buffer *lines);
/* Lines "PREFIXname=value". Returns the stream version that they need. */
uint32_t sat_write_settings(const SettingList *list, const char *prefix, Buffer *lines);
/* With `whole`, a line that is always written must be there. */
SAT_CHECKED bool sat_read_settings(const SettingList *list, const char *prefix, const char *lines,
                                   bool whole, SatError *error);
SAT_CHECKED bool sat_check_settings(const SettingList *list, SatError *error);

#endif
