format: 1
title:
  en: Hand jack (the worked example)
  uk: Ручний домкрат (приклад розрахунку)
  ru: Ручной домкрат (пример расчёта)
statement:
  en: >-
    A hand jack with a screw of steel 45 carries the load Q. Choose the nut's material and a
    single-start, self-locking thread, size the nut, check the screw for strength and buckling, and
    find the length of the handle.
  uk: >-
    Ручний домкрат із гвинтом зі сталі 45 несе вантаж Q. Виберіть матеріал гайки й однозахідну
    самогальмівну різь, визначте розміри гайки, перевірте гвинт на міцність і стійкість та знайдіть
    довжину рукоятки.
  ru: >-
    Ручной домкрат с винтом из стали 45 несёт груз Q. Выберите материал гайки и однозаходную
    самотормозящую резьбу, определите размеры гайки, проверьте винт на прочность и устойчивость и
    найдите длину рукоятки.
source:
  en: Practical class 13, “Calculation of power screws”, the worked example
  uk: Практичне заняття № 13 «Розрахунок силових гвинтів», приклад розв’язування
  ru: Практическое занятие № 13 «Расчёт силовых винтов», пример решения
variants: variants.csv

# The table has one row, so the ranges of derived variants are stated.
givens:
  - include: power-screw-jack/assignment.yaml
    only: [load]
    change:
      load: {min: 20, max: 60}
  - include: power-screw-retractor/assignment.yaml
    only: [length]
    change:
      length: {symbol: l_0, min: 0.3, max: 0.6}
  - include: common/thread.yaml

# Stated here, or the jack's and the retractor's would come along with their givens.
constants:
  - include: common/column.yaml
  - include: common/handle.yaml

figures:
  - include: power-screw-jack/assignment.yaml

steps:
  # The key starts from the printed example's decisions.
  - include: common/power-screw.yaml
    change:
      pair: {default: steel-iron}
      pressure: {default: 6}
      friction: {default: 0.15}
      height_factor: {default: 2.5}
  - include: common/column.yaml
    change:
      free_length:
        formula: 1000 * length - nut_height / 2
        mistakes:
          - id: nut-added
            formula: 1000 * length + nut_height / 2
            hint:
              en: The screw's whole length is given, so the part below the middle of the nut is subtracted.
              uk: Задано повну довжину гвинта, тому частину нижче середини гайки віднімають.
              ru: Задана полная длина винта, поэтому часть ниже середины гайки вычитают.
          - id: dropped-half
            formula: 1000 * length - nut_height
            hint:
              en: Subtract only half of the nut's height.
              uk: Відняти слід лише половину висоти гайки.
              ru: Вычесть нужно только половину высоты гайки.
  - include: common/handle.yaml
