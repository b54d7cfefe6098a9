; A pic-motor-bus master for a PIC16F84A at 4 MHz, where an instruction cycle is 1 us.
; After reset it sends each of the robot's nine slaves a command in turn, until one fails to ACK.
; Each BUG_ switch plants one defect; the Makefile lists them.

        processor 16f84a
        radix   dec
        include "p16f84a.inc"
        errorlevel -302                 ; bank 1 is selected where it is needed
        __config _XT_OSC & _WDT_OFF & _PWRTE_ON & _CP_OFF

; Port A
CLK     equ     0
DOUT    equ     1
DIN     equ     4
; Port B
IO1     equ     1 << 0
IO2     equ     1 << 1
MA_E    equ     2

        ifdef   BUG_fast_clock          ; delays worked out for a slower crystal
EDGE    equ     160
        else
EDGE    equ     200
        endif

        cblock  0x0C
        address, speed, direction
        shifter                         ; DOUT leaves at the top as DIN comes in at the bottom
        bits_left
        delay, millis
        endc

; Waits for a number of cycles, rounded down to a multiple of 3.
pause   macro   cycles
        movlw   (cycles - 5) / 3
        call    spin
        endm

        org     0
        movlw   IO1 | IO2 | 1 << MA_E   ; the latches first, so that no line glitches
        movwf   PORTB
        clrf    PORTA
        bsf     STATUS, RP0
        movlw   0xF8
        movwf   TRISB
        movlw   0xFC
        movwf   TRISA
        bcf     STATUS, RP0
        movlw   0xD5
        movwf   speed
        movlw   0x02
        movwf   direction
        movlw   100                     ; the slaves start up meanwhile
        call    sleep_millis

next_round
        movlw   0x11
        movwf   address
next_slave
        movlw   0
        call    frame
        movf    address, w
        call    exchange
        movlw   IO2
        call    frame
        movlw   0xFF
        call    exchange
        ifdef   BUG_false_alarm         ; the ACK is compared with the wrong register
        xorwf   speed, w
        else
        xorwf   address, w
        endif
        ifdef   BUG_any_ack             ; any answer at all is taken for the right one
        incf    shifter, w
        bz      alarm
        else
        bnz     alarm
        endif

        movlw   IO1
        call    frame
        movf    speed, w
        call    exchange
        movf    direction, w
        call    exchange
        ifndef  BUG_drops_byte
        movlw   0x20
        call    exchange
        endif
        movlw   IO1 | IO2
        call    frame
        movlw   20
        call    sleep_millis

        incf    speed, f                ; 0xD4, 0xD5, 0xD6, and again
        movf    speed, w
        ifdef   BUG_bad_speed           ; off by one
        xorlw   0xD8
        else
        xorlw   0xD7
        endif
        movlw   0xD4
        skpnz
        movwf   speed
        movlw   0x11
        addwf   address, f
        movf    address, w
        xorlw   0xAA
        bnz     next_slave
        movlw   0x03                    ; the next round goes the other way
        xorwf   direction, f
        goto    next_round

alarm
        ifdef   BUG_late_alarm
        movlw   2
        call    sleep_millis
        endif
        bcf     PORTB, MA_E
        movlw   IO1 | IO2
        call    frame
        goto    $                       ; the alarm holds until reset

; Puts the framing state in W on IO1 and IO2, both at once.
frame
        movwf   shifter
        pause   EDGE / 2
        movf    PORTB, w
        andlw   1 << MA_E
        iorwf   shifter, w
        movwf   PORTB
        pause   EDGE / 2
        return

; Sends W on DOUT, and returns in W what came on DIN. Each pause leaves out the cycles of the code around it.
exchange
        movwf   shifter
        movlw   8
        movwf   bits_left
next_bit
        pause   EDGE / 4
        btfss   shifter, 7
        bcf     PORTA, DOUT
        btfsc   shifter, 7
        bsf     PORTA, DOUT
        pause   EDGE * 3 / 4 - 7
        bsf     PORTA, CLK
        clrc
        btfsc   PORTA, DIN
        setc
        rlf     shifter, f
        pause   EDGE - 3
        bcf     PORTA, CLK
        decfsz  bits_left, f
        goto    next_bit
        movf    shifter, w
        return

sleep_millis
        movwf   millis
next_milli
        pause   500
        pause   497
        decfsz  millis, f
        goto    next_milli
        return

; With its call and the load of W, this takes 3 W + 5 cycles.
spin
        movwf   delay
        decfsz  delay, f
        goto    $ - 1
        return

        end
