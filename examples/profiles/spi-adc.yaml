# yaml-language-server: $schema=../../schemas/profile.schema.json
# A made-up converter on SPI. It answers under the select that carries the request.
version: 1
summary: a host reads a 12-bit converter
spi: {mode: 0, clock: 1MHz}
requests:
  identify: {command: 0x9F}
  convert:
    command: {type: u5, value: 0x10}
    channel: u3
replies:
  identity: {maker: 0x5A, revision: u8}
  sample:
    mark: {type: u4, value: 0xC}
    voltage: {type: u12, scale: 0.001, unit: V}
    crc: crc-8/smbus
exchanges:
  identify: identity
  convert: sample
rules:
  in-range: {allowed: sample.voltage, min: 0, max: 3.3}
emulate:
  identify: {identity: {revision: 2}}
  convert: {sample: {voltage: 1.25}}
tests:
  is revision 2:
    send: identify
    expect: {identity: {revision: 2}}
  reference voltage:
    send: {convert: {channel: 7}}
    measure: {voltage: {min: 1.2, max: 1.3}}
