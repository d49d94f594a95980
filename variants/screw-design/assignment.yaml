format: 1
title:
  en: Design of a screw jack or press
  uk: Проєктування гвинтового домкрата або преса
  ru: Проектирование винтового домкрата или пресса
statement:
  en: >-
    Design the machine named in your data for the given axial load and travel, with a single-start,
    self-locking thread and a screw of steel 45. Choose the materials and the thread, size the nut,
    check the screw for buckling and strength, size the handle and find the efficiency. For a jack,
    also size the cup and the body.
  uk: >-
    Спроєктуйте механізм, заданий у вихідних даних, на задані осьове навантаження і хід, з
    однозахідною самогальмівною різзю та гвинтом зі сталі 45. Виберіть матеріали й різь, визначте
    розміри гайки, перевірте гвинт на стійкість і міцність, розрахуйте рукоятку та знайдіть ККД.
    Для домкрата визначте також розміри чашки й корпусу.
  ru: >-
    Спроектируйте механизм, указанный в исходных данных, на заданные осевую нагрузку и ход, с
    однозаходной самотормозящей резьбой и винтом из стали 45. Выберите материалы и резьбу,
    определите размеры гайки, проверьте винт на устойчивость и прочность, рассчитайте рукоятку и
    найдите КПД. Для домкрата определите также размеры чашки и корпуса.
source:
  en: A course guide to the calculation of screw-and-nut drives, sections 1.2 to 3
  uk: Методичні вказівки до розрахунку передачі гвинт–гайка, розділи 1.2–3
  ru: Методические указания к расчёту передачи винт–гайка, разделы 1.2–3
variants: variants.csv

givens:
  - include: common/materials.yaml
    change:
      load:
        symbol: {en: Q_kN, uk: Q_кН, ru: Q_кН}
  - id: lift
    title: {en: Travel of the screw, uk: Хід гвинта, ru: Ход винта}
    symbol: l_0
    unit: mm
  - include: common/thread.yaml
    change:
      profile: {tied_to: machine}
  - include: common/machine.yaml

# The guide keeps triangular and square threads for light loads.
constraints:
  - profile != "metric" or load <= 15
  - profile != "square" or load <= 30

constants:
  - include: common/machine.yaml
  - include: common/thread.yaml
    change:
      flank: {symbol: α/2}
  - include: common/column.yaml
    change:
      mu: {value: '2 if machine == "jack" else 0.7'}
  - include: common/handle.yaml
    change:
      hand_force: {value: 300}

tables:
  # The tops of the pressures are the guide's 20 % more for a drive that seldom works.
  - id: pairs
    title: {en: Materials of the pair, uk: Матеріали гвинтової пари, ru: Материалы винтовой пары}
    columns:
      - id: shear_limit
        title:
          en: Allowable shear stress of the nut
          uk: Допустиме напруження гайки на зріз
          ru: Допускаемое напряжение гайки на срез
        symbol: {en: "[τ]", uk: "[τ_зр]", ru: "[τ_ср]"}
        unit: MPa
    rows:
      - id: steel-iron
        title: {en: steel – cast iron, uk: сталь – чавун, ru: сталь – чугун}
        aliases: [сталь по чавуну, сталь по чугуну, незакаленная сталь – чугун]
        cells: {pressure_min: 5, pressure_max: 6, friction_min: 0.13, friction_max: 0.13,
                tension_min: 20, tension_max: 24, shear_limit: 30}
      - id: steel-antifriction
        title:
          en: steel – antifriction iron
          uk: сталь – антифрикційний чавун
          ru: сталь – антифрикционный чугун
        aliases: [незакаленная сталь – антифрикционный чугун]
        cells: {pressure_min: 6, pressure_max: 7.2, friction_min: 0.13, friction_max: 0.13,
                tension_min: 20, tension_max: 24, shear_limit: 30}
      - id: hardened-antifriction
        title:
          en: hardened steel – antifriction iron
          uk: загартована сталь – антифрикційний чавун
          ru: закалённая сталь – антифрикционный чугун
        aliases: [закаленная сталь – антифрикционный чугун]
        cells: {pressure_min: 8, pressure_max: 9.6, friction_min: 0.13, friction_max: 0.13,
                tension_min: 20, tension_max: 24, shear_limit: 30}
      - id: steel-bronze
        title: {en: steel – bronze, uk: сталь – бронза, ru: сталь – бронза}
        aliases: [сталь по бронзі, сталь по бронзе, незакаленная сталь – бронза]
        cells: {pressure_min: 9, pressure_max: 10.8, friction_min: 0.1, friction_max: 0.12,
                tension_min: 34, tension_max: 44, shear_limit: 25}
      - id: hardened-bronze
        title:
          en: hardened steel – bronze
          uk: загартована сталь – бронза
          ru: закалённая сталь – бронза
        aliases: [загартована сталь по бронзі, закаленная сталь по бронзе, закаленная сталь – бронза]
        cells: {pressure_min: 12, pressure_max: 14.4, friction_min: 0.1, friction_max: 0.12,
                tension_min: 34, tension_max: 44, shear_limit: 25}

figures:
  - file: jack.svg
    when: machine == "jack"
    caption: {en: Screw jack, uk: Гвинтовий домкрат, ru: Винтовой домкрат}
  - file: press.svg
    when: machine == "press"
    caption: {en: Screw press, uk: Гвинтовий прес, ru: Винтовой пресс}
  - include: common/thread.yaml

steps:
  - include: common/materials.yaml
    only: [force, pair, sigma_allow, pressure, friction, nut_tension, nut_crush]
    change:
      force: {symbol: Q}
      sigma_allow: {source: (23)}
      pressure: {default: pair.pressure_min}
      friction: {default: pair.friction_min}

  - include: common/thread.yaml
    only: [profile_factor, height_factor, d2_min, thread, d2, d1, d, pitch, lead_angle]
    change:
      d2_min: {source: (15)}
      d1: {symbol: d_3}
      lead_angle: {symbol: γ, source: (2)}
  - include: common/friction.yaml
    only: [friction_angle]
  - include: common/thread.yaml
    only: [self_locking]
    change:
      self_locking: {source: (1)}

  - include: screw-design/nut.yaml
  - include: screw-design/screw.yaml
  - include: screw-design/handle.yaml
  - include: screw-design/body.yaml

# Section 1.6: the force and the torque change evenly over the height of the nut.
diagrams:
  - when: machine == "jack"
    title:
      en: Axial force and torque along the screw
      uk: Епюри поздовжніх сил і крутних моментів
      ru: Эпюры продольных сил и крутящих моментов
    axis:
      en: Distance from the cup's seat, mm
      uk: Відстань від опорної поверхні чашки, мм
      ru: Расстояние от опорной поверхности чашки, мм
    curves:
      - label: {en: "Compressive force, kN", uk: "Стискальна сила, кН", ru: "Сжимающая сила, кН"}
        points:
          - [0, force / 1000]
          - [head_height + lift, force / 1000]
          - [head_height + lift + nut_height, 0]
      - label: {en: "Torque, N·m", uk: "Крутний момент, Н·м", ru: "Крутящий момент, Н·м"}
        points:
          - [0, seat_torque / 1000]
          - [head_height / 2, seat_torque / 1000]
          - [head_height / 2, torque / 1000]
          - [head_height + lift, torque / 1000]
          - [head_height + lift + nut_height, 0]

  # The method gives no height for a press's head: the handle is drawn its diameter above the nut.
  - when: machine == "press"
    title:
      en: Axial force and torque along the screw
      uk: Епюри поздовжніх сил і крутних моментів
      ru: Эпюры продольных сил и крутящих моментов
    axis:
      en: Distance from the heel, mm
      uk: Відстань від п’яти, мм
      ru: Расстояние от пяты, мм
    curves:
      - label: {en: "Compressive force, kN", uk: "Стискальна сила, кН", ru: "Сжимающая сила, кН"}
        points:
          - [0, force / 1000]
          - [lift, force / 1000]
          - [lift + nut_height, 0]
          - [lift + nut_height + head_d, 0]
      - label: {en: "Torque, N·m", uk: "Крутний момент, Н·м", ru: "Крутящий момент, Н·м"}
        points:
          - [0, seat_torque / 1000]
          - [lift, seat_torque / 1000]
          - [lift + nut_height, (torque + seat_torque) / 1000]
          - [lift + nut_height + head_d, (torque + seat_torque) / 1000]
