/* The tables of settings, and how far a process's own row gets with no further code. */
#include "../support/scratch.h"
#include "../support/toy-process.h"
#include "check.h"

#include "fit/parameters.h"

#include <string.h>

static SatError error;

/* Otherwise a stream would not leave the default out, and would need a newer version. */
static void each_default_is_written_as_its_row_gives_it(void)
{
    const Tune tune = sat_usual_tune();
    const SatShowerOptions shower = sat_shower_defaults();
    for (SettingUse use = AS_OPTIONS; use <= IN_TUNES; use++) {
        SettingList list = {.use = use};
        sat_bind(sat_bind(&list, sat_glr_settings, &tune.glr), sat_csrg_settings, &tune.csrg);
        sat_bind(sat_bind(&list, sat_sample_settings, &tune.hard), sat_shower_settings, &shower);
        CHECK(sat_bind_dis(&list, &tune.hard.dis)->count > 30 && sat_check_settings(&list, &error));
        for (int i = 0; i < list.count; i++)
            if (!CHECK(sat_is_usual(&list.at[i])))
                printf("# %s\n", list.at[i].field.name);
    }
}

static void one_row_reaches_the_fit_tunes_grids_and_sat_set(void)
{
    Tune tune, read;
    FreeList fitted;
    TuneDefaults carried;
    Buffer file = {0}, warnings = {0};
    if (!CHECK(sat_tune_load("hera", &tune, NULL, &warnings, &error) &&
               sat_free_list("toy-norm", &tune, &fitted, &error)))
        return;
    CHECK(sat_tune_defaults(&tune, false, &carried, &error) && carried.version == 2 &&
          !strstr(carried.lines, "toy"));
    *parameter_in(&tune, &fitted.parameters[0]) = 2.5;
    sat_tune_write(&tune, &file);
    if (CHECK(sat_tune_load(scratch_file((void *)file.data, file.size), &read, NULL, &warnings,
                            &error)))
        CHECK(((const ToyOptions *)own_options(&read.hard.dis, TOY_SETTINGS))->norm == 2.5);
    CHECK(sat_tune_defaults(&tune, false, &carried, &error) && carried.version > 2 &&
          strstr(carried.lines, "\ntune.toy-norm=2.5\n"));
    SatSettings *settings = sat_settings_new();
    CHECK(sat_set(settings, "toy-norm", "2", &error) && !sat_set(settings, "toy-norm", "11", NULL));
    sat_settings_free(settings);
    sat_buffer_free(&file);
    sat_buffer_free(&warnings);
}

int main(void)
{
    RUN(each_default_is_written_as_its_row_gives_it);
    RUN(one_row_reaches_the_fit_tunes_grids_and_sat_set);
    return finish_tests();
}
