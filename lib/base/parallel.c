#include "base/parallel.h"

#include <pthread.h>

enum { MAX_SLOTS = SLOTS_PER_THREAD * MAX_THREADS, NO_SLOT = -1 };

typedef enum { FREE, BUSY, FINISHED } SlotState;

typedef struct {
    const OrderedJob *job;
    pthread_mutex_t lock;
    pthread_cond_t changed;
    int threads_started;
    uint64_t claimed, delivered;
    SlotState states[MAX_SLOTS];
    int slot_of_piece[MAX_SLOTS]; /* a ring */
    bool claiming, delivering, exhausted, failed;
    SatError *error;
} Schedule;

static void *slot_at(const Schedule *schedule, int slot)
{
    return (char *)schedule->job->slots + (size_t)slot * schedule->job->slot_size;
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

static int slot_to_deliver(const Schedule *schedule)
{
    if (schedule->delivering || schedule->delivered == schedule->claimed)
        return NO_SLOT;
    const int slot = schedule->slot_of_piece[schedule->delivered % MAX_SLOTS];
    return schedule->states[slot] == FINISHED ? slot : NO_SLOT;
}

/* A thread keeps to its own slots, whose memory is then still in its core's cache. */
static int slot_to_fill(const Schedule *schedule, int thread)
{
    for (int i = 0; !schedule->claiming && !schedule->exhausted && i < SLOTS_PER_THREAD; i++)
        if (schedule->states[thread * SLOTS_PER_THREAD + i] == FREE)
            return thread * SLOTS_PER_THREAD + i;
    return NO_SLOT;
}

static void deliver(Schedule *schedule, int slot)
{
    const OrderedJob *job = schedule->job;
    SatError error;
    schedule->delivering = true;
    pthread_mutex_unlock(&schedule->lock);
    relock(schedule, job->deliver(job->shared, slot_at(schedule, slot), &error), &error);
    schedule->states[slot] = FREE;
    schedule->delivered++;
    schedule->delivering = false;
}

static void claim_and_work(Schedule *schedule, int slot)
{
    const OrderedJob *job = schedule->job;
    SatError error;
    schedule->claiming = true;
    pthread_mutex_unlock(&schedule->lock);
    const Next next = job->claim(job->shared, slot_at(schedule, slot), &error);
    relock(schedule, next != NEXT_FAILED, &error);
    schedule->claiming = false;
    schedule->exhausted = next != NEXT_READY;
    if (schedule->exhausted)
        return;
    schedule->slot_of_piece[schedule->claimed++ % MAX_SLOTS] = slot;
    schedule->states[slot] = BUSY;
    pthread_mutex_unlock(&schedule->lock);
    relock(schedule, job->work(job->shared, slot_at(schedule, slot), &error), &error);
    schedule->states[slot] = FINISHED;
}

static void *run_thread(void *argument)
{
    Schedule *schedule = argument;
    pthread_mutex_lock(&schedule->lock);
    const int thread = schedule->threads_started++;
    while (!schedule->failed &&
           !(schedule->exhausted && schedule->delivered == schedule->claimed)) {
        const int finished = slot_to_deliver(schedule), empty = slot_to_fill(schedule, thread);
        if (finished != NO_SLOT)
            deliver(schedule, finished);
        else if (empty != NO_SLOT)
            claim_and_work(schedule, empty);
        else
            pthread_cond_wait(&schedule->changed, &schedule->lock);
    }
    pthread_mutex_unlock(&schedule->lock);
    return NULL;
}

bool sat_run_ordered(const OrderedJob *job, int threads, SatError *error)
{
    Schedule schedule = {.job = job,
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
