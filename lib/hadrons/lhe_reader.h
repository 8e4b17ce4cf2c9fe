// Cuts a Les Houches file into its events, and makes sure that it is whole.
#ifndef SAT_HADRONS_LHE_READER_H
#define SAT_HADRONS_LHE_READER_H

#include "hadrons/c_library.h"
#include "hadrons/lhe_event.h"

#include <memory>
#include <string_view>

namespace hadrons
{

class LheReader
{
  public:
    // Reads up to the first event. A null path is standard input.
    explicit LheReader(const char *path);
    // False at the end of a whole file.
    bool next(EventText &event);

    const Run &run() const
    {
        return run_;
    }
    // Lines, from the programs that made the file. Complete once `next` is false.
    const std::string &warnings() const
    {
        return warnings_;
    }

  private:
    bool read_line();
    void need_line();
    void need_markup();
    bool opens(std::string_view tag) const;
    bool take_warning(const std::string &text);
    void read_provenance();
    void read_init();
    void read_end();

    std::unique_ptr<Input, decltype(&sat_input_close)> input_{nullptr, sat_input_close};
    Place place_;
    std::string pending_, line_, warnings_;
    size_t cursor_ = 0;
    bool drained_ = false, ended_ = false;
    Run run_;
};

} // namespace hadrons

#endif
