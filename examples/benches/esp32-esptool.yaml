# yaml-language-server: $schema=../../schemas/bench.schema.json
# An ESP32 DevKit, whose USB adapter is the console and resets the chip. Takes the application's .bin.
# That goes to 0x10000, behind the bootloader and partition table already there; a merged image goes to 0x0.
# Tested on: no board, and not with esptool. A stand-in took the flash command's arguments.
version: 1
name: esp32
ports:
  usb: {path: /dev/ttyUSB0}
console: {port: usb, baud: 115200}
flash:
  command: [esptool, --port, /dev/ttyUSB0, --baud, "460800", write_flash, "0x10000", "{image}"]
  timeout: 120s
reset: {port: usb, sequence: esp32}
