/* An add-in with the one fault that the variable FAULT names, to prove that the hosts catch each. */
#include <stdlib.h>
#include <string.h>

#include "xloper.h"

#ifdef _WIN32
#include <windows.h>
#endif

static xl_callback excel;

static int fault(const char *name) {
    return strcmp(getenv("FAULT"), name) == 0;
}

static xloper text(uint16_t *units, const char *ascii) {
    for (units[0] = 0; ascii[units[0]]; units[0]++) {
        units[units[0] + 1] = (uint16_t)ascii[units[0]];
    }
    return (xloper){.string = units, .type = XL_STRING};
}

XL_EXPORT void XL_CALL SetExcel12EntryPt(xl_callback callback) {
    excel = callback;
}

XL_EXPORT int XL_CALL xlAutoOpen(void) {
#ifdef _WIN32
    excel = (xl_callback)(void (*)(void))GetProcAddress(GetModuleHandleW(NULL), "MdCallBack12");
#endif
    char help[300] = "Help";
    memset(help, 'x', fault("long-help") ? 256 : 0);
    const char *texts[] = {"", fault("no-export") ? "MISSING" : "ECHO", fault("wrong-types") ? "QQQ$" : "QQ$",
                           "ECHO", "value", "", "Test", "", "", help, "Any number"};
    uint16_t units[11][300];
    xloper values[11], *pointers[11], id;
    for (int i = 0; i < 11; i++) {
        values[i] = text(units[i], texts[i]);
        pointers[i] = &values[i];
    }
    excel(XL_GET_NAME, 0, NULL, &values[0]);
    excel(XL_REGISTER, 11, pointers, &id);
    xloper copy = values[0], *again = &copy;
    if (!fault("keeps-name")) {
        excel(XL_FREE, 1, pointers, NULL);
    }
    if (fault("frees-name-twice")) {
        excel(XL_FREE, 1, &again, NULL);
    }
    return 1;
}

XL_EXPORT xloper *XL_CALL ECHO(xloper *value) {
    static xloper shared;
    xloper *result = fault("static-result") ? &shared : malloc(sizeof *result);
    *result = *value;
    result->type |= fault("static-result") ? 0 : XL_ADDIN_FREES;
    value->number += fault("writes-argument");
    return result;
}

XL_EXPORT void XL_CALL xlAutoFree12(xloper *result) {
    for (int i = fault("leaks-result"); i <= fault("frees-result-twice"); i++) {
        free(result);
    }
}
