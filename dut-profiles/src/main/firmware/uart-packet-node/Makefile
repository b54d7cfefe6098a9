# make [BUG=name] [OUT=folder] builds node.elf and node.hex.
BUGS = slow-reply late-reply crc-swapped acks-corruption forgets no-priority unit-mask early-release
OUT ?= .
MCU ?= atmega328p
F_CPU ?= 16000000
UNIT ?= 1

ifneq ($(filter-out $(BUGS),$(BUG)),)
$(error BUG must be one of: $(BUGS))
endif

# Always rebuilt, as make cannot see that BUG has changed.
.PHONY: all
all:
	avr-gcc -mmcu=$(MCU) -std=gnu11 -Os -Wall -Wextra -Werror -DBUG=$(subst -,_,$(or $(BUG),none)) \
		-DF_CPU=$(F_CPU) -DUNIT=$(UNIT) -o "$(OUT)/node.elf" node.c
	avr-objcopy -O ihex -j .text -j .data "$(OUT)/node.elf" "$(OUT)/node.hex"
