format: 1
title:
  en: Straight bevel gear pair
  uk: Конічна прямозуба передача
  ru: Коническая прямозубая передача
statement:
  en: >-
    A pair of straight bevel gears on shafts at right angles has the given ratio and delivers the
    given torque at the wheel. From the allowable stresses of the wheel, find the main dimensions
    of the pinion (index 1) and the wheel (index 2), then answer the two questions.
  uk: >-
    Конічна прямозуба передача з перпендикулярними валами має задані передаточне число й обертовий
    момент на колесі. За допустимими напруженнями колеса визначте основні розміри шестерні
    (індекс 1) і колеса (індекс 2), а потім дайте відповіді на два питання.
  ru: >-
    Коническая прямозубая передача с перпендикулярными валами имеет заданные передаточное число и
    вращающий момент на колесе. По допускаемым напряжениям колеса определите основные размеры
    шестерни (индекс 1) и колеса (индекс 2), а затем ответьте на два вопроса.
source:
  en: Practical work 5, “Geometry of a straight bevel gear pair” (lesson 1)
  uk: Практична робота № 5 «Розрахунок геометричних параметрів конічної прямозубої передачі» (заняття 1)
  ru: Практическая работа № 5 «Расчёт геометрических параметров конической прямозубой передачи» (занятие 1)
variants: variants.csv

givens:
  - id: u
    title: {en: Gear ratio, uk: Передаточне число, ru: Передаточное число}
    symbol: u
    values: [2, 2.24, 2.5, 2.8, 3.15, 3.55, 4, 4.5, 5, 5.6, 6.3]
  - id: wheel_torque
    title: {en: Torque at the wheel, uk: Обертовий момент на колесі, ru: Вращающий момент на колесе}
    symbol: T_2
    unit: N*m
  - id: sigma_h
    title:
      en: Allowable contact stress
      uk: Допустиме контактне напруження
      ru: Допускаемое контактное напряжение
    symbol: "[σ]_H2"
    unit: MPa
    values: [514, 580, 650]
  - id: sigma_f
    title:
      en: Allowable bending stress
      uk: Допустиме напруження згину
      ru: Допускаемое напряжение изгиба
    symbol: "[σ]_F2"
    unit: MPa
    tied_to: sigma_h

constants:
  - id: contact_spread
    title:
      en: Face load factor for contact
      uk: Коефіцієнт розподілу навантаження по ширині вінця (контакт)
      ru: Коэффициент распределения нагрузки по ширине венца (контакт)
    symbol: K_Hβ
    value: 1
  - id: contact_form
    title:
      en: Bevel gear factor for contact
      uk: Коефіцієнт виду конічних коліс (контакт)
      ru: Коэффициент вида конических колёс (контакт)
    symbol: ϑ_H
    value: 1
  - id: width_factor
    title: {en: Face width factor, uk: Коефіцієнт ширини вінця, ru: Коэффициент ширины венца}
    symbol: ψ_R
    value: 0.285
  - id: bending_spread
    title:
      en: Face load factor for bending
      uk: Коефіцієнт розподілу навантаження по ширині вінця (згин)
      ru: Коэффициент распределения нагрузки по ширине венца (изгиб)
    symbol: K_Fβ
    value: 1
  - id: bending_form
    title:
      en: Bevel gear factor for bending
      uk: Коефіцієнт виду конічних коліс (згин)
      ru: Коэффициент вида конических колёс (изгиб)
    symbol: ϑ_F
    value: 0.85
  - id: min_teeth
    title:
      en: Fewest teeth of the pinion
      uk: Найменше число зубів шестерні
      ru: Наименьшее число зубьев шестерни
    symbol: z_min
    value: 18
  - id: max_ratio_error
    title:
      en: Allowable deviation of the ratio
      uk: Допустиме відхилення передаточного числа
      ru: Допускаемое отклонение передаточного числа
    symbol: "[Δu]"
    unit: "%"
    value: 4

tables:
  - id: ra40
    title:
      en: Preferred sizes Ra40
      uk: Нормальні лінійні розміри Ra40
      ru: Нормальные линейные размеры Ra40
    source: {en: GOST 6636-69, uk: ГОСТ 6636-69, ru: ГОСТ 6636-69}
    file: common/ra40.csv
    columns:
      - id: size
        title: {en: Size, uk: Розмір, ru: Размер}
        unit: mm

figures:
  - file: pair.svg
    caption: {en: Bevel gear pair, uk: Конічна передача, ru: Коническая передача}

steps:
  - id: de2_min
    section: {en: Main sizes, uk: Основні розміри, ru: Основные размеры}
    title:
      en: Calculated outer pitch diameter of the wheel
      uk: Розрахунковий зовнішній ділильний діаметр колеса
      ru: Расчётный внешний делительный диаметр колеса
    symbol: d′_e2
    unit: mm
    formula: 165 * cbrt(u * wheel_torque * 10^3 * contact_spread / (contact_form * sigma_h^2))
    source: {en: "§ 1, restored", uk: "§ 1, відновлено", ru: "§ 1, восстановлено"}
    mistakes:
      - id: power-of-ten
        formula: 165 * cbrt(u * wheel_torque * contact_spread / (contact_form * sigma_h^2))
        hint:
          en: The torque is given in N·m, and goes under the root in N·mm.
          uk: Момент задано в Н·м, а під корінь його підставляють у Н·мм.
          ru: Момент задан в Н·м, а под корень его подставляют в Н·мм.
      - id: square-root
        formula: 165 * sqrt(u * wheel_torque * 10^3 * contact_spread / (contact_form * sigma_h^2))
        hint:
          en: This is a square root. The formula has a cube root.
          uk: Добуто квадратний корінь, а у формулі — кубічний.
          ru: Извлечён квадратный корень, а в формуле — кубический.

  - id: de2_std
    kind: series
    title:
      en: Adopted outer pitch diameter of the wheel
      uk: Прийнятий зовнішній ділильний діаметр колеса
      ru: Принятый внешний делительный диаметр колеса
    symbol: {en: d_e2std, uk: d_e2ст, ru: d_e2ст}
    unit: mm
    value: de2_min
    table: ra40
    column: size
    also: [35, 47, 52, 55, 62, 65, 70, 72, 125]
    source: § 1

  - id: cone2
    title:
      en: Pitch cone angle of the wheel
      uk: Кут ділильного конуса колеса
      ru: Угол делительного конуса колеса
    symbol: δ_2
    unit: deg
    formula: atan(u)
    tolerance: 0.05
    source: § 2
    mistakes:
      - id: radians
        formula: atan(u) * pi / 180
        hint:
          en: The angle is in radians. Switch the calculator to degrees.
          uk: Кут отримано в радіанах. Перемкніть калькулятор на градуси.
          ru: Угол получен в радианах. Переключите калькулятор на градусы.
      - id: other-cone
        formula: 90 - atan(u)
        hint:
          en: This is the pinion's angle. The wheel has the wider cone.
          uk: Це кут шестерні. У колеса конус ширший.
          ru: Это угол шестерни. У колеса конус шире.
      - id: tangent-for-angle
        formula: u
        hint:
          en: The ratio is the tangent of this angle. Take the arctangent, in degrees.
          uk: Передаточне число — це тангенс цього кута. Знайдіть арктангенс у градусах.
          ru: Передаточное число — это тангенс этого угла. Найдите арктангенс в градусах.

  - id: cone1
    title:
      en: Pitch cone angle of the pinion
      uk: Кут ділильного конуса шестерні
      ru: Угол делительного конуса шестерни
    symbol: δ_1
    unit: deg
    formula: 90 - cone2
    tolerance: 0.05
    source: § 2

  - id: cone_distance
    title: {en: Outer cone distance, uk: Зовнішня конусна відстань, ru: Внешнее конусное расстояние}
    symbol: R_e
    unit: mm
    formula: de2_std / (2 * sin(cone2))
    source: § 3
    mistakes:
      - id: other-cone
        formula: de2_std / (2 * cos(cone2))
        hint:
          en: The wheel's diameter goes with the sine of the wheel's angle, not its cosine or the pinion's angle.
          uk: Діаметру колеса відповідає синус кута колеса, а не його косинус і не кут шестерні.
          ru: Диаметру колеса соответствует синус угла колеса, а не его косинус и не угол шестерни.
      - id: radians
        formula: de2_std / (2 * sin(cone2 * 180 / pi))
        hint:
          en: The calculator took your degrees for radians. Switch it to degrees.
          uk: Калькулятор сприйняв градуси як радіани. Перемкніть його на градуси.
          ru: Калькулятор принял градусы за радианы. Переключите его на градусы.

  - id: width_calc
    title: {en: Calculated face width, uk: Розрахункова ширина вінця, ru: Расчётная ширина венца}
    symbol: b′
    unit: mm
    formula: width_factor * cone_distance
    source: § 4

  - id: width
    kind: series
    title: {en: Adopted face width, uk: Прийнята ширина вінця, ru: Принятая ширина венца}
    symbol: b
    unit: mm
    value: width_calc
    table: ra40
    column: size
    also: [35, 47, 52, 55, 62, 65, 70, 72, 125]
    source: § 4

  - id: module
    section: {en: Module and teeth, uk: Модуль і числа зубів, ru: Модуль и числа зубьев}
    title: {en: Outer module, uk: Зовнішній коловий модуль, ru: Внешний окружной модуль}
    symbol: m_e
    unit: mm
    formula: 14 * wheel_torque * 10^3 * bending_spread / (bending_form * de2_std * width * sigma_f)
    decimals: 2
    tolerance: 0.01
    note:
      en: Do not round it to a standard module.
      uk: До стандартного модуля не округлюйте.
      ru: До стандартного модуля не округляйте.
    source: {en: "§ 5, restored", uk: "§ 5, відновлено", ru: "§ 5, восстановлено"}
    mistakes:
      - id: contact-stress
        formula: 14 * wheel_torque * 10^3 * bending_spread / (bending_form * de2_std * width * sigma_h)
        hint:
          en: The module comes from the teeth's bending strength, so take the allowable bending stress.
          uk: Модуль визначають з міцності зубів на згин, тому беруть допустиме напруження згину.
          ru: Модуль определяют из прочности зубьев на изгиб, поэтому берут допускаемое напряжение изгиба.

  - id: z2
    kind: whole
    title: {en: Teeth of the wheel, uk: Число зубів колеса, ru: Число зубьев колеса}
    symbol: z_2
    value: de2_std / module
    source: § 6

  - id: z1
    kind: whole
    title: {en: Teeth of the pinion, uk: Число зубів шестерні, ru: Число зубьев шестерни}
    symbol: z_1
    value: z2 / u
    source: § 6

  - id: teeth_ok
    kind: check
    title: {en: No undercutting, uk: Відсутність підрізання зубів, ru: Отсутствие подрезания зубьев}
    condition: z1 >= min_teeth
    source: § 6

  - id: ratio
    title: {en: Actual ratio, uk: Фактичне передаточне число, ru: Фактическое передаточное число}
    symbol: {en: u_a, uk: u_ф, ru: u_ф}
    formula: z2 / z1
    tolerance: 0.005
    source: § 7

  - id: ratio_error
    title:
      en: Deviation of the ratio
      uk: Відхилення передаточного числа
      ru: Отклонение передаточного числа
    symbol: Δu
    unit: "%"
    formula: abs(ratio - u) / u * 100
    tolerance: 0.05
    source: {en: "§ 7, restored", uk: "§ 7, відновлено", ru: "§ 7, восстановлено"}

  - id: ratio_ok
    kind: check
    title:
      en: Check of the ratio
      uk: Перевірка передаточного числа
      ru: Проверка передаточного числа
    condition: ratio_error <= max_ratio_error
    source: {en: "§ 7, restored", uk: "§ 7, відновлено", ru: "§ 7, восстановлено"}

  - include: bevel-gear/geometry.yaml

  - id: addendum
    kind: question
    section: {en: Questions, uk: Питання, ru: Вопросы}
    title:
      en: What is the addendum of a tooth at its outer end?
      uk: Яка висота головки зуба на зовнішньому торці?
      ru: Какова высота головки зуба на внешнем торце?
    right:
      - {en: "1 module", uk: "1 модуль", ru: "1 модуль"}
    wrong:
      - {en: "1.2 modules", uk: "1,2 модуля", ru: "1,2 модуля"}
      - {en: "1.25 modules", uk: "1,25 модуля", ru: "1,25 модуля"}
      - {en: "2 modules", uk: "2 модулі", ru: "2 модуля"}

  - id: dedendum
    kind: question
    title:
      en: What is the dedendum of a tooth at its outer end?
      uk: Яка висота ніжки зуба на зовнішньому торці?
      ru: Какова высота ножки зуба на внешнем торце?
    right:
      - {en: "1.2 modules", uk: "1,2 модуля", ru: "1,2 модуля"}
    wrong:
      - {en: "1 module", uk: "1 модуль", ru: "1 модуль"}
      - {en: "1.25 modules", uk: "1,25 модуля", ru: "1,25 модуля"}
      - {en: "2.4 modules", uk: "2,4 модуля", ru: "2,4 модуля"}
