# The nut, with an adopted height and a collar that is checked in shear.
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
      collar_d_min: {source: (19)}

  - id: collar_d
    kind: size
    title: {en: Adopted diameter of the collar, uk: Прийнятий діаметр бурта, ru: Принятый диаметр бурта}
    symbol: D_1
    unit: mm
    min: collar_d_min

  - id: collar_height
    kind: size
    title: {en: Height of the collar, uk: Висота бурта, ru: Высота бурта}
    symbol: a
    unit: mm
    min: 0.25 * nut_height
    max: 0.3 * nut_height + 1
    source: (20)

  - id: collar_shear
    title: {en: Shear stress in the collar, uk: Напруження зрізу бурта, ru: Напряжение среза бурта}
    symbol: {en: τ, uk: τ_зр, ru: τ_ср}
    unit: MPa
    formula: force / (pi * nut_d * collar_height)
    source: (21)
    mistakes:
      - id: collar-diameter
        formula: force / (pi * collar_d * collar_height)
        hint:
          en: The collar shears off where it joins the nut's body, not at its own rim.
          uk: Бурт зрізається по діаметру тіла гайки, а не по власному зовнішньому діаметру.
          ru: Бурт срезается по диаметру тела гайки, а не по собственному наружному диаметру.

  - include: common/nut.yaml
    only: [collar_ok]
    change:
      collar_ok:
        condition: collar_shear <= pair.shear_limit
        source: (21)
