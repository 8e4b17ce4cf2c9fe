/* Reads one file of streams. `cat` may have joined several; each is a part. */
#ifndef SAT_STREAM_READER_H
#define SAT_STREAM_READER_H

#include "stream/bias.h"
#include "stream/block.h"

/* What only the layers above can judge. The first may complete the header. */
typedef struct {
    bool (*header)(Header *header, SatError *error);
    bool (*block)(const Header *header, const Block *block, SatError *error);
} StreamChecks;

typedef struct {
    Input *input;
    const StreamChecks *checks;
    const char *name;
    Record record;
    bool record_waiting; /* the header's reading ends one record too far */
    int parts;
    uint32_t version;
    Header header;   /* of the current part; its grid is the reader's */
    bool grid_taken; /* by a caller, who frees it after the part's last block */
    Buffer settings; /* as they were written */
    StreamTotals totals;
    Bias bias;       /* known once the part has ended */
    SatError damage; /* after SAT_ERROR_DAMAGED: what is wrong, without advice */
} StreamReader;

/* Call sat_reader_close whether or not this succeeds. `checks` is NULL if no events will be read.
 */
SAT_CHECKED bool sat_reader_open(StreamReader *reader, const char *path, const StreamChecks *checks,
                                 SatError *error);
/* The same for an input that is open already, which the reader takes over. */
void sat_reader_start(StreamReader *reader, Input *input, const char *name,
                      const StreamChecks *checks);
/* Reads a header. NEXT_NONE at the end of the file; a file with no part at all fails. */
SAT_CHECKED Next sat_reader_next_part(StreamReader *reader, SatError *error);
/* NEXT_NONE once the part's end record has been read and its counts agree. */
SAT_CHECKED Next sat_reader_next_block(StreamReader *reader, Block *block, SatError *error);
void sat_reader_close(StreamReader *reader);

/* Reads the rest of a part that must be a lone grid, and hands the grid over. */
SAT_CHECKED SatGrid *sat_reader_take_grid(StreamReader *reader, SatError *error);

/* A file that holds a lone grid. NULL is standard input. */
SAT_CHECKED SatGrid *sat_read_grid(const char *path, SatError *error);

#endif
