#ifndef HOST_H
#define HOST_H

#include "xloper.h"

/* host_values.c. On the pipe a value is nBITS, sCOUNT UNIT..., bVALUE, eCODE, m, z, or aROWS COLUMNS VALUE..., in hex. */
xloper read_value(void);
void print_value(const xloper *value);
xloper copy_value(const xloper *value);
int same_value(const xloper *a, const xloper *b);
void free_value(xloper *value);

/* Ends the host if the test has asked for something impossible. */
void require(int condition);

/* host_system.c */
typedef void *library;
typedef void (*procedure)(void);

library library_load(const xloper *path, xl_callback callback);
procedure library_find(library addin, const char *name);
void run_threads(int count, void (*work)(int thread));

/* A measure of the C heap, which the host and the add-in share. */
unsigned long heap_in_use(void);

#endif
