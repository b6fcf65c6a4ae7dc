/* What differs between Windows and the Linux build that the tests load. Paths are UTF-8, in buffers of PATH_SIZE. */
#ifndef PLATFORM_H
#define PLATFORM_H

#include <stdio.h>

#include "xloper.h"

#ifdef _WIN32
#include <windows.h>
typedef SRWLOCK platform_lock;
#define PLATFORM_LOCK_INIT SRWLOCK_INIT
#define platform_acquire AcquireSRWLockExclusive
#define platform_release ReleaseSRWLockExclusive
#define JAVA_PROGRAM "java.exe"
#define PATH_SEPARATOR ';'
#define SYSTEM_NAME "Windows"
#define FOLDER_SEPARATOR "\\"
#else
#include <pthread.h>
typedef pthread_mutex_t platform_lock;
#define PLATFORM_LOCK_INIT PTHREAD_MUTEX_INITIALIZER
#define platform_acquire pthread_mutex_lock
#define platform_release pthread_mutex_unlock
#define JAVA_PROGRAM "java"
#define PATH_SEPARATOR ':'
#define SYSTEM_NAME "Linux"
#define FOLDER_SEPARATOR "/"
#endif

enum { PATH_SIZE = 2048, STILL_RUNNING = -1 };

typedef intptr_t platform_process;

/* NULL in a host that does not export one. */
xl_callback platform_excel_callback(void);

int64_t platform_milliseconds(void);
void platform_sleep(int milliseconds);

/* Fails if the variable is unset, empty or too long. */
int platform_variable(const char *name, char *value, size_t size);

int platform_own_folder(char *folder);

/* By the same rules as StateFolder.java. */
int platform_state_folder(char *folder);

int platform_is_file(const char *path);

/* Whether it exists, and another user owns it or can write it. By the same rules as Permissions.java. */
int platform_is_shared(const char *path);

/* Reads up to that many bytes, and returns how many; 0 if it cannot. */
size_t platform_read_file(const char *path, char *bytes, size_t size);

/* Starts a program with no window and none of our handles. The command ends in NULL. Gives 0 or the system's error. */
int platform_start(const char *const *command, const char *folder, platform_process *process);

/* The system's own words for an error. */
void platform_error_text(int error, char *text, size_t size);

int platform_exit_status(platform_process process);
void platform_forget(platform_process process);

static inline int path_join(char *path, const char *folder, const char *name) {
    int length = snprintf(path, PATH_SIZE, "%s" FOLDER_SEPARATOR "%s", folder, name);
    return length > 0 && length < PATH_SIZE;
}

#endif
