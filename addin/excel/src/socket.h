/* Loopback connections on which every wait has a deadline. */
#ifndef SOCKET_H
#define SOCKET_H

#include <stdint.h>

#include "buffer.h"

typedef intptr_t socket_handle;
#define NO_SOCKET ((socket_handle)-1)

typedef enum { ANSWERED, BROKEN, SILENT, TOO_LONG } outcome;

socket_handle socket_connect(int port);

/* Sends bytes, and reads one line of at most that length within so many milliseconds. */
outcome socket_exchange(socket_handle connection, const char *bytes, size_t length, buffer *line, size_t limit,
                        int timeout);

/* After a silence: whether the other side has since answered, read on, or died. */
int socket_has_responded(socket_handle connection, int milliseconds);

/* Takes NO_SOCKET too. */
void socket_close(socket_handle connection);

#endif
