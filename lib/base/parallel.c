#include "base/parallel.h"

#include <pthread.h>

typedef struct {
    const OrderedJob *job;
    uint64_t slot_count;
    pthread_mutex_t lock;
    pthread_cond_t changed;
    uint64_t claimed, delivered;
    bool finished[2 * MAX_THREADS];
    bool claiming, delivering, exhausted, failed;
    SatError *error;
} Schedule;

static void *slot_of(const Schedule *schedule, uint64_t piece)
{
    return (char *)schedule->job->slots + piece % schedule->slot_count * schedule->job->slot_size;
}

/* The functions below hold the lock, except while the job's own code runs. */
static void relock(Schedule *schedule, bool ok, const SatError *error)
{
    pthread_mutex_lock(&schedule->lock);
    if (!ok && !schedule->failed) {
        schedule->failed = true;
        *schedule->error = *error;
    }
    pthread_cond_broadcast(&schedule->changed);
}

static void deliver_next(Schedule *schedule)
{
    SatError error;
    void *slot = slot_of(schedule, schedule->delivered);
    schedule->delivering = true;
    pthread_mutex_unlock(&schedule->lock);
    relock(schedule, schedule->job->deliver(schedule->job->shared, slot, &error), &error);
    schedule->finished[schedule->delivered++ % schedule->slot_count] = false;
    schedule->delivering = false;
}

static void claim_and_work(Schedule *schedule)
{
    SatError error;
    const uint64_t piece = schedule->claimed;
    void *slot = slot_of(schedule, piece);
    schedule->claiming = true;
    pthread_mutex_unlock(&schedule->lock);
    const Next next = schedule->job->claim(schedule->job->shared, slot, &error);
    relock(schedule, next != NEXT_FAILED, &error);
    schedule->claiming = false;
    schedule->exhausted = next != NEXT_READY;
    if (schedule->exhausted)
        return;
    schedule->claimed++;
    pthread_mutex_unlock(&schedule->lock);
    relock(schedule, schedule->job->work(schedule->job->shared, slot, &error), &error);
    schedule->finished[piece % schedule->slot_count] = true;
}

static void *run_thread(void *argument)
{
    Schedule *schedule = argument;
    pthread_mutex_lock(&schedule->lock);
    while (!schedule->failed &&
           !(schedule->exhausted && schedule->delivered == schedule->claimed)) {
        const bool slot_free = schedule->claimed - schedule->delivered < schedule->slot_count;
        if (!schedule->delivering && schedule->finished[schedule->delivered % schedule->slot_count])
            deliver_next(schedule);
        else if (!schedule->claiming && !schedule->exhausted && slot_free)
            claim_and_work(schedule);
        else
            pthread_cond_wait(&schedule->changed, &schedule->lock);
    }
    pthread_mutex_unlock(&schedule->lock);
    return NULL;
}

bool sat_run_ordered(const OrderedJob *job, int threads, SatError *error)
{
    Schedule schedule = {.job = job,
                         .slot_count = (uint64_t)slots_for_threads(threads),
                         .lock = PTHREAD_MUTEX_INITIALIZER,
                         .changed = PTHREAD_COND_INITIALIZER,
                         .error = error};
    pthread_t others[MAX_THREADS];
    int started = 0;
    /* A thread that cannot start costs speed only. */
    while (started < threads - 1 &&
           pthread_create(&others[started], NULL, run_thread, &schedule) == 0)
        started++;
    run_thread(&schedule);
    while (started > 0)
        pthread_join(others[--started], NULL);
    pthread_cond_destroy(&schedule.changed);
    pthread_mutex_destroy(&schedule.lock);
    return !schedule.failed;
}
