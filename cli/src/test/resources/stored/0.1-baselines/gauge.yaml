version: 1
uart: {baud: 9600}
requests:
  read: {s: 0xAA, n: u8, crc: crc-16/modbus}
replies:
  r: {s: 0x55, t: u8, crc: crc-16/modbus}
exchanges: {read: r}
rules:
  in-time: {reply-within: 20ms}
tests:
  reads: {send: read, measure: {t: {max: 30}}}
