#include "hadrons/lhe_reader.h"

#include <cstring>

namespace hadrons
{
namespace
{

constexpr size_t READ_SIZE = 1 << 16, LONGEST_LINE = 1 << 24;
constexpr const char *BLANKS = " \t\r\n", *BYTE_ORDER_MARK = "\xef\xbb\xbf";
constexpr const char *NOT_LHE =
    "this is no Les Houches file, or is not in UTF-8; use cascade-export --format lhe";

bool starts_with(const std::string &text, std::string_view start)
{
    return text.compare(0, start.size(), start) == 0;
}

void trim(std::string &text)
{
    text.erase(text.find_last_not_of(BLANKS) + 1);
    text.erase(0, text.find_first_not_of(BLANKS));
}

std::string unescaped(std::string text)
{
    for (const auto &[entity, plain] : {std::pair{"&lt;", "<"}, {"&gt;", ">"}, {"&amp;", "&"}})
        for (size_t at = 0; (at = text.find(entity, at)) != std::string::npos; at++)
            text.replace(at, std::strlen(entity), plain);
    return text;
}

} // namespace

LheReader::LheReader(const char *path) : place_{sat_input_name(path), 0}
{
    SatError error;
    input_.reset(sat_input_open(path, &error));
    require(input_ != nullptr, error);
    if (!read_line())
        throw std::runtime_error(std::string(place_.file) +
                                 " is empty; see whether the program before this one failed");
    if (starts_with(line_, "<?xml") || starts_with(line_, "<!--"))
        while (!opens("LesHouchesEvents") && read_line()) {
        }
    if (!opens("LesHouchesEvents"))
        place_.fail(NOT_LHE);
    for (need_markup(); !opens("init"); need_markup())
        if (opens("satshower"))
            read_provenance();
        else if (opens("event") || opens("/LesHouchesEvents"))
            place_.fail("the <init> block is missing; export the events again");
    read_init();
}

// The next line that is not blank, trimmed.
bool LheReader::read_line()
{
    for (line_.clear(); line_.empty(); trim(line_)) {
        size_t end = pending_.find('\n', cursor_);
        for (; end == std::string::npos && !drained_; end = pending_.find('\n')) {
            pending_.erase(0, cursor_);
            cursor_ = 0;
            const size_t kept = pending_.size();
            if (kept > LONGEST_LINE)
                place_.fail(NOT_LHE);
            pending_.resize(kept + READ_SIZE);
            size_t got = 0;
            SatError error;
            require(sat_input_read(input_.get(), &pending_[kept], READ_SIZE, &got, &error), error);
            pending_.resize(kept + got);
            drained_ = got < READ_SIZE;
        }
        if (cursor_ >= pending_.size())
            return false;
        end = std::min(end, pending_.size());
        line_.assign(pending_, cursor_, end - cursor_);
        cursor_ = end + 1;
        if (place_.line++ == 0 && starts_with(line_, BYTE_ORDER_MARK))
            line_.erase(0, std::strlen(BYTE_ORDER_MARK));
    }
    return true;
}

void LheReader::need_line()
{
    // Only the closing tag may lack its newline.
    if (!read_line() || (cursor_ > pending_.size() && line_ != "</LesHouchesEvents>"))
        place_.fail("the input is cut off before </LesHouchesEvents>; export the events again");
}

// The next line outside comments.
void LheReader::need_markup()
{
    for (need_line(); starts_with(line_, "<!--"); need_line())
        for (line_.erase(0, std::strlen("<!--"));; need_line()) {
            const size_t end = line_.find("-->");
            std::string text = line_.substr(0, end);
            trim(text);
            take_warning(text);
            if (end != std::string::npos)
                break;
        }
}

bool LheReader::opens(std::string_view tag) const
{
    return line_[0] == '<' && line_.compare(1, tag.size(), tag) == 0 &&
           (line_[1 + tag.size()] == '>' || line_[1 + tag.size()] == ' ');
}

bool LheReader::take_warning(const std::string &text)
{
    const std::string label = "warning: ";
    if (!starts_with(text, label))
        return false;
    const std::string warning = unescaped(text.substr(label.size())) + "\n";
    if (("\n" + warnings_).find("\n" + warning) == std::string::npos)
        warnings_ += warning;
    return true;
}

// A setting is "name=value", and a command has a space before any equals sign.
void LheReader::read_provenance()
{
    for (need_line(); !opens("/satshower"); need_line())
        if (!take_warning(line_))
            (line_.find('=') < line_.find(' ') ? run_.settings : run_.history) +=
                unescaped(line_) + "\n";
}

void LheReader::read_init()
{
    need_line();
    parse_beams(line_, place_, run_);
    need_line();
    parse_process(line_, place_, run_);
    while (!opens("/init"))
        need_markup();
}

void LheReader::read_end()
{
    ended_ = true;
    if (line_ != "</LesHouchesEvents>" || read_line())
        place_.fail("there is more after </LesHouchesEvents>; give cascade-export all the shards "
                    "at once, or hadronize each file by itself");
}

bool LheReader::next(EventText &event)
{
    if (ended_)
        return false;
    need_markup();
    if (opens("/LesHouchesEvents")) {
        read_end();
        return false;
    }
    if (!opens("event"))
        place_.fail("<event> should start here; export the events again");
    event.clear();
    for (need_markup(); !opens("/event"); need_markup()) {
        if (opens("event") || opens("LesHouchesEvents") || opens("/LesHouchesEvents"))
            place_.fail("the event before this line is cut off; export the events again");
        event.push_back({line_, place_});
    }
    if (event.empty())
        place_.fail("the event is empty; export the events again");
    return true;
}

} // namespace hadrons
