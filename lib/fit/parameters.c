#include "fit/parameters.h"

#include <string.h>

static bool can_be_fitted(const Bound *bound)
{
    return bound->row->fit.high > 0;
}

static bool add_parameter(const char *name, size_t length, const Tune *start, FreeList *list,
                          SatError *error)
{
    const SettingList settings = sat_tune_settings(start);
    const int place = *name == '-' ? -1 : sat_find_setting(&settings, name, length);
    if (place < 0 || !can_be_fitted(&settings.at[place])) {
        Buffer known = {0};
        for (const Bound *bound = settings.at; bound < settings.at + settings.count; bound++)
            if (can_be_fitted(bound))
                sat_buffer_printf(&known, "%s, ", sat_bare_name(bound->field.name));
        sat_error_set(error, "--free cannot take '%.*s'; give some of %sor none",
                      (int)(length < 60 ? length : 60), name, sat_buffer_text(&known));
        sat_buffer_free(&known);
        return false;
    }
    const Bound *bound = &settings.at[place];
    const double *value = bound->field.value;
    const Parameter parameter = {sat_bare_name(bound->field.name),
                                 (size_t)((const char *)value - (const char *)start),
                                 bound->row->fit};
    for (int i = 0; i < list->count; i++)
        if (list->parameters[i].offset == parameter.offset)
            return FAIL(error, "--free has %s twice; give it once", parameter.name);
    if (*value == SAT_RUNNING)
        return FAIL(error, "a running coupling has no parameter; leave alphabar out of --free");
    if (list->count == MAX_FREE)
        return FAIL(error, "--free takes %d parameters at most", MAX_FREE);
    list->parameters[list->count++] = parameter;
    return sat_check_between(parameter.name, *value, parameter.limits.low, parameter.limits.high,
                             error) ||
           FAIL_IN(error, "the start of a free parameter");
}

bool sat_free_list(const char *names, const Tune *start, FreeList *list, SatError *error)
{
    list->count = 0;
    for (bool more = strcmp(names, "none") != 0; more; names++) {
        names += strspn(names, " ");
        const size_t length = strcspn(names, ",");
        if (!add_parameter(names, length, start, list, error))
            return false;
        names += length;
        more = *names != '\0';
    }
    return true;
}
