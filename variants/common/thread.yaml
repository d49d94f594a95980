# The thread: its size from the wear condition, its angles and self-locking.
givens:
  - id: profile
    title: {en: Thread profile, uk: Профіль різі, ru: Профиль резьбы}
    table: profiles

constants:
  - id: flank
    title:
      en: Angle of the loaded flank
      uk: Кут нахилу робочої сторони профілю
      ru: Угол наклона рабочей стороны профиля
    symbol: β
    unit: deg
    value: profile.flank

tables:
  - id: profiles
    title: {en: Thread profiles, uk: Профілі різі, ru: Профили резьбы}
    columns:
      - id: profile_factor
    rows:
      - id: trapezoidal
        title: {en: trapezoidal, uk: трапецеїдальна, ru: трапецеидальная}
        cells: {profile_factor: 0.5, flank: 15}
      - id: buttress
        title: {en: buttress, uk: упорна, ru: упорная}
        cells: {profile_factor: 0.75, flank: 3}
      - id: square
        title: {en: square, uk: прямокутна, ru: прямоугольная}
        cells: {profile_factor: 0.5, flank: 0}
      - id: metric
        title: {en: metric, uk: метрична, ru: метрическая}
        aliases: [triangular, трикутна, треугольная]
        cells: {profile_factor: 0.541, flank: 30}

  - id: threads
    title: {en: Standard threads, uk: Стандартні різі, ru: Стандартные резьбы}
    source:
      en: Computed from the profiles of GOST 9484-81 (Tr), GOST 10177-82 (S) and ISO 68-1 (M)
      uk: Обчислено за профілями ГОСТ 9484-81 (Tr), ГОСТ 10177-82 (S) та ISO 68-1 (M)
      ru: Вычислено по профилям ГОСТ 9484-81 (Tr), ГОСТ 10177-82 (S) и ISO 68-1 (M)
    file: common/threads.csv
    key: thread
    columns:
      - id: d
      - id: pitch
      - id: d2
      - id: d1

figures:
  - file: common/figures/thread-trapezoidal.svg
    when: profile == "trapezoidal"
    caption: {en: Trapezoidal thread, uk: Трапецеїдальна різь, ru: Трапецеидальная резьба}
  - file: common/figures/thread-buttress.svg
    when: profile == "buttress"
    caption: {en: Buttress thread, uk: Упорна різь, ru: Упорная резьба}
  - file: common/figures/thread-square.svg
    when: profile == "square"
    caption: {en: Square thread, uk: Прямокутна різь, ru: Прямоугольная резьба}
  - file: common/figures/thread-metric.svg
    when: profile == "metric"
    caption: {en: Metric thread, uk: Метрична різь, ru: Метрическая резьба}

steps:
  - id: profile_factor
    kind: lookup
    section: {en: Thread, uk: Різь, ru: Резьба}
    title:
      en: Working depth factor of the profile
      uk: Коефіцієнт робочої висоти профілю
      ru: Коэффициент рабочей высоты профиля
    symbol: ψ_h
    value: profile.profile_factor

  - id: height_factor
    kind: choice
    title: {en: Height factor of the nut, uk: Коефіцієнт висоти гайки, ru: Коэффициент высоты гайки}
    symbol: ψ_H
    min: 1.2
    max: 3.5
    default: 1.5
    note:
      en: Up to 2.5 for a solid nut, more for a split one.
      uk: Для суцільної гайки — до 2,5, для роз’ємної — більше.
      ru: Для цельной гайки — до 2,5, для разъёмной — больше.

  - id: d2_min
    title:
      en: Least pitch diameter against wear
      uk: Середній діаметр з умови зносостійкості
      ru: Средний диаметр из условия износостойкости
    symbol: d_2min
    unit: mm
    formula: sqrt(force / (pi * height_factor * profile_factor * pressure))
    source: (5.2)
    mistakes:
      - id: power-of-ten
        formula: sqrt(force / 1000 / (pi * height_factor * profile_factor * pressure))
        hint:
          en: With the pressure in megapascals, the force goes in as newtons, not kilonewtons.
          uk: Коли тиск узято в мегапаскалях, силу підставляють у ньютонах, а не в кілоньютонах.
          ru: Если давление взято в мегапаскалях, силу подставляют в ньютонах, а не в килоньютонах.
      - id: dropped-root
        formula: force / (pi * height_factor * profile_factor * pressure)
        hint:
          en: This is the square of the diameter. Take the root.
          uk: Це квадрат діаметра. Добудьте корінь.
          ru: Это квадрат диаметра. Извлеките корень.

  - id: thread
    kind: part
    when: profile != "square"
    title: {en: Standard thread, uk: Стандартна різь, ru: Стандартная резьба}
    table: threads
    size: d2
    match: {profile: profile}
    min: d2_min

  - id: d2
    kind: lookup
    when: profile != "square"
    title: {en: Pitch diameter, uk: Середній діаметр різі, ru: Средний диаметр резьбы}
    symbol: d_2
    unit: mm
    value: thread.d2
    mistakes:
      - id: core-diameter
        formula: thread.d1
        hint:
          en: This is the core diameter, from another column of the table.
          uk: Це внутрішній діаметр, з іншого стовпця таблиці.
          ru: Это внутренний диаметр, из другого столбца таблицы.

  - id: d2
    kind: part
    when: profile == "square"
    title: {en: Pitch diameter, uk: Середній діаметр різі, ru: Средний диаметр резьбы}
    symbol: d_2
    unit: mm
    min: d2_min
    note:
      en: A square thread has no standard. Adopt this diameter, and the other sizes follow from it.
      uk: Прямокутну різь не стандартизовано. Прийміть цей діаметр, а решту розмірів обчисліть за ним.
      ru: Прямоугольная резьба не стандартизована. Примите этот диаметр, а остальные размеры вычислите по нему.

  - id: d1
    kind: lookup
    when: profile != "square"
    title: {en: Core diameter, uk: Внутрішній діаметр різі, ru: Внутренний диаметр резьбы}
    symbol: d_1
    unit: mm
    value: thread.d1
    mistakes:
      - id: pitch-diameter
        formula: thread.d2
        hint:
          en: This is the pitch diameter, from another column of the table.
          uk: Це середній діаметр, з іншого стовпця таблиці.
          ru: Это средний диаметр, из другого столбца таблицы.

  - id: d1
    when: profile == "square"
    title: {en: Core diameter, uk: Внутрішній діаметр різі, ru: Внутренний диаметр резьбы}
    symbol: d_1
    unit: mm
    formula: 8 * d2 / 9
    keep_formula: true
    source: {en: "design guide, (16)", uk: "методичні вказівки, (16)", ru: "методические указания, (16)"}

  - id: d
    kind: lookup
    when: profile != "square"
    title: {en: Outer diameter, uk: Зовнішній діаметр різі, ru: Наружный диаметр резьбы}
    symbol: d
    unit: mm
    value: thread.d

  - id: d
    when: profile == "square"
    title: {en: Outer diameter, uk: Зовнішній діаметр різі, ru: Наружный диаметр резьбы}
    symbol: d
    unit: mm
    formula: 5 * d1 / 4
    keep_formula: true
    source: {en: "design guide, (16)", uk: "методичні вказівки, (16)", ru: "методические указания, (16)"}

  - id: pitch
    kind: lookup
    when: profile != "square"
    title: {en: Pitch, uk: Крок різі, ru: Шаг резьбы}
    symbol: P
    unit: mm
    value: thread.pitch

  - id: pitch
    when: profile == "square"
    title: {en: Pitch, uk: Крок різі, ru: Шаг резьбы}
    symbol: P
    unit: mm
    formula: d1 / 4
    keep_formula: true
    also: [d2 / 4]
    source: {en: "design guide, (16)", uk: "методичні вказівки, (16)", ru: "методические указания, (16)"}

  - id: lead_angle
    title: {en: Lead angle, uk: Кут підйому різі, ru: Угол подъёма резьбы}
    symbol: ψ
    unit: deg
    formula: atan(pitch / (pi * d2))
    source: (5.3)
    mistakes:
      # At these small angles the tangent and the angle in radians cannot be told apart.
      - id: radians
        formula: atan(pitch / (pi * d2)) * pi / 180
        hint:
          en: This is the tangent, or the angle in radians. Give the angle in degrees.
          uk: Це тангенс кута або кут у радіанах. Потрібен кут у градусах.
          ru: Это тангенс угла или угол в радианах. Нужен угол в градусах.
      - id: core-diameter
        formula: atan(pitch / (pi * d1))
        hint:
          en: This is the angle on the core diameter. The lead angle is taken on the pitch diameter.
          uk: Це кут на внутрішньому діаметрі. Кут підйому визначають на середньому діаметрі.
          ru: Это угол на внутреннем диаметре. Угол подъёма определяют на среднем диаметре.
      - id: outer-diameter
        formula: atan(pitch / (pi * d))
        hint:
          en: This is the angle on the outer diameter. The lead angle is taken on the pitch diameter.
          uk: Це кут на зовнішньому діаметрі. Кут підйому визначають на середньому діаметрі.
          ru: Это угол на наружном диаметре. Угол подъёма определяют на среднем диаметре.

  - id: friction_angle
    title: {en: Friction angle, uk: Кут тертя, ru: Угол трения}
    symbol: ρ
    unit: deg
    formula: atan(friction)
    source: (5.4)
    mistakes:
      - id: radians
        formula: atan(friction) * pi / 180
        hint:
          en: The angle is in radians. Switch the calculator to degrees.
          uk: Кут отримано в радіанах. Перемкніть калькулятор на градуси.
          ru: Угол получен в радианах. Переключите калькулятор на градусы.
      - id: tangent-for-angle
        formula: friction
        hint:
          en: The coefficient of friction is the tangent of this angle. Take the arctangent, in degrees.
          uk: Коефіцієнт тертя — це тангенс цього кута. Знайдіть арктангенс у градусах.
          ru: Коэффициент трения — это тангенс этого угла. Найдите арктангенс в градусах.

  - id: self_locking
    kind: check
    title: {en: Self-locking, uk: Умова самогальмування, ru: Условие самоторможения}
    condition: lead_angle < friction_angle
    source: (5.4)
