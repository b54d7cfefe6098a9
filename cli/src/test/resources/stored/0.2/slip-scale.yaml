# A weighing scale that takes commands in SLIP frames.
version: 1
summary: a scale, in SLIP frames
uart: {baud: 115200}
framing: {type: slip, longest: 64}
requests:
  weigh: {command: 0x01, tag: u8, crc: crc-16/xmodem}
  identify: {command: 0x02, tag: u8, crc: crc-16/xmodem}
replies:
  weight:
    command: 0x81
    tag: u8
    state: {type: u8, names: {0: stable, 1: moving, 2: overload}}
    weight: {type: f32le, unit: g}
    crc: crc-16/xmodem
  identity: {command: 0x82, tag: u8, made: bcd24, id: u64, model: string, crc: crc-16/xmodem}
exchanges:
  weigh: {reply: weight, echo: tag}
  identify: {reply: identity, echo: tag}
rules:
  in-time: {reply-within: 20ms}
  known-state: {allowed: weight.state}
emulate:
  weigh: {weight: {state: stable, weight: 0.1}}
  identify: {identity: {made: 260314, id: 0xC0DB00000000C0DB, model: S-200}}
tests:
  shows zero when it is empty:
    send: {weigh: {tag: 0xC0}}
    expect: {weight: {state: stable}}
    measure: {weight: {min: -0.5, max: 0.5}}
  is the right model:
    send: identify
    expect: {identity: {model: S-200}}
