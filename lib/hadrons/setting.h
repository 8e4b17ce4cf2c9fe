// One of the user's settings, in its parts.
#ifndef SAT_HADRONS_SETTING_H
#define SAT_HADRONS_SETTING_H

#include <Pythia8/Pythia.h>

#include <sstream>
#include <stdexcept>

// The list has words between spaces. One that ends in * stands for all that start so.
inline bool is_among(const std::string &word, const char *list)
{
    std::istringstream words(list);
    for (std::string known; words >> known;)
        if (known.back() == '*' ? word.rfind(known.substr(0, known.size() - 1), 0) == 0
                                : word == known)
            return true;
    return false;
}

struct Setting {
    std::string text, source;
    std::string name, value; // in lower case
    bool forced;             // beyond PYTHIA's own limits, if need be

    std::string group() const
    {
        return name.substr(0, name.find(':'));
    }
    std::string property() const
    {
        return name.substr(name.rfind(':') + 1);
    }
    std::string quoted() const
    {
        return source + ": '" + text.substr(0, 200) + "' ";
    }
    [[noreturn]] void refuse(const std::string &reason) const
    {
        throw std::runtime_error(quoted() + reason);
    }
};

#endif
