/* What the events of one file share. */
#ifndef SAT_EVENT_RUN_INFO_H
#define SAT_EVENT_RUN_INFO_H

#include "base/buffer.h"

enum { MAX_PROCESSES = 32 };

/* In pb. */
typedef struct {
    double value, error;
} CrossSection;

/* A zeroed RunInfo is empty. Each Buffer holds lines. */
typedef struct {
    int lepton, nucleon; /* PDG codes */
    double lepton_energy, nucleon_energy;
    int process_count; /* 0 for bare cascades */
    CrossSection total, cross_sections[MAX_PROCESSES];
    Buffer history, settings;
    Buffer variations; /* the names of the further weights */
    Buffer pythia_version, pythia_settings;
    /* These are known only when all the input has been read. */
    Buffer warnings;
    Buffer joined_runs; /* if there are several: for each, RUN_TAG and then its history */
} RunInfo;

#define RUN_TAG "run: "

CrossSection sat_total_cross_section(const CrossSection *parts, int count);
void sat_run_info_free(RunInfo *run);

/* What files keep of these. */
enum { CROSS_SECTION_DIGITS = 7, SCALE_DIGITS = 6, IMPACT_DIGITS = 6 };
/* The number that so many digits of it read back as. */
double sat_round_to_digits(double value, int digits);

#endif
