# yaml-language-server: $schema=../../schemas/bench.schema.json
# A Raspberry Pi plays the central ASIC to one peripheral, at the modem's logic pins.
# WARNING: a Raspberry Pi's pins take 3.3 V at most. A 5 V board needs a level shifter on every line.
#
#   line    GPIO  header pin  peripheral
#   BUS     17    11          the modem's logic side, with a 10 kOhm pull-down
#   FAIL    27    13          not connected; the harness drives it
#   OUT     22    15          all outputs, joined by diodes
#   ground        6           ground
version: 1
name: asic-peripheral
profile: asic-io-bus
dut: slaves
parameters:
  peripherals: 1
lines:
  BUS: {gpio: 17, pull: down}
  FAIL: {gpio: 27}
  OUT: {gpio: 22, pull: down}
