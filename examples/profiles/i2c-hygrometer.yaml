# yaml-language-server: $schema=../../schemas/profile.schema.json
# A made-up humidity sensor on I2C. It stretches the clock while it measures.
version: 1
summary: a host reads a humidity sensor
i2c: {address: 0x40, clock: 100kHz}
requests:
  measure: {command: 0xE5}
  heater: {command: 0x51, level: u8}
  identify: {command: 0xFA}
replies:
  identity: {maker: 0x5A, revision: u8}
  reading:
    status: 0
    humidity: {type: u16, scale: 0.01, unit: "%"}
    crc: crc-8/nrsc-5
exchanges:
  identify: identity
  measure: reading
rules:
  in-time: {reply-within: 20ms}
  plausible: {allowed: reading.humidity, min: 0, max: 100}
emulate:
  delay: 12ms
  period: 100ms
  measure: {reading: {humidity: 45}}
tests:
  room humidity:
    - send: {heater: {level: 0}}
    - send: measure
      measure: {humidity: {min: 20, max: 70}}
