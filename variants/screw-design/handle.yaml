# The handle, which overcomes both torques, and the efficiency of the whole machine.
tables:
  - id: crews
    title: {en: Workers at the handle, uk: Робітники біля рукоятки, ru: Рабочие у рукоятки}
    columns:
      - id: count
        symbol: {en: n_w, uk: n_р, ru: n_р}
      - id: teamwork
        title:
          en: Factor for working together
          uk: Коефіцієнт спільної роботи
          ru: Коэффициент совместной работы
        symbol: K
    rows:
      - id: "1"
        aliases: [one, один, 1 worker, 1 робітник, 1 рабочий]
        cells: {count: 1, teamwork: 1}
      - id: "2"
        aliases: [two, два, двоє, двое, 2 workers, 2 робітники, 2 рабочих]
        cells: {count: 2, teamwork: 0.8}

steps:
  - id: workers
    kind: option
    section: {en: Handle and efficiency, uk: Рукоятка і ККД, ru: Рукоятка и КПД}
    title: {en: Number of workers, uk: Кількість робітників, ru: Количество рабочих}
    symbol: {en: n_w, uk: n_р, ru: n_р}
    table: crews

  - id: handle_min
    title:
      en: Least length of the handle
      uk: Найменша довжина рукоятки
      ru: Наименьшая длина рукоятки
    symbol: L_min
    unit: mm
    formula: (torque + seat_torque) / (workers.count * hand_force * workers.teamwork)
    source: (26)
    mistakes:
      - id: dropped-heel
        formula: torque / (workers.count * hand_force * workers.teamwork)
        hint:
          en: The handle overcomes the friction in the heel as well as in the thread.
          uk: Рукоятка долає тертя не лише в різі, а й у п’яті.
          ru: Рукоятка преодолевает трение не только в резьбе, но и в пяте.
      - id: dropped-teamwork
        formula: (torque + seat_torque) / (workers.count * hand_force)
        hint:
          en: Two workers get in each other's way. The factor for working together is missing.
          uk: Двоє робітників заважають один одному. Пропущено коефіцієнт спільної роботи.
          ru: Двое рабочих мешают друг другу. Пропущен коэффициент совместной работы.
      - id: other-constant
        formula: (torque + seat_torque) / (workers.count * 200 * workers.teamwork)
        hint:
          en: This is the worker's force of another handbook. Take the one on your sheet.
          uk: Це зусилля робітника з іншої методики. Візьміть те, що задано у вашому завданні.
          ru: Это усилие рабочего из другой методики. Возьмите то, что задано в вашем задании.

  - id: handle
    kind: size
    title:
      en: Adopted length of the handle
      uk: Прийнята довжина рукоятки
      ru: Принятая длина рукоятки
    symbol: L
    unit: mm
    min: max(handle_min, head_d)
    max: max(1.25 * handle_min, 300)
    # Long enough for a hand, however light the load.
    default: 200

  - id: handle_arm
    title: {en: Bending arm of the handle, uk: Плече згину рукоятки, ru: Плечо изгиба рукоятки}
    symbol: L_1
    unit: mm
    formula: handle - head_d / 2
    source: (27)
    mistakes:
      - id: dropped-half
        formula: handle - head_d
        hint:
          en: The length is measured from the screw's axis, so subtract the head's radius.
          uk: Довжину відлічують від осі гвинта, тому віднімають радіус головки.
          ru: Длину отсчитывают от оси винта, поэтому вычитают радиус головки.

  - id: handle_bending
    kind: choice
    title:
      en: Allowable bending stress of the handle
      uk: Допустиме напруження рукоятки на згин
      ru: Допускаемое напряжение рукоятки на изгиб
    symbol: {en: "[σ_b]", uk: "[σ_зг]", ru: "[σ_и]"}
    unit: MPa
    min: 120
    max: 130

  - id: handle_d
    title: {en: Diameter of the handle, uk: Діаметр рукоятки, ru: Диаметр рукоятки}
    symbol: {en: d_h, uk: d_р, ru: d_р}
    unit: mm
    formula: >-
      cbrt(workers.count * hand_force * workers.teamwork * handle_arm / (0.1 * handle_bending))
    made: true
    source: (27)
    mistakes:
      - id: square-root
        formula: >-
          sqrt(workers.count * hand_force * workers.teamwork * handle_arm / (0.1 * handle_bending))
        hint:
          en: The section modulus grows as the diameter cubed, so take a cube root.
          uk: Момент опору пропорційний кубу діаметра, тому потрібен кубічний корінь.
          ru: Момент сопротивления пропорционален кубу диаметра, поэтому нужен кубический корень.

  - include: common/friction.yaml
    only: [efficiency]
    change:
      efficiency:
        formula: >-
          tan(lead_angle) / (tan(lead_angle + friction_angle) + 2 * seat_torque / (force * d2))
        mistakes:
          - id: dropped-heel
            formula: tan(lead_angle) / tan(lead_angle + friction_angle)
            hint:
              en: This is the efficiency of the thread alone. The heel loses work too.
              uk: Це ККД самої лише різі. Врахуйте ще втрати в п’яті.
              ru: Это КПД одной только резьбы. Учтите ещё потери в пяте.
