/* A user's settings for PYTHIA, from cards and from the command line. */
#ifndef SAT_HADRONS_CARD_H
#define SAT_HADRONS_CARD_H

#include "base/buffer.h"

typedef struct {
    Buffer text;   /* "NAME = VALUE" */
    Buffer source; /* for messages */
} PythiaSetting;

/* Both add to a Buffer of PythiaSettings. */
SAT_CHECKED bool sat_card_add_file(Buffer *settings, const char *path, Buffer *warnings,
                                   SatError *error);
SAT_CHECKED bool sat_card_add_line(Buffer *settings, const char *line, SatError *error);
void sat_card_free(Buffer *settings);

#endif
