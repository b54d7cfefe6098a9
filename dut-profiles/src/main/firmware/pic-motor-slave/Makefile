# make [BUG=name] [ADDRESS=0x22] [OUT=folder] writes slave.hex. It needs gpasm, from the Debian package gputils.
BUGS := wrong-ack ignores-address-bit ignores-framing stale-bit-count holds-din inverted-duty short-run ignores-sensor slow-reply
OUT ?= build
ADDRESS ?= 0x11

ifneq ($(filter-out $(BUGS),$(BUG)),)
$(error there is no bug '$(BUG)'; choose from: $(BUGS))
endif

# Always rebuilt, as a switch changes the image but no file.
.PHONY: all
all:
	mkdir -p "$(OUT)"
	gpasm -q -D SLAVE_ADDRESS=$(ADDRESS) $(if $(BUG),-D BUG_$(subst -,_,$(BUG))) -o "$(OUT)/slave.hex" slave.asm
