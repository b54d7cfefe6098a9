# yaml-language-server: $schema=../../schemas/bench.schema.json
# A fixture whose boards have a short, and run into the supply's current limit.
version: 1
name: shorted
instruments:
  supply:
    # For a real one, write url: 'tcp://192.168.1.20:5025' in place of these three keys.
    simulate: supply
    load: 2ohm
    feeds: [./board, /usr/share/arduino/hardware/arduino/avr/bootloaders/atmega/ATmegaBOOT_168_atmega328.hex, port-shorted, --supplied]
    safe: ['OUTP OFF']
  meter: {simulate: meter}
power: {instrument: supply, on: ['VOLT 5', 'CURR 0.5', 'OUTP ON']}
ports:
  usb: {path: port-shorted}
console: {port: usb, baud: 9600}
flash:
  when: asked
  command: [avrdude, -p, m328p, -c, arduino, -b, '57600', -P, ./port-shorted, -D, -U, 'flash:w:{image}:e']
  image: firmware.elf
after: {command: [./print-label, '{serial}', '{verdict}']}
