#include <stdlib.h>
#include <string.h>

#include "host.h"

static void (*thread_work)(int thread);

#ifdef _WIN32
#include <malloc.h>
#include <windows.h>

/* As in Excel, the add-in has to find the callback among the program's exports. */
library library_load(const xloper *path, xl_callback callback) {
    (void)callback;
    wchar_t name[4096] = {0};
    memcpy(name, path->string + 1, 2 * (size_t)path->string[0]);
    library addin = LoadLibraryW(name);
    require(addin != NULL);
    return addin;
}

procedure library_find(library addin, const char *name) {
    return (procedure)GetProcAddress(addin, name);
}

static DWORD WINAPI thread_main(void *number) {
    thread_work((int)(intptr_t)number);
    return 0;
}

void run_threads(int count, void (*work)(int thread)) {
    HANDLE threads[count];
    thread_work = work;
    for (int i = 1; i < count; i++) {
        threads[i] = CreateThread(NULL, 0, thread_main, (void *)(intptr_t)i, 0, NULL);
    }
    work(0);
    for (int i = 1; i < count; i++) {
        WaitForSingleObject(threads[i], INFINITE);
        CloseHandle(threads[i]);
    }
}

unsigned long heap_in_use(void) {
    unsigned long blocks = 0;
    for (_HEAPINFO entry = {0}; _heapwalk(&entry) == _HEAPOK;) {
        blocks += entry._useflag == _USEDENTRY;
    }
    return blocks;
}
#else
#include <dlfcn.h>
#include <locale.h>
#include <pthread.h>

size_t __sanitizer_get_current_allocated_bytes(void);

library library_load(const xloper *path, xl_callback callback) {
    char name[4096];
    wchar_t wide[1024] = {0};
    for (int i = 0; i < path->string[0]; i++) {
        wide[i] = path->string[i + 1];
    }
    setlocale(LC_ALL, "");
    require(wcstombs(name, wide, sizeof name) < sizeof name);
    library addin = dlopen(name, RTLD_NOW);
    require(addin != NULL);
    ((void (*)(xl_callback))library_find(addin, "SetExcel12EntryPt"))(callback);
    return addin;
}

procedure library_find(library addin, const char *name) {
    return (procedure)dlsym(addin, name);
}

static void *thread_main(void *number) {
    thread_work((int)(intptr_t)number);
    return NULL;
}

void run_threads(int count, void (*work)(int thread)) {
    pthread_t threads[count];
    thread_work = work;
    for (int i = 1; i < count; i++) {
        pthread_create(&threads[i], NULL, thread_main, (void *)(intptr_t)i);
    }
    work(0);
    for (int i = 1; i < count; i++) {
        pthread_join(threads[i], NULL);
    }
}

unsigned long heap_in_use(void) {
    return __sanitizer_get_current_allocated_bytes();
}
#endif
