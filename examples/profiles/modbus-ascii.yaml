# Modbus ASCII, with the functions 3 and 6. On a pty, which has no 7E1, add --set bits=8 --set parity=none.
version: 1
summary: Modbus ASCII, reading and writing holding registers
parameters:
  server: {default: 1, help: the server's address}
uart: {baud: 19200, bits: 7, parity: even}
framing: {type: hex, start: ':', end: crlf, longest: 255, timeout: 1s}
requests:
  read: {server: u8, function: 0x03, first: u16, count: u16, lrc: lrc}
  write: {server: u8, function: 0x06, register: u16, value: u16, lrc: lrc}
replies:
  registers: {server: u8, function: 0x03, size: {type: u8, length: data}, data: bytes, lrc: lrc}
  written: {server: u8, function: 0x06, register: u16, value: u16, lrc: lrc}
  read-refused: {server: u8, function: 0x83, code: u8, lrc: lrc}
  write-refused: {server: u8, function: 0x86, code: u8, lrc: lrc}
exchanges:
  read: [registers, read-refused]
  write: {reply: [written, write-refused], echo: [register, value]}
devices: {field: server, addresses: [$server], broadcast: 0}
rules:
  in-time: {reply-within: 1s}
  addressed: {only-addressed: true}
  lawful-count: {allowed: read.count, min: 1, max: 125}
emulate:
  read: {registers: {data: [0x12, 0x34]}}
tests:
  reads a register:
    send: {read: {first: 0, count: 1}}
    expect: registers
