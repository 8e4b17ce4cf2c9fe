#include "hadrons/gzip.h"

#include <isa-l/igzip_lib.h>
#include <stdlib.h>

typedef struct {
    struct isal_zstream zip;
    uint8_t tables[ISAL_DEF_LVL1_DEFAULT];
} Compressor;

bool sat_gzip_member(const Buffer *text, Buffer *member, SatError *error)
{
    /* What does not shrink is stored, with a few bytes for each 64 kB. */
    const size_t room = text->size + text->size / 1024 + ISAL_DEF_MAX_HDR_SIZE;
    sat_buffer_clear(member);
    uint8_t *start = sat_buffer_reserve(member, room);
    Compressor *compressor = start ? calloc(1, sizeof *compressor) : NULL;
    if (!compressor)
        return FAIL_MEMORY(error);
    struct isal_zstream *zip = &compressor->zip;
    isal_deflate_stateless_init(zip);
    zip->level = 1;
    zip->level_buf = compressor->tables;
    zip->level_buf_size = sizeof compressor->tables;
    zip->gzip_flag = IGZIP_GZIP;
    zip->end_of_stream = 1;
    zip->next_in = (uint8_t *)text->data;
    zip->avail_in = (uint32_t)text->size;
    zip->next_out = start;
    zip->avail_out = (uint32_t)room;
    const bool ok = isal_deflate_stateless(zip) == COMP_OK;
    member->size = zip->total_out;
    free(compressor);
    return ok || FAIL(error, "ISA-L could not compress the events; write them without .gz");
}
