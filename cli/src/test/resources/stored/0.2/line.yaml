version: 1
keep-power: true
buses:
  scale: {profile: slip-scale.yaml}
pools:
  mac: {from: '02:00:00:00:00:01', to: '02:00:00:00:00:FF'}
tests:
  is one of a kind:
    - frames: {scale: {send: identify, keep: id}}
    - {store: {chip id: '${id}'}, unique: true}
  gets an address:
    - frames: {scale: {send: weigh, measure: {weight: {max: 1}}}}
    - draw: mac
