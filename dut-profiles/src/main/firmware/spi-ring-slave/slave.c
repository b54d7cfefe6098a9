/* The spi-ring slave, for an ATmega32 at 8 MHz: SS on PB4, MOSI on PB5, MISO on PB6, SCLK on PB7.
 *
 * The master reaches RAM through the pointers X and Y, so the registers lie at their published addresses, and the
 * Makefile puts the program's own variables above them. */
#define F_CPU 8000000
#include <avr/interrupt.h>
#include <avr/io.h>
#include <avr/sleep.h>
#include <stdint.h>
#include <string.h>
#include <util/delay.h>

/* BUG is one of these. The compiler drops the code of the others. */
enum { none, nibble_mask, slow_command, x_not_stepped, miso_input, wrong_edge };

enum { IR = 0x060, OR = 0x064, AO = 0x235, AI = 0x23D, PLC_END = 0x260, SLTB = 0x60 };
enum { KIND = 0xE0, DT = 0x00, SBC = 0x60, LOW_NIBBLE = 0x10, ACCESS = 0x80, LOAD = 0x40, ANALOGUE = 0x20, OUTPUT = 0x10 };
enum { GET_TYPE = 1, GET_OFFSET, SET_OFFSET, SET_TYPE, SET_XL = 6, SET_XH, STORE_STEP, STORE, FETCH, NEXT, FIRST };

#define RAM(address) (*(volatile uint8_t *)(address))

static uint8_t datr, offset, type = 1;
static uint16_t x = IR, y = SLTB;

static void set_nibble(uint8_t command) {
    uint8_t nibble = command & (BUG == nibble_mask ? 0x07 : 0x0F);
    datr = command & LOW_NIBBLE ? (datr & 0xF0) | nibble : (datr & 0x0F) | nibble << 4;
}

static void access_register(uint8_t command) {
    uint8_t index = command & 0x0F;
    if (index >= (command & ANALOGUE ? 8 : 4)) return;
    uint16_t bank = command & ANALOGUE ? (command & OUTPUT ? AO : AI) : (command & OUTPUT ? OR : IR);
    if (command & LOAD) {
        RAM(bank + index) = datr;
    } else {
        /* As if it waited for a conversion: the next byte has begun by then. */
        if (BUG == slow_command) _delay_us(35);
        SPDR = RAM(bank + index);
    }
}

static void run_sub_command(uint8_t code) {
    switch (code) {
    case GET_TYPE: SPDR = type; break;
    case GET_OFFSET: SPDR = offset; break;
    case SET_OFFSET: offset = datr; break;
    case SET_TYPE: type = datr; break;
    case SET_XL: x = (x & 0xFF00) | datr; break;
    case SET_XH: x = (x & 0x00FF) | (uint16_t)datr << 8; break;
    case STORE_STEP:
        RAM(x) = datr;
        if (BUG != x_not_stepped) x++;
        break;
    case STORE: RAM(x) = datr; break;
    case FETCH: SPDR = RAM(x); break;
    case FIRST: y = SLTB; /* falls through */
    case NEXT: SPDR = RAM(y++); break;
    }
}

/* What a command leaves in SPDR goes out during the next byte. */
ISR(SPI_STC_vect) {
    uint8_t command = SPDR;
    if (command & ACCESS) access_register(command);
    else if ((command & KIND) == DT) set_nibble(command);
    else if ((command & KIND) == SBC) run_sub_command(command & 0x0F);
}

int main(void) {
    memset((void *)IR, 0, PLC_END - IR);
    if (BUG != miso_input) DDRB = _BV(PB6);
    SPCR = _BV(SPE) | _BV(SPIE) | (BUG == wrong_edge ? _BV(CPHA) : 0);
    sei();
    for (;;) sleep_mode();
}
