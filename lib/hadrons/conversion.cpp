#include "hadrons/conversion.h"

#include "hadrons/gzip.h"
#include "hadrons/hadronizer.h"
#include "hadrons/hepmc3.h"
#include "hadrons/lhe_reader.h"

#include <mutex>
#include <utility>

namespace hadrons
{
namespace
{

constexpr size_t BATCH_SIZE = 32;
// Once this many events are read, a failure of most of them ends the run.
constexpr uint64_t EVENTS_TO_JUDGE = 100;

struct Written {
    HepmcEvent text;
    uint64_t read; // events of the input, up to and with this one
};

struct Batch {
    std::vector<EventText> input;
    uint64_t first = 0;
    uint64_t failed_before = 0; // a guess, until the earlier batches are delivered
    uint64_t retried = 0, first_failed_line = 0;
    std::vector<Written> events;
    std::string bytes; // keeps its memory from one use of the slot to the next
};

class Conversion
{
  public:
    Conversion(const Request &request, std::unique_ptr<Hadronizer> first);
    bool claim(Batch &batch);
    void work(Batch &batch) const;
    void deliver(Batch &batch);
    Result finish();

  private:
    std::unique_ptr<Hadronizer> borrow() const;
    std::string packed(const std::string &text) const;
    void render(Batch &batch) const;
    void write(const std::string &bytes) const;
    std::string failures() const;
    void refuse_if_most_failed() const;

    const Request &request_;
    LheReader reader_;
    uint64_t claimed_ = 0, first_failed_line_ = 0;
    Batch held_; // not yet written: its last event may have to account for later failures
    mutable std::mutex lock_; // for the two below
    Tally tally_;
    mutable std::vector<std::unique_ptr<Hadronizer>> idle_;
};

Conversion::Conversion(const Request &request, std::unique_ptr<Hadronizer> first)
    : request_(request), reader_(request.input)
{
    Run run = reader_.run();
    first->start(run);
    run.history += request.command;
    std::string settings;
    for (const Setting &setting : request.settings)
        settings += setting.text + "\n";
    write(packed(hepmc_header(run, first->version(), settings)));
    idle_.push_back(std::move(first));
}

// A PYTHIA is slow to start, so there are only as many as ever work at once.
std::unique_ptr<Hadronizer> Conversion::borrow() const
{
    std::unique_ptr<Hadronizer> hadronizer;
    if (const std::lock_guard guard(lock_); !idle_.empty()) {
        hadronizer = std::move(idle_.back());
        idle_.pop_back();
        return hadronizer;
    }
    hadronizer = std::make_unique<Hadronizer>(request_.settings, request_.seed);
    hadronizer->start(reader_.run());
    return hadronizer;
}

std::string Conversion::packed(const std::string &text) const
{
    return request_.compress ? gzip_member(text) : text;
}

void Conversion::write(const std::string &bytes) const
{
    SatError error;
    require(sat_output_write(request_.output, bytes.data(), bytes.size(), &error), error);
}

void Conversion::render(Batch &batch) const
{
    batch.bytes.clear();
    uint64_t written = batch.first - batch.failed_before;
    for (const Written &event : batch.events)
        batch.bytes.append(event.text.head)
            .append(hepmc_cross_section(reader_.run(), ++written, event.read))
            .append(event.text.body);
    if (request_.compress)
        batch.bytes = gzip_member(batch.bytes);
}

bool Conversion::claim(Batch &batch)
{
    batch.input.clear();
    batch.events.clear();
    batch.retried = batch.first_failed_line = 0;
    batch.first = claimed_;
    for (EventText text; batch.input.size() < BATCH_SIZE && reader_.next(text); claimed_++)
        batch.input.push_back(std::exchange(text, {}));
    const std::lock_guard guard(lock_);
    batch.failed_before = tally_.failed;
    return !batch.input.empty();
}

void Conversion::work(Batch &batch) const
{
    std::unique_ptr<Hadronizer> hadronizer = borrow();
    for (size_t i = 0; i < batch.input.size(); i++) {
        const PartonEvent event = parse_event(batch.input[i]);
        const Outcome outcome = hadronizer->hadronize(event);
        const uint64_t number = batch.first + i;
        if (!outcome.products.empty()) {
            batch.events.push_back({hepmc_event(number, event, outcome.products), number + 1});
            batch.retried += outcome.attempts > 1;
        } else if (!batch.first_failed_line) {
            batch.first_failed_line = batch.input[i][0].place.line;
        }
    }
    render(batch);
    const std::lock_guard guard(lock_);
    idle_.push_back(std::move(hadronizer));
}

void Conversion::deliver(Batch &batch)
{
    if (batch.failed_before != tally_.failed) {
        batch.failed_before = tally_.failed;
        render(batch);
    }
    {
        const std::lock_guard guard(lock_);
        tally_.read += batch.input.size();
        tally_.failed += batch.input.size() - batch.events.size();
        tally_.retried += batch.retried;
    }
    if (!first_failed_line_)
        first_failed_line_ = batch.first_failed_line;
    if (tally_.read >= EVENTS_TO_JUDGE)
        refuse_if_most_failed();
    if (!batch.events.empty()) {
        write(held_.bytes);
        std::swap(held_, batch);
    }
    request_.progress(tally_.read);
}

std::string Conversion::failures() const
{
    return "PYTHIA failed on " + std::to_string(tally_.failed) + " of " +
           std::to_string(tally_.read) + " events, first at line " +
           std::to_string(first_failed_line_);
}

void Conversion::refuse_if_most_failed() const
{
    if (2 * tally_.failed > tally_.read)
        throw std::runtime_error(failures() + "; check the events, and any --set or --card");
}

Result Conversion::finish()
{
    refuse_if_most_failed();
    if (!held_.events.empty() && held_.events.back().read != tally_.read) {
        held_.events.back().read = tally_.read;
        render(held_);
    }
    write(held_.bytes);
    write(packed(HEPMC_FOOTER));
    std::string warnings = reader_.warnings();
    if (tally_.failed > 0)
        warnings +=
            failures() + "; they are left out, and so is their share of the cross section\n";
    return {tally_, warnings};
}

Next claim_batch(void *shared, void *slot, SatError *error)
{
    bool ready = false;
    const bool ok = succeeds(error, [&] {
        ready = static_cast<Conversion *>(shared)->claim(*static_cast<Batch *>(slot));
    });
    return !ok ? NEXT_FAILED : ready ? NEXT_READY : NEXT_NONE;
}

bool work_on_batch(const void *shared, void *slot, SatError *error)
{
    return succeeds(
        error, [&] { static_cast<const Conversion *>(shared)->work(*static_cast<Batch *>(slot)); });
}

bool deliver_batch(void *shared, void *slot, SatError *error)
{
    return succeeds(
        error, [&] { static_cast<Conversion *>(shared)->deliver(*static_cast<Batch *>(slot)); });
}

} // namespace

Result convert(const Request &request)
{
    // A bad setting is refused before any input is waited for.
    Conversion conversion(request, std::make_unique<Hadronizer>(request.settings, request.seed));
    std::vector<Batch> slots(static_cast<size_t>(SLOTS_PER_THREAD * request.threads));
    const OrderedJob job = {claim_batch, work_on_batch, deliver_batch,
                            &conversion, slots.data(),  sizeof(Batch)};
    SatError error;
    require(sat_run_ordered(&job, request.threads, &error), error);
    return conversion.finish();
}

} // namespace hadrons
