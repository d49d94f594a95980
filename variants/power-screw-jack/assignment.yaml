format: 1
title: {en: Self-locking screw jack, uk: Самогальмівний домкрат, ru: Самотормозящий домкрат}
statement:
  en: >-
    A screw jack raises the load Q through the height h and must hold it there unaided. Choose the
    materials and a single-start thread, size the nut, check the screw for strength and buckling,
    and find the length of the handle.
  uk: >-
    Гвинтовий домкрат піднімає вантаж Q на висоту h і має сам утримувати його. Виберіть матеріали й
    однозахідну різь, визначте розміри гайки, перевірте гвинт на міцність і стійкість та знайдіть
    довжину рукоятки.
  ru: >-
    Винтовой домкрат поднимает груз Q на высоту h и должен сам удерживать его. Выберите материалы и
    однозаходную резьбу, определите размеры гайки, проверьте винт на прочность и устойчивость и
    найдите длину рукоятки.
source:
  en: Practical class 13, “Calculation of power screws”, problem 4
  uk: Практичне заняття № 13 «Розрахунок силових гвинтів», задача 4
  ru: Практическое занятие № 13 «Расчёт силовых винтов», задача 4
variants: variants.csv

givens:
  - include: common/materials.yaml
    change:
      load:
        title: {en: Lifting capacity, uk: Вантажопідйомність, ru: Грузоподъёмность}
  - id: lift
    title: {en: Lift, uk: Висота підйому, ru: Высота подъёма}
    symbol: h
    unit: m
  - include: common/thread.yaml

constants:
  - include: common/handle.yaml
    change:
      hand_force: {value: 300}

figures:
  - file: common/figures/jack.svg
    caption: {en: Screw jack, uk: Гвинтовий домкрат, ru: Винтовой домкрат}
  - include: common/thread.yaml

steps:
  - include: common/power-screw.yaml
  - include: common/column.yaml
  - include: common/handle.yaml
