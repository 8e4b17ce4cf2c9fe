#include "pipeline/generate.h"

#include "pipeline/hard_shower.h"
#include "shower/shower.h"
#include "solve/cutoffs.h"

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
static void collect_tally(void *context, void *workspace)
{
    sat_tally_move(&((ShowerRun *)context)->tally, &((Workspace *)workspace)->tally);
}

static Bias shower_bias(const void *context)
{
    const ShowerRun *run = context;
    return bias_sum(run->tally.loop.bias, run->reader ? run->reader->bias : (Bias){0});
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
            &run,        sizeof(Workspace), sat_shower_block_size(&run.shower.tables),
            NULL,        fill_cascades,     collect_tally,
            shower_bias, free_workspace};
        ok = write_showered(generation, header, &source, error);
        sat_cutoff_warnings(header->grid,
                            (GridUse){.eta = header->shower.eta, .k = header->shower.kt},
                            &generation->warnings);
    }
    sat_shower_tables_free(&run.shower.tables);
    return ok;
}

bool sat_generate_whole_events(Generation *generation, Header *header, StreamReader *reader,
                               SatError *error)
{
    header->content = HOLDS_WHOLE_EVENTS;
    ShowerRun run = {.reader = reader};
    const BlockSource source = {&run,
                                sizeof(HardWorkspace),
                                HARD_BLOCK_SIZE,
                                read_hard_events,
                                fill_whole_events,
                                collect_tally,
                                shower_bias,
                                free_hard_workspace};
    ProcessOptions hard;
    const bool ok = sat_process_read(header, &hard, error) &&
                    sat_hard_shower_init(&run.shower, header, &hard, error) &&
                    write_showered(generation, header, &source, error);
    if (ok && reader->parts == 1)
        sat_known_fault_warnings(header, &hard, &generation->warnings);
    sat_bias_warnings(reader->bias, reader->totals.events, &generation->warnings);
    sat_shower_tables_free(&run.shower.tables);
    return ok;
}

typedef struct {
    Sampler sampler;
    uint64_t seed;
    SamplerCounts counts;
} SamplerRun;

static bool fill_hard_events(const void *context, void *workspace, Block *block, SatError *error)
{
    const SamplerRun *run = context;
    *(SamplerCounts *)workspace = (SamplerCounts){0};
    return sat_sampler_block(&run->sampler, run->seed, block, workspace, error);
}

static void collect_counts(void *context, void *workspace)
{
    SamplerCounts *total = &((SamplerRun *)context)->counts;
    const SamplerCounts *part = workspace;
    total->trials += part->trials;
    total->overestimates_exceeded += part->overestimates_exceeded;
}

static Bias sampler_bias(const void *context)
{
    return (Bias){.overestimates_exceeded =
                      ((const SamplerRun *)context)->counts.overestimates_exceeded};
}

static void report_hard_events(const SamplerRun *run, const Header *header, Generation *generation)
{
    const ProcessOptions *hard = &run->sampler.options;
    sat_describe_cross_section(hard, &generation->report);
    if (has_large_x(header->grid))
        sat_buffer_printf(&generation->report, "from the gluon above x0: %.1f %%\n",
                          100 * hard->share_above_x0);
    sat_buffer_printf(&generation->report,
                      "events: %" PRIu64 " from %" PRIu64
                      " trials\noverestimates exceeded: %" PRIu64 "\n",
                      range_end(&header->range) - range_first(&header->range), run->counts.trials,
                      run->counts.overestimates_exceeded);
    sat_sampler_warnings(&run->sampler, &generation->warnings);
    const ShowerTally as_shower = {.loop = {run->counts.trials, sampler_bias(run)}};
    sat_tally_warnings(&as_shower, &generation->warnings);
}

bool sat_generate_hard_events(Generation *generation, Header *header, const ProcessOptions *options,
                              SatError *error)
{
    SamplerRun run = {0};
    const BlockSource source = {&run,
                                sizeof(SamplerCounts),
                                HARD_BLOCK_SIZE,
                                NULL,
                                fill_hard_events,
                                collect_counts,
                                sampler_bias,
                                NULL};
    header->content = HOLDS_HARD_EVENTS;
    bool ok = sat_sampler_init(&run.sampler, header->grid, options, error) &&
              sat_process_write(&run.sampler.options, &header->hard, error);
    run.seed = sat_hard_seed(header);
    ok = ok && sat_stream_write(generation->output, header, &source, &generation->options, error);
    if (ok)
        report_hard_events(&run, header, generation);
    sat_pool_free(&run.sampler.pool);
    return ok;
}
