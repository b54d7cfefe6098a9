# The bus at a crawl, because an edge through gpio-sim on an emulated CPU takes milliseconds.
version: 1
name: qemu-slaves
profile: pic-motor-bus
dut: slaves
parameters:
  slaves: [0x11]
  edge: 300ms
  tolerance: 75%
  jitter: 0%
  framing-settle: 150ms
  din-release: 600ms
  alarm-within: 1s
  pwm-period: 200ms
  watch: 60s
gpio: {max-jitter: 150ms}
lines:
  CLK: {gpio: 17}
  DOUT: {gpio: 18}
  DIN: {gpio: 19}
  IO1: {gpio: 20}
  IO2: {gpio: 21}
  MA_E: {gpio: 22}
