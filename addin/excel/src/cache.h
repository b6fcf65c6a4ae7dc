/* Remembers the replies to short requests, in a fixed four megabytes. Any thread may call these. */
#ifndef CACHE_H
#define CACHE_H

#include "buffer.h"

int cache_get(const buffer *request, buffer *reply);
void cache_put(const buffer *request, const buffer *reply);

#endif
