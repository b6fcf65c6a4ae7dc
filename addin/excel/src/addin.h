/* What the generated functions.c provides, and the one call that its stubs make. */
#ifndef ADDIN_H
#define ADDIN_H

#include "xloper.h"

enum { MOST_ARGUMENTS = 16 };

/* Texts are UTF-8, and the generator has held them to Excel's limits. */
typedef struct {
    const char *name; /* the stub is exported under it too */
    const char *types;
    const char *argument_names;
    const char *help;
    int count;
    const char *argument_help[MOST_ARGUMENTS];
    int reports_status; /* never cached, and says what is wrong when the server cannot be reached */
} function;

extern const function FUNCTIONS[];

xloper *addin_call(const function *called, xloper *const *arguments);

#endif
