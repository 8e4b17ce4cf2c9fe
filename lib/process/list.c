#include "process/process.h"

/* A new process is its file and a line here. */
/* clang-format off */
#define PROCESSES(X) \
    X(sat_dijet_process) \
    X(sat_dis_process) \
    X(sat_diffractive_qq_process) \
    X(sat_diffractive_qqg_process) \
    X(sat_valence_process) \
    X(sat_rho_process) \
    X(sat_omega_process) \
    X(sat_phi_process) \
    X(sat_jpsi_process) \
    X(sat_upsilon_process)
/* clang-format on */

#define DECLARE(process) extern const Process process;
#define ADDRESS(process) &(process),

PROCESSES(DECLARE)

const Process *const sat_processes[] = {PROCESSES(ADDRESS) NULL};
