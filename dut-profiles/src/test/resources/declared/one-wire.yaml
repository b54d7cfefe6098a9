version: 1
uart: {bus: BUS, baud: 115200, parity: even, invert: true}
requests:
  set: {unit: u8, code: 6, level: u16, crc: crc-16/modbus}
  name: {unit: u8, code: 17, crc: crc-16/modbus}
replies:
  was-set: {unit: u8, code: 6, level: u16, crc: crc-16/modbus}
  named: {unit: u8, code: 18, text: bytes, crc: crc-16/modbus}
exchanges:
  set: {reply: was-set, echo: [unit, level]}
  name: named
rules:
  in-time: {reply-within: 2ms}
  retries: {retries: 1}
emulate:
  name: {named: {text: [0x41, 0x42]}}
