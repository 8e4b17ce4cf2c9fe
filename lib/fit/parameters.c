#include "fit/parameters.h"

#include <string.h>

static const Parameter PARAMETERS[MAX_FREE] = {
    {"qs2", offsetof(Tune, glr.qs2), {1e-3, 30}},
    {"alphabar", offsetof(Tune, glr.alphabar), {0.01, 0.6}},
    {"damping", offsetof(Tune, glr.damping), {0.1, 50}},
    {"area", offsetof(Tune, glr.area), {0.1, 300}},
    {"large-x", offsetof(Tune, glr.large_x), {0.1, 50}},
    {"x0", offsetof(Tune, glr.x0), {1e-4, 0.3}},
    {"gamma", offsetof(Tune, glr.gamma), {0.5, 1.5}},
    {"ec", offsetof(Tune, glr.ec), {0.4, 1e6}},
    {"lambda", offsetof(Tune, glr.lambda), {1e-3, 100}},
    {"q0", offsetof(Tune, csrg.q0), {0.7, 10}},
    {"scale-factor", offsetof(Tune, dis.scale_factor), {0.1, 10}},
    {"light-mass", offsetof(Tune, dis.light_mass), {1e-3, 1}},
    {"charm-mass", offsetof(Tune, dis.charm_mass), {1, 2}},
    {"qq-norm", offsetof(Tune, dis.qq_norm), {0.01, 10}},
    {"qqg-norm", offsetof(Tune, dis.qqg_norm), {0.01, 10}},
};

static bool add_parameter(const char *name, size_t length, Tune start, FreeList *list,
                          SatError *error)
{
    const Parameter *parameter = PARAMETERS;
    while (parameter < PARAMETERS + MAX_FREE &&
           !(strlen(parameter->name) == length && strncmp(name, parameter->name, length) == 0))
        parameter++;
    if (parameter == PARAMETERS + MAX_FREE) {
        Buffer known = {0};
        for (int i = 0; i < MAX_FREE; i++)
            sat_buffer_printf(&known, "%s, ", PARAMETERS[i].name);
        sat_error_set(error, "--free cannot take '%.*s'; give some of %sor none",
                      (int)(length < 60 ? length : 60), name, sat_buffer_text(&known));
        sat_buffer_free(&known);
        return false;
    }
    for (int i = 0; i < list->count; i++)
        if (list->parameters[i] == parameter)
            return FAIL(error, "--free has %s twice; give it once", parameter->name);
    const double value = *parameter_in(&start, parameter);
    if (value == SAT_RUNNING)
        return FAIL(error, "a running coupling has no parameter; leave alphabar out of --free");
    list->parameters[list->count++] = parameter;
    return sat_check_between(parameter->name, value, parameter->limits.low, parameter->limits.high,
                             error) ||
           FAIL_IN(error, "the start of a free parameter");
}

bool sat_free_list(const char *names, const Tune *start, FreeList *list, SatError *error)
{
    list->count = 0;
    for (bool more = strcmp(names, "none") != 0; more; names++) {
        names += strspn(names, " ");
        const size_t length = strcspn(names, ",");
        if (!add_parameter(names, length, *start, list, error))
            return false;
        names += length;
        more = *names != '\0';
    }
    return true;
}
