# A motion sensor that streams samples in COBS frames, and a status now and then.
version: 1
summary: a motion sensor's samples, in COBS frames
uart: {slaves: RX, baud: 460800}
framing: {type: cobs, longest: 64}
messages:
  sample: {kind: 0x01, count: u8, time: {type: u64le, unit: µs}, x: f32le, y: f32le, z: {type: f32le, unit: g}, crc: crc-16/modbus}
  status: {kind: 0x02, count: u8, temperature: {type: f64le, unit: °C}, crc: crc-16/modbus}
rules:
  at-100-hz: {period: sample, min: 9ms, max: 11ms}
  steady: {jitter: sample, max: 500us}
  none-lost: {counter: [sample.count, status.count]}
  reports: {period: status, max: 200ms}
  cool: {allowed: status.temperature, min: -40, max: 85}
emulate:
  sample: {z: 0.998}
  status: {temperature: 31.25}
tests:
  feels gravity:
    receive: sample
    measure: {z: {min: 0.95, max: 1.05}}
