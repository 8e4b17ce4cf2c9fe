#include "hadrons/hadronize.h"

#include "base/parallel.h"
#include "export/event_writer.h"
#include "hadrons/gzip.h"
#include "hadrons/one_event.h"
#include "hadrons/source.h"
#include "hadrons/variations.h"

#include <inttypes.h>
#include <pthread.h>

enum { BATCH_SIZE = 32 };
/* Once this many events are read, a failure of most of them ends the run. */
enum { EVENTS_TO_JUDGE = 100 };

#define FAILURES "PYTHIA failed on %" PRIu64 " of %" PRIu64 " events, first on number %" PRIu64

typedef struct {
    SourcedEvent events[BATCH_SIZE];
    int attempts[BATCH_SIZE]; /* 0 for an event that failed */
    int count;
    uint64_t read_before, failed_before; /* the second is a guess, until it is delivered */
    Printer printer;
    Buffer text, packed;
} Batch;

typedef struct {
    const HadronizeRequest *request;
    EventSource source;
    NucleusView nucleus;
    uint64_t claimed, first_failed;
    VariationSums variations;
    Buffer unverified; /* the names of such settings */
    Batch *held;       /* not yet written: its last event may have to account for later failures */
    pthread_mutex_t lock; /* for the rest */
    HadronizeCounts counts;
    int idle_count;
    Pythia *idle[MAX_THREADS];
} Job;

/* Warnings are not shown after an error, so one of PYTHIA's names the likely cause. */
static bool blame_settings(const Job *job, SatError *error)
{
    const SatError cause = *error;
    return job->unverified.size > 0 &&
           FAIL_AS(error, cause.code, "%s; these settings are not verified: %s", cause.message,
                   sat_buffer_text(&job->unverified));
}

static bool compresses(const Job *job)
{
    return sat_name_has_ending(job->request->output->name, ".gz");
}

static bool pack(const Job *job, Batch *batch, SatError *error)
{
    return sat_buffer_ok(&batch->text, error) &&
           (!compresses(job) || sat_gzip_member(&batch->text, &batch->packed, error));
}

static bool write_batch(const Job *job, Batch *batch, SatError *error)
{
    return sat_output_drain(job->request->output, compresses(job) ? &batch->packed : &batch->text,
                            error);
}

/* -1 if all failed. */
static int last_written(const Batch *batch)
{
    int last = batch->count - 1;
    while (last >= 0 && batch->attempts[last] == 0)
        last--;
    return last;
}

/* `all_read` is 0, unless the batch has the file's last event. */
static bool print_batch(const Job *job, Batch *batch, uint64_t all_read, SatError *error)
{
    const int last = last_written(batch);
    EventCounts counts = {batch->read_before - batch->failed_before, 0};
    sat_buffer_clear(&batch->text);
    for (int i = 0; i <= last; i++) {
        if (batch->attempts[i] == 0)
            continue;
        counts.written++;
        counts.read = all_read && i == last ? all_read : batch->read_before + (uint64_t)i + 1;
        if (!sat_write_event(&sat_hepmc3_writer, &job->source.run, &batch->events[i].event, counts,
                             &batch->printer, &batch->text, error))
            return false;
    }
    return pack(job, batch, error);
}

static Next claim(void *shared, void *slot, SatError *error)
{
    Job *job = shared;
    Batch *batch = *(Batch **)slot;
    Next next = NEXT_READY;
    batch->count = 0;
    while (batch->count < BATCH_SIZE &&
           (next = sat_source_next(&job->source, &batch->events[batch->count], error)) ==
               NEXT_READY)
        batch->count++;
    batch->read_before = job->claimed;
    job->claimed += (uint64_t)batch->count;
    pthread_mutex_lock(&job->lock);
    batch->failed_before = job->counts.failed;
    pthread_mutex_unlock(&job->lock);
    return next == NEXT_NONE && batch->count > 0 ? NEXT_READY : next;
}

/* A PYTHIA is slow to start, so there are only as many as ever work at once. */
static bool borrow_pythia(Job *job, Pythia **pythia, SatError *error)
{
    const HadronizeRequest *request = job->request;
    pthread_mutex_lock(&job->lock);
    *pythia = job->idle_count > 0 ? job->idle[--job->idle_count] : NULL;
    pthread_mutex_unlock(&job->lock);
    if (*pythia)
        return true;
    Buffer said_already = {0};
    *pythia = request->adapter->create(request->settings, request->timed, &said_already, error);
    sat_buffer_free(&said_already);
    if (*pythia && request->adapter->start(*pythia, &job->source.run, error))
        return true;
    request->adapter->destroy(*pythia);
    return false;
}

static bool hadronize(const Job *job, Pythia *pythia, Event *event, int *attempts, SatError *error)
{
    const HadronizeRequest *request = job->request;
    const Next next =
        sat_hadronize_event(request->adapter, pythia, request->seed, event, attempts, error);
    if (next != NEXT_READY)
        *attempts = 0;
    return next == NEXT_FAILED ? blame_settings(job, error)
                               : sat_show_nucleus(&job->nucleus, event, error);
}

static bool work(const void *shared, void *slot, SatError *error)
{
    Job *job = (Job *)shared; /* for its lock */
    Batch *batch = *(Batch **)slot;
    Pythia *pythia;
    if (!borrow_pythia(job, &pythia, error))
        return false;
    bool ok = true;
    for (int i = 0; ok && i < batch->count; i++)
        ok = sat_source_complete(&job->source, &batch->events[i], error) &&
             hadronize(job, pythia, &batch->events[i].event, &batch->attempts[i], error);
    pthread_mutex_lock(&job->lock);
    job->idle[job->idle_count++] = pythia;
    pthread_mutex_unlock(&job->lock);
    return ok && print_batch(job, batch, 0, error);
}

static bool most_succeeded(const Job *job, SatError *error)
{
    return 2 * job->counts.failed <= job->counts.read ||
           FAIL(error, FAILURES "; check the events, and any --set or --card", job->counts.failed,
                job->counts.read, job->first_failed) ||
           blame_settings(job, error);
}

static bool deliver(void *shared, void *slot, SatError *error)
{
    Job *job = shared;
    Batch *batch = *(Batch **)slot;
    HadronizeCounts *counts = &job->counts;
    if (batch->failed_before != counts->failed) {
        batch->failed_before = counts->failed;
        if (!print_batch(job, batch, 0, error))
            return false;
    }
    pthread_mutex_lock(&job->lock);
    counts->read += (uint64_t)batch->count;
    for (int i = 0; i < batch->count; i++) {
        counts->retried += batch->attempts[i] > 1;
        if (batch->attempts[i] == 0 && counts->failed++ == 0)
            job->first_failed = batch->events[i].event.number;
    }
    pthread_mutex_unlock(&job->lock);
    for (int i = 0; i < batch->count; i++)
        if (batch->attempts[i] > 0 &&
            !sat_variations_add(&job->variations, &batch->events[i].event, error))
            return false;
    if (job->request->progress)
        job->request->progress(job->request->progress_context, counts->read);
    if (counts->read >= EVENTS_TO_JUDGE && !most_succeeded(job, error))
        return false;
    if (last_written(batch) < 0)
        return true;
    *(Batch **)slot = job->held;
    job->held = batch;
    return write_batch(job, *(Batch **)slot, error);
}

/* A bad setting is refused before any input is waited for. */
static bool begin(Job *job, Buffer *warnings, SatError *error)
{
    const HadronizeRequest *request = job->request;
    RunInfo *run = &job->source.run;
    Pythia *pythia = job->idle[job->idle_count++] =
        request->adapter->create(request->settings, request->timed, warnings, error);
    if (!pythia || !sat_source_open(&job->source, request->input, error) ||
        !sat_nucleus_view_init(&job->nucleus, request->nucleus, sat_buffer_text(&run->settings),
                               error))
        return false;
    sat_buffer_puts(&job->unverified, request->adapter->unverified(pythia));
    if (!request->adapter->start(pythia, run, error))
        return blame_settings(job, error);
    request->adapter->describe(pythia, run);
    sat_buffer_puts(&run->history, request->command);
    sat_hepmc3_writer.begin(run, &job->held->text);
    return pack(job, job->held, error) && write_batch(job, job->held, error);
}

static bool finish(Job *job, Buffer *warnings, SatError *error)
{
    if (!most_succeeded(job, error) || !print_batch(job, job->held, job->counts.read, error))
        return false;
    sat_hepmc3_writer.end(&job->source.run, &job->held->text);
    sat_buffer_puts(warnings, sat_buffer_text(&job->source.run.warnings));
    sat_variations_warn(&job->variations, sat_buffer_text(&job->source.run.variations), warnings);
    if (job->counts.failed > 0)
        sat_buffer_printf(
            warnings, FAILURES "; they are left out, and so is their share of the cross section\n",
            job->counts.failed, job->counts.read, job->first_failed);
    return pack(job, job->held, error) && write_batch(job, job->held, error);
}

static void free_batch(Batch *batch)
{
    for (int i = 0; i < BATCH_SIZE; i++) {
        sat_event_free(&batch->events[i].event);
        sat_lhe_event_free(&batch->events[i].text);
    }
    sat_printer_free(&batch->printer);
    sat_buffer_free(&batch->text);
    sat_buffer_free(&batch->packed);
}

bool sat_hadronize(const HadronizeRequest *request, HadronizeCounts *counts, Buffer *warnings,
                   SatError *error)
{
    const int slot_count = SLOTS_PER_THREAD * request->threads;
    Pool pool = {0};
    Job *job = POOL_NEW(&pool, Job, 1);
    Batch *batches = POOL_NEW(&pool, Batch, slot_count + 1),
          **slots = POOL_NEW(&pool, Batch *, slot_count);
    bool ok = sat_pool_ok(&pool, error);
    if (ok) {
        job->request = request;
        job->lock = (pthread_mutex_t)PTHREAD_MUTEX_INITIALIZER;
        job->held = &batches[slot_count];
        for (int i = 0; i < slot_count; i++)
            slots[i] = &batches[i];
        const OrderedJob ordered = {claim, work, deliver, job, (void *)slots, sizeof(Batch *)};
        ok = begin(job, warnings, error) && sat_run_ordered(&ordered, request->threads, error) &&
             finish(job, warnings, error);
        *counts = job->counts;
        for (int i = 0; ok && i < job->idle_count; i++)
            counts->pythia_seconds += request->adapter->seconds(job->idle[i]);
        for (int i = 0; i <= slot_count; i++)
            free_batch(&batches[i]);
        while (job->idle_count > 0)
            request->adapter->destroy(job->idle[--job->idle_count]);
        sat_variations_free(&job->variations);
        sat_buffer_free(&job->unverified);
        sat_source_close(&job->source);
    }
    sat_pool_free(&pool);
    return ok;
}
