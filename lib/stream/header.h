/* All that a stream says before its first block: the grid, the settings, and which events follow.
 */
#ifndef SAT_STREAM_HEADER_H
#define SAT_STREAM_HEADER_H

#include "base/field.h"
#include "grid/grid.h"
#include "physics/cascade_kind.h"

/* Doubles count exactly up to here. */
static const uint64_t MAX_EVENTS = 1000000000000000;

/* Events 0 to total - 1 of a seed, of which a stream holds one shard. */
typedef struct {
    uint64_t seed, total;
    Shard shard;
} EventRange;

SAT_CHECKED bool sat_range_check(const EventRange *range, SatError *error);
/* The first event of a shard; that of shard `count` is the total. */
uint64_t sat_shard_start(uint64_t total, Shard shard);

static inline uint64_t range_first(const EventRange *range)
{
    return sat_shard_start(range->total, range->shard);
}

static inline uint64_t range_end(const EventRange *range)
{
    return sat_shard_start(range->total, (Shard){range->shard.index + 1, range->shard.count});
}

/* What a stream holds beside its grid, as bits. */
typedef enum {
    HOLDS_GRID = 0,
    HOLDS_HARD_EVENTS = 1,
    HOLDS_CASCADES = 2,
    HOLDS_WHOLE_EVENTS = HOLDS_HARD_EVENTS | HOLDS_CASCADES,
} Content;

const char *sat_content_description(Content content);

enum { PROCESS_NAME_SIZE = 32, MAX_HARD_REALS = 12, MAX_HARD_TAGS = 8 };

/* What a stream carries for its hard events, without knowing what it means. */
typedef struct {
    char process[PROCESS_NAME_SIZE];
    char settings[SETTING_LINES_SIZE]; /* lines, each starting with that name and a dot */
    uint64_t reals, tags;              /* how many columns of doubles, and of bytes */
    uint32_t version;                  /* the least format version that they need */
    uint64_t revision;
} HardHeader;

/* Revision 1 is of 1.2.0 and before. It has fewer columns, and its remnant has one velocity. */
enum { HARD_REVISION = 2 };

static inline bool is_revised(const HardHeader *hard)
{
    return hard->revision == HARD_REVISION;
}

typedef struct {
    Content content;
    SatGrid *grid;
    HardHeader hard;
    SatShowerOptions shower;
    EventRange range; /* with hard events, their seed; the shower then has its own */
} Header;

/* The oldest format version whose readers would not misread this stream. */
uint32_t sat_header_version(const Header *header);

/* The settings that decide the physics, as "name=value" lines. Samples that agree in all of
 * them may be merged. */
void sat_header_write_settings(const Header *header, Buffer *lines);
void sat_header_write_sample(const Header *header, Buffer *lines);

/* False if the settings are not those of hard events. */
bool sat_hard_process_name(const char *settings, char name[PROCESS_NAME_SIZE]);

/* Copies the lines that start with that name and a dot. */
SAT_CHECKED bool sat_keep_lines(const char *lines, const char *name, char kept[SETTING_LINES_SIZE],
                                SatError *error);

/* The comment lines that open every text table. */
#define HISTORY_TAG "history: "
#define SETTING_TAG "setting: "
void sat_put_origin(Buffer *text, const char *history, const char *settings);

/* Fills the header and its grid, all but the values of N, and checks the settings' ranges. */
SAT_CHECKED bool sat_header_read_settings(const char *lines, Header *header, bool *resummed,
                                          SatError *error);
SAT_CHECKED bool sat_header_read_sample(const char *lines, Header *header, SatError *error);

#endif
