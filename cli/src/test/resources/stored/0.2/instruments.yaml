version: 1
instruments:
  supply: {simulate: supply, safe: ['OUTP OFF']}
power: {instrument: supply}
after: {command: ['true', '{serial}', '{verdict}']}
