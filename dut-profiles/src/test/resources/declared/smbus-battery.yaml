# A smart battery on SMBus, with packet error checking.
version: 1
summary: a smart battery's voltage and alarm, with PEC
i2c: {address: 0x0B}
requests:
  ask-voltage: {command: 0x09}
  set-alarm: {command: 0x01, capacity: {type: u16le, unit: mAh}, pec: smbus-pec}
replies:
  voltage: {voltage: {type: u16le, scale: 0.001, unit: V}, pec: smbus-pec}
exchanges: {ask-voltage: voltage}
emulate:
  ask-voltage: {voltage: {voltage: 11.1}}
tests:
  is charged:
    - send: {set-alarm: {capacity: 300}}
    - {send: ask-voltage, measure: {voltage: {min: 10.8, max: 12.6}}}
