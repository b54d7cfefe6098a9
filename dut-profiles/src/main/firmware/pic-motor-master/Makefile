# make [BUG=name] [OUT=folder] writes master.hex. It needs gpasm, from the Debian package gputils.
BUGS := fast-clock any-ack late-alarm false-alarm drops-byte bad-speed
OUT ?= build

ifneq ($(filter-out $(BUGS),$(BUG)),)
$(error there is no bug '$(BUG)'; choose from: $(BUGS))
endif

# Always rebuilt, as a switch changes the image but no file.
.PHONY: all
all:
	mkdir -p "$(OUT)"
	gpasm -q $(if $(BUG),-D BUG_$(subst -,_,$(BUG))) -o "$(OUT)/master.hex" master.asm
