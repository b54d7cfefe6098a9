version: 1
name: left
profile: thermometer.yaml
dut: slaves
timeout: 30s
flash: {command: ["true", "{image}"], image: fw.hex}
ports:
  board: {path: near}
lines:
  TX: {port: board}
  RX: {port: board}
