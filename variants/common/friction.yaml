# Friction on an inclined flank, and the efficiency that follows. Sources are the design guide's.
steps:
  - include: common/thread.yaml
    only: [friction_angle]
    change:
      friction_angle:
        title: {en: Effective friction angle, uk: Зведений кут тертя, ru: Приведённый угол трения}
        symbol: φ′
        formula: atan(friction / cos(flank))
        source: (3)
        mistakes:
          - id: radians
            formula: atan(friction / cos(flank)) * pi / 180
            hint:
              en: This is the tangent, or the angle in radians. Give the angle in degrees.
              uk: Це тангенс кута або кут у радіанах. Потрібен кут у градусах.
              ru: Это тангенс угла или угол в радианах. Нужен угол в градусах.
          - id: dropped-flank
            formula: atan(friction)
            hint:
              en: This is the angle for a flat flank. An inclined flank wedges and adds friction.
              uk: Це кут без урахування нахилу профілю. Похила сторона витка збільшує тертя.
              ru: Это угол без учёта наклона профиля. Наклонная сторона витка увеличивает трение.
          - id: sine-for-cosine
            formula: atan(friction / sin(flank))
            hint:
              en: Divide by the cosine of the flank angle, not by its sine.
              uk: Ділити слід на косинус кута нахилу профілю, а не на синус.
              ru: Делить нужно на косинус угла наклона профиля, а не на синус.

  - id: efficiency
    title: {en: Efficiency, uk: Коефіцієнт корисної дії, ru: Коэффициент полезного действия}
    symbol: η
    formula: tan(lead_angle) / tan(lead_angle + friction_angle)
    source: (14)
    mistakes:
      - id: friction-subtracted
        formula: tan(lead_angle) / abs(tan(lead_angle - friction_angle))
        hint:
          en: Friction resists the working stroke, so the two angles add.
          uk: Тертя протидіє робочому ходу, тому кути додають.
          ru: Трение препятствует рабочему ходу, поэтому углы складывают.
      - id: radians
        formula: tan(lead_angle * 180 / pi) / tan((lead_angle + friction_angle) * 180 / pi)
        hint:
          en: The calculator took your degrees for radians. Switch it to degrees.
          uk: Калькулятор сприйняв градуси як радіани. Перемкніть його на градуси.
          ru: Калькулятор принял градусы за радианы. Переключите его на градусы.
