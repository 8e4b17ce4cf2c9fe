#ifndef SAT_HADRONS_GZIP_H
#define SAT_HADRONS_GZIP_H

#include <string>

namespace hadrons
{

// One gzip member. Members that follow one another are one file.
std::string gzip_member(const std::string &text);

} // namespace hadrons

#endif
