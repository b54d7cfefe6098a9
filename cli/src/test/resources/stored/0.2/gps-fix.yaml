# A GPS receiver that must have a good fix once a second. Other sentences are only checked for their form.
version: 1
summary: a GPS receiver's fixes, in NMEA 0183
uart: {slaves: RX, baud: 9600}
framing: {type: text, start: '$', separator: ',', checksum: xor8, longest: 1024}
messages:
  fix:
    address: {value: '??GGA', sent: GPGGA}
    time: string
    latitude: {type: number, optional: true, decimals: 4}
    north: string
    longitude: {type: number, optional: true, decimals: 4}
    east: string
    quality: {type: integer, names: {0: none, 1: gps, 2: differential}}
    satellites: {type: integer, optional: true, digits: 2}
    more: rest
  other: {address: word, fields: rest}
rules:
  every-second: {period: fix, min: 900ms, max: 1100ms}
  steady: {jitter: fix, max: 50ms}
  has-fix: {allowed: fix.quality, values: [gps, differential]}
emulate:
  fix: {time: '123519', latitude: 4807.038, north: N, longitude: 1131, east: E, satellites: 8, more: '0.9,545.4,M,46.9,M,,'}
  other: {address: GPVTG, fields: ',T,,M,0.0,N,0.0,K,A'}
tests:
  sees enough satellites:
    receive: fix
    measure: {satellites: {min: 4}}
