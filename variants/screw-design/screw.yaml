# The screw: its head, its heel, buckling and strength.
constants:
  - id: seat_pressure
    title:
      en: Allowable pressure under the cup
      uk: Допустимий тиск під чашкою
      ru: Допускаемое давление под чашкой
    symbol: "[q_0]"
    unit: MPa
    value: 15
  - id: head_factor
    title:
      en: Head's diameter over the thread's outer diameter
      uk: Відношення діаметра головки до зовнішнього діаметра різі
      ru: Отношение диаметра головки к наружному диаметру резьбы
    symbol: k_2
    value: 1.5
  - id: heel
    title: {en: Heel, uk: П’ята, ru: Пята}
    table: heels
    option: sliding
  - id: heel_factor
    title:
      en: Solid heel's diameter over the core diameter
      uk: Відношення діаметра суцільної п’яти до внутрішнього діаметра різі
      ru: Отношение диаметра сплошной пяты к внутреннему диаметру резьбы
    symbol: k_0
    value: 1
  - id: bearing_friction
    title:
      en: Effective coefficient of friction of the bearing
      uk: Зведений коефіцієнт тертя підшипника
      ru: Приведённый коэффициент трения подшипника
    symbol: {en: f_b, uk: f_зв, ru: f_пр}
    value: 0.01
  - id: bearing_outer
    title:
      en: Outer diameter of the bearing
      uk: Зовнішній діаметр підшипника
      ru: Наружный диаметр подшипника
    symbol: {en: D_b, uk: D_п, ru: D_п}
    unit: mm
    value: 40 if load <= 30 else 78
  - id: bearing_inner
    title:
      en: Bore of the bearing
      uk: Внутрішній діаметр підшипника
      ru: Внутренний диаметр подшипника
    symbol: {en: d_b, uk: d_п, ru: d_п}
    unit: mm
    value: 20 if load <= 30 else 50

tables:
  - id: heels
    rows:
      - id: sliding
        title: {en: sliding, uk: ковзання, ru: скольжения}
      - id: rolling
        title: {en: rolling, uk: кочення, ru: качения}

steps:
  - id: seat_bore
    when: machine == "jack"
    section: {en: Cup and head, uk: Чашка і головка гвинта, ru: Чашка и головка винта}
    title:
      en: Inner diameter of the cup's seat
      uk: Внутрішній діаметр опорної поверхні чашки
      ru: Внутренний диаметр опорной поверхности чашки
    symbol: d_0
    unit: mm
    formula: 0.7 * d
    keep_formula: true
    made: true
    source: § 2.9

  - id: seat_d_min
    when: machine == "jack"
    title:
      en: Least outer diameter of the seat
      uk: Найменший зовнішній діаметр опорної поверхні
      ru: Наименьший наружный диаметр опорной поверхности
    symbol: D_0min
    unit: mm
    formula: sqrt(4 * force / (pi * seat_pressure) + seat_bore^2)
    source: (28)
    mistakes:
      - id: thread-pressure
        formula: sqrt(4 * force / (pi * pressure) + seat_bore^2)
        hint:
          en: This takes the pressure allowed in the thread. The cup's seat has its own.
          uk: Тут узято допустимий тиск у різі. Для опорної поверхні чашки він свій.
          ru: Здесь взято допускаемое давление в резьбе. Для опорной поверхности чашки оно своё.

  - id: seat_d
    kind: size
    when: machine == "jack"
    title:
      en: Adopted outer diameter of the seat
      uk: Прийнятий зовнішній діаметр опорної поверхні
      ru: Принятый наружный диаметр опорной поверхности
    symbol: D_0
    unit: mm
    min: seat_d_min

  - id: cup_height
    when: machine == "jack"
    title: {en: Height of the cup, uk: Висота чашки, ru: Высота чашки}
    symbol: h_4
    unit: mm
    formula: 1.35 * d
    keep_formula: true
    made: true
    source: § 2.9

  - id: head_d
    title: {en: Diameter of the screw's head, uk: Діаметр головки гвинта, ru: Диаметр головки винта}
    symbol: D_2
    unit: mm
    formula: seat_d + 5 if machine == "jack" else head_factor * d
    keep_formula: true
    made: true
    source: § 2.9

  - id: head_height
    when: machine == "jack"
    title: {en: Height of the screw's head, uk: Висота головки гвинта, ru: Высота головки винта}
    symbol: h_2
    unit: mm
    formula: 1.5 * d
    keep_formula: true
    made: true
    source: § 2.9

  - include: common/column.yaml
    only: [free_length, gyration, slenderness, phi]
    change:
      free_length:
        formula: >-
          lift + head_height + nut_height / 2 if machine == "jack" else lift + nut_height / 2
        source: § 2.10
        mistakes:
          - id: dropped-half
            formula: lift + head_height + nut_height if machine == "jack" else lift + nut_height
            hint:
              en: The length is measured to the middle of the nut.
              uk: Довжину відлічують до середини гайки.
              ru: Длину отсчитывают до середины гайки.
      gyration: {symbol: i_min, source: (22)}
      slenderness: {source: (22)}

  - id: load_allow
    title:
      en: Allowable load against buckling
      uk: Допустиме навантаження з умови стійкості
      ru: Допускаемая нагрузка из условия устойчивости
    symbol: {en: "[Q]", uk: Q_доп, ru: Q_доп}
    unit: N
    formula: sigma_allow * phi * (pi * d1^2 / 4)
    source: (22)
    mistakes:
      - id: pitch-diameter
        formula: sigma_allow * phi * pi * d2^2 / 4
        hint:
          en: This is the load for the pitch diameter. The core diameter carries the load.
          uk: Це значення для середнього діаметра. Розрахунковий переріз беруть за внутрішнім діаметром.
          ru: Это значение для среднего диаметра. Расчётное сечение берут по внутреннему диаметру.
      - id: dropped-four
        formula: sigma_allow * phi * pi * d1^2
        hint:
          en: The diameter was used as a radius. The four from the area of a circle is missing.
          uk: Діаметр узято за радіус. Пропущено четвірку з формули площі круга.
          ru: Диаметр принят за радиус. Пропущена четвёрка из формулы площади круга.

  - include: common/column.yaml
    only: [buckling_ok]
    change:
      buckling_ok: {condition: force <= load_allow, source: (22)}

  - include: common/strength.yaml
    only: [torque]
    change:
      torque: {source: (10)}

  - id: seat_friction
    kind: choice
    when: heel == "sliding"
    title:
      en: Coefficient of friction in the heel
      uk: Коефіцієнт тертя в п’яті
      ru: Коэффициент трения в пяте
    symbol: {en: f_s, uk: f_оп, ru: f_оп}
    min: 0.12
    max: 0.15
    default: 0.12

  - id: seat_torque
    title: {en: Friction torque in the heel, uk: Момент тертя в п’яті, ru: Момент трения в пяте}
    symbol: {en: T_s, uk: T_оп, ru: T_оп}
    unit: N*mm
    formula: >-
      0.25 * force * bearing_friction * (bearing_outer + bearing_inner) if heel == "rolling" else
      force * seat_friction * (seat_d^3 - seat_bore^3) / (3 * (seat_d^2 - seat_bore^2))
      if machine == "jack" else
      force * seat_friction * heel_factor * d1 / 3
    source: (11)–(13)

  - id: sigma_eq
    title:
      en: Equivalent stress in the critical section
      uk: Еквівалентне напруження в небезпечному перерізі
      ru: Эквивалентное напряжение в опасном сечении
    symbol: {en: σ_eq, uk: σ_екв, ru: σ_экв}
    unit: MPa
    formula: >-
      sqrt((4 * force / (pi * d1^2))^2
      + 3 * ((torque if machine == "jack" else torque + seat_torque) / (0.2 * d1^3))^2)
    source: (23)
    mistakes:
      - id: other-machine
        formula: >-
          sqrt((4 * force / (pi * d1^2))^2
          + 3 * ((torque + seat_torque if machine == "jack" else torque) / (0.2 * d1^3))^2)
        hint:
          en: A jack's critical section takes the thread's torque alone; a press's takes the heel's as well.
          uk: У небезпечному перерізі домкрата діє лише момент у різі, а преса — ще й момент у п’яті.
          ru: В опасном сечении домкрата действует только момент в резьбе, а пресса — ещё и момент в пяте.
      - id: pitch-diameter
        formula: >-
          sqrt((4 * force / (pi * d2^2))^2
          + 3 * ((torque if machine == "jack" else torque + seat_torque) / (0.2 * d2^3))^2)
        hint:
          en: This is the stress for the pitch diameter. The core diameter carries the load.
          uk: Це напруження для середнього діаметра. Розрахунковий переріз беруть за внутрішнім діаметром.
          ru: Это напряжение для среднего диаметра. Расчётное сечение берут по внутреннему диаметру.
      - id: square-for-cube
        formula: >-
          sqrt((4 * force / (pi * d1^2))^2
          + 3 * ((torque if machine == "jack" else torque + seat_torque) / (0.2 * d1^2))^2)
        hint:
          en: The section modulus in torsion has the diameter cubed, not squared.
          uk: У моменті опору крученню діаметр стоїть у кубі, а не у квадраті.
          ru: В моменте сопротивления кручению диаметр стоит в кубе, а не в квадрате.

  - include: common/strength.yaml
    only: [strength_ok]
    change:
      strength_ok: {source: (23)}
