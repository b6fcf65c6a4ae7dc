/* Excel's values to JSON lines and back. Nothing here depends on the locale, which Excel may have changed. */
#ifndef WIRE_H
#define WIRE_H

#include "buffer.h"
#include "xloper.h"

typedef struct {
    int code;
    const char *text;
} error_name;

static const error_name ERROR_NAMES[] = {{XL_VALUE, "#VALUE!"}, {XL_NUM, "#NUM!"},   {XL_NA, "#N/A"},    {XL_NAME, "#NAME?"},
                                         {XL_REF, "#REF!"},     {XL_DIV0, "#DIV/0!"}, {XL_NULL, "#NULL!"}};
enum { ERROR_COUNT = sizeof ERROR_NAMES / sizeof *ERROR_NAMES };

/* Writes a request line; the buffer fails if that is over the limit. Returns how many elements the call has. */
size_t wire_write_request(buffer *out, const char *function, xloper *const *arguments, int count);

/* Reads a reply line into a value for wire_release. On failure it returns 0, and there is nothing to release. */
int wire_read_reply(const char *line, size_t length, xloper *value);

/* Copies a member of a flat object, if it is a whole number or a plain ASCII string that fits. */
int wire_field(const char *json, size_t length, const char *name, char *out, size_t size);

/* Makes a string value from UTF-8, for wire_release. */
int wire_text(const char *utf8, xloper *value);

void wire_release(xloper *value);

#endif
