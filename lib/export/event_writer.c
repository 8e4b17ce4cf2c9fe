#include "export/event_writer.h"

/* In bytes of text. */
enum { ROOM_FOR_EVENT = 4096, ROOM_FOR_PARTICLE = 512, ROOM_FOR_WEIGHT = 128 };
enum { COMPONENTS = 4 };

bool sat_write_event(const EventWriter *writer, const RunInfo *run, const Event *event,
                     EventCounts counts, Printer *printer, Buffer *text, SatError *error)
{
    const size_t particles = (size_t)event->count,
                 weights = event->variations.size / sizeof(double);
    char *room = sat_buffer_reserve(text, ROOM_FOR_EVENT + ROOM_FOR_PARTICLE * particles +
                                              ROOM_FOR_WEIGHT * weights);
    if (!room || !sat_buffer_reserve(&printer->scratch, particles * sizeof(int)))
        return FAIL_MEMORY(error);
    text->size += (size_t)(writer->event(run, event, counts, printer, room) - room);
    return true;
}

void sat_printer_free(Printer *printer)
{
    sat_buffer_free(&printer->scratch);
}

static void prepare_momenta(Printer *printer, const Event *event, int first, int skipped)
{
    const Particle *particles = event->particles;
    int count = 0;
    for (int i = first, end = event->count; i < end && count < DECIMAL_BATCH; i++)
        if (particles[i].status != PARTICLE_BEAM && i != skipped) {
            memcpy(&printer->momenta.value[count], &particles[i].p, sizeof(FourVector));
            count += COMPONENTS;
        }
    sat_prepare_decimals(&printer->momenta, count);
    printer->prepared = count;
    printer->used = 0;
}

static char *put_beam(PrintedBeam *known, char *at, const Particle *beam)
{
    const FourVector p = beam->p;
    if (known->length == 0 || known->p.x != p.x || known->p.y != p.y || known->p.z != p.z ||
        known->p.t != p.t || known->mass != beam->mass) {
        const char *end = put_real(
            put_real(put_real(put_real(put_real(known->text, p.x), p.y), p.z), p.t), beam->mass);
        known->length = (size_t)(end - known->text);
        known->p = p;
        known->mass = beam->mass;
    }
    return (char *)memcpy(at, known->text, known->length) + known->length;
}

char *sat_put_momentum(Printer *printer, char *at, const Event *event, int i, int skipped)
{
    const Particle *particle = &event->particles[i];
    if (particle->status == PARTICLE_BEAM)
        return put_beam(&printer->beams[i == event->roles.target], at, particle);
    if (printer->used == printer->prepared)
        prepare_momenta(printer, event, i, skipped);
    const int first = printer->used;
    printer->used += COMPONENTS;
    for (int c = 0; c < COMPONENTS; c++) {
        *at = ' ';
        at = put_prepared(at + 1, &printer->momenta, first + c);
    }
    return particle->mass == 0 && !signbit(particle->mass) ? put_text(at, " 0")
           : particle->mass < 0                            ? put_real(at, particle->mass)
                                : put_recurring(printer, at, particle->mass, ROUND_TRIP_DIGITS);
}
