# What the five power-screw assignments have in common, up to the check of strength.
givens:
  - include: common/materials.yaml
  - include: common/thread.yaml

steps:
  - include: common/materials.yaml
    only: [force, pair, safety, sigma_allow, pressure, friction, nut_tension]
  - include: common/thread.yaml
  - include: common/nut.yaml
    only: [nut_height, turns, turns_ok, nut_d_min, nut_d, collar_d, collar_stress, collar_ok]
  - include: common/strength.yaml
