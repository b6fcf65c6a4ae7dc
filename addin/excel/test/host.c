/*
 * A strict stand-in for Excel, for Wine and for the sanitizers. NativeHost.java drives it through standard input:
 *
 *   open | close | remove | heap | quit
 *   run THREADS CALLS, then for each call: NAME COUNT VALUE...
 *
 * It answers with lines that begin with registered, result, heap or complaint, and then with "done".
 */
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "host.h"

enum { MOST_FUNCTIONS = 256, MOST_LOANS = 16, MOST_THREADS = 16, MOST_ARGUMENTS = 8 };

typedef struct {
    char name[256];
    int count, thread_safe;
    procedure stub;
} registration;

typedef struct {
    const registration *function;
    xloper arguments[MOST_ARGUMENTS], originals[MOST_ARGUMENTS];
    xloper results[MOST_THREADS];
} call;

static library addin;
static xloper addin_path;
static registration registered[MOST_FUNCTIONS];
static int registered_count, in_command, call_count;
static uint16_t *loans[MOST_LOANS];
static call *calls;

static int complain(const char *format, ...) {
    char line[600];
    va_list details;
    va_start(details, format);
    vsnprintf(line, sizeof line, format, details);
    va_end(details);
    printf("complaint %s\n", line);
    return 32;
}

static void ascii(const xloper *value, char text[256]) {
    int length = value->type == XL_STRING && value->string[0] < 256 ? value->string[0] : 0;
    for (int i = 0; i < length; i++) {
        text[i] = (char)value->string[i + 1];
    }
    text[length] = 0;
}

static int register_function(int count, xloper **arguments, xloper *result) {
    char export[256], types[256], names[256];
    *result = (xloper){.integer = XL_VALUE, .type = XL_ERROR};
    if (count < 10 || count > 255 || !same_value(arguments[0], &addin_path)) {
        return complain("a registration lacks its arguments or the add-in's path");
    }
    for (int i = 0; i < count; i++) {
        if (arguments[i]->type == XL_STRING && arguments[i]->string[0] > XL_LONGEST_REGISTERED) {
            return complain("a registered string is over 255 characters");
        }
    }
    registration r;
    ascii(arguments[1], export);
    ascii(arguments[2], types);
    ascii(arguments[3], r.name);
    ascii(arguments[4], names);
    r.count = (int)strspn(types, "Q") - 1;
    r.thread_safe = strchr(types, '$') != NULL;
    r.stub = library_find(addin, export);
    int named = names[0] != 0;
    for (const char *letter = names; *letter; letter++) {
        named += *letter == ',';
    }
    if (!r.stub) {
        return complain("%s is not exported", export);
    }
    if (r.count != named || r.count > MOST_ARGUMENTS || count < 10 + named ||
        strspn(types + r.count + 1, "$!") != strlen(types + r.count + 1)) {
        return complain("the type string of %s does not fit its arguments", r.name);
    }
    int id = 0;
    while (id < registered_count && strcmp(registered[id].name, r.name) != 0) {
        id++;
    }
    registered[id] = r;
    registered_count += id == registered_count;
    *result = (xloper){.number = id + 1, .type = XL_NUMBER};
    printf("registered %s\n", r.name);
    return 0;
}

static int lend_path(xloper *result) {
    int free_slot = 0;
    while (loans[free_slot]) {
        free_slot++;
    }
    *result = copy_value(&addin_path);
    loans[free_slot] = result->string;
    return 0;
}

static int take_back(xloper *value) {
    for (int i = 0; i < MOST_LOANS && value->string; i++) {
        if (loans[i] == value->string) {
            free(loans[i]);
            loans[i] = value->string = NULL;
        }
    }
    return value->string ? complain("xlFree of memory that Excel does not hold: a double free") : 0;
}

XL_EXPORT int XL_CALL MdCallBack12(int function, int count, xloper **arguments, xloper *result) {
    if (!in_command) {
        return complain("callback %d outside a command", function);
    }
    switch (function) {
    case XL_GET_NAME:
        return lend_path(result);
    case XL_FREE:
        return take_back(arguments[0]);
    case XL_REGISTER:
        return register_function(count, arguments, result);
    case XL_UNREGISTER:
        printf("unregistered %s\n", registered[(int)arguments[0]->number - 1].name);
        registered[(int)arguments[0]->number - 1].stub = NULL;
        return 0;
    case XL_SET_NAME:
        return 0;
    default:
        return complain("unknown callback %d", function);
    }
}

static void command(const char *export) {
    int(XL_CALL * entry)(void) = (int(XL_CALL *)(void))library_find(addin, export);
    in_command = 1;
    if (entry && entry() != 1) {
        complain("%s failed", export);
    }
    in_command = 0;
    for (int i = 0; i < MOST_LOANS; i++) {
        if (loans[i]) {
            complain("a leak: Excel's memory was not given back with xlFree");
            free(loans[i]);
            loans[i] = NULL;
        }
    }
}

/* A 64-bit caller cleans up, so passing more arguments than a stub takes is safe here. */
static xloper calculate(call *c) {
    typedef xloper *(XL_CALL * widest)(xloper *, xloper *, xloper *, xloper *, xloper *, xloper *, xloper *, xloper *);
    xloper *a[MOST_ARGUMENTS] = {0};
    for (int i = 0; i < c->function->count; i++) {
        a[i] = &c->arguments[i];
    }
    xloper *result = ((widest)c->function->stub)(a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7]);
    xloper copy = copy_value(result);
    if (result->type & XL_EXCEL_FREES) {
        complain("a result claims to be Excel's memory");
    } else if (result->type & XL_ADDIN_FREES) {
        ((void(XL_CALL *)(xloper *))library_find(addin, "xlAutoFree12"))(result);
    } else if (result->type != XL_ERROR) {
        complain("a result has no owner: it is a leak, or a static that threads would share");
    }
    return copy;
}

/* Each thread starts at another call, so that different calls are under way at once. */
static void calculate_all(int thread) {
    for (int i = 0; i < call_count; i++) {
        call *c = &calls[(i + 7 * thread) % call_count];
        c->results[thread] = calculate(c);
    }
}

static void read_call(call *c, int threads) {
    char name[256];
    int given;
    require(scanf("%255s %d", name, &given) == 2);
    for (int i = 0; i < registered_count; i++) {
        c->function = strcmp(registered[i].name, name) == 0 && registered[i].stub ? &registered[i] : c->function;
    }
    require(c->function && given <= c->function->count && (threads == 1 || c->function->thread_safe));
    for (int i = 0; i < c->function->count; i++) {
        c->arguments[i] = i < given ? read_value() : (xloper){.type = XL_MISSING};
        c->originals[i] = copy_value(&c->arguments[i]);
    }
}

static void run(void) {
    int threads;
    require(scanf("%d %d", &threads, &call_count) == 2 && threads <= MOST_THREADS);
    calls = calloc((size_t)call_count, sizeof *calls);
    for (int i = 0; i < call_count; i++) {
        read_call(&calls[i], threads);
    }
    run_threads(threads, calculate_all);
    for (call *c = calls; c < calls + call_count; c++) {
        for (int i = 0; i < c->function->count; i++) {
            if (!same_value(&c->arguments[i], &c->originals[i])) {
                complain("an argument was written to");
            }
            free_value(&c->arguments[i]);
            free_value(&c->originals[i]);
        }
        for (int thread = 0; thread < threads; thread++) {
            printf("result");
            print_value(&c->results[thread]);
            printf("\n");
            free_value(&c->results[thread]);
        }
    }
    free(calls);
}

/* The add-in's path comes first, as a value. */
int main(void) {
    addin_path = read_value();
    addin = library_load(&addin_path, MdCallBack12);
    char word[16];
    while (scanf("%15s", word) == 1 && strcmp(word, "quit") != 0) {
        if (strcmp(word, "run") == 0) {
            run();
        } else if (strcmp(word, "heap") == 0) {
            printf("heap %lu\n", heap_in_use());
        } else {
            command(strcmp(word, "open") == 0 ? "xlAutoOpen" : strcmp(word, "close") == 0 ? "xlAutoClose" : "xlAutoRemove");
        }
        printf("done\n");
        fflush(stdout);
    }
    free_value(&addin_path);
    return 0;
}
