# The load, the materials and their allowable stresses.
# In this folder a step's source is its place in the power-screw handout, unless it says otherwise.
givens:
  - id: load
    title: {en: Load, uk: Навантаження, ru: Нагрузка}
    symbol: Q
    unit: kN

constants:
  - id: yield_strength
    title:
      en: Yield strength of the screw's steel
      uk: Границя текучості сталі гвинта
      ru: Предел текучести стали винта
    symbol: {en: σ_y, uk: σ_т, ru: σ_т}
    unit: MPa
    value: 360

tables:
  - id: pairs
    title: {en: Materials of the pair, uk: Матеріали гвинтової пари, ru: Материалы винтовой пары}
    rows:
      - id: steel-iron
        title: {en: steel – cast iron, uk: сталь – чавун, ru: сталь – чугун}
        aliases: [steel on cast iron, сталь по чавуну, сталь по чугуну]
        cells: {pressure_min: 5, pressure_max: 6, friction_min: 0.15, friction_max: 0.18,
                tension_min: 20, tension_max: 24}
      - id: steel-bronze
        title: {en: steel – bronze, uk: сталь – бронза, ru: сталь – бронза}
        aliases: [steel on bronze, сталь по бронзі, сталь по бронзе]
        cells: {pressure_min: 8, pressure_max: 10, friction_min: 0.08, friction_max: 0.1,
                tension_min: 34, tension_max: 44}
      - id: hardened-bronze
        title:
          en: hardened steel – bronze
          uk: загартована сталь – бронза
          ru: закалённая сталь – бронза
        aliases: [hardened steel on bronze, загартована сталь по бронзі, закалённая сталь по бронзе,
                  закаленная сталь по бронзе, закаленная сталь – бронза]
        cells: {pressure_min: 10, pressure_max: 12, friction_min: 0.08, friction_max: 0.1,
                tension_min: 34, tension_max: 44}

steps:
  - id: force
    kind: lookup
    section:
      en: Load and materials
      uk: Навантаження і матеріали
      ru: Нагрузка и материалы
    title: {en: Axial force, uk: Осьова сила, ru: Осевая сила}
    symbol: F
    unit: N
    value: 1000 * load
    mistakes:
      - id: power-of-ten
        formula: load
        hint:
          en: The load is given in kilonewtons, and the calculation runs in newtons.
          uk: Навантаження задано в кілоньютонах, а розрахунок ведуть у ньютонах.
          ru: Нагрузка задана в килоньютонах, а расчёт ведут в ньютонах.

  - id: pair
    kind: option
    title:
      en: Materials of the screw and the nut
      uk: Матеріали гвинта і гайки
      ru: Материалы винта и гайки
    table: pairs
    default: steel-bronze

  - id: safety
    kind: choice
    title: {en: Safety factor, uk: Коефіцієнт запасу міцності, ru: Коэффициент запаса прочности}
    symbol: "[s]"
    min: 2.5
    max: 3
    default: 3

  - id: sigma_allow
    title:
      en: Allowable stress of the screw
      uk: Допустиме напруження для гвинта
      ru: Допускаемое напряжение для винта
    symbol: "[σ]"
    unit: MPa
    formula: yield_strength / safety
    source: (5.1)
    mistakes:
      - id: safety-multiplied
        formula: yield_strength * safety
        hint:
          en: A safety factor lowers the allowable stress, so divide by it.
          uk: Коефіцієнт запасу зменшує допустиме напруження, тому на нього ділять.
          ru: Коэффициент запаса уменьшает допускаемое напряжение, поэтому на него делят.

  - id: pressure
    kind: choice
    title:
      en: Allowable pressure in the thread
      uk: Допустимий тиск у різі
      ru: Допускаемое давление в резьбе
    symbol: "[q]"
    unit: MPa
    min: pair.pressure_min
    max: pair.pressure_max

  - id: friction
    kind: choice
    title:
      en: Coefficient of friction in the thread
      uk: Коефіцієнт тертя в різі
      ru: Коэффициент трения в резьбе
    symbol: f
    min: pair.friction_min
    max: pair.friction_max

  - id: nut_tension
    kind: choice
    title:
      en: Allowable tensile stress of the nut
      uk: Допустиме напруження гайки на розтяг
      ru: Допускаемое напряжение гайки на растяжение
    symbol: {en: "[σ_t]", uk: "[σ_р]", ru: "[σ_р]"}
    unit: MPa
    min: pair.tension_min
    max: pair.tension_max

  - id: nut_crush
    kind: choice
    title:
      en: Allowable bearing stress of the nut
      uk: Допустиме напруження гайки на зминання
      ru: Допускаемое напряжение гайки на смятие
    symbol: {en: "[σ_br]", uk: "[σ_зм]", ru: "[σ_см]"}
    unit: MPa
    min: 42
    max: 55
    default: 50
