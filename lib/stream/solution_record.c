#include "stream/solution_record.h"

#include "physics/equations.h"

typedef struct {
    uint32_t time_count, eta_count, k_count, reserved;
    double crowding, margin;
} SolutionHead;

void sat_solution_encode(const Solution *solution, const char *type, Buffer *bytes)
{
    const SolutionHead head = {(uint32_t)solution->time.count, (uint32_t)solution->eta.count,
                               (uint32_t)solution->mesh.count, 0,
                               solution->mesh.crowding,        solution->mesh.margin};
    const size_t start = sat_record_begin(bytes, type);
    sat_buffer_add(bytes, &head, sizeof head);
    sat_buffer_add(bytes, solution->time.nodes, head.time_count * sizeof(double));
    sat_buffer_add(bytes, solution->eta.nodes, head.eta_count * sizeof(double));
    sat_buffer_add(bytes, solution->values, solution_size(solution) * sizeof(double));
    sat_record_end(bytes, start);
}

static bool head_is_sound(const SolutionHead *head, const SatGrid *grid, bool has_incoherent,
                          size_t payload_left)
{
    const uint64_t values =
        (uint64_t)head->time_count * head->eta_count * head->k_count * (has_incoherent ? 2 : 1);
    return head->time_count >= 1 && head->time_count <= MAX_AXIS_NODES && head->eta_count >= 1 &&
           head->eta_count <= MAX_AXIS_NODES && head->k_count >= STENCIL_SIZE &&
           head->k_count <= MAX_MESH_NODES && head->crowding >= 0.01 && head->crowding <= 1 &&
           head->margin >= 1e-9 * grid->glr.uv_cutoff && head->margin <= grid->glr.uv_cutoff &&
           (head->time_count + head->eta_count + values) * sizeof(double) == payload_left;
}

static bool axis_is_sound(const Axis *axis, double top)
{
    bool rising = axis->nodes[0] == 0;
    for (int i = 1; i < axis->count; i++)
        rising &= axis->nodes[i] > axis->nodes[i - 1];
    return rising && fabs(axis_top(axis) - top) <= 1e-9;
}

bool sat_solution_decode(const Record *record, SatGrid *grid, SatError *error)
{
    const bool resummed = record_is(record, RECORD_RESUMMED),
               layered = record_is(record, RECORD_BY_OVERLAP);
    Solution *solution = resummed ? &grid->resummed : layered ? &grid->by_overlap : &grid->small_x;
    Cursor cursor = record_cursor(record);
    SolutionHead head;
    if (!sat_cursor_take(&cursor, &head, sizeof head, error))
        return false;
    solution->has_incoherent = !layered && sat_coherence_slope(&grid->glr) > 0;
    if (solution->values || !head_is_sound(&head, grid, solution->has_incoherent, cursor.left))
        return FAIL_DAMAGED(
            error,
            "is damaged: its grid of %u x %u x %u values does not fit its record, or "
            "the limits of %d nodes in k and %d on another axis",
            head.time_count, head.eta_count, head.k_count, MAX_MESH_NODES, MAX_AXIS_NODES);
    solution->mesh = (Mesh){.limits = grid_limits(grid),
                            .crowding = head.crowding,
                            .margin = head.margin,
                            .count = (int)head.k_count};
    if (!sat_mesh_place_nodes(&solution->mesh, &grid->pool, error) ||
        !sat_solution_allocate(solution, (int)head.time_count, (int)head.eta_count, &grid->pool,
                               error) ||
        !sat_cursor_take(&cursor, solution->time.nodes, head.time_count * sizeof(double), error) ||
        !sat_cursor_take(&cursor, solution->eta.nodes, head.eta_count * sizeof(double), error) ||
        !sat_cursor_take(&cursor, solution->values, solution_size(solution) * sizeof(double),
                         error))
        return false;
    const double last_time = resummed  ? csrg_time(&grid->csrg, grid->csrg.q_max)
                             : layered ? grid->overlaps.count - 1
                                       : 0;
    return (axis_is_sound(&solution->time, last_time) &&
            axis_is_sound(&solution->eta, grid->glr.eta_max) && sat_solution_is_finite(solution)) ||
           FAIL_DAMAGED(
               error,
               "is damaged: its grid has an axis out of order, or a value that is not finite");
}

bool sat_areas_decode(const Record *record, Overlaps *overlaps, SatError *error)
{
    const size_t size = record->payload.size;
    bool sound = size > 0 && size <= sizeof overlaps->area && size % sizeof(double) == 0;
    if (sound) {
        memcpy(overlaps->area, record->payload.data, size);
        overlaps->count = (int)(size / sizeof(double));
    }
    for (int i = 0; i < overlaps->count; i++)
        sound &= overlaps->area[i] > 0 && isfinite(overlaps->area[i]);
    return sound || FAIL_DAMAGED(error, "is damaged: its nucleus needs 1 to %d positive areas",
                                 MAX_OVERLAPS);
}
