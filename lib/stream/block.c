#include "stream/block.h"

#include "base/simd.h"

#include <assert.h>
#include <float.h>
#include <math.h>

enum { FLOAT_COLUMNS = 4 };

typedef struct {
    uint64_t first;
    uint32_t count, emissions;
} BlockHead;

typedef struct {
    void *values;
    int width, length;
} Column;

typedef struct {
    int count;
    size_t size;
    Column columns[MAX_COLUMNS];
} Columns;

bool sat_block_resize(Block *block, size_t emissions, SatError *error)
{
    if (emissions > MAX_BLOCK_EMISSIONS)
        return FAIL(error, "a block of %zu emissions is beyond the limit of %d", emissions,
                    MAX_BLOCK_EMISSIONS);
    sat_buffer_clear(&block->storage);
    block->lx = sat_buffer_extend(&block->storage, emissions * (FLOAT_COLUMNS * sizeof(float) + 1));
    if (!sat_buffer_ok(&block->storage, error))
        return false;
    block->emissions = (int)emissions;
    block->ly = block->lx + emissions;
    block->time = block->ly + emissions;
    block->parent_weight = block->time + emissions;
    block->string = (uint8_t *)(block->parent_weight + emissions);
    return true;
}

void sat_block_free(Block *block)
{
    sat_buffer_free(&block->storage);
}

static void add_column(Columns *list, void *values, int width, int length)
{
    assert(list->count < MAX_COLUMNS);
    list->columns[list->count++] = (Column){values, width, length};
    list->size += (size_t)width * (size_t)length;
}

#define ADD_COLUMN(list, array, length) add_column(list, array, sizeof *(array), length)

static bool has_places(const Header *header)
{
    return grid_is_nuclear(header->grid) &&
           ((header->content & HOLDS_CASCADES) || is_revised(&header->hard));
}

/* In the order of the stream. */
static Columns columns_of(const Header *header, Block *block)
{
    Columns list = {0};
    ADD_COLUMN(&list, block->kx, block->count);
    ADD_COLUMN(&list, block->ky, block->count);
    if (header->content & HOLDS_HARD_EVENTS) {
        for (uint64_t column = 0; column < header->hard.reals; column++)
            ADD_COLUMN(&list, block->hard_reals[column], block->count);
        for (uint64_t column = 0; column < header->hard.tags; column++)
            ADD_COLUMN(&list, block->hard_tags[column], block->count);
    }
    if (is_revised(&header->hard))
        ADD_COLUMN(&list, block->neutron, block->count);
    if (header->content & HOLDS_CASCADES) {
        ADD_COLUMN(&list, block->weight, block->count);
        ADD_COLUMN(&list, block->csrg_count, block->count);
        ADD_COLUMN(&list, block->glr_count, block->count);
        ADD_COLUMN(&list, block->flags, block->count);
    }
    if (has_places(header)) {
        ADD_COLUMN(&list, block->overlap, block->count);
        ADD_COLUMN(&list, block->impact_parameter, block->count);
    }
    if (!(header->content & HOLDS_CASCADES))
        return list;
    ADD_COLUMN(&list, block->lx, block->emissions);
    ADD_COLUMN(&list, block->ly, block->emissions);
    ADD_COLUMN(&list, block->time, block->emissions);
    if (header->shower.scheme == SAT_SCHEME_PAPER)
        ADD_COLUMN(&list, block->parent_weight, block->emissions);
    if (header->content == HOLDS_WHOLE_EVENTS)
        ADD_COLUMN(&list, block->string, block->emissions);
    return list;
}

/* A column is stored as byte planes: the lowest byte of every value, then the next of every value,
 * and so on. The planes of signs and exponents compress; those of random mantissas do not. */
ALWAYS_INLINE void transpose(const uint8_t *from, size_t width, size_t count, bool split,
                             uint8_t *to)
{
    SIMD_LOOP
    for (size_t i = 0; i < count; i++)
#pragma GCC unroll 8
        for (size_t byte = 0; byte < width; byte++)
            to[split ? byte * count + i : i * width + byte] =
                from[split ? i * width + byte : byte * count + i];
}

/* The compiler needs each width as a constant. */
ALWAYS_INLINE void transpose_any(const uint8_t *from, int width, int count, bool split, uint8_t *to)
{
    if (width == 8)
        transpose(from, 8, (size_t)count, split, to);
    else if (width == 4)
        transpose(from, 4, (size_t)count, split, to);
    else if (width == 2)
        transpose(from, 2, (size_t)count, split, to);
    else
        transpose(from, 1, (size_t)count, split, to);
}

ALWAYS_INLINE void rearrange_body(const uint8_t *from, int width, int count, bool split,
                                  uint8_t *to)
{
    if (split)
        transpose_any(from, width, count, true, to);
    else
        transpose_any(from, width, count, false, to);
}

DISPATCHED(rearrange, (const uint8_t *from, int width, int count, bool split, uint8_t *to),
           (from, width, count, split, to))

void sat_block_encode(const Header *header, Block *block, Buffer *bytes, BytePlanes *planes)
{
    const BlockHead head = {block->first, (uint32_t)block->count, (uint32_t)block->emissions};
    const size_t start = sat_record_begin(bytes, RECORD_BLOCK);
    sat_buffer_add(bytes, &head, sizeof head);
    const Columns list = columns_of(header, block);
    planes->count = 0;
    for (const Column *column = list.columns; column < list.columns + list.count; column++) {
        const size_t length = (size_t)column->length;
        for (size_t plane = 1; plane <= (size_t)column->width; plane++)
            planes->end[planes->count++] = bytes->size + plane * length;
        uint8_t *room = sat_buffer_extend(bytes, (size_t)column->width * length);
        if (room)
            rearrange(column->values, column->width, column->length, true, room);
    }
    sat_record_end(bytes, start);
}

static bool chains_are_sound(const Header *header, const Block *block, SatError *error)
{
    const int csrg_limit = has_csrg_stage(&header->shower) ? MAX_CHAIN : 0;
    const int glr_limit = has_glr_stage(&header->shower) ? MAX_CHAIN : 0;
    int emissions = 0, too_long = 0;
    for (int i = 0; i < block->count; i++) {
        emissions += chain_length(block, i);
        too_long |= (block->csrg_count[i] > csrg_limit) | (block->glr_count[i] > glr_limit);
    }
    return (emissions == block->emissions && !too_long) ||
           FAIL_DAMAGED(
               error,
               "is damaged: the chains of a block do not add up, or exceed the limit of %d "
               "emissions a stage",
               MAX_CHAIN);
}

/* Every column of 4 or 8 bytes holds floats. */
static bool column_is_finite(const Column *column)
{
    int bad = 0;
    for (int i = 0; column->width == sizeof(float) && i < column->length; i++)
        bad |= !(fabsf(((const float *)column->values)[i]) <= FLT_MAX);
    for (int i = 0; column->width == sizeof(double) && i < column->length; i++)
        bad |= !(fabs(((const double *)column->values)[i]) <= DBL_MAX);
    return !bad;
}

static bool overlaps_are_sound(const Header *header, Block *block, SatError *error)
{
    if (!has_places(header)) {
        memset(block->overlap, 0, (size_t)block->count);
        memset(block->impact_parameter, 0, (size_t)block->count * sizeof(float));
        return true;
    }
    for (int i = 0; i < block->count; i++)
        if ((block->overlap[i] < 1 && (header->content & HOLDS_CASCADES) &&
             !(block->flags[i] & FLAG_NO_CASCADE)) ||
            block->overlap[i] > header->grid->overlaps.count)
            return FAIL_DAMAGED(error, "is damaged: a cascade has an overlap that its grid lacks");
    return true;
}

static void clear_cascades(Block *block)
{
    for (int i = 0; i < block->count; i++) {
        block->weight[i] = 1;
        block->csrg_count[i] = block->glr_count[i] = block->flags[i] = 0;
    }
}

bool sat_block_decode(const Header *header, const Record *record, Block *block, SatError *error)
{
    Cursor cursor = record_cursor(record);
    BlockHead head;
    if (!sat_cursor_take(&cursor, &head, sizeof head, error))
        return false;
    if (head.count < 1 || head.count > BLOCK_CAPACITY || head.emissions > cursor.left)
        return FAIL_DAMAGED(
            error,
            "is damaged: a block claims %u events and %u emissions, beyond its size "
            "or the limit of %d events",
            head.count, head.emissions, BLOCK_CAPACITY);
    block->first = head.first;
    block->count = (int)head.count;
    if (!sat_block_resize(block, head.emissions, error))
        return false;
    const Columns list = columns_of(header, block);
    if (list.size != cursor.left)
        return FAIL_DAMAGED(error, "is damaged: the columns of a block do not fill it");
    for (const Column *column = list.columns; column < list.columns + list.count; column++) {
        rearrange((const uint8_t *)cursor.at, column->width, column->length, false, column->values);
        if (!column_is_finite(column))
            return FAIL_DAMAGED(error, "is damaged: a block holds a number that is not finite");
        cursor.at += (size_t)column->width * (size_t)column->length;
    }
    if (!(header->content & HOLDS_CASCADES))
        clear_cascades(block);
    return chains_are_sound(header, block, error) && overlaps_are_sound(header, block, error);
}
