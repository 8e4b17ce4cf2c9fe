/* Seeded properties: whatever is written reads back as the same values. */
#include "../support/scratch.h"
#include "base/number.h"
#include "check.h"
#include "histogram/text.h"
#include "physics/equations.h"
#include "process/pair_event.h"
#include "process/settings.h"
#include "stream/packer.h"
#include "stream/solution_record.h"

#include <gsl/gsl_rng.h>

enum { TRIALS = 60, LONGEST_CHAIN = 5 };

static gsl_rng *generator;
static SatError error;

#define SUCCEEDS(call) check_that(call, __FILE__, __LINE__, error.message)
#define SAME(a, b, count) same_bits(a, b, (size_t)(count) * sizeof *(a))

static bool same_bits(const void *a, const void *b, size_t size)
{
    return memcmp(a, b, size) == 0;
}

static int any_below(int end)
{
    return (int)gsl_rng_uniform_int(generator, (unsigned long)end);
}

static double any_between(double low, double high)
{
    return low * pow(high / low, gsl_rng_uniform_pos(generator));
}

static void any_bytes(void *bytes, size_t size)
{
    const int mask = any_below(2) ? 0xff : 0x03; /* planes that compress, and planes that do not */
    for (size_t i = 0; i < size; i++)
        ((uint8_t *)bytes)[i] = (uint8_t)(any_below(256) & mask);
}

/* Through gzip at any level, a file, and the reader of records. */
static bool carry(Packer *packer, Record *record)
{
    if (!SUCCEEDS(sat_pack(packer, any_below(LEVEL_HARDEST + 1), &error)))
        return false;
    Input *input = sat_input_open(scratch_file(packer->member.data, packer->member.size), &error);
    const bool ok = input && sat_record_read(input, false, record, &error) == NEXT_READY &&
                    sat_record_read(input, false, record, &error) == NEXT_NONE;
    sat_input_close(input);
    sat_packer_free(packer);
    return SUCCEEDS(ok);
}

static void numbers_keep_every_bit(void)
{
    for (int trial = 0; trial < 100 * TRIALS; trial++) {
        double value, read;
        any_bytes(&value, sizeof value);
        Buffer text = {0};
        sat_format_real(&text, value);
        CHECK(sat_parse_real(text.data, &read) ? read == value : !isfinite(value));
        sat_buffer_free(&text);
    }
}

static void make_block(const Header *header, Block *block)
{
    block->first = (uint64_t)any_between(1, 1e15);
    block->count = any_below(4) ? 1 + any_below(100) : BLOCK_CAPACITY;
    size_t emissions = 0;
    for (int i = 0; i < block->count; i++) {
        const PairRow hard = {
            .lepton = {any_between(1, 10), any_between(0.01, 1), any_between(1e-3, 6)},
            .z = any_between(0.01, 1),
            .px = any_between(1, 9),
            .py = -any_between(1, 9),
            .x = any_between(1e-6, 1),
            .scale = any_between(1, 100),
            .flavour = 1 + any_below(FLAVOUR_COUNT),
            .longitudinal = any_below(2)};
        sat_set_pair_row(block, i, &hard);
        block->kx[i] = any_between(1e-6, 1e6);
        block->ky[i] = -any_between(1e-6, 1e6);
        block->weight[i] = (float)any_between(1e-9, 1e9);
        block->flags[i] = (uint8_t)any_below(8);
        const int longest = header->content & HOLDS_CASCADES ? LONGEST_CHAIN : 0;
        block->csrg_count[i] = (uint16_t)any_below(longest + 1);
        block->glr_count[i] = (uint16_t)any_below(longest + 1);
        emissions += (size_t)chain_length(block, i);
    }
    if (!SUCCEEDS(sat_block_resize(block, emissions, &error)))
        return;
    float *const columns[] = {block->lx, block->ly, block->time, block->parent_weight};
    for (int column = 0; column < COUNT_OF(columns); column++)
        for (size_t i = 0; i < emissions; i++)
            columns[column][i] = (float)any_between(1e-6, 50);
    for (size_t i = 0; i < emissions; i++)
        block->string[i] = (uint8_t)any_below(2);
}

static void check_same_block(const Header *header, const Block *a, const Block *b)
{
    if (!CHECK(a->first == b->first && a->count == b->count && a->emissions == b->emissions))
        return;
    CHECK(SAME(a->kx, b->kx, a->count) && SAME(a->ky, b->ky, a->count));
    CHECK(SAME(a->csrg_count, b->csrg_count, a->count));
    CHECK(SAME(a->glr_count, b->glr_count, a->count));
    CHECK(SAME(a->lx, b->lx, a->emissions) && SAME(a->ly, b->ly, a->emissions));
    CHECK(SAME(a->time, b->time, a->emissions));
    if (header->content & HOLDS_CASCADES)
        CHECK(SAME(a->weight, b->weight, a->count) && SAME(a->flags, b->flags, a->count));
    if (header->shower.scheme == SAT_SCHEME_PAPER)
        CHECK(SAME(a->parent_weight, b->parent_weight, a->emissions));
    if (header->content == HOLDS_WHOLE_EVENTS)
        CHECK(SAME(a->string, b->string, a->emissions));
    if (!(header->content & HOLDS_HARD_EVENTS))
        return;
    for (int column = 0; column < PAIR_REALS; column++)
        CHECK(SAME(a->hard_reals[column], b->hard_reals[column], a->count));
    for (int column = 0; column < PAIR_TAGS; column++)
        CHECK(SAME(a->hard_tags[column], b->hard_tags[column], a->count));
}

static void blocks_keep_every_column(void)
{
    static Block written, read;
    Record record = {0};
    for (int trial = 0; trial < TRIALS; trial++) {
        const Header header = {
            .content = (Content)(1 + trial % HOLDS_WHOLE_EVENTS),
            .grid = &(SatGrid){0},
            .hard = {.reals = PAIR_REALS, .tags = PAIR_TAGS},
            .shower = {.stage = SAT_STAGE_JOINT, .scheme = (SatScheme)(trial % 2)}};
        make_block(&header, &written);
        Packer packer = {0};
        sat_block_encode(&header, &written, &packer.record, &packer.planes);
        if (carry(&packer, &record) && SUCCEEDS(sat_block_decode(&header, &record, &read, &error)))
            check_same_block(&header, &written, &read);
    }
    sat_buffer_free(&record.payload);
    sat_block_free(&written);
    sat_block_free(&read);
}

static GlrOptions any_glr(void)
{
    GlrOptions glr = sat_usual_glr();
    glr.eta_max = any_between(1e-9, 50);
    glr.constraint = (SatConstraint)any_below(SAT_CONSTRAINT_NONE + 1);
    glr.alphabar = any_below(2) ? SAT_RUNNING : any_between(1e-3, 1);
    glr.qs2 = any_between(1e-2, 1e2);
    glr.x0 = any_between(1e-9, 1);
    glr.cutoff = any_between(1e-4, 1);
    glr.uv_cutoff = any_between(20, 1e5);
    return glr;
}

static void fill_axis(Axis *axis, double top)
{
    for (int i = 0; i < axis->count; i++)
        axis->nodes[i] = top * square((double)i / (axis->count - 1));
}

static void check_grid(SatGrid *written, SatGrid *read)
{
    Solution *a = &written->resummed;
    const Solution *b = &read->resummed;
    if (!SUCCEEDS(
            sat_mesh_init(&a->mesh, grid_limits(written), any_between(4, 20), &written->pool,
                          &error) &&
            sat_solution_allocate(a, 2 + any_below(4), 2 + any_below(9), &written->pool, &error)))
        return;
    fill_axis(&a->time, csrg_time(&written->csrg, written->csrg.q_max));
    fill_axis(&a->eta, written->glr.eta_max);
    const int count = a->time.count * a->eta.count * a->mesh.count;
    for (int i = 0; i < count; i++)
        a->values[i] = any_between(1e-100, 1e3);
    Packer packer = {0};
    Record record = {0};
    sat_solution_encode(a, RECORD_RESUMMED, &packer.record);
    if (carry(&packer, &record) && SUCCEEDS(sat_solution_decode(&record, read, &error))) {
        CHECK(SAME(a->mesh.k, b->mesh.k, a->mesh.count) && SAME(a->values, b->values, count));
        CHECK(SAME(a->time.nodes, b->time.nodes, a->time.count));
        CHECK(SAME(a->eta.nodes, b->eta.nodes, a->eta.count));
    }
    sat_buffer_free(&record.payload);
}

static void grids_keep_their_nodes_and_values(void)
{
    for (int trial = 0; trial < TRIALS; trial++) {
        SatGrid written = {.glr = any_glr(), .csrg = sat_usual_csrg()}, read = written;
        check_grid(&written, &read);
        sat_pool_free(&written.pool);
        sat_pool_free(&read.pool);
    }
}

static void settings_keep_every_digit(void)
{
    for (int trial = 0; trial < TRIALS; trial++) {
        SatGrid grid = {.glr = any_glr()}, grid_read = {0};
        Header a = {.content = HOLDS_WHOLE_EVENTS,
                    .grid = &grid,
                    .shower = {.eta = any_between(1e-9, 50), .kt = {any_between(0.1, 1), 2}},
                    .range = {.total = (uint64_t)any_between(1e3, 1e15), .shard = {7, 999}}};
        any_bytes(&a.range.seed, sizeof a.range.seed);
        ProcessOptions hard = sat_process_defaults(sat_process_named("dijet")), hard_read = {0};
        hard.total.value = any_between(1e-30, 1e30);
        SUCCEEDS(sat_process_write(&hard, &a.hard, &error));
        Header b = {.grid = &grid_read};
        Buffer lines = {0};
        bool resummed;
        sat_header_write_settings(&a, &lines);
        sat_header_write_sample(&a, &lines);
        SUCCEEDS(sat_header_read_settings(lines.data, &b, &resummed, &error) &&
                 sat_header_read_sample(lines.data, &b, &error) &&
                 sat_process_read(&b, &hard_read, &error));
        const GlrOptions *x = &grid.glr, *y = &grid_read.glr;
        CHECK(x->eta_max == y->eta_max && x->constraint == y->constraint && x->qs2 == y->qs2);
        CHECK(x->alphabar == y->alphabar && x->x0 == y->x0 && x->cutoff == y->cutoff);
        CHECK(hard.total.value == hard_read.total.value &&
              SAME(&hard.collision.beams, &hard_read.collision.beams, 1));
        CHECK(a.shower.eta == b.shower.eta && a.shower.kt.low == b.shower.kt.low);
        CHECK(SAME(&a.range, &b.range, 1));
        sat_buffer_free(&lines);
    }
}

static bool make_histogram(Histogram *histogram, const Observable *observable)
{
    *histogram =
        (Histogram){.binning = {.observable = observable,
                                .range = {any_between(1e-3, 1), any_between(2, 1e3)},
                                .bins = 1 + (uint64_t)any_below(20),
                                .beam_energy = any_between(1, 1e3)},
                    .slice_count = observable->needs == NEEDS_CLOSURE ? 1 + any_below(4) : 1,
                    .selected = {.value = {9, any_between(1, 9), any_between(1, 9), 2}}};
    if (!sat_histogram_allocate(histogram, &error))
        return false;
    for (int s = 0; s < histogram->slice_count; s++)
        histogram->slices[s] = (EtaQ){any_between(1e-3, 50), any_between(1, 100)};
    for (int cell = 0; cell < histogram_cell(histogram, histogram->slice_count, 0); cell++) {
        histogram->solution[cell] = any_between(1e-30, 10);
        for (int i = 0; i < SUM_COUNT; i++)
            histogram->sums[cell].value[i] = any_between(1e-30, 1e30);
    }
    const EventSpan span = {.seed = UINT64_MAX, .total = 1000, .shards = 1, .end = 1000};
    return sat_provenance_admit(&histogram->provenance, "qs2=1.5\n", "made, by; hand\n", &error) &&
           sat_provenance_add(&histogram->provenance, span, &error);
}

static void histogram_tables_keep_their_sums(void)
{
    for (int trial = 0; trial < TRIALS; trial++) {
        Histogram a, b = {0};
        Buffer first = {0}, second = {0};
        if (SUCCEEDS(make_histogram(&a, sat_observable(trial % 6)) &&
                     sat_histogram_write(&a, &first, &error) &&
                     sat_histogram_merge_file(&b, scratch_file(first.data, first.size), &error) &&
                     sat_histogram_write(&b, &second, &error))) {
            const int cells = histogram_cell(&a, a.slice_count, 0);
            CHECK(SAME(a.sums, b.sums, cells) && SAME(a.solution, b.solution, cells));
            CHECK(strcmp(sat_buffer_text(&first), sat_buffer_text(&second)) == 0);
        }
        sat_histogram_free(&a);
        sat_histogram_free(&b);
        sat_buffer_free(&first);
        sat_buffer_free(&second);
    }
}

int main(void)
{
    generator = gsl_rng_alloc(gsl_rng_mt19937);
    gsl_rng_set(generator, 1);
    RUN(numbers_keep_every_bit);
    RUN(blocks_keep_every_column);
    RUN(grids_keep_their_nodes_and_values);
    RUN(settings_keep_every_digit);
    RUN(histogram_tables_keep_their_sums);
    gsl_rng_free(generator);
    return finish_tests();
}
