/* Usage: damage-sweep STREAM. Reads the stream cut at every byte, and with every bit flipped.
 * Each must be refused with a reason, or give just what the sound stream gives. */
#include "pipeline/checks.h"
#include "scratch.h"
#include "stream/solution_record.h"

#include <limits.h>

enum { MAX_SIZE = 1 << 16 };

typedef struct {
    int refused, right, wrong;
} Outcomes;

static bool read_part(StreamReader *reader, Buffer *content, SatError *error)
{
    static Block block;
    const Header *header = &reader->header;
    sat_buffer_puts(content, sat_buffer_text(&header->grid->history));
    sat_header_write_settings(header, content);
    sat_header_write_sample(header, content);
    sat_solution_encode(&header->grid->small_x, RECORD_SMALL_X, content);
    if (grid_is_resummed(header->grid))
        sat_solution_encode(&header->grid->resummed, RECORD_RESUMMED, content);
    Next next;
    while ((next = sat_reader_next_block(reader, &block, error)) == NEXT_READY)
        sat_block_encode(header, &block, content, &(BytePlanes){0});
    sat_buffer_add(content, &reader->totals, sizeof reader->totals);
    return next == NEXT_NONE;
}

/* All that a reader learns, as bytes that can be compared. */
static bool read_content(const void *bytes, size_t size, Buffer *content, SatError *error)
{
    StreamReader reader;
    Next next = NEXT_FAILED;
    bool ok = sat_reader_open(&reader, scratch_file(bytes, size), &sat_event_checks, error);
    while (ok && (next = sat_reader_next_part(&reader, error)) == NEXT_READY)
        ok = read_part(&reader, content, error);
    sat_reader_close(&reader);
    return next == NEXT_NONE;
}

static void judge(const void *bytes, size_t size, const Buffer *sound, Outcomes *outcomes)
{
    Buffer content = {0};
    SatError error = {0};
    if (!read_content(bytes, size, &content, &error))
        ++*(*error.message ? &outcomes->refused : &outcomes->wrong);
    else if (content.size == sound->size &&
             memcmp(sat_buffer_text(&content), sat_buffer_text(sound), sound->size) == 0)
        outcomes->right++;
    else
        outcomes->wrong++;
    sat_buffer_free(&content);
}

int main(int argc, char **argv)
{
    static unsigned char bytes[MAX_SIZE];
    FILE *file = argc == 2 ? fopen(argv[1], "rb") : NULL;
    if (!file)
        return 2;
    const size_t size = fread(bytes, 1, sizeof bytes, file);
    fclose(file);
    Buffer sound = {0};
    SatError error;
    if (!read_content(bytes, size, &sound, &error)) {
        fprintf(stderr, "%s\n", error.message);
        return 2;
    }
    Outcomes cuts = {0}, flips = {0};
    for (size_t at = 0; at < size; at++) {
        judge(bytes, at, &sound, &cuts);
        for (int bit = 0; bit < CHAR_BIT; bit++) {
            bytes[at] ^= (unsigned char)(1 << bit);
            judge(bytes, size, &sound, &flips);
            bytes[at] ^= (unsigned char)(1 << bit);
        }
    }
    printf("cuts: %d refused, %d right, %d wrong\n", cuts.refused, cuts.right, cuts.wrong);
    printf("flips: %d refused, %d right, %d wrong\n", flips.refused, flips.right, flips.wrong);
    sat_buffer_free(&sound);
    return cuts.wrong + flips.wrong > 0;
}
