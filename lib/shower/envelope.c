#include "shower/envelope.h"

#include "physics/equations.h"

/* In half octaves of r. Between these two the angle matters, and cells are split into sectors. */
enum { NEAR_LOW = -5, NEAR_HIGH = 3, FINE_LOW = -13, COARSE_HIGH = 15 };
enum { MIN_TIME_ROWS = 4, MAX_TIME_ROWS = 24, MAX_CELLS_IN_ROW = 1 << MAX_CELL_BITS };

static const double TIME_ROW_WIDTH = 0.4;
/* Covers single-precision rounding in the event loop. */
static const double SLACK = 1.0001;

/* Over a cell, in units of k. */
typedef struct {
    SatRange l, link;
    bool draws_link;
} CellReach;

/* Of a cell in one row of k. It is the same at all times, and in all layers. */
typedef struct {
    double lowest_l2; /* infinite beyond the cutoffs */
    int first, last;  /* the target's nodes that k' reaches */
} CellSpan;

/* For one range of time: the largest target at or above each node, and the largest target times
 * k^2 at or below it. N falls and k^2 N rises, so both are tight. */
typedef struct {
    int first, last; /* the time nodes covered */
    float *from_above, *from_below;
} Peaks;

typedef struct {
    const StageRules *rules;
    const Lookup *target;
    Envelope *envelope;
    int cell_count;
    CellReach reach[MAX_CELLS_IN_ROW];
    double area[MAX_CELLS_IN_ROW];
    CellSpan *spans; /* [cell][k row] */
    float *bounds;   /* for one row of time, as [k row][cell] */
    double *k;       /* the target's nodes */
    float *by_time;  /* one layer of the target, as [time][k] */
    Peaks peaks;
} Builder;

static double third_side(double r, double cosine)
{
    return sqrt(1 + r * r - 2 * r * cosine);
}

/* Leaves out a cell in which the vector drawn is nowhere the shorter one. */
static void add_cell(Builder *builder, Cell cell)
{
    const SatRange r = {exp(cell.radius * M_LN2 / 2),
                        exp((cell.radius + cell.radius_width) * M_LN2 / 2)};
    const double nearest = cos(M_PI * cell.sector / SECTORS);
    const double farthest = cos(M_PI * (cell.sector + cell.sector_width) / SECTORS);
    if (r.low * farthest > 0.5)
        return;
    const double closest =
        fmax(third_side(clamp(nearest, r.low, r.high), nearest), fmax(r.low, 0.5));
    const SatRange shorter = {r.low / SLACK, r.high * SLACK};
    const SatRange longer = {
        closest / SLACK, SLACK * fmax(third_side(r.low, farthest), third_side(r.high, farthest))};
    builder->envelope->cells[builder->cell_count] = cell_pack(cell);
    builder->area[builder->cell_count] = cell.radius_width * cell.sector_width;
    builder->reach[builder->cell_count++] = (CellReach){
        cell.draws_link ? longer : shorter, cell.draws_link ? shorter : longer, cell.draws_link};
}

static void lay_cells(Builder *builder)
{
    /* Half octaves of r are octaves of r^2. */
    const int extent = (int)ceil(log2((double)builder->rules->highest2 / builder->rules->lowest2));
    for (int draws_link = 0; draws_link < 2; draws_link++) {
        for (int radius = NEAR_LOW, width; radius > -extent; radius -= width) {
            width = radius > FINE_LOW && !draws_link ? 1 : 2;
            add_cell(builder, (Cell){radius - width, width, 0, SECTORS, draws_link});
        }
        for (int radius = NEAR_LOW; radius < NEAR_HIGH; radius++)
            for (int sector = 0; sector < SECTORS; sector++)
                add_cell(builder, (Cell){radius, 1, sector, 1, draws_link});
        for (int radius = NEAR_HIGH, width; radius < extent; radius += width) {
            width = radius < COARSE_HIGH ? 2 : 4;
            add_cell(builder, (Cell){radius, width, 1, SECTORS - 1, draws_link});
        }
    }
    while (1 << builder->envelope->shape.cell_bits < builder->cell_count)
        builder->envelope->shape.cell_bits++;
}

static void find_peaks(Builder *builder, SatRange times)
{
    const Lookup *target = builder->target;
    const int count = target->k.count, first = time_place(&target->time, (float)times.low).cell;
    const int last = time_place(&target->time, (float)times.high).cell + 1;
    Peaks *peaks = &builder->peaks;
    if (first == peaks->first && last == peaks->last)
        return;
    peaks->first = first;
    peaks->last = last;
    float *largest = peaks->from_above, below = 0, above = 0;
    for (int i = 0; i < count; i++)
        largest[i] = 0;
    for (int t = first; t <= last; t++)
        for (int i = 0; i < count; i++)
            largest[i] = max_float(largest[i], builder->by_time[t * count + i]);
    for (int i = 0; i < count; i++)
        peaks->from_below[i] = below =
            max_float(below, largest[i] * (float)square(builder->k[i + 1]));
    for (int i = count - 1; i >= 0; i--)
        largest[i] = above = max_float(above, largest[i]);
}

static CellSpan span_of(const Builder *builder, const CellReach *cell, int k_row)
{
    const StageRules *rules = builder->rules;
    const KAxis *axis = &builder->target->k;
    const double low = builder->k[k_row << ROW_SHIFT];
    const double high = builder->k[min_int((k_row + 1) << ROW_SHIFT, axis->count)];
    const SatRange l2 = {square(low * cell->l.low), square(high * cell->l.high)};
    const SatRange link2 = {square(low * cell->link.low), square(high * cell->link.high)};
    const bool cut_off =
        l2.high < rules->lowest2 || link2.high < rules->lowest2 || link2.low > rules->highest2;
    return (CellSpan){cut_off ? INFINITY : l2.low, k_place(axis, (float)link2.low).cell,
                      k_place(axis, (float)link2.high).cell + 1};
}

/* The density in ln r and the angle is the target, times k'^2/l^2 if it is k' that is drawn. */
static void bound_cell(const Builder *builder, int c, double largest_l2)
{
    const CellReach *cell = &builder->reach[c];
    const int k_rows = builder->envelope->shape.k_rows;
    const double ratio2 = fmin(square(cell->link.high / cell->l.low), 1);
    for (int k_row = 0; k_row < k_rows; k_row++) {
        const CellSpan span = builder->spans[c * k_rows + k_row];
        if (span.lowest_l2 > largest_l2)
            continue;
        double bound = builder->peaks.from_above[span.first];
        if (cell->draws_link) {
            const double by_k2_n = builder->peaks.from_below[span.last] / span.lowest_l2;
            bound = by_k2_n < bound * ratio2 ? by_k2_n : bound * ratio2;
        }
        builder->bounds[k_row * builder->cell_count + c] = (float)(SLACK * bound);
    }
}

static int row_start(const Envelope *envelope, int layer, int k_row, int time_row)
{
    return envelope_row(&envelope->shape, layer, k_row << ROW_SHIFT, 0) +
           (time_row << envelope->shape.cell_bits);
}

static void bound_time_row(Builder *builder, int time_row)
{
    const StageRules *rules = builder->rules;
    const Envelope *envelope = builder->envelope;
    const SatRange row = {time_row / (envelope->shape.rows_per_time * SLACK),
                          (time_row + 1) * SLACK / envelope->shape.rows_per_time};
    const double largest_l2 =
        rules->q0_squared > 0 ? SLACK * rules->q0_squared * exp(row.high) : rules->highest2;
    for (int i = 0, count = envelope->shape.k_rows * builder->cell_count; i < count; i++)
        builder->bounds[i] = 0;
    for (int c = 0; c < builder->cell_count; c++) {
        const CellReach *cell = &builder->reach[c];
        SatRange times = row;
        if (rules->backward && rules->delayed) {
            times.low -= glr_delay(square(cell->l.high), 1);
            times.high -= glr_delay(square(cell->l.low), 1);
            if (rules->nothing_before_start && times.high < 0)
                continue;
        }
        find_peaks(builder, times);
        bound_cell(builder, c, largest_l2);
    }
}

/* Chances are rounded up to whole counts, and the bounds are raised to match them exactly. */
ALWAYS_INLINE void make_alias_body(const Builder *builder, const float *bound, int start)
{
    const Envelope *envelope = builder->envelope;
    const int cells = builder->cell_count;
    const double *area = builder->area;
    double total = 0;
    for (int c = 0; c < cells; c++)
        total += bound[c] * area[c];
    const double per_count = total > 0 ? total / (ALIAS_TOTAL - 2 * MAX_CELLS_IN_ROW) : 1;
    int32_t counts[MAX_CELLS_IN_ROW] = {0}, left = ALIAS_TOTAL, most = 0;
    for (int c = 0; c < cells; c++) {
        const double share = bound[c] * area[c] / per_count;
        counts[c] = (int32_t)(((share > 0) & (share < ALIAS_TOTAL)) ? share : -1) + 1;
        left -= counts[c];
        most = max_int(most, counts[c]);
    }
    int largest = 0;
    while (counts[largest] < most)
        largest++;
    counts[largest] += left;
    float *raised = envelope->bound + start;
    for (int c = 0; c < cells; c++)
        raised[c] = (float)(counts[c] * per_count / area[c]);
    sat_alias_build(counts, envelope->shape.cell_bits, envelope->alias + start);
}

DISPATCHED(make_alias, (const Builder *builder, const float *bound, int start),
           (builder, bound, start))

static void build_layer(Builder *builder, int layer)
{
    const Lookup *target = builder->target;
    const Envelope *envelope = builder->envelope;
    for (int i = 0; i < target->k.count; i++)
        for (int t = 0; t <= target->time.steps; t++)
            builder->by_time[t * target->k.count + i] =
                target->values[lookup_row(target, layer, i) + t];
    builder->peaks.first = -1;
    for (int time_row = 0; time_row < envelope->shape.time_rows; time_row++) {
        bound_time_row(builder, time_row);
        for (int k_row = 0; k_row < envelope->shape.k_rows; k_row++)
            make_alias(builder, builder->bounds + (size_t)(k_row * builder->cell_count),
                       row_start(envelope, layer, k_row, time_row));
    }
}

bool sat_envelope_init(Envelope *envelope, const StageRules *rules, const Lookup *target,
                       int layers, Pool *pool, SatError *error)
{
    const int nodes = target->k.count;
    const bool timeless = !rules->backward && rules->q0_squared == 0;
    const int time_rows =
        (int)clamp(ceil(rules->span / TIME_ROW_WIDTH), MIN_TIME_ROWS, MAX_TIME_ROWS);
    *envelope = (Envelope){
        .shape = {.k_rows = (nodes >> ROW_SHIFT) + 1, .time_rows = timeless ? 1 : time_rows}};
    envelope->shape.rows_per_time = (float)envelope->shape.time_rows / target->time.span;
    Pool scratch = {0};
    Builder builder = {.rules = rules,
                       .target = target,
                       .envelope = envelope,
                       .k = POOL_NEW(&scratch, double, nodes + 1),
                       .by_time = POOL_NEW(&scratch, float, lookup_row(target, 1, 0)),
                       .peaks = {.from_above = POOL_NEW(&scratch, float, nodes),
                                 .from_below = POOL_NEW(&scratch, float, nodes)}};
    lay_cells(&builder);
    const int k_rows = envelope->shape.k_rows, spans = builder.cell_count * k_rows;
    builder.spans = POOL_NEW(&scratch, CellSpan, spans);
    builder.bounds = POOL_NEW(&scratch, float, spans);
    envelope->alias = POOL_NEW(pool, int32_t, row_start(envelope, layers, 0, 0));
    envelope->bound = POOL_NEW(pool, float, row_start(envelope, layers, 0, 0));
    const bool ok = sat_pool_ok(&scratch, error) && sat_pool_ok(pool, error);
    for (int i = 0; ok && i <= nodes; i++)
        builder.k[i] = sat_lookup_k(target, i);
    for (int i = 0; ok && i < spans; i++)
        builder.spans[i] = span_of(&builder, &builder.reach[i / k_rows], i % k_rows);
    for (int layer = 0; ok && layer < layers; layer++)
        build_layer(&builder, layer);
    sat_pool_free(&scratch);
    return ok;
}
