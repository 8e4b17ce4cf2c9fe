/* What the comments of a data file say. Internal to the readers. */
#ifndef SAT_DATA_PROSE_H
#define SAT_DATA_PROSE_H

#include "data/sheet.h"

/* The MENTIONS of any text. */
unsigned sat_mentions(const char *text);

/* Takes in a comment, and sets `is_statement` if it is one such as "errors: percent". Fails if it
 * states a quantity that cannot be used. */
SAT_CHECKED bool sat_read_comment(Sheet *sheet, const char *comment, bool *is_statement,
                                  SatError *error);

#endif
