; A pic-motor-bus slave at 0x11 that believes each read of the framing lines: on state 11 it starts again at once.
; It holds the forward side of its bridge on after a whole command. With CHATTERS it pulls DIN during the command bytes.

        processor 16f84a
        radix   dec
        include "p16f84a.inc"
        errorlevel -302
        __config _XT_OSC & _WDT_OFF & _PWRTE_ON & _CP_OFF

OWN     equ     0x11
CLK     equ     0
DOUT    equ     1
DIN     equ     4
FRAMING equ     0xC0                    ; IO1 and IO2 on RB7 and RB6
FORWARD equ     0x0B                    ; PWM, select and enable

        cblock  0x0C
        bits_left, data_in, ack
        endc

; Waits while the lines show one state, and starts again unless the first other reading is the next one.
follow  macro   from, to
        local   again
again   movf    PORTB, w
        andlw   FRAMING
        xorlw   from
        bz      again
        xorlw   from ^ to
        bnz     restart
        endm

; Waits for a level of CLK, and starts again if the state ends first.
clock   macro   level, state
        local   again
again   movf    PORTB, w
        andlw   FRAMING
        xorlw   state
        bnz     restart
        if      level
        btfss   PORTA, CLK
        else
        btfsc   PORTA, CLK
        endif
        goto    again
        endm

receive macro   count, state
        local   again
        movlw   count
        movwf   bits_left
again   clock   1, state
        clrc
        btfsc   PORTA, DOUT
        setc
        rlf     data_in, f
        ifdef   CHATTERS
        if      state == 0x80
        bcf     PORTA, DIN
        endif
        endif
        clock   0, state
        bsf     PORTA, DIN
        decfsz  bits_left, f
        goto    again
        endm

        org     0
        clrf    PORTB
        movlw   1 << DIN
        movwf   PORTA
        bsf     STATUS, RP0
        movlw   0xFF ^ (1 << DIN)
        movwf   TRISA
        movlw   0xF0
        movwf   TRISB
        bcf     STATUS, RP0

restart bsf     PORTA, DIN
        nop
idle    movf    PORTB, w
        andlw   FRAMING
        bnz     idle
        receive 8, 0x00
        movf    data_in, w
        xorlw   OWN
        bnz     other
        follow  0x00, 0x40

        movlw   OWN
        movwf   ack
        movlw   8
        movwf   bits_left
ack_bit btfss   ack, 7
        bcf     PORTA, DIN
        btfsc   ack, 7
        bsf     PORTA, DIN
        rlf     ack, f
        clock   1, 0x40
        clock   0, 0x40
        decfsz  bits_left, f
        goto    ack_bit
        bsf     PORTA, DIN
        fill    (nop), 5                ; with the nop at restart, a skew of 2 us at seed 1 meets every read below
        follow  0x40, 0x80

        receive 24, 0x80
        movlw   FORWARD
        movwf   PORTB
        goto    restart

other   movf    PORTB, w
        andlw   FRAMING
        bz      other
        goto    restart

        org     0x2100
        de      OWN

        end
