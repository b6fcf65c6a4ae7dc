/* Linked into the library that JUnit loads, with --wrap: the JVM shares the C heap, so the add-in's use is counted apart. */
#include <stdatomic.h>

#include "xloper.h"

void *__real_malloc(size_t size);
void *__real_realloc(void *block, size_t size);
void __real_free(void *block);

static atomic_long blocks;

void *__wrap_malloc(size_t size) {
    blocks++;
    return __real_malloc(size);
}

void *__wrap_realloc(void *block, size_t size) {
    blocks += block == NULL;
    return __real_realloc(block, size);
}

void __wrap_free(void *block) {
    blocks -= block != NULL;
    __real_free(block);
}

XL_EXPORT long heap_blocks(void) {
    return blocks;
}
