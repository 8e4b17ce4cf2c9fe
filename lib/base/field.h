/* Named, typed values: the options of a command line, and the "name=value" lines of a stream. */
#ifndef SAT_BASE_FIELD_H
#define SAT_BASE_FIELD_H

#include "base/buffer.h"

enum { LIST_CAPACITY = 4096 };

typedef struct {
    int count;
    double values[LIST_CAPACITY];
} RealList;

typedef struct {
    uint64_t index, count;
} Shard;

typedef enum {
    FIELD_FLAG,     /* bool, with no text */
    FIELD_REAL,     /* double */
    FIELD_COUPLING, /* double: a number or "running" */
    FIELD_COUNT,    /* uint64_t */
    FIELD_CHOICE,   /* an enum, by the names in `choices` */
    FIELD_RANGE,    /* SatRange: "LO:HI", or one number for both */
    FIELD_BEAMS,    /* SatRange: "18x100" */
    FIELD_SHARD,    /* Shard: "I/N" */
    FIELD_LIST,     /* RealList: "1,2,3" */
    FIELD_TEXT,     /* const char *, pointing into the text given */
} FieldKind;

typedef struct {
    const char *name;
    FieldKind kind;
    void *value;
    const char *const *choices; /* ends with NULL; an empty name cannot be chosen */
} Field;

SAT_CHECKED bool sat_field_parse(const Field *field, const char *text, SatError *error);

/* One "name=value" line for each field. Flags, lists and texts cannot be written. */
void sat_fields_write(Buffer *lines, const Field *fields, int count);
/* Every field must have its line; other lines are ignored. */
SAT_CHECKED bool sat_fields_read(const char *lines, const Field *fields, int count,
                                 SatError *error);
bool sat_lines_have(const char *lines, const char *name);
/* Fails, naming the first setting in which they differ. */
SAT_CHECKED bool sat_lines_agree(const char *first, const char *second, SatError *error);

#endif
