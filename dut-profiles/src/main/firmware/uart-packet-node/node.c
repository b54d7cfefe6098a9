/* A uart-packet-net node, for an ATmega328P: an RS-485 transceiver on RXD and TXD, with its DE and /RE on PD2 unless it
 * turns around by itself. The unit is the first byte of the EEPROM, or UNIT while that is blank. */
#include <avr/eeprom.h>
#include <avr/interrupt.h>
#include <avr/io.h>
#include <avr/sleep.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>
#include <util/crc16.h>
#include <util/delay.h>

/* BUG is one of these. The compiler drops the code of the others. */
enum { none, slow_reply, late_reply, crc_swapped, acks_corruption, forgets, no_priority, unit_mask, early_release };

enum { SYNC = 0x16, POLL = 0x05, ACK = 0x06, NAK = 0x15, STA = 0x20, VER = 0x21, ECHO = 0x30, URGENT = 0x31 };
enum { MOST_DATA = 253, SLOTS = 4, PACKET_GAP_MS = 5, CRC_START = 0xFFFFu };

#define BAUD 115200
/* The host's driver must be off the bus before ours comes on. The limit is 20 ms. */
#define TURNAROUND_US (BUG == slow_reply ? 1155 : BUG == late_reply ? 22000 : 1000)

static const char VERSION[] = "busbench avr node 1";
static uint8_t unit;

/* Receiving: the interrupts fill a ring, and mark each byte that follows a pause. */

enum { RING = 32, AFTER_PAUSE = 0x100 };
static volatile uint16_t ring[RING];
static volatile uint8_t head, tail, quiet_ms;

ISR(TIMER0_COMPA_vect) {
    if (quiet_ms <= PACKET_GAP_MS) quiet_ms++;
}

ISR(USART_RX_vect) {
    ring[head] = UDR0 | (quiet_ms > PACKET_GAP_MS ? AFTER_PAUSE : 0);
    head = (head + 1) % RING;
    quiet_ms = 0;
}

static uint16_t next_byte(void) {
    cli();
    while (head == tail) {
        sei(); /* Takes effect after the next instruction, so no byte slips in before the sleep. */
        sleep_cpu();
        cli();
    }
    uint16_t byte = ring[tail];
    tail = (tail + 1) % RING;
    sei();
    return byte;
}

static struct {
    uint8_t length, unit, code, data[MOST_DATA], crc_room[2];
} heard;

/* Waits for a whole packet, and tells whether its CRC is right. */
static bool receive(void) {
    uint8_t syncs = 0;
    uint16_t count = 0, crc = CRC_START;
    for (;;) {
        uint16_t next = next_byte();
        uint8_t byte = next;
        if (next & AFTER_PAUSE) syncs = 0;
        if (syncs < 2) {
            syncs = byte == SYNC ? syncs + 1 : 0;
            count = 0;
            crc = CRC_START;
            continue;
        }
        ((uint8_t *)&heard)[count++] = byte;
        crc = _crc_xmodem_update(crc, byte);
        if (heard.length < 2) syncs = 0;
        else if (count == heard.length + 3u) return crc == 0; /* A CRC run over itself leaves 0. */
    }
}

/* Sending. */

static uint16_t put(uint8_t byte, uint16_t crc) {
    loop_until_bit_is_set(UCSR0A, UDRE0);
    cli(); /* TXC must be cleared before this byte can end. */
    UDR0 = byte;
    UCSR0A = _BV(U2X0) | _BV(TXC0);
    sei();
    return _crc_xmodem_update(crc, byte);
}

static void send(uint8_t code, const uint8_t *data, uint8_t size) {
    _delay_us(TURNAROUND_US);
    PORTD |= _BV(PD2);
    put(SYNC, 0);
    put(SYNC, 0);
    uint16_t crc = put(size + 2, CRC_START);
    crc = put(unit, crc);
    crc = put(code, crc);
    while (size--) crc = put(*data++, crc);
    if (BUG == crc_swapped) crc = crc << 8 | crc >> 8;
    put(crc >> 8, 0);
    put(crc, 0);
    /* UDRE says only that the last byte has begun. */
    loop_until_bit_is_set(UCSR0A, (BUG == early_release ? UDRE0 : TXC0));
    PORTD &= ~_BV(PD2);
}

/* The queue for the host. `order` lists the slots: first the `queued` ones, as they are to leave, then the free ones. */

static struct message {
    uint8_t priority, code, size, data[MOST_DATA];
} slots[SLOTS];
static uint8_t order[SLOTS] = {0, 1, 2, 3}, queued;

static bool enqueue(uint8_t priority, uint8_t code, const void *data, uint8_t size) {
    if (queued == SLOTS) return false;
    uint8_t place = queued++, slot = order[place];
    slots[slot].priority = priority;
    slots[slot].code = code;
    slots[slot].size = size;
    memcpy(slots[slot].data, data, size);
    for (; BUG != no_priority && place > 0 && slots[order[place - 1]].priority < priority; place--) {
        order[place] = order[place - 1];
    }
    order[place] = slot;
    return true;
}

static void dequeue(void) {
    uint8_t slot = order[0];
    memmove(order, order + 1, SLOTS - 1);
    order[SLOTS - 1] = slot;
    queued--;
}

/* The application gives its version, and echoes. False if there is no room for the reply. */
static bool deliver(void) {
    uint8_t size = heard.length - 2;
    if (heard.code == ECHO || heard.code == URGENT) return enqueue(heard.code == URGENT, heard.code, heard.data, size);
    if (heard.code == VER && size == 0) return enqueue(0, VER, VERSION, sizeof VERSION - 1);
    return true;
}

static void answer(bool intact) {
    static bool offered;
    bool awaited = offered;
    bool own = (BUG == unit_mask ? heard.unit & 0x7F : heard.unit) == unit;
    offered = false;
    if (awaited && (BUG == forgets || (own && intact && heard.code == ACK))) dequeue();
    /* A receipt gets no answer, even a corrupted one. */
    if (!own || heard.code == ACK || heard.code == NAK || heard.code == STA || (awaited && !intact)) return;

    if (!intact) {
        send(BUG == acks_corruption ? ACK : NAK, NULL, 0);
    } else if (heard.code != POLL) {
        send(deliver() ? ACK : NAK, NULL, 0);
    } else if (queued) {
        struct message *first = &slots[order[0]];
        send(first->code, first->data, first->size);
        offered = true;
    } else {
        send(STA, &(uint8_t){0}, 1);
    }
}

int main(void) {
    unit = eeprom_read_byte(0);
    if (unit == 0xFF) unit = UNIT;

    DDRD = _BV(PD2);
    PORTD = _BV(PD0); /* The transceiver lets go of RXD while it sends. */
    UCSR0A = _BV(U2X0);
    UBRR0 = (F_CPU + 4L * BAUD) / (8L * BAUD) - 1;
    UCSR0B = _BV(RXEN0) | _BV(TXEN0) | _BV(RXCIE0);

    TCCR0A = _BV(WGM01);
    TCCR0B = _BV(CS01) | _BV(CS00);
    OCR0A = F_CPU / 64 / 1000 - 1;
    TIMSK0 = _BV(OCIE0A);

    sleep_enable();
    for (;;) answer(receive());
}
