// analyse charged|flow|dijets DATA-FOLDER EVENTS...
// analyse dihadrons EVENTS...
// Prints a table. Several files are disjoint slices of phase space: their cross sections add.
#include "sample.h"

#include <iostream>

namespace
{

constexpr int STATUS_ERROR = 2;

void analyse(const std::vector<std::string> &words)
{
    const std::string name = words.empty() ? "" : words[0];
    const auto with_data = name == "charged"  ? charged_particles
                           : name == "flow"   ? energy_flow
                           : name == "dijets" ? dijets
                                              : nullptr;
    const size_t first_file = with_data ? 2 : 1;
    if ((!with_data && name != "dihadrons") || words.size() <= first_file)
        throw std::runtime_error("give charged|flow|dijets DATA-FOLDER EVENTS..., or dihadrons "
                                 "EVENTS...");
    Measurement measurement = with_data ? with_data(words[1]) : dihadrons();
    for (size_t i = first_file; i < words.size(); i++)
        add_sample(measurement, words[i]);
    for (const Panel &panel : measurement.panels)
        panel.print();
    if (std::fflush(stdout) != 0 || std::ferror(stdout))
        throw std::runtime_error("cannot write the table; check the disk");
}

} // namespace

int main(int argc, char **argv)
{
    // HepMC3's warnings must stay out of the table.
    std::cout.rdbuf(std::cerr.rdbuf());
    try {
        analyse({argv + 1, argv + argc});
        return 0;
    } catch (const std::exception &failure) {
        std::cerr << "analyse: " << failure.what() << '\n';
        return STATUS_ERROR;
    }
}
