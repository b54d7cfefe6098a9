# yaml-language-server: $schema=../../schemas/bench.schema.json
# An Arduino Uno, flashed through its bootloader over the port that is then the console. Takes .hex, .elf and .bin.
# An older Nano needs -b 57600, and a Mega -p m2560 -c wiring.
# Tested on: no board. avrdude 7.1 ran the flash command on the simulated examples/avr-board, whose port has no DTR to reset it.
version: 1
name: arduino
ports:
  usb: {path: /dev/ttyACM0}
console: {port: usb, baud: 9600}
flash:
  # The closing :a lets avrdude find the format, and keeps a colon in the path from being taken for one.
  command: [avrdude, -p, m328p, -c, arduino, -b, "115200", -P, /dev/ttyACM0, -D, -U, "flash:w:{image}:a"]
reset: {port: usb, sequence: arduino}
