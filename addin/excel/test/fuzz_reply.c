/* The libFuzzer target for all that the add-in reads from outside. tools/fuzz runs it. */
#include "wire.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    char field[32];
    wire_field((const char *)data, size, "proof", field, sizeof field);
    xloper value, *argument = &value;
    if (wire_read_reply((const char *)data, size, &value)) {
        /* Writing it out touches every cell and every unit that the reader claims to have made. */
        buffer out;
        buffer_init(&out);
        wire_write_request(&out, "F", &argument, 1);
        buffer_free(&out);
        wire_release(&value);
    }
    return 0;
}
