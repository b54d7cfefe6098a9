# yaml-language-server: $schema=../../schemas/bench.schema.json
# avrdude flashes an Arduino Duemilanove through its bootloader, and the suites then judge the firmware over the same port.
# `port` is the simulated board's (see docs/firmware-avr.md). For a real one, write its path in both places.
version: 1
name: avr-board
profile: uart-packet-net
dut: slaves
parameters:
  nodes: [1]
flash:
  command: [avrdude, -p, m328p, -c, arduino, -b, "57600", -P, ./port, -D, -U, "flash:w:{image}"]
ports:
  # Opening the port restarts the board, and the bootloader then waits for over a second.
  usb: {path: port, settle: 3s}
lines:
  BUS: {port: usb}
