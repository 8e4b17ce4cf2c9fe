#include "stream/writer.h"

#include "stream/solution_record.h"

typedef struct {
    Output *output;
    const Header *header;
    const BlockSource *source;
    const WriteOptions *options;
    uint64_t next_event;
    StreamTotals totals;
    Packer packer; /* for the records that are no blocks */
} Writer;

typedef struct {
    Block block;
    Packer packer;
    void *workspace;
} Slot;

static bool flush_record(Writer *writer, SatError *error)
{
    if (writer->options->level <= LEVEL_DEFAULT)
        return sat_write_stored(&writer->packer.record, writer->output, error);
    return sat_pack(&writer->packer, writer->options->level, error) &&
           sat_output_drain(writer->output, &writer->packer.member, error);
}

static bool put_record(Writer *writer, const char *type, const void *payload, size_t size,
                       SatError *error)
{
    sat_record_add(&writer->packer.record, type, payload, size);
    return flush_record(writer, error);
}

static bool put_lines(Writer *writer, const char *type, void (*write)(const Header *, Buffer *),
                      SatError *error)
{
    const size_t start = sat_record_begin(&writer->packer.record, type);
    write(writer->header, &writer->packer.record);
    sat_record_end(&writer->packer.record, start);
    return flush_record(writer, error);
}

static bool put_solution(Writer *writer, const char *type, const Solution *solution,
                         SatError *error)
{
    sat_solution_encode(solution, type, &writer->packer.record);
    return flush_record(writer, error);
}

static bool put_header(Writer *writer, SatError *error)
{
    const SatGrid *grid = writer->header->grid;
    const StreamStart start = stream_start(sat_header_version(writer->header));
    return sat_buffer_ok(&grid->history, error) &&
           put_record(writer, RECORD_START, &start, sizeof start, error) &&
           put_record(writer, RECORD_HISTORY, grid->history.data, grid->history.size, error) &&
           (grid->warnings.size == 0 ||
            put_record(writer, RECORD_WARNINGS, grid->warnings.data, grid->warnings.size, error)) &&
           put_lines(writer, RECORD_SETTINGS, sat_header_write_settings, error) &&
           put_solution(writer, RECORD_SMALL_X, &grid->small_x, error) &&
           (!grid_is_nuclear(grid) ||
            (put_record(writer, RECORD_AREAS, grid->overlaps.area,
                        (size_t)grid->overlaps.count * sizeof(double), error) &&
             put_solution(writer, RECORD_BY_OVERLAP, &grid->by_overlap, error))) &&
           (!grid_is_resummed(grid) ||
            put_solution(writer, RECORD_RESUMMED, &grid->resummed, error)) &&
           (!writer->source || put_lines(writer, RECORD_SAMPLE, sat_header_write_sample, error));
}

static Next claim_block(void *shared, void *any_slot, SatError *error)
{
    Writer *writer = shared;
    Block *block = &((Slot *)any_slot)->block;
    if (writer->source->claim)
        return writer->source->claim(writer->source->context, block, error);
    const uint64_t left = range_end(&writer->header->range) - writer->next_event;
    block->first = writer->next_event;
    block->count =
        left < (uint64_t)writer->source->block_size ? (int)left : writer->source->block_size;
    writer->next_event += (uint64_t)block->count;
    return left > 0 ? NEXT_READY : NEXT_NONE;
}

static bool make_block(const void *shared, void *any_slot, SatError *error)
{
    const Writer *writer = shared;
    Slot *slot = any_slot;
    if (!writer->source->fill(writer->source->context, slot->workspace, &slot->block, error))
        return false;
    sat_block_encode(writer->header, &slot->block, &slot->packer.record, &slot->packer.planes);
    return sat_pack(&slot->packer, writer->options->level, error);
}

static bool deliver_block(void *shared, void *any_slot, SatError *error)
{
    Writer *writer = shared;
    Slot *slot = any_slot;
    StreamTotals *totals = &writer->totals;
    totals->blocks++;
    totals->events += (uint64_t)slot->block.count;
    totals->emissions += (uint64_t)slot->block.emissions;
    writer->source->collect(writer->source->context, slot->workspace);
    const EventRange *range = &writer->header->range;
    if (writer->options->progress)
        writer->options->progress(writer->options->progress_context,
                                  (double)totals->events /
                                      (double)(range_end(range) - range_first(range)));
    return sat_output_drain(writer->output, &slot->packer.member, error);
}

static bool put_blocks(Writer *writer, SatError *error)
{
    const EventRange *range = &writer->header->range;
    const uint64_t blocks =
        (range_end(range) - range_first(range)) / (uint64_t)writer->source->block_size + 1;
    const int threads =
        blocks < (uint64_t)writer->options->threads ? (int)blocks : writer->options->threads;
    const int slot_count = SLOTS_PER_THREAD * threads;
    Pool pool = {0};
    Slot *slots = POOL_NEW(&pool, Slot, slot_count);
    for (int i = 0; slots && i < slot_count; i++)
        slots[i].workspace = sat_pool_alloc(&pool, 1, writer->source->workspace_size);
    sat_buffer_free(&writer->packer.record); /* it has held a whole grid */
    writer->next_event = range_first(range);
    const OrderedJob job = {claim_block, make_block, deliver_block, writer, slots, sizeof(Slot)};
    const bool ok = sat_pool_ok(&pool, error) && sat_run_ordered(&job, threads, error);
    for (int i = 0; slots && i < slot_count; i++) {
        sat_block_free(&slots[i].block);
        sat_packer_free(&slots[i].packer);
        if (slots[i].workspace && writer->source->free_workspace)
            writer->source->free_workspace(slots[i].workspace);
    }
    sat_pool_free(&pool);
    return ok;
}

static bool put_end(Writer *writer, SatError *error)
{
    const Bias bias = writer->source ? writer->source->bias(writer->source->context) : (Bias){0};
    writer->totals.overestimates_exceeded = bias.overestimates_exceeded;
    return (!sat_abandonment_matters(bias.abandoned, writer->totals.events) ||
            put_record(writer, RECORD_ABANDONED, &bias.abandoned, sizeof bias.abandoned, error)) &&
           put_record(writer, RECORD_END, &writer->totals, sizeof writer->totals, error);
}

bool sat_stream_write(Output *output, const Header *header, const BlockSource *source,
                      const WriteOptions *options, SatError *error)
{
    Writer writer = {.output = output, .header = header, .source = source, .options = options};
    const bool ok = put_header(&writer, error) && (!source || put_blocks(&writer, error)) &&
                    put_end(&writer, error);
    sat_packer_free(&writer.packer);
    return ok;
}
