#include "physics/dis_options.h"

const char *const sat_model_names[] = {"kt", "dipole", NULL};

DisOptions sat_dis_defaults(void)
{
    return (DisOptions){
        .model = MODEL_KT, .scale_factor = 1, .light_mass = 0.14, .charm_mass = 1.5, .flavours = 4};
}

bool sat_dis_check(const DisOptions *dis, SatError *error)
{
    return sat_check_between("--scale-factor", dis->scale_factor, 0.1, 10, error) &&
           sat_check_between("--light-mass", dis->light_mass, 1e-3, 1, error) &&
           sat_check_between("--charm-mass", dis->charm_mass, 1, 2, error) &&
           sat_check_between("--flavours", (double)dis->flavours, 3, 4, error);
}
