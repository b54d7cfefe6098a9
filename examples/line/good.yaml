# yaml-language-server: $schema=../../schemas/bench.schema.json
# A fixture whose boards draw 50 mA.
version: 1
name: good
instruments:
  supply:
    # For a real one, write url: 'tcp://192.168.1.20:5025' in place of these three keys.
    simulate: supply
    load: 100ohm
    feeds: [./board, /usr/share/arduino/hardware/arduino/avr/bootloaders/atmega/ATmegaBOOT_168_atmega328.hex, port-good, --supplied]
    safe: ['OUTP OFF']
  meter: {simulate: meter}
power: {instrument: supply, on: ['VOLT 5', 'CURR 0.5', 'OUTP ON']}
ports:
  usb: {path: port-good}
console: {port: usb, baud: 9600}
flash:
  when: asked
  command: [avrdude, -p, m328p, -c, arduino, -b, '57600', -P, ./port-good, -D, -U, 'flash:w:{image}:e']
  image: firmware.elf
after: {command: [./print-label, '{serial}', '{verdict}']}
