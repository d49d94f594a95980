# The control questions of lessons 2 and 3, with options of our own.
steps:
  - id: friction_kinds
    kind: question
    section: {en: Questions, uk: Питання, ru: Вопросы}
    title:
      en: How are screw drives classed by the kind of friction?
      uk: Як класифікують передачі гвинт–гайка за видом тертя?
      ru: Как классифицируют передачи винт–гайка по виду трения?
    source: {en: lesson 2, uk: заняття 2, ru: занятие 2}
    right:
      - en: Sliding and rolling
        uk: Ковзання і кочення
        ru: Скольжения и качения
    wrong:
      - en: Dry and fluid
        uk: Сухого і рідинного тертя
        ru: Сухого и жидкостного трения
      - en: Static and kinetic
        uk: Тертя спокою і тертя руху
        ru: Трения покоя и трения движения
      - en: Internal and external
        uk: Внутрішнього і зовнішнього тертя
        ru: Внутреннего и внешнего трения

  - id: motions
    kind: question
    title:
      en: Which ways of working does a screw drive have?
      uk: За якими схемами може працювати передача гвинт–гайка?
      ru: По каким схемам может работать передача винт–гайка?
    source: {en: lesson 2, uk: заняття 2, ru: занятие 2}
    right:
      - en: The screw turns and the nut travels
        uk: Гвинт обертається, гайка рухається поступально
        ru: Винт вращается, гайка движется поступательно
      - en: The nut turns and the screw travels
        uk: Гайка обертається, гвинт рухається поступально
        ru: Гайка вращается, винт движется поступательно
      - en: The nut is fixed; the screw turns and travels
        uk: Гайка нерухома, гвинт обертається й рухається поступально
        ru: Гайка неподвижна, винт вращается и движется поступательно
      - en: The screw is fixed; the nut turns and travels
        uk: Гвинт нерухомий, гайка обертається й рухається поступально
        ru: Винт неподвижен, гайка вращается и движется поступательно
    wrong:
      - en: The nut is fixed; the screw travels without turning
        uk: Гайка нерухома, гвинт рухається поступально без обертання
        ru: Гайка неподвижна, винт движется поступательно без вращения
      - en: The screw is fixed; the nut turns without travelling
        uk: Гвинт нерухомий, гайка обертається на місці
        ru: Винт неподвижен, гайка вращается на месте

  - id: load_threads
    kind: question
    title:
      en: Which threads suit screws that carry heavy loads?
      uk: Які різі доцільні для вантажних гвинтів?
      ru: Какие резьбы целесообразны для грузовых винтов?
    source: {en: lesson 2, uk: заняття 2, ru: занятие 2}
    right:
      - en: Trapezoidal, when the load changes direction
        uk: Трапецеїдальна — за знакозмінного навантаження
        ru: Трапецеидальная — при знакопеременной нагрузке
      - en: Buttress, when a large load acts one way
        uk: Упорна — за великого однобічного навантаження
        ru: Упорная — при большой односторонней нагрузке
    wrong:
      - en: Buttress, when the load changes direction
        uk: Упорна — за знакозмінного навантаження
        ru: Упорная — при знакопеременной нагрузке
      - en: Fine metric, when a large load acts one way
        uk: Метрична з дрібним кроком — за великого однобічного навантаження
        ru: Метрическая с мелким шагом — при большой односторонней нагрузке

  - id: efficiency_factors
    kind: question
    title:
      en: What does the efficiency of a screw pair depend on?
      uk: Від чого залежить ККД гвинтової пари?
      ru: От чего зависит КПД винтовой пары?
    source: {en: lesson 2, uk: заняття 2, ru: занятие 2}
    right:
      - en: The thread's profile
        uk: Від профілю різі
        ru: От профиля резьбы
      - en: The number of starts
        uk: Від числа заходів
        ru: От числа заходов
      - en: The materials and the lubrication
        uk: Від матеріалів пари та мащення
        ru: От материалов пары и смазки
    wrong:
      - en: Whether the thread is right-hand or left-hand
        uk: Від того, права різь чи ліва
        ru: От того, правая резьба или левая
      - en: The nut's outer diameter
        uk: Від зовнішнього діаметра гайки
        ru: От наружного диаметра гайки

  - id: locking_rule
    kind: question
    title:
      en: What is true of a self-locking pair?
      uk: Що справедливо для самогальмівної пари?
      ru: Что справедливо для самотормозящей пары?
    source: {en: "lessons 2, 3", uk: "заняття 2, 3", ru: "занятия 2, 3"}
    right:
      - en: Its lead angle is less than the effective friction angle
        uk: Кут підйому менший за зведений кут тертя
        ru: Угол подъёма меньше приведённого угла трения
      - en: A steady axial load cannot turn it
        uk: Стала осьова сила не може її провернути
        ru: Постоянная осевая сила не может её провернуть
    wrong:
      - en: Its lead angle is greater than the effective friction angle
        uk: Кут підйому більший за зведений кут тертя
        ru: Угол подъёма больше приведённого угла трения
      - en: More starts make it lock more surely
        uk: Що більше заходів, то надійніше самогальмування
        ru: Чем больше заходов, тем надёжнее самоторможение
      - en: It needs a brake to hold the load
        uk: Щоб утримати вантаж, потрібне гальмо
        ru: Чтобы удержать груз, нужен тормоз

  - id: failure_cause
    kind: question
    title:
      en: What most often puts screws and nuts out of service?
      uk: Через що гвинти й гайки найчастіше виходять з ладу?
      ru: Из-за чего винты и гайки чаще всего выходят из строя?
    source: {en: "lessons 2, 3", uk: "заняття 2, 3", ru: "занятия 2, 3"}
    right:
      - en: Wear of the thread
        uk: Через знос різі
        ru: Из-за износа резьбы
    wrong:
      - en: Shearing of the turns
        uk: Через зріз витків
        ru: Из-за среза витков
      - en: Buckling of the screw
        uk: Через втрату стійкості гвинта
        ru: Из-за потери устойчивости винта
      - en: Rupture of the nut's body
        uk: Через розрив тіла гайки
        ru: Из-за разрыва тела гайки

  - id: main_criterion
    kind: question
    title:
      en: What is the main criterion of a sliding screw drive's fitness for work?
      uk: Який критерій працездатності передачі ковзання є головним?
      ru: Какой критерий работоспособности передачи скольжения является главным?
    source: {en: lesson 2, uk: заняття 2, ru: занятие 2}
    right:
      - en: Wear resistance
        uk: Зносостійкість
        ru: Износостойкость
    wrong:
      - en: Stiffness
        uk: Жорсткість
        ru: Жёсткость
      - en: Heat resistance
        uk: Теплостійкість
        ru: Теплостойкость
      - en: Strength in torsion
        uk: Міцність на кручення
        ru: Прочность на кручение

  - id: design_size
    kind: question
    title:
      en: Which size does the design calculation give first?
      uk: Який розмір першим дає проєктний розрахунок?
      ru: Какой размер первым даёт проектный расчёт?
    source: {en: lesson 2, uk: заняття 2, ru: занятие 2}
    right:
      - en: The thread's pitch diameter
        uk: Середній діаметр різі
        ru: Средний диаметр резьбы
    wrong:
      - en: The thread's core diameter
        uk: Внутрішній діаметр різі
        ru: Внутренний диаметр резьбы
      - en: The thread's pitch
        uk: Крок різі
        ru: Шаг резьбы
      - en: The nut's outer diameter
        uk: Зовнішній діаметр гайки
        ru: Наружный диаметр гайки

  - id: pressure_rule
    kind: question
    title:
      en: Which condition limits the mean pressure in the thread (F is the axial force, h the working depth, z the turns in the nut)?
      uk: Яка умова обмежує середній тиск у різі (F — осьова сила, h — робоча висота профілю, z — число витків у гайці)?
      ru: Какое условие ограничивает среднее давление в резьбе (F — осевая сила, h — рабочая высота профиля, z — число витков в гайке)?
    source: {en: lesson 3, uk: заняття 3, ru: занятие 3}
    right:
      - F / (π · d₂ · h · z) ≤ [p]
    wrong:
      - F · z / (π · d₂ · h) ≤ [p]
      - F / (π · d₂ · h) ≤ [p]
      - 4 · F / (π · d₂²) ≤ [p]

  - id: pair_materials
    kind: question
    title:
      en: Which materials suit a power screw and its nut?
      uk: Які матеріали доцільні для гвинта й гайки силової передачі?
      ru: Какие материалы целесообразны для винта и гайки силовой передачи?
    source: {en: lesson 3, uk: заняття 3, ru: занятие 3}
    right:
      - en: A steel screw and a nut of tin bronze
        uk: Сталевий гвинт і гайка з олов’яної бронзи
        ru: Стальной винт и гайка из оловянной бронзы
      - en: A steel screw and, at low speeds, a nut of antifriction iron
        uk: Сталевий гвинт і, за малих швидкостей, гайка з антифрикційного чавуну
        ru: Стальной винт и, при малых скоростях, гайка из антифрикционного чугуна
    wrong:
      - en: A cast-iron screw and a steel nut
        uk: Чавунний гвинт і сталева гайка
        ru: Чугунный винт и стальная гайка
      - en: A screw and a nut of the same soft steel
        uk: Гвинт і гайка з тієї самої м’якої сталі
        ru: Винт и гайка из одной и той же мягкой стали
