; A pic-motor-bus slave for a PIC16F84A at 4 MHz, where an instruction cycle is 1 us.
; The main loop polls the bus, as RA0 has no interrupt; timer 0 interrupts it to make the PWM.
; Each BUG_ switch plants one defect; the Makefile lists them.

        processor 16f84a
        radix   dec
        include "p16f84a.inc"
        errorlevel -302                 ; bank 1 is selected where it is needed
        __config _XT_OSC & _WDT_OFF & _PWRTE_ON & _CP_OFF

; Port A
CLK     equ     0
DOUT    equ     1
DIN     equ     4                       ; open drain: a one releases the line
; Port B
PWM     equ     0
FORWARD equ     1
BACKWARD equ    2
ENABLE  equ     3
FORWARD_END equ 4                       ; the position sensors, high when tripped
BACKWARD_END equ 5

; The framing states, as IO1 and IO2 read on RB7 and RB6
ADDRESS_STATE equ 0x00
ACK_STATE equ   0x40
COMMAND_STATE equ 0x80
IDLE_STATE equ  0xC0
FRAMING equ     0xC0
NO_STATE equ    0xFF

; A PWM period is 250 timer ticks of 8 us. Entering the interrupt takes two ticks of each of its two parts.
PERIOD  equ     250
LATENCY equ     2

        cblock  0x0C
        address                         ; this slave's own
        framing                         ; the state that the bus is in
        invited                         ; the state that this slave takes part in next, or NO_STATE
        role                            ; the state that it takes part in now, or NO_STATE
        clock                           ; CLK as last seen
        bits_left
        speed, direction, newest        ; the last three bytes on DOUT
        ack                             ; bit 7 is on DIN
        delay
        on_ticks, off_ticks             ; the timer's start values
        periods:2                       ; PWM periods still to run, low byte first
        sensor                          ; the mask of the sensor that the motor runs towards
        saved_w, saved_status
        endc

; Goes to a label unless a register holds a value. It takes 4 cycles if it does.
unless  macro   register, value, label
        movf    register, w
        xorlw   value
        bnz     label
        endm

        org     0
        goto    start

; ---- The motor: one interrupt for each edge of the PWM

        org     4
        movwf   saved_w
        swapf   STATUS, w
        movwf   saved_status
        bcf     INTCON, T0IF
        btfss   PORTB, PWM
        goto    next_period
        bcf     PORTB, PWM
        movf    off_ticks, w
        movwf   TMR0
        goto    resume
next_period
        movf    on_ticks, w
        movwf   TMR0
        ifndef  BUG_ignores_sensor
        movf    PORTB, w
        andwf   sensor, w
        bnz     finished
        endif
        movlw   1
        subwf   periods, f
        skpc
        subwf   periods + 1, f
        bnc     finished
        bsf     PORTB, PWM
        goto    resume
finished
        bcf     INTCON, T0IE
        clrf    PORTB
resume
        swapf   saved_status, w
        movwf   STATUS
        swapf   saved_w, f
        swapf   saved_w, w
        retfie

; ---- Start-up

start
        clrf    PORTB
        movlw   1 << DIN
        movwf   PORTA
        clrf    EEADR
        bsf     STATUS, RP0
        movlw   0xFF ^ (1 << DIN)
        movwf   TRISA
        movlw   0xF0
        movwf   TRISB
        movlw   0x82                    ; no pull-ups; timer 0 counts cycles / 8
        movwf   OPTION_REG
        bsf     EECON1, RD
        bcf     STATUS, RP0
        movf    EEDATA, w
        movwf   address
        clrf    clock
        clrf    bits_left
        movlw   IDLE_STATE
        movwf   framing
        movlw   NO_STATE
        movwf   invited
        movwf   role
        movwf   ack
        movlw   1 << GIE
        movwf   INTCON

; ---- The bus. The cycles from 'poll' to the first ACK bit set the fastest clock; docs/margins.md counts them.

poll
        movf    PORTB, w
        andlw   FRAMING
        xorwf   framing, w
        bnz     framing_moved
        movf    PORTA, w
        xorwf   clock, w
        andlw   1 << CLK
        bz      poll
        xorwf   clock, f
        btfss   clock, CLK
        goto    clock_fell

        clrc                            ; CLK rose: take a bit
        btfsc   PORTA, DOUT
        setc
        rlf     newest, f
        rlf     direction, f
        rlf     speed, f
        movlw   NO_STATE                ; a clock too many spoils the byte before it
        movwf   invited
        goto    poll

clock_fell
        ifdef   BUG_slow_reply          ; still well within the protocol's limits
        goto    $ + 1
        goto    $ + 1
        endif
        setc                            ; ones follow the ACK, and release DIN
        rlf     ack, f
        btfss   ack, 7
        bcf     PORTA, DIN
        btfsc   ack, 7
        bsf     PORTA, DIN
        decfsz  bits_left, f
        goto    poll

        movf    role, w                 ; the state has had all its bits
        bz      address_read
        xorlw   COMMAND_STATE
        bz      command_read
        unless  role, ACK_STATE, poll
        movlw   COMMAND_STATE
        goto    invite
address_read
        movf    newest, w
        xorwf   address, w
        ifdef   BUG_ignores_address_bit
        andlw   0x7F
        endif
        bnz     stand_by
        movlw   ACK_STATE
invite
        movwf   invited
stand_by
        movlw   NO_STATE
        movwf   role
        goto    poll

framing_moved
        ifndef  BUG_holds_din           ; an ACK that is cut short leaves DIN low
        bsf     PORTA, DIN
        endif
        movlw   6                       ; IO1 and IO2 may move up to 20 us apart
        movwf   delay
settle
        decfsz  delay, f
        goto    settle
        movf    PORTB, w
        andlw   FRAMING
        movwf   framing
        movwf   role
        bz      expect_address
        xorwf   invited, w
        bnz     not_invited
        btfsc   framing, 7
        goto    expect_command

        movf    address, w
        ifdef   BUG_wrong_ack
        xorlw   0x02
        endif
        movwf   ack
        btfss   ack, 7
        bcf     PORTA, DIN
        movlw   8
        goto    expect

not_invited
        ifdef   BUG_ignores_framing     ; any other state is taken for the address
        clrf    role
        else
        movlw   NO_STATE
        movwf   role
        endif
expect_address
        movlw   0xFF
        movwf   ack
        ifdef   BUG_stale_bit_count     ; a byte that was cut short is carried on with
        movf    bits_left, w
        andlw   7
        skpnz
        endif
        movlw   8
        goto    expect
expect_command
        movlw   24
expect
        movwf   bits_left
        movlw   NO_STATE
        movwf   invited
        goto    poll

; ---- A command. One with an unknown byte is ignored, and leaves the motor as it is.

run_for macro   code, millis
        local   other
        unless  newest, code, other
        ifdef   BUG_short_run           ; counted as if a period took 2.5 ms
count   set     millis * 2 / 5
        else
count   set     millis / 2
        endif
        call    stop_motor
        movlw   low count
        movwf   periods
        movlw   high count
        goto    start_motor
other
        endm

command_read
        movlw   0xD4
        subwf   speed, f
        movlw   3
        subwf   speed, w
        bc      stand_by
        decf    direction, w
        andlw   0xFE
        bnz     stand_by
        run_for 0x20, 2040
        run_for 0x33, 4020
        run_for 0x65, 78965
        goto    stand_by

start_motor
        movwf   periods + 1
        movlw   PERIOD * 80 / 100       ; 'speed' is now 0, 1 or 2
        btfsc   speed, 0
        movlw   PERIOD * 50 / 100
        btfsc   speed, 1
        movlw   PERIOD * 20 / 100
        ifdef   BUG_inverted_duty
        sublw   PERIOD
        endif
        movwf   off_ticks
        sublw   LATENCY                 ; the timer counts up to its overflow
        movwf   on_ticks
        movlw   256 - PERIOD + LATENCY
        addwf   off_ticks, f
        movlw   1 << BACKWARD_END
        btfsc   direction, 1
        movlw   1 << FORWARD_END
        movwf   sensor
        movlw   1 << ENABLE | 1 << BACKWARD
        btfsc   direction, 1
        movlw   1 << ENABLE | 1 << FORWARD
        movwf   PORTB
        movlw   256 - PERIOD / 10
        movwf   TMR0
        bcf     INTCON, T0IF
        bsf     INTCON, T0IE
        goto    stand_by

stop_motor
        bcf     INTCON, T0IE
        clrf    PORTB
        return

        org     0x2100                  ; EEPROM
        de      SLAVE_ADDRESS

        end
