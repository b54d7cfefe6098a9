# yaml-language-server: $schema=../../schemas/bench.schema.json
# An RS-485 adapter on a Raspberry Pi plays the master to slave 1. The adapter must have mark and space parity, which
# carry the ninth bit.
# WARNING: a Raspberry Pi's pins take 3.3 V at most. A 5 V board needs a level shifter on every line.
#
#   line          GPIO  header pin  slave 1
#   BUS                             A and B, to the adapter
#   CURTAIN_1_B0  17    11          RD0
#   CURTAIN_1_B1  27    13          RD1
#   CURTAIN_4_B0  22    15          RD2
#   CURTAIN_4_B1  23    16          RD3
#   IRRIGATION    24    18          the valve driver's input
#   ground              6           ground
version: 1
name: greenhouse-slave
profile: rs485-greenhouse
dut: slaves
parameters:
  slaves: [1]
ports:
  rs485: {path: /dev/ttyUSB0}
lines:
  BUS: {port: rs485}
  CURTAIN_1_B0: {gpio: 17}
  CURTAIN_1_B1: {gpio: 27}
  CURTAIN_4_B0: {gpio: 22}
  CURTAIN_4_B1: {gpio: 23}
  IRRIGATION: {gpio: 24}
