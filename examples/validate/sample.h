#ifndef VALIDATE_SAMPLE_H
#define VALIDATE_SAMPLE_H

#include "measurement.h"

// Adds the events of a HepMC3 file or pipe, with their cross section. The file must be whole.
void add_sample(Measurement &measurement, const std::string &path);

#endif
