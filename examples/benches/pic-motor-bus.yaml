# yaml-language-server: $schema=../../schemas/bench.schema.json
# A Raspberry Pi plays the master to one motor slave.
# WARNING: a Raspberry Pi's pins take 3.3 V at most. A 5 V board needs a level shifter on every line.
#
#   line         GPIO  header pin  slave
#   CLK          17    11          RA0, through 1 kOhm; read back behind the resistor on GPIO 5 (pin 29)
#   DOUT         27    13          RA1
#   DIN          22    15          RA4, with a 10 kOhm pull-up
#   IO1          23    16          RB7, through 1 kOhm; read back on GPIO 6 (pin 31)
#   IO2          24    18          RB6, through 1 kOhm; read back on GPIO 13 (pin 33)
#   MA_E         25    22          the de-multiplexer's enable, with a 10 kOhm pull-down
#   FWD_11       20    38          the H-bridge's forward input
#   BWD_11       21    40          the H-bridge's backward input
#   STOP_FWD_11  16    36          RB4
#   STOP_BWD_11  26    37          RB5
#   reset        12    32          MCLR
#   ground             6           VSS
version: 1
name: motor-slave
profile: pic-motor-bus
dut: slaves
parameters:
  slaves: [0x11]
lines:
  CLK: {gpio: 17, read-back: 5}
  DOUT: {gpio: 27}
  DIN: {gpio: 22, pull: up}
  IO1: {gpio: 23, read-back: 6}
  IO2: {gpio: 24, read-back: 13}
  MA_E: {gpio: 25, safe: low}
  FWD_11: {gpio: 20}
  BWD_11: {gpio: 21}
  STOP_FWD_11: {gpio: 16}
  STOP_BWD_11: {gpio: 26}
reset-pin: {gpio: 12}
