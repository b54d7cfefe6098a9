# yaml-language-server: $schema=../../schemas/test.schema.json
version: 1
keep-power: true
pools:
  mac: {from: '02:00:00:00:10:00', to: '02:00:00:00:1F:FF'}
tests:
  powers up:
    - {query: 'MEAS:CURR?', instrument: supply, name: idle current, min: 10mA, max: 200mA}
    - {query: 'MEAS:VOLT:DC? 10', instrument: meter, name: rail, min: 4.75V, max: 5.25V}
  takes its firmware:
    - flash: true
    - expect: 'ready$'
      within: 10s
    - send: 'id?'
    - expect: '^id=(?<chip>[0-9A-F]{16})$'
    - {store: {chip id: '${chip}'}, unique: true}
  takes its serial number and MAC address:
    - send: 'serial ${serial}'
    - expect: '^ok$'
    - draw: mac
    - send: 'mac ${mac}'
    - expect: '^ok$'
    - send: 'serial?'
    - expect: '^serial=${serial}$'
    - send: 'mac?'
    - expect: '^mac=${mac}$'
