/* The way to the server. Any thread may call these. */
#ifndef LINK_H
#define LINK_H

#include "buffer.h"

enum { REASON_SIZE = 1200 };

/* Sends a request of so many elements and reads its reply, starting the server if need be; or says why it cannot. */
int link_exchange(const buffer *request, size_t elements, buffer *reply, char reason[REASON_SIZE]);

/* Closes what is open. The next exchange opens it again. */
void link_close(void);

#endif
