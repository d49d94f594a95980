# What the five power-screw assignments have in common, up to the check of strength.
givens:
  - include: common/materials.yaml
  - include: common/thread.yaml

steps:
  - include: common/materials.yaml
    only: [force, pair, safety, sigma_allow, pressure, friction, nut_tension]
  - include: common/thread.yaml
  - include: common/nut.yaml
  - include: common/strength.yaml
