/* A simulated Arduino Duemilanove on a pseudo-terminal: an ATmega328P at 16 MHz and 5 V with nothing in it but a bootloader.
 *
 *     board BOOTLOADER.hex LINK [--supplied]
 *
 * LINK becomes a link to its serial port. Opening the port resets the chip, as DTR does on the real board.
 * With --supplied it has power from a 1 on its input until a 0, and ends when that input does.
 * The last 8 bytes of its EEPROM are an ID, which is new at each start. */
#define _GNU_SOURCE
#include <fcntl.h>
#include <signal.h>
#include <simavr/avr_eeprom.h>
#include <simavr/avr_extint.h>
#include <simavr/avr_uart.h>
#include <simavr/sim_avr.h>
#include <simavr/sim_hex.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/inotify.h>
#include <sys/random.h>
#include <termios.h>
#include <time.h>
#include <unistd.h>

enum { SUPPLY_MILLIVOLTS = 5000, HERTZ = 16000000, SLICE = HERTZ / 1000, BOOTLOADER_WAIT = HERTZ * 3 / 2 };

static avr_t *avr;
static int port;
static bool has_room = true;
static const char *port_link;

static void require(bool holds, const char *what) {
    if (holds) return;
    perror(what);
    exit(1);
}

static avr_irq_t *uart(int signal) { return avr_io_getirq(avr, AVR_IOCTL_UART_GETIRQ('0'), signal); }

static void on_byte(avr_irq_t *, uint32_t value, void *) {
    uint8_t byte = value;
    if (write(port, &byte, 1) < 0) return; /* Nobody reads: the byte is lost, as on a wire. */
}

static void on_room(avr_irq_t *, uint32_t, void *) { has_room = true; }

static void on_full(avr_irq_t *, uint32_t full, void *) { has_room = !full; }

static void never_sleep(avr_t *, avr_cycle_count_t) {}

static int64_t real_cycles(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * HERTZ + (int64_t)now.tv_nsec * (HERTZ / 1000000) / 1000;
}

static void make_chip(const char *bootloader) {
    ihex_chunk_p chunks;
    int count = read_ihex_chunks(bootloader, &chunks);
    require(count > 0, bootloader);
    avr = avr_make_mcu_by_name("atmega328p");
    avr_init(avr);
    avr->frequency = HERTZ;
    avr->vcc = avr->avcc = SUPPLY_MILLIVOLTS;
    avr->sleep = never_sleep;
    for (int i = 0; i < count; i++) {
        if (chunks[i].baseaddr + chunks[i].size > avr->flashend + 1) {
            fprintf(stderr, "%s does not fit in the flash\n", bootloader);
            exit(2);
        }
        avr_loadcode(avr, chunks[i].data, chunks[i].size, chunks[i].baseaddr);
    }
    avr->reset_pc = chunks[0].baseaddr; /* The BOOTRST fuse. */
    avr->codeend = avr->flashend;
    avr->state = cpu_Stopped;
    uint8_t id[8];
    require(getrandom(id, sizeof id, 0) == sizeof id, "getrandom");
    avr_eeprom_desc_t place = {.ee = id, .offset = avr->e2end + 1 - sizeof id, .size = sizeof id};
    avr_ioctl(avr, AVR_IOCTL_EEPROM_SET, &place);
    uint32_t no_flags = 0; /* Or simavr pauses whenever the firmware polls the UART. */
    avr_ioctl(avr, AVR_IOCTL_UART_SET_FLAGS('0'), &no_flags);
    avr_irq_register_notify(uart(UART_IRQ_OUTPUT), on_byte, NULL);
    avr_irq_register_notify(uart(UART_IRQ_OUT_XON), on_room, NULL);
    avr_irq_register_notify(uart(UART_IRQ_OUT_XOFF), on_full, NULL);
}

/* Gives a descriptor that is readable after each opening of the port. */
static int make_port(const char *link) {
    port = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK);
    require(port >= 0 && grantpt(port) == 0 && unlockpt(port) == 0, "pty");
    struct termios raw;
    tcgetattr(port, &raw);
    cfmakeraw(&raw);
    tcsetattr(port, TCSANOW, &raw);
    int openings = inotify_init1(IN_NONBLOCK);
    require(inotify_add_watch(openings, ptsname(port), IN_OPEN) >= 0, "inotify");
    char old;
    if (readlink(link, &old, 1) > 0) unlink(link);
    require(symlink(ptsname(port), link) == 0, link);
    return openings;
}

/* A link that stayed would lead to whichever pty gets the number next. */
static void leave(int) {
    unlink(port_link);
    _exit(0);
}

static bool is_alive(void) { return avr->state == cpu_Running || avr->state == cpu_Sleeping; }

int main(int argc, char **argv) {
    bool is_supplied = argc == 4 && strcmp(argv[3], "--supplied") == 0, has_power = !is_supplied;
    if (argc != 3 && !is_supplied) {
        fputs("usage: board BOOTLOADER.hex LINK [--supplied]\n", stderr);
        return 2;
    }
    make_chip(argv[1]);
    int openings = make_port(argv[2]);
    port_link = argv[2];
    signal(SIGTERM, leave);
    if (is_supplied) fcntl(STDIN_FILENO, F_SETFL, O_NONBLOCK);
    else fprintf(stderr, "the board is on %s\n", port_link);
    for (int64_t due = real_cycles(), last_heard = due;; due += SLICE) {
        char events[256], supply;
        bool starts = read(openings, events, sizeof events) > 0;
        ssize_t switched = is_supplied ? read(STDIN_FILENO, &supply, 1) : -1;
        if (switched == 0) leave(0);
        if (switched == 1) starts = has_power = supply == '1';
        if (!has_power) {
            avr->state = cpu_Stopped;
        } else if (starts) {
            avr_reset(avr);
            avr_regbit_set(avr, avr->reset_flags.extrf);
            /* Or simavr looks at a low INT pin in every cycle, and falls behind. */
            for (int i = 0; i < EXTINT_COUNT; i++) avr_extint_set_strict_lvl_trig(avr, i, 0);
            has_room = true;
            last_heard = real_cycles();
        }
        uint8_t byte;
        while (has_room && read(port, &byte, 1) == 1) {
            avr_raise_irq(uart(UART_IRQ_INPUT), byte);
            last_heard = real_cycles();
        }
        /* The bootloader counts loops until it starts the firmware. A busy computer must not stretch that wait. */
        if (avr->pc >= avr->reset_pc && real_cycles() - last_heard > BOOTLOADER_WAIT) avr->pc = 0;
        for (avr_cycle_count_t end = avr->cycle + SLICE; avr->cycle < end && is_alive();) avr_run(avr);

        int64_t late = real_cycles() - due;
        if (late < 0) usleep(-late / (HERTZ / 1000000));
        else if (late > SLICE) due += late; /* Time lost on a busy computer stays lost: catching up would cut timeouts short. */
    }
}
