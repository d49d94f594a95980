format: 1
title: {en: Timber beam, uk: Дерев’яна балка, ru: Деревянная балка}
statement: A beam on two supports carries a load at the middle of its span. Find its section.
variants: variants.csv

givens:
  - {id: load, title: Load, symbol: F, unit: N}
  - {id: span, title: Span, symbol: L, unit: mm}

steps:
  - {id: reaction, title: Reaction, symbol: R, unit: N, formula: load / 2}
  - {id: moment, title: Bending moment, symbol: M, unit: N*mm, formula: reaction * span / 2}
  - {id: modulus, title: Section modulus, symbol: W, unit: mm^3, formula: moment / 12}
  - {id: depth, title: Depth, symbol: h, unit: mm, formula: sqrt(6 * modulus / 80)}
  - {id: area, title: Area, symbol: A, unit: mm^2, formula: 80 * depth}
  - {id: shear, title: Shear stress, symbol: t, unit: MPa, formula: 1.5 * reaction / area}
  - {id: volume, title: Volume, symbol: V, unit: mm^3, formula: area * span}
  - {id: inertia, title: Second moment, symbol: I, unit: mm^4, formula: modulus * depth / 2}
  - {id: slope, title: Span to depth, symbol: k, formula: span / depth}
  - {id: sag, title: Deflection, symbol: f, unit: mm, formula: load * span**3 / (480000 * inertia)}
