/* The part of Excel's C API that the add-in uses, declared here so that the same source builds on Linux. */
#ifndef XLOPER_H
#define XLOPER_H

#include <stddef.h>
#include <stdint.h>

#ifdef _WIN32
#define XL_CALL __stdcall
#define XL_EXPORT __declspec(dllexport)
#else
#define XL_CALL
#define XL_EXPORT __attribute__((visibility("default")))
#endif

/* XLOPER12. A string is UTF-16 with its length in unit 0 and no terminator. */
typedef struct xloper {
    union {
        double number;
        uint16_t *string;
        int32_t integer; /* also a boolean, and an error's code */
        struct {
            struct xloper *cells;
            int32_t rows, columns;
        } array;
        uint8_t padding[24];
    };
    uint32_t type;
} xloper;

_Static_assert(sizeof(xloper) == 32 && offsetof(xloper, type) == 24, "XLOPER12 is the same on x86 and x64");

enum {
    XL_NUMBER = 0x1,
    XL_STRING = 0x2,
    XL_BOOLEAN = 0x4,
    XL_ERROR = 0x10,
    XL_ARRAY = 0x40,
    XL_MISSING = 0x80,
    XL_NIL = 0x100,
    XL_INTEGER = 0x800,
    XL_EXCEL_FREES = 0x1000,
    XL_ADDIN_FREES = 0x4000
};

enum { XL_NULL = 0, XL_DIV0 = 7, XL_VALUE = 15, XL_REF = 23, XL_NAME = 29, XL_NUM = 36, XL_NA = 42 };

enum { XL_FREE = 0x4000, XL_GET_NAME = 0x4009, XL_SET_NAME = 88, XL_REGISTER = 149, XL_UNREGISTER = 201 };

enum { XL_LONGEST_STRING = 32767, XL_LONGEST_REGISTERED = 255 };

/* MdCallBack12. The result comes last, unlike in the SDK's wrappers. */
typedef int(XL_CALL *xl_callback)(int function, int count, xloper **arguments, xloper *result);

static inline uint32_t xl_type(const xloper *value) {
    return value->type & ~(uint32_t)(XL_EXCEL_FREES | XL_ADDIN_FREES);
}

#endif
