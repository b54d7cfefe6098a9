version: 1
summary: a host reads thermometers
parameters:
  unit: 0x11
  window: {default: 5ms, help: the longest wait for a reply}
uart: {master: TX, slaves: RX, baud: 19200}
signals: {ALARM: high}
requests:
  read: {sync: 0xAA, address: u8, command: 0x01, crc: crc-8/smbus}
  unlock: {sync: 0xAA, address: u8, command: 0x7F, crc: crc-8/smbus}
  write:
    sync: 0xAA
    address: u8
    command: {type: u4, value: 2}
    channel: u4
    size: {type: u8, length: data}
    data: bytes
    crc: {checksum: crc-16/modbus, over: address..data}
replies:
  reading: {sync: 0x55, address: u8, status: 0, temperature: {type: i16le, scale: 0.1, unit: °C}, crc: crc-8/smbus}
  done: {sync: 0x55, address: u8, status: 1, crc: crc-8/smbus}
  refused: {sync: 0x55, address: u8, status: 2, crc: crc-8/smbus}
exchanges:
  read: reading
  write: {reply: [done, refused], echo: address}
devices: {field: address, addresses: [$unit, 0x12], broadcast: 0xFF}
rules:
  in-time: {reply-within: $window}
  addressed: {only-addressed: true}
  retries: {retries: 2, signal: ALARM, within: 10ms}
  plausible: {allowed: reading.temperature, min: -40, max: 125}
  channels: {allowed: write.channel, values: [1, 2, 5]}
  unlock-first: {order: [unlock, write]}
  turnaround: {time: reply-delay, min: 100us}
  rest: {time: request-gap, min: 1ms}
  pace: {time: request-period, max: 50ms}
emulate:
  read: {reading: {temperature: 21.5}}
tests:
  room temperature:
    send: read
    measure: {temperature: {min: 15 °C, max: 30 °C}, reply-delay: {max: 3ms}}
  takes a setting:
    - send: unlock
    - send: {write: {channel: 1, data: [1, 2, 0xFF]}}
      expect: done
    - wait: 10ms
    - {send: {read: {address: 0xFF}}, expect: nothing}
