/* Preloaded into busbench, this makes a pty look like a UART with a kernel driver. The folder FAKE_UART holds:
 *
 *   dev/NAME      a FIFO, which stands for the device file
 *   dev/NAME.pty  a link to the pty that is opened in its place
 *   sys/          what is read in place of /sys/class/tty
 *   plain         if it is there, the driver drops parity and the second stop bit, as the Pi's mini UART does
 *   rs485         if it is there, the kernel's RS-485 mode is on; switching that off removes it
 *   modem         gets a line for each state that DTR and RTS take
 */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <fcntl.h>
#include <limits.h>
#include <linux/serial.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/inotify.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <termios.h>
#include <unistd.h>

#define NEXT(name) ((__typeof__(name) *)dlsym(RTLD_NEXT, #name))
#define FRAMING (CSIZE | CSTOPB | PARENB | PARODD | CMSPAR)

/* The kernel's termios2, whose header clashes with the C library's. */
struct kernel_termios {
    tcflag_t input, output, control, local;
    cc_t line, characters[19];
    speed_t input_rate, output_rate;
};
#define GET_TERMIOS _IOR('T', 0x2A, struct kernel_termios)
#define SET_TERMIOS _IOW('T', 0x2B, struct kernel_termios)

static dev_t uart;
static tcflag_t framing = CS8;
static int modem;

static const char *own(char *path, const char *name) {
    snprintf(path, PATH_MAX, "%s/%s", getenv("FAKE_UART"), name);
    return path;
}

static int has(const char *name) {
    char path[PATH_MAX];
    return access(own(path, name), F_OK) == 0;
}

static int is_uart(int descriptor) {
    struct stat status;
    return uart && fstat(descriptor, &status) == 0 && S_ISCHR(status.st_mode) && status.st_rdev == uart;
}

static int is_device(const char *path) {
    char folder[PATH_MAX];
    own(folder, "dev/");
    return strncmp(path, folder, strlen(folder)) == 0;
}

static const char *redirect(const char *path, char *other) {
    static const char SYS[] = "/sys/class/tty";
    if (strncmp(path, SYS, strlen(SYS)) == 0) {
        snprintf(other, PATH_MAX, "%s/sys%s", getenv("FAKE_UART"), path + strlen(SYS));
    } else if (is_device(path)) {
        snprintf(other, PATH_MAX, "%s.pty", path);
    } else {
        return path;
    }
    return other;
}

static void set_modem(int lines) {
    char path[PATH_MAX];
    lines &= TIOCM_DTR | TIOCM_RTS;
    FILE *log = lines == modem ? NULL : fopen(own(path, "modem"), "a");
    if (log) {
        fprintf(log, "dtr %s rts %s\n", lines & TIOCM_DTR ? "on" : "off", lines & TIOCM_RTS ? "on" : "off");
        fclose(log);
    }
    modem = lines;
}

int open64(const char *path, int flags, ...) {
    char other[PATH_MAX];
    va_list rest;
    va_start(rest, flags);
    int descriptor = NEXT(open64)(redirect(path, other), flags, va_arg(rest, mode_t));
    va_end(rest);
    struct stat status;
    if (descriptor >= 0 && is_device(path) && fstat(descriptor, &status) == 0) {
        uart = status.st_rdev;
        set_modem(TIOCM_DTR | TIOCM_RTS); /* As Linux does at each open. */
    }
    return descriptor;
}
int open(const char *path, int flags, ...) __attribute__((alias("open64")));

ssize_t readlink(const char *path, char *target, size_t size) {
    char other[PATH_MAX];
    return NEXT(readlink)(is_device(path) ? path : redirect(path, other), target, size);
}

int inotify_add_watch(int descriptor, const char *path, uint32_t events) {
    char other[PATH_MAX];
    return NEXT(inotify_add_watch)(descriptor, redirect(path, other), events);
}

/* Keeps the framing that the driver would take, and returns flags that a pty takes. */
static tcflag_t take_framing(tcflag_t flags) {
    framing = flags & (has("plain") ? CSIZE : FRAMING);
    return (flags & ~FRAMING) | CS8;
}

int tcsetattr(int descriptor, int when, const struct termios *settings) {
    struct termios copy = *settings;
    if (is_uart(descriptor)) copy.c_cflag = take_framing(copy.c_cflag);
    return NEXT(tcsetattr)(descriptor, when, &copy);
}

int tcgetattr(int descriptor, struct termios *settings) {
    int result = NEXT(tcgetattr)(descriptor, settings);
    if (is_uart(descriptor)) settings->c_cflag = (settings->c_cflag & ~FRAMING) | framing;
    return result;
}

static int uart_ioctl(int descriptor, unsigned long request, void *argument) {
    char path[PATH_MAX];
    int *lines = argument;
    struct serial_rs485 *rs485 = argument;
    struct kernel_termios *settings = argument, copy;
    switch (request) {
    case TIOCMGET: *lines = modem; return 0;
    case TIOCMSET: set_modem(*lines); return 0;
    case TIOCMBIS: set_modem(modem | *lines); return 0;
    case TIOCMBIC: set_modem(modem & ~*lines); return 0;
    case TIOCGRS485: *rs485 = (struct serial_rs485){.flags = has("rs485") ? SER_RS485_ENABLED : 0}; return 0;
    case TIOCSRS485:
        if (!(rs485->flags & SER_RS485_ENABLED)) unlink(own(path, "rs485"));
        return 0;
    case SET_TERMIOS:
        copy = *settings;
        copy.control = take_framing(copy.control);
        return NEXT(ioctl)(descriptor, request, &copy);
    }
    int result = NEXT(ioctl)(descriptor, request, argument);
    if (request == GET_TERMIOS) settings->control = (settings->control & ~FRAMING) | framing;
    return result;
}

int ioctl(int descriptor, unsigned long request, ...) {
    va_list rest;
    va_start(rest, request);
    void *argument = va_arg(rest, void *);
    va_end(rest);
    return is_uart(descriptor) ? uart_ioctl(descriptor, request & 0xFFFFFFFF, argument)
                               : NEXT(ioctl)(descriptor, request, argument);
}
