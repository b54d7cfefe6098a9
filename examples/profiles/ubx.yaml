# u-blox UBX, from a receiver whose NMEA output is off. For a capture of its output alone, add --set only=RX.
version: 1
summary: u-blox UBX, with positions once a second
uart: {baud: 9600}
requests:
  ask-version:
    {sync: [0xB5, 0x62], kind: [0x0A, 0x04], length: {type: u16le, value: 0}, sum: {checksum: fletcher-8, over: kind..length}}
  set-rate:
    sync: [0xB5, 0x62]
    kind: [0x06, 0x08]
    length: {type: u16le, length: period..reference}
    period: {type: u16le, unit: ms}
    cycles: u16le
    reference: {type: u16le, names: {0: utc, 1: gps}}
    sum: {checksum: fletcher-8, over: kind..reference}
replies:
  version:
    sync: [0xB5, 0x62]
    kind: [0x0A, 0x04]
    length: {type: u16le, length: software..extensions}
    software: {type: string, size: 30}
    hardware: {type: string, size: 10}
    extensions: bytes
    sum: {checksum: fletcher-8, over: kind..extensions}
  answer:
    sync: [0xB5, 0x62]
    class: 0x05
    result: {type: u8, names: {0: refused, 1: done}}
    length: {type: u16le, length: to}
    to: {type: bytes, size: 2}
    sum: {checksum: fletcher-8, over: class..to}
messages:
  position:
    sync: [0xB5, 0x62]
    kind: [0x01, 0x02]
    length: {type: u16le, length: time..accuracy}
    time: {type: u32le, unit: ms}
    longitude: {type: i32le, scale: 1e-7, unit: °}
    latitude: {type: i32le, scale: 1e-7, unit: °}
    height: {type: i32le, scale: 0.001, unit: m}
    altitude: {type: i32le, scale: 0.001, unit: m}
    accuracy: {type: bytes, size: 8}
    sum: {checksum: fletcher-8, over: kind..accuracy}
  other:
    sync: [0xB5, 0x62]
    class: u8
    id: u8
    length: {type: u16le, length: payload}
    payload: bytes
    sum: {checksum: fletcher-8, over: class..payload}
exchanges: {ask-version: version, set-rate: answer}
rules:
  in-time: {reply-within: 1s}
  on-earth: {allowed: position.latitude, min: -90, max: 90}
emulate:
  period: 1s
  ask-version: {version: {software: 'ROM CORE 3.01', hardware: '00080000'}}
  set-rate: {answer: {result: done, to: [0x06, 0x08]}}
  position: {longitude: 11.5166667, latitude: 48.1173, height: 592.3, altitude: 545.4}
  other: {class: 0x01, id: 0x61, payload: [0, 0, 0, 0]}
tests:
  names its firmware: {send: ask-version, expect: version}
  takes a rate of 1 Hz:
    send: {set-rate: {period: 1000, cycles: 1, reference: gps}}
    expect: {answer: {result: done}}
