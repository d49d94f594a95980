constants:
  - {id: speed, symbol: v, unit: m/s, value: 3}

steps:
  - id: opening
    unit: mm
    formula: 1000 * sqrt(4 * fan.flow / (3600 * pi * speed))
    also: [18.8 * sqrt(fan.flow / speed)]
    decimals: 1
  - {id: side, kind: size, unit: mm, min: opening}
  - {id: slots, kind: whole, value: side / 12}
  - {id: nominal, kind: series, value: flow_min, table: fans, column: flow}
