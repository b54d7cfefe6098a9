all: board firmware.elf

board: ../avr-board/board.c
	$(MAKE) -C ../avr-board OUT=../line

firmware.elf: firmware.c
	avr-gcc -mmcu=atmega328p -Os -Wall -o $@ $<
