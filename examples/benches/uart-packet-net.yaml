# yaml-language-server: $schema=../../schemas/bench.schema.json
# A USB RS-485 adapter plays the host to one node. A relay that has a command of its own switches the power.
# WARNING: connect a 5 V node through an RS-485 transceiver. A Raspberry Pi's own UART takes 3.3 V at most, and would
# need a level shifter.
#
#   line    adapter  node
#   BUS     A, B     A, B; 120 Ohm at each end, and bias resistors that hold the idle level
#   ground  GND      ground
version: 1
name: packet-node
profile: uart-packet-net
dut: slaves
parameters:
  nodes: [1]
ports:
  rs485:
    usb: {vendor: 0x0403, product: 0x6001, serial: A10KXYZ1}
lines:
  BUS: {port: rs485}
power:
  on: [usbrelay, BITFT_1=1]
  off: [usbrelay, BITFT_1=0]
  settle: 200ms
