# Uses every list and every kind of step.
format: 1
title: {en: Cooler, uk: Охолоджувач}
statement: {en: Choose a fan for a cabinet., uk: Доберіть вентилятор для шафи.}
max_score: 20
variants: variants.csv
constraints: [heat >= 100]

givens:
  - {id: heat, symbol: Q, unit: W, min: 100, max: 900}
  - {id: rise, symbol: ΔT, values: [8, 10, 12]}
  - {id: site, table: sites}

constants:
  - {id: capacity, symbol: c, value: 0.33}
  - {id: usual_site, table: sites, option: indoor}

tables:
  - id: sites
    rows:
      - {id: indoor, aliases: [inside], cells: {margin: 1.1}}
      - {id: outdoor, cells: {margin: 1.3}}
  - id: fans
    file: fans.csv
    key: fan
    columns: [flow, {id: noise, symbol: L}]

figures:
  - file: cabinet.svg
    when: site == "indoor"

diagrams:
  - title: Q
    curves:
      - label: V
        points: [[0, 0], [heat, flow_min]]

steps:
  - id: margin
    kind: lookup
    value: site.margin / usual_site.margin
  - id: place
    kind: option
    table: sites
    default: indoor
  - id: reserve
    kind: choice
    min: 1.1
    max: 1.3
    default: 1.2
  - id: flow_min
    symbol: V_min
    unit: m^3/h
    formula: margin * reserve * heat / (capacity * rise)
    tolerance: 1%
    weight: 2
    mistakes:
      - id: no-reserve
        formula: margin * heat / (capacity * rise)
        hint: {en: Allow for the reserve., uk: Урахуйте запас.}
  - id: fan
    kind: part
    table: fans
    size: flow
    min: flow_min
  - id: noise
    kind: reading
    table: fans
    at: fan.flow
    argument: flow
    columns: [noise]
  - include: grille.yaml
    only: [opening, side, slots, nominal]
    change:
      side: {increment: 10}
  - id: quiet
    kind: check
    when: site == "indoor"
    condition: noise <= 70
  - id: why
    kind: question
    title: {en: Why a reserve?, uk: Навіщо запас?}
    right: [{en: Filters clog, uk: Фільтри забиваються}]
    wrong: [{en: Air is heavy, uk: Повітря важке}]
