// The settings that tests/pythia/settings.bats has verified. Any other gets a warning.
#ifndef SAT_HADRONS_VERIFIED_H
#define SAT_HADRONS_VERIFIED_H

#include "hadrons/setting.h"

// Why the setting is not verified, or "" if it is. For when PYTHIA has read all the settings.
std::string doubt_about(const Setting &setting, Pythia8::Settings &known);

#endif
