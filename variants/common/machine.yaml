# For assignments whose variants are jacks and presses.
givens:
  - id: machine
    title: {en: Machine, uk: Механізм, ru: Механизм}
    table: machines

constants:
  - id: safety
    title: {en: Safety factor, uk: Коефіцієнт запасу міцності, ru: Коэффициент запаса прочности}
    symbol: {en: "[S_y]", uk: "[S_т]", ru: "[S_т]"}
    value: 3

tables:
  - id: machines
    rows:
      - id: jack
        title: {en: jack, uk: домкрат, ru: домкрат}
      - id: press
        title: {en: press, uk: прес, ru: пресс}
