format: 1
title:
  en: Strength of a winch's screw anchor
  uk: Міцність гвинтової опори лебідки
  ru: Прочность винтовой опоры лебёдки
statement:
  en: >-
    A winch is held by an anchor that a drive screws into the ground: a shaft with a helical blade
    welded to it. Find the forces on the blade, the stresses in the blade and in the weld, and say
    whether the anchor is strong enough. This is a verification, so do not change the sizes: where
    a condition fails, the right answer is “no”.
  uk: >-
    Лебідку утримує опора, яку привод загвинчує в ґрунт: вал із привареною до нього спіраллю.
    Знайдіть зусилля на спіралі, напруження в ній і у зварному шві та зробіть висновок про міцність
    опори. Розрахунок перевірний, тому розмірів не змінюйте: якщо умова не виконується, правильна
    відповідь — «ні».
  ru: >-
    Лебёдку удерживает опора, которую привод завинчивает в грунт: вал с приваренной к нему спиралью.
    Найдите усилия на спирали, напряжения в ней и в сварном шве и сделайте вывод о прочности опоры.
    Расчёт проверочный, поэтому размеры не меняйте: если условие не выполняется, правильный ответ —
    «нет».
notice:
  en: This is a teaching reconstruction of a published method, not a design code. Do not size a real anchor by it.
  uk: Це навчальна реконструкція опублікованої методики, а не норми проєктування. Не розраховуйте за нею справжню опору.
  ru: Это учебная реконструкция опубликованной методики, а не нормы проектирования. Не рассчитывайте по ней настоящую опору.
source:
  en: The paper “Calculation of the strength of the screw support of a lifting and hauling winch”
  uk: Стаття «Розрахунок міцності гвинтової опори піднімально-транспортної лебідки»
  ru: Статья «Расчёт прочности винтовой опоры подъёмно-транспортной лебёдки»
variants: variants.csv

givens:
  - id: power
    title: {en: Power of the drive, uk: Потужність приводу, ru: Мощность привода}
    symbol: N
    unit: kW
    values: [0.25, 0.37, 0.55, 0.75]
  - id: speed
    title: {en: Speed of rotation, uk: Частота обертання, ru: Частота вращения}
    symbol: ω
    unit: rpm
    step: 1
  - id: radius
    title: {en: Radius of the blade, uk: Радіус спіралі, ru: Радиус спирали}
    symbol: R
    unit: mm
    step: 5
  - id: shaft_d
    title: {en: Diameter of the shaft, uk: Діаметр вала, ru: Диаметр вала}
    symbol: d
    unit: mm
    values: [32, 36, 40, 45, 50]
  - id: pitch
    title: {en: Pitch of the blade, uk: Крок спіралі, ru: Шаг спирали}
    symbol: t
    unit: mm
    step: 10
  - id: thickness
    title: {en: Thickness of the blade, uk: Товщина спіралі, ru: Толщина спирали}
    symbol: b
    unit: mm
    values: [5, 6, 7, 8]
  - id: weld_leg
    title: {en: Leg of the fillet weld, uk: Катет кутового шва, ru: Катет углового шва}
    symbol: {en: k_w, uk: k_ш, ru: k_ш}
    unit: mm
    values: [3, 4, 5]
  - id: soil_friction
    title:
      en: Coefficient of friction on the soil
      uk: Коефіцієнт тертя по ґрунту
      ru: Коэффициент трения о грунт
    symbol: {en: k_f, uk: k_тр, ru: k_тр}
    step: 0.05

constants:
  - id: force_factor
    title:
      en: Correction factor for the force
      uk: Поправковий коефіцієнт зусилля
      ru: Поправочный коэффициент усилия
    symbol: k_1
    value: 1.2
  - id: sector
    title:
      en: Angle of the loaded arc
      uk: Кут навантаженої дуги
      ru: Угол нагруженной дуги
    symbol: α
    unit: deg
    value: 90
  - id: shape_factor
    title: {en: Shape factor of the blade, uk: Коефіцієнт форми спіралі, ru: Коэффициент формы спирали}
    symbol: k
    value: 1.1
  - id: deflection
    title:
      en: Elastic deflection of the blade's axis
      uk: Пружне відхилення осі спіралі
      ru: Упругое отклонение оси спирали
    symbol: e
    unit: mm
    value: 0.5
  - id: moment_factor
    title:
      en: Correction factor for the moment
      uk: Поправковий коефіцієнт моменту
      ru: Поправочный коэффициент момента
    symbol: {en: k_m, uk: k_т, ru: k_т}
    value: 1.1
  - id: weld_limit
    title:
      en: Allowable shear stress of the weld
      uk: Допустиме напруження зрізу шва
      ru: Допускаемое напряжение среза шва
    symbol: "[τ′]"
    unit: MPa
    value: 96
  - id: stress_limit
    title:
      en: Allowable stress of the anchor
      uk: Допустиме напруження для опори
      ru: Допускаемое напряжение для опоры
    symbol: "[σ]"
    unit: MPa
    value: 160

figures:
  - file: anchor.svg
    caption: {en: Screw anchor, uk: Гвинтова опора, ru: Винтовая опора}

steps:
  - id: drive_torque
    section: {en: Forces, uk: Зусилля, ru: Усилия}
    title: {en: Torque of the drive, uk: Крутний момент приводу, ru: Крутящий момент привода}
    symbol: M′_z
    unit: N*mm
    formula: 9.55 * 10^6 * power / speed
    source: {en: "(6), rebuilt", uk: "(6), відтворено", ru: "(6), воссоздано"}
    mistakes:
      - id: power-of-ten
        formula: 9550 * power / speed
        hint:
          en: This is the torque in N·m. The step asks for N·mm.
          uk: Це момент у Н·м, а потрібно в Н·мм.
          ru: Это момент в Н·м, а нужно в Н·мм.
      - id: rpm-as-radians
        formula: 10^6 * power / speed
        hint:
          en: The speed is given in revolutions a minute, not in radians a second.
          uk: Частоту задано в обертах за хвилину, а не в радіанах за секунду.
          ru: Частота задана в оборотах в минуту, а не в радианах в секунду.

  - id: load_d
    title:
      en: Diameter on which the load acts
      uk: Діаметр прикладання навантаження
      ru: Диаметр приложения нагрузки
    symbol: D_p
    unit: mm
    formula: radius + shaft_d / 2
    source: {en: "(4), rebuilt", uk: "(4), відтворено", ru: "(4), воссоздано"}
    mistakes:
      - id: dropped-half
        formula: radius + shaft_d
        hint:
          en: The mean diameter of the blade is the sum of two radii, the blade's and the shaft's.
          uk: Середній діаметр спіралі — це сума двох радіусів, спіралі й вала.
          ru: Средний диаметр спирали — это сумма двух радиусов, спирали и вала.

  - id: tangential
    title: {en: Tangential force, uk: Тангенціальне зусилля, ru: Тангенциальное усилие}
    symbol: P_τ
    unit: N
    formula: 2 * drive_torque / load_d
    source: (4)
    mistakes:
      - id: dropped-half
        formula: drive_torque / load_d
        hint:
          en: The arm of the force is the radius, half the diameter.
          uk: Плече сили — це радіус, тобто половина діаметра.
          ru: Плечо силы — это радиус, то есть половина диаметра.

  - id: axial
    title: {en: Axial force, uk: Осьове зусилля, ru: Осевое усилие}
    symbol: P_z
    unit: N
    formula: >-
      tangential * ((pi * load_d - soil_friction * pitch) / (pitch + pi * soil_friction * load_d))
    source: {en: "(5), rebuilt", uk: "(5), відтворено", ru: "(5), воссоздано"}

  - id: bending_force
    title: {en: Bending force, uk: Зусилля згину, ru: Усилие изгиба}
    symbol: P_y
    unit: N
    formula: force_factor * axial
    source: {en: "(6), rebuilt", uk: "(6), відтворено", ru: "(6), воссоздано"}

  - id: resultant_radius
    title:
      en: Radius at which the resultant acts
      uk: Радіус прикладання рівнодійної
      ru: Радиус приложения равнодействующей
    symbol: R_p
    unit: mm
    formula: load_d * sin(sector / 2) * (180 / (pi * sector))
    source: (8)
    mistakes:
      - id: radians
        formula: load_d * sin(sector / 2 * 180 / pi) * 180 / (pi * sector)
        hint:
          en: The calculator took your degrees for radians. Switch it to degrees.
          uk: Калькулятор сприйняв градуси як радіани. Перемкніть його на градуси.
          ru: Калькулятор принял градусы за радианы. Переключите его на градусы.

  - id: section_length
    section: {en: Blade, uk: Спіраль, ru: Спираль}
    title: {en: Length of the section, uk: Довжина лінії перерізу, ru: Длина линии сечения}
    symbol: {en: l_s, uk: l_П, ru: l_П}
    unit: mm
    formula: sqrt(pi^2 * radius^2 / 4 + pitch^2)
    source: (11)

  - id: inertia
    title: {en: Second moment of area, uk: Осьовий момент інерції, ru: Осевой момент инерции}
    symbol: I_z
    unit: mm^4
    formula: thickness^3 * section_length / 12 * (1 + shape_factor * deflection^2 / thickness^2)
    source: (1)

  - id: modulus
    title: {en: Section modulus, uk: Момент опору перерізу, ru: Момент сопротивления сечения}
    symbol: W_z
    unit: mm^3
    formula: shape_factor * section_length * thickness^2 / 6
    source: {en: "(2), corrected", uk: "(2), виправлено", ru: "(2), исправлено"}
    mistakes:
      - id: cube-for-square
        formula: shape_factor * section_length * thickness^3 / 6
        hint:
          en: A section modulus has the thickness squared. Check the dimensions.
          uk: У моменті опору товщина стоїть у квадраті. Перевірте розмірність.
          ru: В моменте сопротивления толщина стоит в квадрате. Проверьте размерность.

  - id: bending_moment
    title: {en: Bending moment, uk: Момент згину, ru: Изгибающий момент}
    symbol: M_z
    unit: N*mm
    formula: moment_factor * bending_force * (resultant_radius - shaft_d / 2)
    source: {en: "(7), rebuilt", uk: "(7), відтворено", ru: "(7), воссоздано"}
    mistakes:
      - id: arm-from-axis
        formula: moment_factor * bending_force * resultant_radius
        hint:
          en: The blade bends about its root, so measure the arm from the shaft's surface.
          uk: Спіраль згинається біля основи, тому плече відлічують від поверхні вала.
          ru: Спираль изгибается у основания, поэтому плечо отсчитывают от поверхности вала.

  - id: sigma_bend
    title: {en: Bending stress, uk: Напруження згину, ru: Напряжение изгиба}
    symbol: {en: σ_b, uk: σ_зг, ru: σ_и}
    unit: MPa
    formula: bending_moment / modulus
    source: (3)
    mistakes:
      - id: inertia-for-modulus
        formula: bending_moment / inertia
        hint:
          en: Divide by the section modulus, not by the second moment of area.
          uk: Ділити слід на момент опору, а не на момент інерції.
          ru: Делить нужно на момент сопротивления, а не на момент инерции.

  - id: shear_area
    title: {en: Area in shear, uk: Площа зрізу, ru: Площадь среза}
    symbol: s
    unit: mm^2
    formula: thickness * section_length
    source: (10)

  - id: tau_shear
    title: {en: Shear stress in the blade, uk: Напруження зрізу спіралі, ru: Напряжение среза спирали}
    symbol: {en: τ_s, uk: τ_зр, ru: τ_ср}
    unit: MPa
    formula: bending_force / shear_area
    source: (9)

  - id: weld_length
    section: {en: Weld, uk: Зварний шов, ru: Сварной шов}
    title: {en: Length of the weld, uk: Довжина шва, ru: Длина шва}
    symbol: {en: l_w, uk: l_с, ru: l_с}
    unit: mm
    formula: sqrt((pi * shaft_d)^2 + pitch^2)
    source: {en: "(13), rebuilt", uk: "(13), відтворено", ru: "(13), воссоздано"}
    mistakes:
      - id: dropped-pitch
        formula: pi * shaft_d
        hint:
          en: This is a circle round the shaft. The weld is a helix, and rises by a pitch.
          uk: Це довжина кола. Шов іде по гвинтовій лінії та піднімається на крок.
          ru: Это длина окружности. Шов идёт по винтовой линии и поднимается на шаг.

  - id: tau_force
    title:
      en: Stress in the weld from the force
      uk: Напруження у шві від сили
      ru: Напряжение в шве от силы
    symbol: τ_F
    unit: MPa
    formula: bending_force / (0.7 * weld_leg * weld_length)
    source: {en: "(13), corrected", uk: "(13), виправлено", ru: "(13), исправлено"}
    mistakes:
      - id: leg-for-throat
        formula: bending_force / (weld_leg * weld_length)
        hint:
          en: A fillet weld shears through its throat, which is thinner than its leg.
          uk: Кутовий шов зрізається по бісекторному перерізу, меншому за катет.
          ru: Угловой шов срезается по биссекторному сечению, которое меньше катета.

  - id: tau_moment
    title:
      en: Stress in the weld from the moment
      uk: Напруження у шві від моменту
      ru: Напряжение в шве от момента
    symbol: τ_M
    unit: MPa
    formula: 3 * bending_moment / (0.7 * weld_leg * weld_length^2)
    source: (14)

  - id: tau_weld
    title: {en: Total stress in the weld, uk: Сумарне напруження у шві, ru: Суммарное напряжение в шве}
    symbol: {en: τ_w, uk: τ_зв, ru: τ_св}
    unit: MPa
    formula: sqrt(tau_force^2 + tau_moment^2)
    source: (15)
    mistakes:
      - id: plain-sum
        formula: tau_force + tau_moment
        hint:
          en: The two stresses are at right angles, so they add as vectors.
          uk: Ці напруження взаємно перпендикулярні, тому їх додають геометрично.
          ru: Эти напряжения взаимно перпендикулярны, поэтому их складывают геометрически.

  - id: weld_ok
    kind: check
    title: {en: Strength of the weld, uk: Умова міцності шва, ru: Условие прочности шва}
    condition: tau_weld <= weld_limit
    required: false
    source: (15)

  - id: sigma_total
    section: {en: The anchor as a whole, uk: Опора в цілому, ru: Опора в целом}
    title: {en: Combined stress, uk: Зведене напруження, ru: Приведённое напряжение}
    symbol: σ
    unit: MPa
    formula: sqrt(sigma_bend^2 + tau_shear^2 + tau_weld^2)
    source: (16)

  - id: strength_ok
    kind: check
    title: {en: Strength of the anchor, uk: Умова міцності опори, ru: Условие прочности опоры}
    condition: sigma_total <= stress_limit
    required: false
    source: (16)
