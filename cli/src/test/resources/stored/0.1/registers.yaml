version: 1
points:
  supply: {table: input, address: 0, scale: 0.01, unit: V, min: 23, max: 25}
  temperature: {table: input, address: 2, type: float32, unit: °C, min: 10, max: 45}
  ready: {table: discrete, address: 0, min: 1}
