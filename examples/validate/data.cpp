#include "data.h"

#include <algorithm>
#include <fstream>
#include <iterator>
#include <sstream>
#include <stdexcept>

namespace
{

using Words = std::vector<std::string>;

// Without blank lines and comments. A spreadsheet's #N/A is no comment.
std::vector<Words> lines_of(const std::string &path)
{
    std::ifstream file(path);
    if (!file)
        throw std::runtime_error("cannot read " + path + "; see examples/validate/README.md");
    const std::string byte_order_mark = "\xef\xbb\xbf";
    std::vector<Words> lines;
    for (std::string line; std::getline(file, line);) {
        if (line.rfind(byte_order_mark, 0) == 0)
            line.erase(0, byte_order_mark.size());
        if (line.find('\0') != std::string::npos ||
            line.find('\r') < line.find_last_not_of('\r') + 1)
            throw std::runtime_error(path +
                                     " is not plain text; save it as UTF-8, with line feeds");
        std::istringstream stream(line);
        const Words words(std::istream_iterator<std::string>(stream), {});
        if (!words.empty() && words[0] != "#")
            lines.push_back(words);
    }
    return lines;
}

double number_of(const std::string &word, const std::string &path)
{
    std::istringstream stream(word);
    double number = 0;
    if (!(stream >> number) || !stream.eof())
        throw std::runtime_error(path + ": '" + word + "' is no number; write it like 1.5");
    return number;
}

void check_width(const Words &words, size_t count, const std::string &path)
{
    if (words.size() != count)
        throw std::runtime_error(path + ": the row that starts with " + words[0] + " should have " +
                                 std::to_string(count) + " columns");
}

} // namespace

// A row is x, its two half widths, y, and its two total errors.
std::vector<Point> yoda_table(const std::string &path, int number)
{
    const std::string name = (number < 10 ? "/d0" : "/d") + std::to_string(number) + "-x01-y01";
    std::vector<Point> points;
    bool in_table = false, in_rows = false;
    for (const Words &words : lines_of(path)) {
        if (words[0] == "BEGIN") {
            in_table = words.back().find(name) != std::string::npos;
        } else if (in_table && words[0] == "---") {
            in_rows = true;
        } else if (in_rows && words[0] == "END" && !points.empty()) {
            return points;
        } else if (in_rows) {
            check_width(words, 6, path);
            const auto at = [&](size_t column) { return number_of(words[column], path); };
            points.push_back({{at(0) - at(1), at(0) + at(2)}, at(3), (at(4) + at(5)) / 2});
        }
    }
    throw std::runtime_error(path + " has no whole table " + name.substr(1) +
                             " in YODA's format 2; take the file from Rivet 3");
}

std::vector<DijetTable> dijet_tables(const std::string &path)
{
    const std::vector<Words> lines = lines_of(path);
    if (lines.size() < 2)
        throw std::runtime_error(path + " has no rows; see examples/validate/README.md");
    const Words &names = lines[0];
    std::vector<DijetTable> tables;
    for (size_t i = 1; i < lines.size(); i++) {
        check_width(lines[i], names.size(), path);
        const auto column = [&](const std::string &name) {
            const auto found = std::find(names.begin(), names.end(), name);
            if (found == names.end())
                throw std::runtime_error((path + ": the first line should name the column ") +=
                                         name);
            return number_of(lines[i][size_t(found - names.begin())], path);
        };
        if (tables.empty() || tables.back().q2.low != column("q2_low"))
            tables.push_back({{column("q2_low"), column("q2_high")}, {}});
        tables.back().points.push_back(
            {{column("pt_low"), column("pt_high")}, column("sigma_pb"), column("total_pb")});
    }
    return tables;
}
