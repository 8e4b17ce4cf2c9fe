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
    int count;
    const char *texts[LIST_CAPACITY];
} TextList;

typedef struct {
    uint64_t index, count;
} Shard;

typedef enum {
    FIELD_FLAG,     /* bool, with no text */
    FIELD_REAL,     /* double */
    FIELD_COUPLING, /* double: a number or "running" */
    FIELD_COUNT,    /* uint64_t */
    FIELD_CHOICE,   /* an enum, by its names, which end with NULL; an empty one cannot be chosen */
    FIELD_RANGE,    /* SatRange: "LO:HI", or one number for both */
    FIELD_SHARD,    /* Shard: "I/N" */
    FIELD_LIST,     /* RealList: "1,2,3" */
    FIELD_TEXT,     /* const char *, pointing into the text given */
    FIELD_TEXTS,    /* TextList: each use adds one */
    FIELD_CUSTOM,   /* whatever its FieldSyntax reads */
} FieldKind;

typedef struct {
    /* On failure, says in `wanted` what to give instead. */
    bool (*parse)(const char *text, void *value, Buffer *wanted);
    void (*write)(Buffer *text, const void *value);
} FieldSyntax;

typedef struct {
    const char *name;
    FieldKind kind;
    void *value;
    const void *syntax; /* a choice's names, or a custom kind's FieldSyntax */
} Field;

SAT_CHECKED bool sat_field_parse(const Field *field, const char *text, SatError *error);

/* Two numbers around one of the separators, or one number for both. */
SAT_CHECKED bool sat_parse_pair(const char *text, const char *separators, SatRange *pair);

/* A bool, as "on" or "off". */
extern const FieldSyntax sat_true_if_on, sat_true_if_off;

enum { WORD_SIZE = 64 };

typedef struct {
    char text[WORD_SIZE];
} Word;

/* The value alone. Flags, lists, texts, a NaN and a choice without a name give nothing. */
void sat_field_write(Buffer *text, const Field *field);
/* One "name=value" line for each field. */
void sat_fields_write(Buffer *lines, const Field *fields, int count);
/* Every field must have its line; other lines are ignored. */
SAT_CHECKED bool sat_fields_read(const char *lines, const Field *fields, int count,
                                 SatError *error);
bool sat_find_value(const char *lines, const char *name, Word *value);
/* Fails, naming the first setting in which they differ. */
SAT_CHECKED bool sat_lines_agree(const char *first, const char *second, SatError *error);

#endif
