#include "cli/measured.h"

const char *const sat_error_unit_names[] = {"", "percent", "absolute", NULL};
const char *const sat_quantity_names[] = {"", "inclusive", "charm", NULL};

bool sat_cli_load_data(Cli *cli, const DataRequest *request, const char *const *paths, int count,
                       DataSet *set)
{
    if (!sat_data_load(set, paths, count, &request->options, &cli->error) ||
        !sat_data_select(set, data_cuts(request), &cli->error))
        return false;
    for (const DataFile *file = set->files; file < set->files + set->file_count; file++)
        if (file->points_kept == 0)
            sat_buffer_printf(&cli->warnings, "none of the %d points of %s is within the cuts\n",
                              file->points_read, file->name);
    return true;
}
