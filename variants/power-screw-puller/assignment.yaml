format: 1
title: {en: Screw puller, uk: Гвинтовий знімач, ru: Винтовой съёмник}
statement:
  en: >-
    A puller draws a part off its shaft, and its screw presses on the shaft with the force Q.
    Choose the materials and a single-start, self-locking thread, size the nut, check the screw's
    strength and find the length of the handle.
  uk: >-
    Знімач стягує деталь з вала, і його гвинт тисне на вал із силою Q. Виберіть матеріали й
    однозахідну самогальмівну різь, визначте розміри гайки, перевірте гвинт на міцність і знайдіть
    довжину рукоятки.
  ru: >-
    Съёмник стягивает деталь с вала, и его винт давит на вал с силой Q. Выберите материалы и
    однозаходную самотормозящую резьбу, определите размеры гайки, проверьте винт на прочность и
    найдите длину рукоятки.
source:
  en: Practical class 13, “Calculation of power screws”, problem 3
  uk: Практичне заняття № 13 «Розрахунок силових гвинтів», задача 3
  ru: Практическое занятие № 13 «Расчёт силовых винтов», задача 3
variants: variants.csv

givens:
  - include: common/power-screw.yaml
    change:
      load:
        title: {en: Force on the screw, uk: Сила тиску на гвинт, ru: Сила давления на винт}

figures:
  - file: common/figures/puller.svg
    caption: {en: Puller, uk: Знімач, ru: Съёмник}
  - include: common/thread.yaml

steps:
  - include: common/power-screw.yaml
  - include: common/handle.yaml
