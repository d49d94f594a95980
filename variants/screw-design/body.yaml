# A jack's cast body.
constants:
  - id: ground_limit
    title:
      en: Allowable bearing stress of the timber under the jack
      uk: Допустиме напруження зминання дерева під домкратом
      ru: Допускаемое напряжение смятия дерева под домкратом
    symbol: {en: "[σ_w]", uk: "[σ_д]", ru: "[σ_д]"}
    unit: MPa
    value: 4
  - id: body_limit
    title:
      en: Allowable compressive stress of the body
      uk: Допустиме напруження корпусу на стиск
      ru: Допускаемое напряжение корпуса на сжатие
    symbol: {en: "[σ_c]", uk: "[σ_ст]", ru: "[σ_сж]"}
    unit: MPa
    value: 45

steps:
  - id: body_height
    when: machine == "jack"
    section: {en: Body, uk: Корпус, ru: Корпус}
    title: {en: Height of the body, uk: Висота корпусу, ru: Высота корпуса}
    symbol: h
    unit: mm
    formula: lift + nut_height + 50
    keep_formula: true
    source: § 2.16

  - id: body_bore
    kind: size
    when: machine == "jack"
    title:
      en: Bore of the body under the nut
      uk: Внутрішній діаметр корпусу під гайкою
      ru: Внутренний диаметр корпуса под гайкой
    symbol: D_6
    unit: mm
    min: nut_d + 5
    max: nut_d + 10
    source: § 2.16

  - id: base_bore
    when: machine == "jack"
    title:
      en: Bore of the body at the base
      uk: Внутрішній діаметр корпусу біля основи
      ru: Внутренний диаметр корпуса у основания
    symbol: D_3
    unit: mm
    formula: body_bore + 2 * (body_height - nut_height) / 10
    keep_formula: true
    made: true
    source: § 2.16
    mistakes:
      - id: one-side
        formula: body_bore + (body_height - nut_height) / 10
        hint:
          en: The wall slopes outwards on both sides of the diameter.
          uk: Стінка має ухил з обох боків діаметра.
          ru: Стенка имеет уклон с обеих сторон диаметра.

  - id: base_d
    when: machine == "jack"
    title: {en: Outer diameter of the base, uk: Зовнішній діаметр основи, ru: Наружный диаметр основания}
    symbol: D_4
    unit: mm
    formula: sqrt(4 * force / (pi * ground_limit) + base_bore^2)
    keep_formula: true
    made: true
    source: (29)

  - id: wall
    kind: choice
    when: machine == "jack"
    title: {en: Thickness of the wall, uk: Товщина стінки корпусу, ru: Толщина стенки корпуса}
    symbol: δ
    unit: mm
    min: 6
    max: 15
    default: 10
    made: true

  - id: body_d
    when: machine == "jack"
    title:
      en: Outer diameter of the body under the nut
      uk: Зовнішній діаметр корпусу під гайкою
      ru: Наружный диаметр корпуса под гайкой
    symbol: D_5
    unit: mm
    formula: body_bore + 2 * wall
    source: (30)
    mistakes:
      - id: one-side
        formula: body_bore + wall
        hint:
          en: A diameter crosses the wall twice.
          uk: Діаметр перетинає стінку двічі.
          ru: Диаметр пересекает стенку дважды.

  - id: body_stress
    when: machine == "jack"
    title:
      en: Compressive stress in the body
      uk: Напруження стиску в корпусі
      ru: Напряжение сжатия в корпусе
    symbol: {en: σ_c, uk: σ_ст, ru: σ_сж}
    unit: MPa
    formula: 4 * force / (pi * (body_d^2 - body_bore^2))
    source: (30)

  - id: body_ok
    kind: check
    when: machine == "jack"
    title: {en: Strength of the body, uk: Умова міцності корпусу, ru: Условие прочности корпуса}
    condition: body_stress <= body_limit
    source: (30)

  - id: base_flange
    when: machine == "jack"
    title:
      en: Thickness of the base flange
      uk: Товщина опорного фланця
      ru: Толщина опорного фланца
    symbol: δ_1
    unit: mm
    formula: 1.5 * wall
    keep_formula: true
    made: true
    source: § 2.16
