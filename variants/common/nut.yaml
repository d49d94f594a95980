# The nut: its height, its body and its collar.
constants:
  - id: max_turns
    title:
      en: Most turns in the nut
      uk: Найбільше число витків у гайці
      ru: Наибольшее число витков в гайке
    symbol: z_max
    value: 12
  - id: collar_limit
    title:
      en: Allowable bearing stress of the collar
      uk: Допустиме напруження бурта на зминання
      ru: Допускаемое напряжение бурта на смятие
    symbol: {en: "[σ_br]", uk: "[σ_зм]", ru: "[σ_см]"}
    unit: MPa
    value: 42

steps:
  - id: nut_height
    section: {en: Nut, uk: Гайка, ru: Гайка}
    title: {en: Height of the nut, uk: Висота гайки, ru: Высота гайки}
    symbol: {en: H_n, uk: H_г, ru: H_г}
    unit: mm
    formula: height_factor * d2
    source: (5.5)
    mistakes:
      - id: core-diameter
        formula: height_factor * d1
        hint:
          en: The height factor multiplies the pitch diameter, not the core diameter.
          uk: Коефіцієнт висоти множать на середній діаметр, а не на внутрішній.
          ru: Коэффициент высоты умножают на средний диаметр, а не на внутренний.
      - id: outer-diameter
        formula: height_factor * d
        hint:
          en: The height factor multiplies the pitch diameter, not the outer diameter.
          uk: Коефіцієнт висоти множать на середній діаметр, а не на зовнішній.
          ru: Коэффициент высоты умножают на средний диаметр, а не на наружный.

  - id: turns
    title: {en: Turns in the nut, uk: Число витків у гайці, ru: Число витков в гайке}
    symbol: z
    formula: nut_height / pitch
    source: (5.6)

  - id: turns_ok
    kind: check
    title: {en: Check of the turns, uk: Перевірка числа витків, ru: Проверка числа витков}
    condition: turns <= max_turns
    source: (5.6)

  - id: nut_d_min
    title:
      en: Least outer diameter of the nut
      uk: Найменший зовнішній діаметр гайки
      ru: Наименьший наружный диаметр гайки
    symbol: D_min
    unit: mm
    formula: sqrt(4 * 1.3 * force / (pi * nut_tension) + d^2)
    source: (5.8)
    mistakes:
      - id: dropped-torsion
        formula: sqrt(4 * force / (pi * nut_tension) + d^2)
        hint:
          en: The nut is twisted as well as stretched. The factor that allows for this is missing.
          uk: Гайка не лише розтягується, а й скручується. Пропущено коефіцієнт, що це враховує.
          ru: Гайка не только растягивается, но и скручивается. Пропущен коэффициент, который это учитывает.
      - id: dropped-four
        formula: sqrt(1.3 * force / (pi * nut_tension) + d^2)
        hint:
          en: The four from the area of a circle is missing.
          uk: Пропущено четвірку з формули площі круга.
          ru: Пропущена четвёрка из формулы площади круга.
      - id: other-constant
        formula: sqrt(5 * force / (pi * nut_tension) + d^2)
        hint:
          en: This is another handbook's rounded factor. Use the factors of this method.
          uk: Це округлений коефіцієнт з іншої методики. Візьміть коефіцієнти цієї методики.
          ru: Это округлённый коэффициент из другой методики. Возьмите коэффициенты этой методики.

  - id: nut_d
    kind: size
    title:
      en: Adopted outer diameter of the nut
      uk: Прийнятий зовнішній діаметр гайки
      ru: Принятый наружный диаметр гайки
    symbol: D
    unit: mm
    min: nut_d_min

  - id: collar_d_min
    title:
      en: Least diameter of the collar
      uk: Найменший діаметр бурта
      ru: Наименьший диаметр бурта
    symbol: D_1min
    unit: mm
    formula: sqrt(4 * force / (pi * nut_crush) + nut_d^2)
    mistakes:
      - id: thread-diameter
        formula: sqrt(4 * force / (pi * nut_crush) + d^2)
        hint:
          en: The bearing ring begins at the nut's outer diameter, not at the thread's.
          uk: Опорне кільце починається від зовнішнього діаметра гайки, а не різі.
          ru: Опорное кольцо начинается от наружного диаметра гайки, а не резьбы.
      - id: dropped-four
        formula: sqrt(force / (pi * nut_crush) + nut_d^2)
        hint:
          en: The four from the area of a ring is missing.
          uk: Пропущено четвірку з формули площі кільця.
          ru: Пропущена четвёрка из формулы площади кольца.

  - id: collar_d
    kind: size
    title: {en: Diameter of the collar, uk: Діаметр бурта, ru: Диаметр бурта}
    symbol: {en: D_c, uk: D_б, ru: D_б}
    unit: mm
    min: 1.25 * nut_d
    max: 1.35 * nut_d + 5
    source: (5.9)

  - id: collar_stress
    title:
      en: Bearing stress under the collar
      uk: Напруження зминання бурта
      ru: Напряжение смятия бурта
    symbol: {en: σ_br, uk: σ_зм, ru: σ_см}
    unit: MPa
    formula: 4 * force / (pi * (collar_d^2 - nut_d^2))
    source: § 1.2
    mistakes:
      - id: thread-diameter
        formula: 4 * force / (pi * (collar_d^2 - d^2))
        hint:
          en: The collar rests on a ring outside the nut's body. Subtract the nut's diameter, not the thread's.
          uk: Бурт спирається на кільце поза тілом гайки. Відніміть діаметр гайки, а не різі.
          ru: Бурт опирается на кольцо вне тела гайки. Вычтите диаметр гайки, а не резьбы.
      - id: dropped-four
        formula: force / (pi * (collar_d^2 - nut_d^2))
        hint:
          en: The four from the area of a ring is missing.
          uk: Пропущено четвірку з формули площі кільця.
          ru: Пропущена четвёрка из формулы площади кольца.

  - id: collar_ok
    kind: check
    title: {en: Strength of the collar, uk: Умова міцності бурта, ru: Условие прочности бурта}
    condition: collar_stress <= collar_limit
    source: § 1.2
