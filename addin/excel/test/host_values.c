#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "host.h"

void require(int condition) {
    if (!condition) {
        printf("complaint the host cannot do what was asked\ndone\n");
        exit(2);
    }
}

static uint64_t read_hex(void) {
    int digit;
    while ((digit = getchar()) == ' ') {
    }
    uint64_t number = 0;
    for (; digit > ' '; digit = getchar()) {
        number = number << 4 | (uint64_t)(digit <= '9' ? digit - '0' : digit - 'a' + 10);
    }
    return number;
}

static size_t cell_count(const xloper *array) {
    return (size_t)array->array.rows * (size_t)array->array.columns;
}

static size_t string_bytes(const xloper *string) {
    return 2 * ((size_t)string->string[0] + 1);
}

xloper read_value(void) {
    int kind;
    while ((kind = getchar()) != EOF && kind <= ' ') {
    }
    xloper value = {.type = kind == 'm' ? XL_MISSING : XL_NIL};
    if (kind == 'n') {
        uint64_t bits = read_hex();
        memcpy(&value.number, &bits, sizeof bits);
        value.type = XL_NUMBER;
    } else if (kind == 'b' || kind == 'e') {
        value = (xloper){.integer = (int32_t)read_hex(), .type = kind == 'b' ? XL_BOOLEAN : XL_ERROR};
    } else if (kind == 's') {
        /* No terminator and no slack, so that a read past the end is caught. */
        size_t length = (size_t)read_hex();
        value = (xloper){.string = malloc(2 * (length + 1)), .type = XL_STRING};
        for (size_t i = 0; i <= length; i++) {
            value.string[i] = (uint16_t)(i == 0 ? length : read_hex());
        }
    } else if (kind == 'a') {
        value.type = XL_ARRAY;
        value.array.rows = (int32_t)read_hex();
        value.array.columns = (int32_t)read_hex();
        value.array.cells = malloc(cell_count(&value) * sizeof value);
        for (size_t i = 0; i < cell_count(&value); i++) {
            value.array.cells[i] = read_value();
        }
    }
    return value;
}

void print_value(const xloper *value) {
    uint32_t halves[2];
    memcpy(halves, &value->number, sizeof halves);
    if (value->type == XL_NUMBER) {
        printf(" n%x%08x", (unsigned)halves[1], (unsigned)halves[0]);
    } else if (value->type == XL_BOOLEAN || value->type == XL_ERROR) {
        printf(" %c%x", value->type == XL_ERROR ? 'e' : 'b', (unsigned)value->integer);
    } else if (value->type == XL_STRING) {
        for (size_t i = 0; i <= value->string[0]; i++) {
            printf(i == 0 ? " s%x" : " %x", value->string[i]);
        }
    } else if (value->type == XL_ARRAY) {
        printf(" a%x %x", (unsigned)value->array.rows, (unsigned)value->array.columns);
        for (size_t i = 0; i < cell_count(value); i++) {
            print_value(&value->array.cells[i]);
        }
    } else {
        printf(" z");
    }
}

xloper copy_value(const xloper *value) {
    xloper copy = *value;
    copy.type = xl_type(value);
    if (copy.type == XL_STRING) {
        copy.string = memcpy(malloc(string_bytes(value)), value->string, string_bytes(value));
    } else if (copy.type == XL_ARRAY) {
        copy.array.cells = malloc(cell_count(value) * sizeof copy);
        for (size_t i = 0; i < cell_count(value); i++) {
            copy.array.cells[i] = copy_value(&value->array.cells[i]);
        }
    }
    return copy;
}

int same_value(const xloper *a, const xloper *b) {
    if (a->type != b->type) {
        return 0;
    }
    if (a->type == XL_STRING) {
        return a->string[0] == b->string[0] && memcmp(a->string, b->string, string_bytes(a)) == 0;
    }
    if (a->type == XL_ARRAY) {
        int same = cell_count(a) == cell_count(b);
        for (size_t i = 0; same && i < cell_count(a); i++) {
            same = same_value(&a->array.cells[i], &b->array.cells[i]);
        }
        return same;
    }
    return a->type == XL_MISSING || a->type == XL_NIL || memcmp(a, b, a->type == XL_NUMBER ? 8 : 4) == 0;
}

void free_value(xloper *value) {
    if (value->type == XL_STRING) {
        free(value->string);
    } else if (value->type == XL_ARRAY) {
        for (size_t i = 0; i < cell_count(value); i++) {
            free_value(&value->array.cells[i]);
        }
        free(value->array.cells);
    }
}
