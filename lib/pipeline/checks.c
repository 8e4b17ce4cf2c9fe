#include "pipeline/checks.h"

#include "shower/options.h"

static bool check_header(Header *header, SatError *error)
{
    ProcessOptions hard;
    return sat_process_read(header, &hard, error) &&
           (!(header->content & HOLDS_CASCADES) ||
            sat_shower_settle(header->grid, &header->shower, error));
}

static bool check_block(const Header *header, const Block *block, SatError *error)
{
    return !(header->content & HOLDS_HARD_EVENTS) || sat_hard_events_are_sound(block, error);
}

const StreamChecks sat_event_checks = {check_header, check_block};

void sat_known_fault_warnings(const Header *header, const ProcessOptions *hard, Buffer *lines)
{
    if ((header->content & HOLDS_HARD_EVENTS) && grid_is_resummed(header->grid) &&
        hard->gluon_revision < GLUON_REVISION)
        sat_buffer_puts(lines, "satshower 1.0.0 made these hard events, and their cross section is "
                               "too large, by more the lower Q0 is; make them again\n");
    if (header->content == HOLDS_WHOLE_EVENTS && matches_by_virtuality(&header->shower))
        sat_buffer_puts(
            lines,
            "with --match virtuality soft gluons take much of the photon's energy, so the jets' "
            "rapidities depend on --cutoff; shower with --match angle\n");
}
