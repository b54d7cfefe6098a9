# yaml-language-server: $schema=../../schemas/bench.schema.json
# A Raspberry Pi's SPI device plays the master to a slave PLC. The bus is too fast for GPIO capture, so a logic analyzer
# records it.
# Up to the Pi 4, give core_freq and core_freq_min one value in config.txt, or the SPI clock varies and the bench is refused.
# WARNING: a Raspberry Pi's pins take 3.3 V at most. A 5 V board needs a level shifter on every line.
#
#   line    GPIO  header pin  analyzer  slave (ATmega32)
#   SCLK    11    23          D0        PB7
#   MOSI    10    19          D1        PB5
#   MISO    9     21          D2        PB6, with a 10 kOhm pull-up
#   SS      8     24          D3        PB4
#   ground        25          GND       ground
version: 1
name: ring-slave
profile: spi-ring
dut: slaves
spi: {bus: 0, select: 0}
analyzer: {driver: fx2lafw, samplerate: 12MHz}
lines:
  SCLK: {probe: D0}
  MOSI: {probe: D1}
  MISO: {probe: D2}
  SS: {probe: D3}
