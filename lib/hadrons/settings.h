// PYTHIA's settings: the built-in card, and then the user's.
#ifndef SAT_HADRONS_SETTINGS_H
#define SAT_HADRONS_SETTINGS_H

#include <string>
#include <vector>

namespace Pythia8
{
class Pythia;
}

namespace hadrons
{

struct Setting {
    std::string text;
    std::string source; // for messages
};

using Settings = std::vector<Setting>;

// examples/pythia.cmnd.
Settings built_in_settings();
void add_card(Settings &settings, const char *path);
void add_setting(Settings &settings, const char *text);

// Refuses what PYTHIA does not know or would misread, and what would spoil these events.
void apply_settings(const Settings &settings, Pythia8::Pythia &pythia);

} // namespace hadrons

#endif
