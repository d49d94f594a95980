# The strength of the screw's core under the axial force and the torque.
steps:
  - id: torque
    section: {en: Strength of the screw, uk: Міцність гвинта, ru: Прочность винта}
    title: {en: Torque in the thread, uk: Момент сил у різі, ru: Момент сил в резьбе}
    symbol: {en: T_t, uk: T_р, ru: T_р}
    unit: N*mm
    formula: force * tan(lead_angle + friction_angle) * (d2 / 2)
    source: (5.16)
    mistakes:
      - id: power-of-ten
        formula: force * tan(lead_angle + friction_angle) * d2 / 2000
        hint:
          en: This is the torque in N·m. The step asks for N·mm.
          uk: Це момент у Н·м, а потрібно в Н·мм.
          ru: Это момент в Н·м, а нужно в Н·мм.
      - id: dropped-half
        formula: force * tan(lead_angle + friction_angle) * d2
        hint:
          en: The arm of the force is the radius, half the pitch diameter.
          uk: Плече сили — це радіус, тобто половина середнього діаметра.
          ru: Плечо силы — это радиус, то есть половина среднего диаметра.
      - id: friction-subtracted
        formula: force * abs(tan(lead_angle - friction_angle)) * d2 / 2
        hint:
          en: Friction resists the working stroke, so the two angles add.
          uk: Тертя протидіє робочому ходу, тому кути додають.
          ru: Трение препятствует рабочему ходу, поэтому углы складывают.
      - id: core-diameter
        formula: force * tan(lead_angle + friction_angle) * d1 / 2
        hint:
          en: The force in the thread acts on the pitch diameter, not on the core diameter.
          uk: Сила в різі діє на середньому діаметрі, а не на внутрішньому.
          ru: Сила в резьбе действует на среднем диаметре, а не на внутреннем.
      # Last, since it can land on any value.
      - id: radians
        formula: force * tan((lead_angle + friction_angle) * 180 / pi) * d2 / 2
        hint:
          en: The calculator took your degrees for radians. Switch it to degrees.
          uk: Калькулятор сприйняв градуси як радіани. Перемкніть його на градуси.
          ru: Калькулятор принял градусы за радианы. Переключите его на градусы.

  - id: sigma_c
    title:
      en: Axial stress in the screw
      uk: Напруження стиску у гвинті
      ru: Напряжение сжатия в винте
    symbol: {en: σ_c, uk: σ_ст, ru: σ_сж}
    unit: MPa
    formula: 4 * force / (pi * d1^2)
    source: (5.11)
    mistakes:
      - id: pitch-diameter
        formula: 4 * force / (pi * d2^2)
        hint:
          en: This is the stress for the pitch diameter. The core diameter carries the load.
          uk: Це напруження для середнього діаметра. Розрахунковий переріз беруть за внутрішнім діаметром.
          ru: Это напряжение для среднего диаметра. Расчётное сечение берут по внутреннему диаметру.
      - id: outer-diameter
        formula: 4 * force / (pi * d^2)
        hint:
          en: This is the stress for the outer diameter. The core diameter carries the load.
          uk: Це напруження для зовнішнього діаметра. Розрахунковий переріз беруть за внутрішнім діаметром.
          ru: Это напряжение для наружного диаметра. Расчётное сечение берут по внутреннему диаметру.
      - id: dropped-four
        formula: force / (pi * d1^2)
        hint:
          en: The diameter was used as a radius. The four from the area of a circle is missing.
          uk: Діаметр узято за радіус. Пропущено четвірку з формули площі круга.
          ru: Диаметр принят за радиус. Пропущена четвёрка из формулы площади круга.

  - id: sigma_eq
    title: {en: Equivalent stress, uk: Еквівалентне напруження, ru: Эквивалентное напряжение}
    symbol: {en: σ_eq, uk: σ_екв, ru: σ_экв}
    unit: MPa
    formula: sqrt(sigma_c^2 + 3 * (torque / (0.2 * d1^3))^2)
    also: [4 * 1.3 * force / (pi * d1^2)]
    source: (5.10), (5.12), (5.13)
    mistakes:
      - id: dropped-torsion
        formula: sigma_c
        hint:
          en: This is the axial stress alone. The screw is twisted as well.
          uk: Це лише напруження стиску. Гвинт ще й скручується.
          ru: Это только напряжение сжатия. Винт ещё и скручивается.
      - id: square-for-cube
        formula: sqrt(sigma_c^2 + 3 * (torque / (0.2 * d1^2))^2)
        hint:
          en: The section modulus in torsion has the diameter cubed, not squared.
          uk: У моменті опору крученню діаметр стоїть у кубі, а не у квадраті.
          ru: В моменте сопротивления кручению диаметр стоит в кубе, а не в квадрате.
      - id: dropped-root
        formula: sigma_c^2 + 3 * (torque / (0.2 * d1^3))^2
        hint:
          en: This is the square of the stress. Take the root.
          uk: Це квадрат напруження. Добудьте корінь.
          ru: Это квадрат напряжения. Извлеките корень.

  - id: strength_ok
    kind: check
    title: {en: Strength condition, uk: Умова міцності, ru: Условие прочности}
    condition: sigma_eq <= sigma_allow
    source: (5.13)
