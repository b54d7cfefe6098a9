version: 1
uart:
requests:
  ask: {sync: 0x3F, what: u8}
replies:
  tell: {sync: 0x3F, value: u16}
exchanges: {ask: tell}
rules:
  in-time: {reply-within: 10ms}
