# yaml-language-server: $schema=../../schemas/bench.schema.json
# A Raspberry Pi Pico on its own USB, which is the console. Takes .uf2, .elf and .bin.
# picotool's -f needs running firmware with the Pico SDK's USB stdio. Hold BOOTSEL while you plug in a board without it.
# Tested on: no board, and not with picotool. A stand-in took the flash command's arguments.
version: 1
name: rp2040
ports:
  # The SDK prints nothing until DTR is on, so let the firmware wait for stdio_usb_connected() before its banner.
  usb: {path: /dev/ttyACM0, dtr: on}
console: {port: usb}
flash:
  command: [picotool, load, -v, -x, "{image}", -f]
reset:
  command: [picotool, reboot, -f]
  # The port goes away and comes back.
  settle: 1s
