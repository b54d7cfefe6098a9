# Any well-formed NMEA 0183 sentence with the right checksum, as a GPS receiver sends them.
#   busbench check gps.sr --profile examples/profiles/nmea-0183.yaml --map RX=D0 --set baud=4800
version: 1
summary: NMEA 0183 sentences from a talker
uart: {slaves: RX, baud: 9600}
# The standard allows 82 characters, but receivers' own sentences are often longer.
framing: {type: text, start: ['$', '!'], separator: ',', checksum: xor8, longest: 1024}
messages:
  sentence: {address: word, fields: rest}
emulate:
  sentence: {address: GPGLL, fields: '4807.038,N,01131.000,E,123519,A,A'}
