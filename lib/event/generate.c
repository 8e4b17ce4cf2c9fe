#include "event/generate.h"

#include "event/dijet_sampler.h"
#include "event/hard_shower.h"
#include "grid/gluon.h"

#include <inttypes.h>

/* Hard events cost more, so smaller blocks share them out better among threads. */
enum { HARD_BLOCK_SIZE = 1024 };

typedef struct {
    HardShower shower;
    StreamReader *reader;
    ShowerTally tally;
} ShowerRun;

static bool fill_cascades(const void *context, void *workspace, Block *block, SatError *error)
{
    return sat_shower_block(&((const ShowerRun *)context)->shower.tables, workspace, block, error);
}

static bool fill_whole_events(const void *context, void *workspace, Block *block, SatError *error)
{
    return sat_hard_shower_block(&((const ShowerRun *)context)->shower, workspace, block, error);
}

static Next read_hard_events(void *context, Block *block, SatError *error)
{
    return sat_reader_next_block(((ShowerRun *)context)->reader, block, error);
}

/* Serves both workspaces, since a HardWorkspace starts with a Workspace. */
static uint64_t collect_tally(void *context, void *workspace)
{
    ShowerTally *part = &((Workspace *)workspace)->tally;
    const uint64_t exceeded = part->loop.overestimates_exceeded;
    sat_tally_move(&((ShowerRun *)context)->tally, part);
    return exceeded;
}

static void free_workspace(void *workspace)
{
    sat_workspace_free(workspace);
}

static void free_hard_workspace(void *workspace)
{
    sat_hard_workspace_free(workspace);
}

static bool write_showered(Generation *generation, const Header *header, const BlockSource *source,
                           SatError *error)
{
    if (!sat_stream_write(generation->output, header, source, &generation->options, error))
        return false;
    const ShowerTally *tally = &((const ShowerRun *)source->context)->tally;
    sat_tally_report(tally, header, &generation->report);
    sat_tally_warnings(tally, &generation->warnings);
    return true;
}

bool sat_generate_cascades(Generation *generation, Header *header, SatError *error)
{
    header->content = HOLDS_CASCADES;
    ShowerRun run = {0};
    bool ok =
        sat_shower_settle(header->grid, &header->shower, error) &&
        sat_shower_tables_init(&run.shower.tables, header->grid, &header->shower, false, error);
    if (ok) {
        const BlockSource source = {
            &run,          sizeof(Workspace), sat_shower_block_size(&run.shower.tables),
            NULL,          fill_cascades,     collect_tally,
            free_workspace};
        ok = write_showered(generation, header, &source, error);
    }
    sat_shower_tables_free(&run.shower.tables);
    return ok;
}

bool sat_generate_whole_events(Generation *generation, Header *header, StreamReader *reader,
                               SatError *error)
{
    header->content = HOLDS_WHOLE_EVENTS;
    ShowerRun run = {.reader = reader};
    const BlockSource source = {
        &run,          sizeof(HardWorkspace), HARD_BLOCK_SIZE, read_hard_events, fill_whole_events,
        collect_tally, free_hard_workspace};
    const bool ok = sat_hard_shower_init(&run.shower, header, error) &&
                    write_showered(generation, header, &source, error);
    if (reader->parts == 1)
        sat_header_warnings(header, &generation->warnings);
    sat_shower_tables_free(&run.shower.tables);
    return ok;
}

typedef struct {
    DijetSampler sampler;
    uint64_t seed;
    DijetCounts counts;
} DijetRun;

static bool fill_hard_events(const void *context, void *workspace, Block *block, SatError *error)
{
    const DijetRun *run = context;
    *(DijetCounts *)workspace = (DijetCounts){0};
    return sat_dijet_block(&run->sampler, run->seed, block, workspace, error);
}

static uint64_t collect_counts(void *context, void *workspace)
{
    DijetCounts *total = &((DijetRun *)context)->counts;
    const DijetCounts *part = workspace;
    total->trials += part->trials;
    total->overestimates_exceeded += part->overestimates_exceeded;
    return part->overestimates_exceeded;
}

bool sat_generate_hard_events(Generation *generation, Header *header, SatError *error)
{
    DijetRun run = {.seed = header->sample.seed};
    if (!sat_dijet_sampler_init(&run.sampler, header->grid, &header->dijet, error))
        return false;
    header->content = HOLDS_HARD_EVENTS;
    header->gluon_revision = GLUON_REVISION;
    sat_gluon_warnings(header->grid, header->dijet.mass_number, &generation->warnings);
    header->cross_section = run.sampler.cross_section;
    header->cross_section_error = run.sampler.cross_section_error;
    const BlockSource source = {
        &run, sizeof(DijetCounts), HARD_BLOCK_SIZE, NULL, fill_hard_events, collect_counts, NULL};
    if (!sat_stream_write(generation->output, header, &source, &generation->options, error))
        return false;
    sat_buffer_printf(&generation->report,
                      "cross section: %.7g +- %.4g pb\n"
                      "events: %" PRIu64 " from %" PRIu64
                      " trials\noverestimates exceeded: %" PRIu64 "\n",
                      header->cross_section, header->cross_section_error,
                      sample_end(&header->sample) - sample_first(&header->sample),
                      run.counts.trials, run.counts.overestimates_exceeded);
    const ShowerTally as_shower = {
        .loop = {run.counts.trials, run.counts.overestimates_exceeded, 0}};
    sat_tally_warnings(&as_shower, &generation->warnings);
    return true;
}
