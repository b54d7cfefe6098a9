version: 1
simulator: simavr
chip: atmega328p
clock: 8MHz
supply: 3.3V
console: {rx: RX, tx: TX}
pins:
  PD0: [RX]
  PD1: [TX]
  PB5: [LED, SCK]
  PC0: [BATTERY]
