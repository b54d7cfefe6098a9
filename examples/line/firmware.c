/* Keeps a serial number and a MAC address in the EEPROM of an ATmega328P at 16 MHz. Its console runs at 9600 baud:
 *
 *     serial TEXT, mac TEXT    stores it, and answers ok
 *     serial?, mac?, id?       answers serial=TEXT, mac=TEXT or id=HEX
 */
#include <avr/eeprom.h>
#include <avr/io.h>
#include <stdio.h>
#include <string.h>

enum { FIELD_SIZE = 64, ID_SIZE = 8 };

static const char *const FIELDS[] = {"serial", "mac"};

static int put(char character, FILE *stream) {
    loop_until_bit_is_set(UCSR0A, UDRE0);
    UDR0 = character;
    return 0;
}

static int get(FILE *stream) {
    loop_until_bit_is_set(UCSR0A, RXC0);
    return UDR0;
}

static void print_id(void) {
    printf("id=");
    for (size_t at = E2END + 1 - ID_SIZE; at <= E2END; at++) printf("%02X", eeprom_read_byte((uint8_t *)at));
    puts("");
}

static void obey(const char *line) {
    if (strcmp(line, "id?") == 0) return print_id();
    for (size_t field = 0; field < sizeof FIELDS / sizeof *FIELDS; field++) {
        size_t length = strlen(FIELDS[field]);
        if (strncmp(line, FIELDS[field], length) != 0) continue;
        const char *rest = line + length;
        void *place = (void *)(field * FIELD_SIZE);
        if (strcmp(rest, "?") == 0) {
            char value[FIELD_SIZE];
            eeprom_read_block(value, place, FIELD_SIZE);
            printf("%s=%s\n", FIELDS[field], memchr(value, 0, FIELD_SIZE) ? value : "");
            return;
        }
        if (*rest == ' ' && strlen(rest) <= FIELD_SIZE) {
            eeprom_update_block(rest + 1, place, strlen(rest));
            puts("ok");
            return;
        }
    }
    puts("error");
}

int main(void) {
    UBRR0 = 16000000 / 16 / 9600 - 1;
    UCSR0B = _BV(RXEN0) | _BV(TXEN0);
    fdevopen(put, get);
    puts("ready");
    for (char line[2 * FIELD_SIZE]; fgets(line, sizeof line, stdin);) {
        line[strcspn(line, "\r\n")] = 0;
        obey(line);
    }
}
