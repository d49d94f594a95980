format: 1
title: {en: Screw retractor, uk: Гвинтовий механізм відведення, ru: Винтовой механизм отвода}
statement:
  en: >-
    Two rods pull on the nut of a retractor, each with the force P. Its screw, of length l, is
    supported at both ends. Choose the materials and a single-start, self-locking thread, size the
    nut, and check the screw for strength and buckling.
  uk: >-
    На гайку механізму відведення діють дві тяги, кожна із силою P. Гвинт завдовжки l має опори на
    обох кінцях. Виберіть матеріали й однозахідну самогальмівну різь, визначте розміри гайки та
    перевірте гвинт на міцність і стійкість.
  ru: >-
    На гайку механизма отвода действуют две тяги, каждая с силой P. Винт длиной l имеет опоры на
    обоих концах. Выберите материалы и однозаходную самотормозящую резьбу, определите размеры гайки
    и проверьте винт на прочность и устойчивость.
source:
  en: Practical class 13, “Calculation of power screws”, problem 2
  uk: Практичне заняття № 13 «Розрахунок силових гвинтів», задача 2
  ru: Практическое занятие № 13 «Расчёт силовых винтов», задача 2
variants: variants.csv

givens:
  - include: common/materials.yaml
    change:
      load:
        title: {en: Force in each rod, uk: Сила в кожній тязі, ru: Сила в каждой тяге}
        symbol: P
  - id: length
    title: {en: Length of the screw, uk: Довжина гвинта, ru: Длина винта}
    symbol: l
    unit: m
  - include: common/thread.yaml

constants:
  - include: common/column.yaml
    change:
      mu: {value: 1}

figures:
  - file: common/figures/retractor.svg
    caption: {en: Retractor, uk: Механізм відведення, ru: Механизм отвода}
  - include: common/thread.yaml

steps:
  - include: common/power-screw.yaml
    change:
      force:
        value: 2 * 1000 * load
        mistakes:
          - id: one-rod
            formula: 1000 * load
            hint:
              en: This is the force of one rod. The nut takes both.
              uk: Це сила однієї тяги. На гайку діють обидві.
              ru: Это сила одной тяги. На гайку действуют обе.
          - id: power-of-ten
            formula: 2 * load
            hint:
              en: The rods' force is given in kilonewtons, and the calculation runs in newtons.
              uk: Силу в тягах задано в кілоньютонах, а розрахунок ведуть у ньютонах.
              ru: Сила в тягах задана в килоньютонах, а расчёт ведут в ньютонах.
      # P is the force here.
      pitch: {symbol: p}
  - include: common/column.yaml
    change:
      free_length:
        symbol: {en: l_c, uk: l_розр, ru: l_расч}
        formula: 1000 * length
        mistakes:
          - id: power-of-ten
            formula: length
            hint:
              en: The screw's length is given in metres. The step asks for millimetres.
              uk: Довжину гвинта задано в метрах, а потрібно в міліметрах.
              ru: Длина винта задана в метрах, а нужно в миллиметрах.
