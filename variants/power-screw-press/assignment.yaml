format: 1
title: {en: Hand screw press, uk: Ручний гвинтовий прес, ru: Ручной винтовой пресс}
statement:
  en: >-
    A hand press must exert the force Q. Choose the materials and a single-start, self-locking
    thread, size the nut, check the screw's strength and find the length of the handle.
  uk: >-
    Ручний прес має створювати силу Q. Виберіть матеріали й однозахідну самогальмівну різь,
    визначте розміри гайки, перевірте гвинт на міцність і знайдіть довжину рукоятки.
  ru: >-
    Ручной пресс должен создавать силу Q. Выберите материалы и однозаходную самотормозящую резьбу,
    определите размеры гайки, проверьте винт на прочность и найдите длину рукоятки.
source:
  en: Practical class 13, “Calculation of power screws”, problem 1
  uk: Практичне заняття № 13 «Розрахунок силових гвинтів», задача 1
  ru: Практическое занятие № 13 «Расчёт силовых винтов», задача 1
variants: variants.csv

givens:
  - include: common/power-screw.yaml
    change:
      load:
        title: {en: Force of the press, uk: Сила преса, ru: Сила пресса}

figures:
  - file: common/figures/press.svg
    caption: {en: Hand press, uk: Ручний прес, ru: Ручной пресс}
  - include: common/thread.yaml

steps:
  - include: common/power-screw.yaml
  - include: common/handle.yaml
