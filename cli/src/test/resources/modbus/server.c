/* A Modbus RTU server on libmodbus, at address 1. No table begins at 0. Usage: server LOG PORT */
#include <errno.h>
#include <modbus/modbus.h>
#include <stdio.h>
#include <sys/syscall.h>
#include <unistd.h>

static FILE *wire;

/* Stands in for the C library's read, so that the log also has the bytes that libmodbus drops. */
ssize_t read(int port, void *bytes, size_t most) {
    ssize_t count = syscall(SYS_read, port, bytes, most);
    for (ssize_t i = 0; i < count; i++) {
        fprintf(wire, "%02X ", ((unsigned char *) bytes)[i]);
    }
    return count;
}

int main(int argc, char **argv) {
    modbus_t *bus = argc == 3 ? modbus_new_rtu(argv[2], 19200, 'N', 8, 1) : NULL;
    modbus_mapping_t *tables = modbus_mapping_new_start_address(20, 8, 30, 8, 100, 8, 200, 8);
    wire = bus ? fopen(argv[1], "w") : NULL;
    if (!wire || !tables || modbus_set_slave(bus, 1) || modbus_connect(bus)) {
        perror("server");
        return 1;
    }
    tables->tab_input_bits[0] = 1;
    tables->tab_input_registers[0] = 2410;
    puts("ready");
    fflush(stdout);
    for (long logged = 0;;) {
        uint8_t request[MODBUS_RTU_MAX_ADU_LENGTH];
        int size = modbus_receive(bus, request);
        if (ftell(wire) > logged) {
            fputc('\n', wire);
            fflush(wire);
            logged = ftell(wire);
        }
        if (size > 0) {
            modbus_reply(bus, request, size, tables);
        } else if (size < 0 && errno != ETIMEDOUT && errno < MODBUS_ENOBASE) {
            return 1;
        }
    }
}
