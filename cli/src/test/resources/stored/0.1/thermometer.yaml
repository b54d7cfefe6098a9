# The protocol: a host reads a thermometer.
version: 1
name: thermometer
summary: a host reads a thermometer on a UART
uart: {master: TX, slaves: RX, baud: 19200}
requests:
  read: {sync: 0xAA, address: u8, command: 0x01, crc: crc-8/smbus}
replies:
  reading: {sync: 0x55, address: u8, temperature: {type: i16, scale: 0.1, unit: °C}, crc: crc-8/smbus}
exchanges:
  read: {reply: reading, echo: [address]}
devices: {field: address, addresses: [0x11]}
rules:
  in-time: {reply-within: 50ms}
  addressed: {only-addressed: true}
  plausible: {allowed: reading.temperature, min: -40, max: 125}
emulate:
  read: {reading: {temperature: 21.5}}
tests:
  room temperature:
    send: read
    measure: {temperature: {min: 15, max: 30}}
