# A battery pack on CAN. The charger's messages are in the DBC too, but the charger is not on the bench.
version: 1
summary: a battery pack on CAN, held to its DBC
can:
  dbc: battery-can.dbc
  bitrate: 500k
  nodes: [Battery]
  other-ids: [0x7DF, 0x7E0..0x7EF]
rules:
  alive: {counter: PackStatus.Alive, max: 14}
