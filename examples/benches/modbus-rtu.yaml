# yaml-language-server: $schema=../../schemas/bench.schema.json
# A USB RS-485 adapter plays the client to one server. The map's path counts from this file.
# WARNING: connect a server through an RS-485 transceiver. A Raspberry Pi's own UART takes 3.3 V at most, and would
# need a level shifter.
#
#   line    adapter  server
#   BUS     A, B     A, B; 120 Ohm at each end, and bias resistors that hold the idle level
#   ground  GND      common
version: 1
name: modbus-server
profile: modbus-rtu
dut: slaves
parameters:
  servers: [1]
  baud: 19200
  parity: even
  map: ../modbus/registers.yaml
ports:
  rs485:
    usb: {vendor: 0x0403, product: 0x6001, serial: A10KXYZ1}
lines:
  BUS: {port: rs485}
