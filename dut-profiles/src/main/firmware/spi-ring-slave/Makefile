# make [BUG=name] [OUT=folder] builds slave.elf and slave.hex.
BUGS = nibble-mask slow-command x-not-stepped miso-input wrong-edge
OUT ?= .
MCU ?= atmega32

ifneq ($(filter-out $(BUGS),$(BUG)),)
$(error BUG must be one of: $(BUGS))
endif

# Always rebuilt, as make cannot see that BUG has changed.
.PHONY: all
all:
	avr-gcc -mmcu=$(MCU) -std=gnu11 -Os -Wall -Wextra -Werror -DBUG=$(subst -,_,$(or $(BUG),none)) \
		-Wl,--section-start=.data=0x800260 -o "$(OUT)/slave.elf" slave.c
	avr-objcopy -O ihex -j .text -j .data "$(OUT)/slave.elf" "$(OUT)/slave.hex"
