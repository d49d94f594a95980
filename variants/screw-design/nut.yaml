# The nut, with an adopted height and a flange that is checked in shear.
steps:
  - include: common/nut.yaml
    only: [nut_height]
    change:
      nut_height:
        id: nut_height_min
        title: {en: Least height of the nut, uk: Найменша висота гайки, ru: Наименьшая высота гайки}
        symbol: H_min
        source: (17)

  - id: nut_height
    kind: size
    title: {en: Adopted height of the nut, uk: Прийнята висота гайки, ru: Принятая высота гайки}
    symbol: {en: H_n, uk: H_г, ru: H_г}
    unit: mm
    min: nut_height_min

  - include: common/nut.yaml
    only: [turns, turns_ok, nut_d_min, nut_d, collar_d_min]
    change:
      turns: {source: (17′)}
      turns_ok: {source: (17′)}
      nut_d_min:
        formula: sqrt(5 * force / (pi * nut_tension) + d^2)
        source: (18)
        mistakes:
          - id: dropped-torsion
            formula: sqrt(4 * force / (pi * nut_tension) + d^2)
            hint:
              en: This is the diameter for tension alone. The method's factor also allows for torsion.
              uk: Це діаметр лише з розрахунку на розтяг. Коефіцієнт методики враховує ще й кручення.
              ru: Это диаметр только из расчёта на растяжение. Коэффициент методики учитывает ещё и кручение.
          - id: other-constant
            formula: sqrt(4 * 1.3 * force / (pi * nut_tension) + d^2)
            hint:
              en: This is another handbook's allowance for torsion. Use the factor of this method.
              uk: Так кручення враховують в іншій методиці. Візьміть коефіцієнт цієї методики.
              ru: Так кручение учитывают в другой методике. Возьмите коэффициент этой методики.
      collar_d_min:
        title:
          en: Least diameter of the flange
          uk: Найменший діаметр фланця
          ru: Наименьший диаметр фланца
        source: (19)

  - id: collar_d
    kind: size
    title: {en: Adopted diameter of the flange, uk: Прийнятий діаметр фланця, ru: Принятый диаметр фланца}
    symbol: D_1
    unit: mm
    min: collar_d_min

  - id: collar_height
    kind: size
    title: {en: Height of the flange, uk: Висота фланця, ru: Высота фланца}
    symbol: a
    unit: mm
    min: 0.25 * nut_height
    max: 0.3 * nut_height + 1
    source: (20)

  - id: collar_shear
    title: {en: Shear stress in the flange, uk: Напруження зрізу фланця, ru: Напряжение среза фланца}
    symbol: {en: τ, uk: τ_зр, ru: τ_ср}
    unit: MPa
    formula: force / (pi * nut_d * collar_height)
    source: (21)
    mistakes:
      - id: collar-diameter
        formula: force / (pi * collar_d * collar_height)
        hint:
          en: The flange shears off where it joins the nut's body, not at its own rim.
          uk: Фланець зрізається по діаметру тіла гайки, а не по власному зовнішньому діаметру.
          ru: Фланец срезается по диаметру тела гайки, а не по собственному наружному диаметру.

  - include: common/nut.yaml
    only: [collar_ok]
    change:
      collar_ok:
        title: {en: Strength of the flange, uk: Умова міцності фланця, ru: Условие прочности фланца}
        condition: collar_shear <= pair.shear_limit
        source: (21)
