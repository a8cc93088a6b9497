#include "base/lock.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#define FOLDER_TRIES 1000
#define FOLDER_PAUSE_US 10000

struct LgLock {
    int descriptor;
};

static LgLock *lock_open(const char *path, int flags)
{
    LgLock lock = {open(path, flags | O_CLOEXEC | O_NONBLOCK)};

    return lock.descriptor < 0 ? NULL : g_memdup2(&lock, sizeof lock);
}

void lg_lock_free(LgLock *lock)
{
    close(lock->descriptor);
    g_free(lock);
}

static gboolean is_still_at(const LgLock *lock, const char *path)
{
    struct stat held, named;

    return fstat(lock->descriptor, &held) == 0 && stat(path, &named) == 0 &&
           held.st_dev == named.st_dev && held.st_ino == named.st_ino;
}

/* Not flock(), which a makefile may already hold on the file, around this very run. */
LgLock *lg_lock_file(const char *path)
{
    for (;;) {
        g_autoptr(LgLock) lock = lock_open(path, O_RDWR);
        if (!lock)
            return NULL;
        if (fcntl(lock->descriptor, F_OFD_SETLKW, &(struct flock){.l_type = F_WRLCK}) != 0) {
            if (errno != EINTR)
                return NULL;
        } else if (is_still_at(lock, path)) { /* the run before may have replaced the file */
            return g_steal_pointer(&lock);
        }
    }
}

/* A folder takes only flock(), so the wait has an end, in case the holder is our own caller. */
LgLock *lg_lock_folder(const char *path)
{
    g_autoptr(LgLock) lock = lock_open(path, O_RDONLY | O_DIRECTORY);

    for (guint i = 0; lock && i < FOLDER_TRIES; i++) {
        if (flock(lock->descriptor, LOCK_EX | LOCK_NB) == 0)
            return g_steal_pointer(&lock);
        if (errno != EWOULDBLOCK)
            break;
        g_usleep(FOLDER_PAUSE_US);
    }
    return NULL;
}
