format: 1
title:
  en: "Screw drives: theory and a lead screw"
  uk: "Передача гвинт–гайка: теорія і ходовий гвинт"
  ru: "Передача винт–гайка: теория и ходовой винт"
statement:
  en: >-
    A handwheel turns a lead screw with a trapezoidal thread, whose nut should travel at about the
    wanted speed. Choose the number of starts, find the drive's motion and efficiency, and say
    whether it locks itself; it need not. Then answer the questions, which may have several right
    options.
  uk: >-
    Штурвал обертає ходовий гвинт із трапецеїдальною різзю, гайка якого має рухатися приблизно з
    потрібною швидкістю. Доберіть число заходів, визначте кінематику й ККД передачі та з’ясуйте, чи
    вона самогальмівна (вона може й не бути такою). Потім дайте відповіді на питання; правильних
    варіантів може бути кілька.
  ru: >-
    Штурвал вращает ходовой винт с трапецеидальной резьбой, гайка которого должна двигаться примерно
    с требуемой скоростью. Подберите число заходов, определите кинематику и КПД передачи и выясните,
    является ли она самотормозящей (она может и не быть такой). Затем ответьте на вопросы;
    правильных вариантов может быть несколько.
source:
  en: Lessons 2 and 3 on screw drives, and section 1.2 of the course guide to their calculation
  uk: Заняття 2 і 3 з передач гвинт–гайка та розділ 1.2 методичних вказівок до їх розрахунку
  ru: Занятия 2 и 3 по передачам винт–гайка и раздел 1.2 методических указаний к их расчёту
variants: variants.csv

givens:
  - id: d2
    title: {en: Pitch diameter, uk: Середній діаметр різі, ru: Средний диаметр резьбы}
    symbol: d_2
    unit: mm
    tied_to: pitch
  - id: pitch
    title: {en: Pitch, uk: Крок різі, ru: Шаг резьбы}
    symbol: P
    unit: mm
    values: [3, 4, 5, 6, 7, 8]
  - id: speed
    title: {en: Speed of the screw, uk: Частота обертання гвинта, ru: Частота вращения винта}
    symbol: n
    unit: rpm
    step: 5
  - id: wanted_speed
    title: {en: Wanted speed of the nut, uk: Потрібна швидкість гайки, ru: Требуемая скорость гайки}
    symbol: v_0
    unit: mm/s
    step: 1
  - id: wheel_radius
    title: {en: Radius of the handwheel, uk: Радіус штурвала, ru: Радиус штурвала}
    symbol: R
    unit: mm
    step: 10
  - id: friction
    title:
      en: Coefficient of friction in the thread
      uk: Коефіцієнт тертя в різі
      ru: Коэффициент трения в резьбе
    symbol: f
    values: [0.1, 0.12, 0.13]

# Two to four starts.
constraints:
  - 2 <= 60 * wanted_speed / (speed * pitch) <= 4

constants:
  - include: common/thread.yaml
    change:
      flank: {symbol: α/2, value: 15}

figures:
  - file: lead-screw.svg
    caption:
      en: A multi-start screw, and one turn of its helix unrolled
      uk: Багатозахідний гвинт і розгортка одного витка
      ru: Многозаходный винт и развёртка одного витка

steps:
  - id: angular_speed
    section: {en: Lead screw, uk: Ходовий гвинт, ru: Ходовой винт}
    title: {en: Angular speed, uk: Кутова швидкість, ru: Угловая скорость}
    symbol: ω
    unit: rad/s
    formula: pi * speed / 30
    source: (7), (8)

  - id: wanted_lead
    title: {en: Wanted lead, uk: Потрібний хід різі, ru: Требуемый ход резьбы}
    symbol: P_z0
    unit: mm
    formula: 2 * pi * wanted_speed / angular_speed
    source: (8)
    mistakes:
      - id: rpm-as-radians
        formula: 2 * pi * wanted_speed / speed
        hint:
          en: The formula takes the angular speed in radians a second, not revolutions a minute.
          uk: У формулу підставляють кутову швидкість у радіанах за секунду, а не оберти за хвилину.
          ru: В формулу подставляют угловую скорость в радианах в секунду, а не обороты в минуту.

  - id: starts
    kind: whole
    title: {en: Number of starts, uk: Число заходів, ru: Число заходов}
    symbol: {en: z_s, uk: z_р, ru: z_р}
    value: wanted_lead / pitch
    source: (6)

  - id: lead
    title: {en: Lead, uk: Хід різі, ru: Ход резьбы}
    symbol: P_z
    unit: mm
    formula: pitch * starts
    source: (6)

  - include: common/thread.yaml
    only: [lead_angle]
    change:
      lead_angle:
        symbol: γ
        formula: atan(lead / (pi * d2))
        source: (2)
        mistakes:
          - id: pitch-for-lead
            formula: atan(pitch / (pi * d2))
            hint:
              en: This is the angle of a single-start thread. In one turn the helix rises by the lead.
              uk: Це кут однозахідної різі. За один оберт гвинтова лінія піднімається на хід.
              ru: Это угол однозаходной резьбы. За один оборот винтовая линия поднимается на ход.
          - id: tangent-for-angle
            formula: lead / (pi * d2)
            hint:
              en: This is the tangent of the angle. Take the arctangent, in degrees.
              uk: Це тангенс кута. Знайдіть арктангенс у градусах.
              ru: Это тангенс угла. Найдите арктангенс в градусах.

  - id: travel_speed
    title: {en: Actual speed of the nut, uk: Фактична швидкість гайки, ru: Фактическая скорость гайки}
    symbol: v
    unit: mm/s
    formula: starts * pitch * speed / 60
    source: (7)
    mistakes:
      - id: per-minute
        formula: starts * pitch * speed
        hint:
          en: This is the travel in a minute. The step asks for a second.
          uk: Це переміщення за хвилину, а потрібно за секунду.
          ru: Это перемещение за минуту, а нужно за секунду.
      - id: pitch-for-lead
        formula: pitch * speed / 60
        hint:
          en: In one turn the nut travels by the lead, not by the pitch.
          uk: За один оберт гайка переміщується на хід, а не на крок.
          ru: За один оборот гайка перемещается на ход, а не на шаг.

  - id: pair_ratio
    title:
      en: Transmission ratio of the screw pair
      uk: Передаточне число гвинтової пари
      ru: Передаточное число винтовой пары
    symbol: u
    formula: pi * d2 / lead
    source: (9)

  - id: wheel_ratio
    title:
      en: Transmission ratio from the handwheel
      uk: Умовне передаточне число від штурвала
      ru: Условное передаточное число от штурвала
    symbol: i
    formula: 2 * pi * wheel_radius / lead
    source: {en: "lesson 2, (2)", uk: "заняття 2, (2)", ru: "занятие 2, (2)"}

  - include: common/friction.yaml
    change:
      efficiency:
        source: {en: "lesson 2, (1)", uk: "заняття 2, (1)", ru: "занятие 2, (1)"}
  - include: common/thread.yaml
    only: [self_locking]
    change:
      self_locking: {required: false, source: (1)}

  - include: screw-theory/questions.yaml
