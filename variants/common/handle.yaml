# The handle that overcomes the torque in the thread.
constants:
  - id: hand_force
    title:
      en: Force of a worker on the handle
      uk: Зусилля робітника на рукоятці
      ru: Усилие рабочего на рукоятке
    symbol: {en: F_h, uk: F_р, ru: F_р}
    unit: N
    value: 200

steps:
  - id: handle
    section: {en: Handle, uk: Рукоятка, ru: Рукоятка}
    title: {en: Length of the handle, uk: Довжина рукоятки, ru: Длина рукоятки}
    symbol: {en: l_h, uk: l_р, ru: l_р}
    unit: mm
    formula: torque / hand_force
    made: true
    source: (5.17)
    mistakes:
      - id: other-constant
        formula: torque / (300 if hand_force == 200 else 200)
        hint:
          en: This is the worker's force of another problem. Take the one on your sheet.
          uk: Це зусилля робітника з іншої задачі. Візьміть те, що задано у вашому завданні.
          ru: Это усилие рабочего из другой задачи. Возьмите то, что задано в вашем задании.
      - id: power-of-ten
        formula: torque / hand_force / 1000
        hint:
          en: This is the length in metres. The step asks for millimetres.
          uk: Це довжина в метрах, а потрібно в міліметрах.
          ru: Это длина в метрах, а нужно в миллиметрах.
