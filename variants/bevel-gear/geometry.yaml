# The actual angles and diameters. Their tolerances are absolute: 0.5 % of a diameter would hide
# a forgotten addendum.
steps:
  - id: cone2_act
    section: {en: Actual geometry, uk: Фактична геометрія, ru: Фактическая геометрия}
    title:
      en: Actual cone angle of the wheel
      uk: Дійсний кут ділильного конуса колеса
      ru: Действительный угол делительного конуса колеса
    symbol: {en: δ_2a, uk: δ_2ф, ru: δ_2ф}
    unit: deg
    formula: atan(ratio)
    tolerance: 0.05
    source: § 8
    mistakes:
      - id: nominal-ratio
        formula: atan(u)
        hint:
          en: This is the angle for the given ratio. Take the actual one, from the numbers of teeth.
          uk: Це кут для заданого передаточного числа. Візьміть фактичне, за числами зубів.
          ru: Это угол для заданного передаточного числа. Возьмите фактическое, по числам зубьев.
      - id: other-cone
        formula: atan(z1 / z2)
        hint:
          en: This is the pinion's angle. For the wheel, divide its teeth by the pinion's.
          uk: Це кут шестерні. Для колеса його число зубів ділять на число зубів шестерні.
          ru: Это угол шестерни. Для колеса его число зубьев делят на число зубьев шестерни.

  - id: cone1_act
    title:
      en: Actual cone angle of the pinion
      uk: Дійсний кут ділильного конуса шестерні
      ru: Действительный угол делительного конуса шестерни
    symbol: {en: δ_1a, uk: δ_1ф, ru: δ_1ф}
    unit: deg
    formula: 90 - cone2_act
    tolerance: 0.05
    source: § 8

  - id: de1
    title:
      en: Outer pitch diameter of the pinion
      uk: Зовнішній ділильний діаметр шестерні
      ru: Внешний делительный диаметр шестерни
    symbol: d_e1
    unit: mm
    formula: module * z1
    decimals: 2
    tolerance: 0.02
    source: § 9

  - id: de2
    title:
      en: Outer pitch diameter of the wheel
      uk: Зовнішній ділильний діаметр колеса
      ru: Внешний делительный диаметр колеса
    symbol: d_e2
    unit: mm
    formula: module * z2
    decimals: 2
    tolerance: 0.02
    source: § 9

  - id: dm1
    title:
      en: Mean pitch diameter of the pinion
      uk: Середній ділильний діаметр шестерні
      ru: Средний делительный диаметр шестерни
    symbol: d_1
    unit: mm
    formula: 0.857 * de1
    keep_formula: true
    decimals: 2
    tolerance: 0.02
    source: § 10

  - id: dm2
    title:
      en: Mean pitch diameter of the wheel
      uk: Середній ділильний діаметр колеса
      ru: Средний делительный диаметр колеса
    symbol: d_2
    unit: mm
    formula: 0.857 * de2
    keep_formula: true
    decimals: 2
    tolerance: 0.02
    source: § 10

  - id: dae1
    title:
      en: Tip diameter of the pinion
      uk: Діаметр вершин зубів шестерні
      ru: Диаметр вершин зубьев шестерни
    symbol: d_ae1
    unit: mm
    formula: de1 + 2 * module * cos(cone1_act)
    decimals: 2
    tolerance: 0.02
    source: § 11
    mistakes:
      - id: other-cone
        formula: de1 + 2 * module * cos(cone2_act)
        hint:
          en: This takes the wheel's angle, or the sine. Take the cosine of the pinion's own angle.
          uk: Тут узято кут колеса або синус. Потрібен косинус кута шестерні.
          ru: Здесь взят угол колеса или синус. Нужен косинус угла шестерни.

  - id: dae2
    title:
      en: Tip diameter of the wheel
      uk: Діаметр вершин зубів колеса
      ru: Диаметр вершин зубьев колеса
    symbol: d_ae2
    unit: mm
    formula: de2 + 2 * module * cos(cone2_act)
    decimals: 2
    tolerance: 0.02
    source: § 11
    mistakes:
      - id: other-cone
        formula: de2 + 2 * module * cos(cone1_act)
        hint:
          en: This takes the pinion's angle, or the sine. Take the cosine of the wheel's own angle.
          uk: Тут узято кут шестерні або синус. Потрібен косинус кута колеса.
          ru: Здесь взят угол шестерни или синус. Нужен косинус угла колеса.

  - id: dfe1
    title:
      en: Root diameter of the pinion
      uk: Діаметр западин зубів шестерні
      ru: Диаметр впадин зубьев шестерни
    symbol: d_fe1
    unit: mm
    formula: de1 - 2.4 * module * cos(cone1_act)
    keep_formula: true
    decimals: 2
    tolerance: 0.02
    source: § 12
    mistakes:
      - id: other-cone
        formula: de1 - 2.4 * module * cos(cone2_act)
        hint:
          en: This takes the wheel's angle, or the sine. Take the cosine of the pinion's own angle.
          uk: Тут узято кут колеса або синус. Потрібен косинус кута шестерні.
          ru: Здесь взят угол колеса или синус. Нужен косинус угла шестерни.
      - id: other-constant
        formula: de1 - 2.5 * module * cos(cone1_act)
        hint:
          en: This is the dedendum of a spur gear. A bevel gear's is smaller.
          uk: Це висота ніжки зуба циліндричного колеса. У конічного вона менша.
          ru: Это высота ножки зуба цилиндрического колеса. У конического она меньше.

  - id: dfe2
    title:
      en: Root diameter of the wheel
      uk: Діаметр западин зубів колеса
      ru: Диаметр впадин зубьев колеса
    symbol: d_fe2
    unit: mm
    formula: de2 - 2.4 * module * cos(cone2_act)
    keep_formula: true
    decimals: 2
    tolerance: 0.02
    source: § 12
    mistakes:
      - id: other-cone
        formula: de2 - 2.4 * module * cos(cone1_act)
        hint:
          en: This takes the pinion's angle, or the sine. Take the cosine of the wheel's own angle.
          uk: Тут узято кут шестерні або синус. Потрібен косинус кута колеса.
          ru: Здесь взят угол шестерни или синус. Нужен косинус угла колеса.
      - id: other-constant
        formula: de2 - 2.5 * module * cos(cone2_act)
        hint:
          en: This is the dedendum of a spur gear. A bevel gear's is smaller.
          uk: Це висота ніжки зуба циліндричного колеса. У конічного вона менша.
          ru: Это высота ножки зуба цилиндрического колеса. У конического она меньше.
