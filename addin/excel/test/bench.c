/* Prints microseconds a call: cached, uncached, and a bare loopback round trip of the same size. ExcelBenchmark runs it. */
#include <arpa/inet.h>
#include <netinet/tcp.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>

#include "xloper.h"

enum { CALLS = 40000, ROUNDS = 5, REQUEST_BYTES = 60, REPLY_BYTES = 17 };

xloper *UN_PD_MAX(xloper *size, xloper *tpi, xloper *class, xloper *unit, xloper *edition, xloper *engagement);
void xlAutoFree12(xloper *result);

static int echo;

static double now(void) {
    struct timespec t;
    clock_gettime(CLOCK_MONOTONIC, &t);
    return (double)t.tv_sec * 1e6 + (double)t.tv_nsec / 1e3;
}

/* Class 3A has no allowance, so at 17 threads per inch the answer is the size less 0.0382. */
static void call(int number) {
    uint16_t units[] = {2, '3', 'A'};
    xloper size = {.number = (2500 + number) / 1e4, .type = XL_NUMBER}, tpi = {.number = 17, .type = XL_NUMBER};
    xloper class = {.string = units, .type = XL_STRING}, missing = {.type = XL_MISSING};
    xloper *result = UN_PD_MAX(&size, &tpi, &class, &missing, &missing, &missing);
    if (xl_type(result) != XL_NUMBER || result->number != (2118 + number) / 1e4) {
        exit(1);
    }
    xlAutoFree12(result);
}

static void cached(int number) {
    call(number % 300);
}

static void round_trip(int number) {
    char bytes[REQUEST_BYTES] = {(char)number};
    if (write(echo, bytes, REQUEST_BYTES) < 0 || read(echo, bytes, REPLY_BYTES) < 0) {
        exit(1);
    }
}

static void start_echo(void) {
    struct sockaddr_in address = {.sin_family = AF_INET, .sin_addr = {htonl(INADDR_LOOPBACK)}};
    socklen_t size = sizeof address;
    int listener = socket(AF_INET, SOCK_STREAM, 0), on = 1;
    if (bind(listener, (void *)&address, size) || listen(listener, 1) || getsockname(listener, (void *)&address, &size)) {
        exit(1);
    }
    if (fork() == 0) {
        char bytes[REQUEST_BYTES];
        int client = accept(listener, NULL, NULL);
        setsockopt(client, IPPROTO_TCP, TCP_NODELAY, &on, sizeof on);
        while (read(client, bytes, sizeof bytes) > 0 && write(client, bytes, REPLY_BYTES) > 0) {
        }
        _exit(0);
    }
    echo = socket(AF_INET, SOCK_STREAM, 0);
    setsockopt(echo, IPPROTO_TCP, TCP_NODELAY, &on, sizeof on);
    if (connect(echo, (void *)&address, size)) {
        exit(1);
    }
}

static double best_round(void (*work)(int number)) {
    double best = 1e9;
    for (int round = 0; round < ROUNDS; round++) {
        double start = now();
        for (int i = 0; i < CALLS; i++) {
            work(round * CALLS + i);
        }
        double each = (now() - start) / CALLS;
        best = each < best ? each : best;
    }
    return best;
}

int main(void) {
    start_echo();
    double uncached = best_round(call), from_cache = best_round(cached);
    printf("%.3f %.3f %.3f\n", from_cache, uncached, best_round(round_trip));
    return 0;
}
