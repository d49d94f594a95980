# The screw as a column. The free length here is a jack's; other machines change it.
constants:
  - id: mu
    title:
      en: Effective length factor
      uk: Коефіцієнт приведення довжини
      ru: Коэффициент приведения длины
    symbol: μ
    value: 2

tables:
  - id: buckling
    title:
      en: Buckling factor
      uk: Коефіцієнт поздовжнього вигину
      ru: Коэффициент продольного изгиба
    file: common/buckling.csv
    columns:
      - id: slenderness
      - id: phi_ordinary
        symbol: φ
        title: {en: ordinary steel, uk: звичайна сталь, ru: обычная сталь}
      - id: phi_high_grade
        symbol: φ
        title: {en: high-grade steel, uk: сталь підвищеної якості, ru: сталь повышенного качества}

steps:
  - id: free_length
    section: {en: Buckling of the screw, uk: Стійкість гвинта, ru: Устойчивость винта}
    title:
      en: Length of the screw in compression
      uk: Розрахункова довжина гвинта
      ru: Расчётная длина винта
    symbol: l
    unit: mm
    formula: 1000 * lift + nut_height / 2
    keep_formula: true
    source: (5.15)
    mistakes:
      - id: metres-as-millimetres
        formula: lift + nut_height / 2
        hint:
          en: The lift is given in metres, and the nut's height is in millimetres.
          uk: Висоту підйому задано в метрах, а висота гайки — у міліметрах.
          ru: Высота подъёма задана в метрах, а высота гайки — в миллиметрах.
      - id: dropped-half
        formula: 1000 * lift + nut_height
        hint:
          en: The length is measured to the middle of the nut.
          uk: Довжину відлічують до середини гайки.
          ru: Длину отсчитывают до середины гайки.

  - id: gyration
    title: {en: Radius of gyration, uk: Радіус інерції перерізу, ru: Радиус инерции сечения}
    symbol: i
    unit: mm
    formula: d1 / 4
    source: (5.15)
    mistakes:
      - id: pitch-diameter
        formula: d2 / 4
        hint:
          en: This is for the pitch diameter. The section that buckles is the core.
          uk: Це значення для середнього діаметра. Переріз беруть за внутрішнім діаметром.
          ru: Это значение для среднего диаметра. Сечение берут по внутреннему диаметру.
      - id: outer-diameter
        formula: d / 4
        hint:
          en: This is for the outer diameter. The section that buckles is the core.
          uk: Це значення для зовнішнього діаметра. Переріз беруть за внутрішнім діаметром.
          ru: Это значение для наружного диаметра. Сечение берут по внутреннему диаметру.

  - id: slenderness
    title: {en: Slenderness, uk: Гнучкість гвинта, ru: Гибкость винта}
    symbol: λ
    formula: mu * free_length / gyration
    source: (5.15)
    mistakes:
      - id: dropped-length-factor
        formula: free_length / gyration
        hint:
          en: The effective length factor, which says how the screw's ends are held, is missing.
          uk: Пропущено коефіцієнт приведення довжини, що враховує закріплення кінців гвинта.
          ru: Пропущен коэффициент приведения длины, который учитывает закрепление концов винта.

  - id: phi
    kind: reading
    title:
      en: Buckling factor
      uk: Коефіцієнт поздовжнього вигину
      ru: Коэффициент продольного изгиба
    symbol: φ
    at: slenderness
    table: buckling
    argument: slenderness
    columns: [phi_ordinary, phi_high_grade]
    note:
      en: If the slenderness is beyond the table, take a larger thread.
      uk: Якщо гнучкість виходить за межі таблиці, візьміть більшу різь.
      ru: Если гибкость выходит за пределы таблицы, возьмите резьбу большего диаметра.

  - id: buckling_ok
    kind: check
    title: {en: Stability condition, uk: Умова стійкості, ru: Условие устойчивости}
    condition: sigma_c <= phi * sigma_allow
    source: (5.14)
