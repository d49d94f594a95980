format: 1
title:
  en: Screw and nut with sliding friction
  uk: Передача гвинт–гайка з тертям ковзання
  ru: Передача винт–гайка с трением скольжения
statement:
  en: >-
    Design the screw pair of a jack or a hand press for the axial load F, with a single-start
    trapezoidal thread and a solid nut. A jack has a screw of normalised steel 45 and a bronze nut;
    a press has a screw of steel St5 and a nut of grey cast iron. Choose the thread, size the nut
    and find the pair's efficiency.
  uk: >-
    Спроєктуйте гвинтову пару домкрата або ручного преса на осьове навантаження F з однозахідною
    трапецеїдальною різзю та суцільною гайкою. У домкрата гвинт із нормалізованої сталі 45, а гайка
    бронзова; у преса гвинт зі сталі Ст5, а гайка із сірого чавуну. Доберіть різь, визначте розміри
    гайки та ККД пари.
  ru: >-
    Спроектируйте винтовую пару домкрата или ручного пресса на осевую нагрузку F с однозаходной
    трапецеидальной резьбой и цельной гайкой. У домкрата винт из нормализованной стали 45, а гайка
    бронзовая; у пресса винт из стали Ст5, а гайка из серого чугуна. Подберите резьбу, определите
    размеры гайки и КПД пары.
source:
  en: Practical work 6, “Design of a screw and nut with sliding friction” (lesson 3)
  uk: Практична робота № 6 «Проектний розрахунок передачі гвинт-гайка з тертям ковзання» (заняття 3)
  ru: Практическая работа № 6 «Проектный расчёт передачи винт-гайка с трением скольжения» (занятие 3)
variants: variants.csv

givens:
  - include: common/materials.yaml
    change:
      load:
        symbol: {en: F_kN, uk: F_кН, ru: F_кН}
  - include: common/machine.yaml

constants:
  - id: profile
    title: {en: Thread profile, uk: Профіль різі, ru: Профиль резьбы}
    table: profiles
    option: trapezoidal
  - include: common/materials.yaml
    change:
      yield_strength: {value: '480 if machine == "jack" else 270'}
  - include: common/machine.yaml
  - id: profile_factor
    title:
      en: Working depth factor of the profile
      uk: Коефіцієнт робочої висоти профілю
      ru: Коэффициент рабочей высоты профиля
    symbol: ξ
    value: profile.profile_factor
  - id: height_factor
    title: {en: Height factor of the nut, uk: Коефіцієнт висоти гайки, ru: Коэффициент высоты гайки}
    symbol: ψ_H
    value: 1.8 if machine == "jack" else 2
  - include: common/thread.yaml
  - include: common/nut.yaml
    only: [max_turns]
    change:
      max_turns: {value: 10}

figures:
  - file: common/figures/jack.svg
    when: machine == "jack"
    caption: {en: Screw jack, uk: Гвинтовий домкрат, ru: Винтовой домкрат}
  - file: common/figures/press.svg
    when: machine == "press"
    caption: {en: Hand press, uk: Ручний прес, ru: Ручной пресс}
  - file: nut.svg
    caption: {en: Screw pair, uk: Гвинтова пара, ru: Винтовая пара}
  - include: common/thread.yaml

steps:
  - include: common/materials.yaml
    only: [force, sigma_allow, nut_tension, nut_crush, pressure, friction]
    change:
      sigma_allow: {source: § 1}
      nut_tension:
        min: 34 if machine == "jack" else 20
        max: 44 if machine == "jack" else 24
      pressure:
        symbol: {en: "[p]", uk: "[p]_зн", ru: "[p]_изн"}
        min: 8 if machine == "jack" else 5
        max: 10 if machine == "jack" else 6
        # Lesson 2 allows 40 % more in a jack, which seldom works.
        lawful_max: 14 if machine == "jack" else 6
      friction:
        min: 0.08 if machine == "jack" else 0.12
        max: 0.1 if machine == "jack" else 0.12

  - include: common/thread.yaml
    only: [d2_min, thread, d2, d1, d, pitch, lead_angle]
    change:
      d2_min:
        section: {en: Thread, uk: Різь, ru: Резьба}
        source: § 4
      pitch: {symbol: p}
      lead_angle: {symbol: γ, source: § 6}
  - include: common/friction.yaml
    only: [friction_angle]
    change:
      friction_angle: {symbol: ρ_1, source: § 7}
  - include: common/thread.yaml
    only: [self_locking]
    change:
      self_locking: {source: § 8}

  - include: common/nut.yaml
    only: [nut_height, turns, turns_ok]
    change:
      nut_height: {symbol: H, source: § 9}
      turns: {source: § 10}
      turns_ok: {source: § 10}

  - id: design_force
    title:
      en: Design force, allowing for torsion
      uk: Розрахункова сила з урахуванням кручення
      ru: Расчётная сила с учётом кручения
    symbol: {en: F_d, uk: F_роз, ru: F_расч}
    unit: N
    formula: 1.3 * force
    keep_formula: true
    source: § 11
    mistakes:
      - id: dropped-torsion
        formula: force
        hint:
          en: This is the axial force itself. Raise it to allow for torsion.
          uk: Це сама осьова сила. Її треба збільшити, щоб урахувати кручення.
          ru: Это сама осевая сила. Её нужно увеличить, чтобы учесть кручение.

  - include: common/nut.yaml
    only: [nut_d_min, nut_d, collar_d_min]
    change:
      nut_d_min:
        formula: sqrt(4 * design_force / (pi * nut_tension) + d^2)
        source: § 12
        mistakes:
          - id: dropped-torsion
            formula: sqrt(4 * force / (pi * nut_tension) + d^2)
            hint:
              en: The nut is twisted as well as stretched, so it is sized for the design force.
              uk: Гайка не лише розтягується, а й скручується, тому беруть розрахункову силу.
              ru: Гайка не только растягивается, но и скручивается, поэтому берут расчётную силу.
          - id: dropped-four
            formula: sqrt(design_force / (pi * nut_tension) + d^2)
            hint:
              en: The four from the area of a circle is missing.
              uk: Пропущено четвірку з формули площі круга.
              ru: Пропущена четвёрка из формулы площади круга.
      collar_d_min: {symbol: D_1, source: § 13}

  - id: collar_height
    title: {en: Height of the collar, uk: Висота бурта, ru: Высота бурта}
    symbol: a
    unit: mm
    formula: 0.25 * nut_height
    keep_formula: true
    made: true
    source: § 14

  - include: common/friction.yaml
    only: [efficiency]
    change:
      efficiency:
        section: {en: The pair as a whole, uk: Гвинтова пара в цілому, ru: Винтовая пара в целом}
        source: § 15

  - id: screw_length
    kind: size
    when: machine == "jack"
    title: {en: Length of the screw, uk: Довжина гвинта, ru: Длина винта}
    symbol: L
    unit: mm
    min: 8 * d
    max: 10 * d
    source: § 16
