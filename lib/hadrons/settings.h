// PYTHIA's settings: the built-in card, and then the user's.
#ifndef SAT_HADRONS_SETTINGS_H
#define SAT_HADRONS_SETTINGS_H

#include <Pythia8/Pythia.h>

extern "C" {
#include "hadrons/card.h"
}

struct AppliedSettings {
    std::string lines;      // all of them
    std::string unverified; // those that got a warning, for the message of a later failure
};

// Throws for what PYTHIA does not know or would misread, and for what would spoil these events.
AppliedSettings apply_settings(const Buffer *settings, Pythia8::Pythia &pythia, Buffer *warnings);

#endif
