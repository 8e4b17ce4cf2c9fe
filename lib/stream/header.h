/* All that a stream says before its first block: the grid, the settings, and which events follow.
 */
#ifndef SAT_STREAM_HEADER_H
#define SAT_STREAM_HEADER_H

#include "base/field.h"
#include "grid/shower_options.h"
#include "physics/dijet.h"

/* Doubles count exactly up to here. */
static const uint64_t MAX_EVENTS = 1000000000000000;

/* Events 0 to total - 1 of a seed, of which a stream holds one shard. */
typedef struct {
    uint64_t seed, total;
    Shard shard;
} Sample;

SAT_CHECKED bool sat_sample_check(const Sample *sample, SatError *error);
/* The first event of a shard; that of shard `count` is the total. */
uint64_t sat_shard_start(uint64_t total, Shard shard);

static inline uint64_t sample_first(const Sample *sample)
{
    return sat_shard_start(sample->total, sample->shard);
}

static inline uint64_t sample_end(const Sample *sample)
{
    return sat_shard_start(sample->total, (Shard){sample->shard.index + 1, sample->shard.count});
}

/* What a stream holds beside its grid, as bits. */
typedef enum {
    HOLDS_GRID = 0,
    HOLDS_HARD_EVENTS = 1,
    HOLDS_CASCADES = 2,
    HOLDS_WHOLE_EVENTS = HOLDS_HARD_EVENTS | HOLDS_CASCADES,
} Content;

extern const char *const sat_content_names[];
const char *sat_content_description(Content content);

/* Revision 1, of satshower 1.0.0, left the coupling's running in the cross section. */
enum { GLUON_REVISION = 2 };

typedef struct {
    Content content;
    SatGrid *grid;
    DijetOptions dijet;
    double cross_section, cross_section_error; /* of the hard events, in pb */
    uint64_t gluon_revision;                   /* with which that was worked out */
    SatShowerOptions shower;
    Sample sample; /* with hard events, their seed; the shower then has its own */
} Header;

/* The oldest format version whose readers would not misread this stream. */
uint32_t sat_header_version(const Header *header);
/* Adds a line for each known fault of such events. */
void sat_header_warnings(const Header *header, Buffer *lines);

/* The settings that decide the physics, as "name=value" lines. Samples that agree in all of them
 * may be merged. */
void sat_header_write_settings(const Header *header, Buffer *lines);
void sat_header_write_sample(const Header *header, Buffer *lines);

/* The comment lines that open every text table. */
#define HISTORY_TAG "history: "
#define SETTING_TAG "setting: "
void sat_put_origin(Buffer *text, const char *history, const char *settings);

/* Fills the header and its grid, all but the values of N, and checks the settings' ranges. */
SAT_CHECKED bool sat_header_read_settings(const char *lines, Header *header, bool *resummed,
                                          SatError *error);
SAT_CHECKED bool sat_header_read_sample(const char *lines, Header *header, SatError *error);

#endif
