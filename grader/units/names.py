"""The units that engineers type, by name. Pint is slow to load, so it is asked only for others."""

import math
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any

from grader.i18n import LANGUAGES


@dataclass(frozen=True, slots=True)
class Unit:
    """``size`` is in metres, kilograms, seconds and radians; ``powers`` is the dimension."""

    size: float
    powers: frozenset[tuple[str, int]] = frozenset()

    def __mul__(self, other: "Unit") -> "Unit":
        powers = dict(self.powers)
        for base, power in other.powers:
            powers[base] = powers.get(base, 0) + power
        return Unit(self.size * other.size, frozenset(item for item in powers.items() if item[1]))

    def __pow__(self, exponent: int) -> "Unit":
        powers = frozenset((base, power * exponent) for base, power in self.powers if exponent)
        return Unit(self.size**exponent, powers)

    def __rmul__(self, times: float) -> "Unit":
        return Unit(times * self.size, self.powers)


def _base(name: str) -> Unit:
    return Unit(1.0, frozenset({(name, 1)}))


ONE = Unit(1.0)
METRE, KILOGRAM, SECOND, RADIAN = map(_base, ("meter", "kilogram", "second", "radian"))
NEWTON = KILOGRAM * METRE * SECOND**-2
TURN = math.tau * RADIAN
_PASCAL = NEWTON * METRE**-2
_WATT = NEWTON * METRE * SECOND**-1
_AMPERE = _base("ampere")
_VOLT = _WATT * _AMPERE**-1
_OHM = _VOLT * _AMPERE**-1
_DEGREE = (math.pi / 180) * RADIAN
_KILOGRAM_FORCE = 9.80665 * NEWTON

# Pint's name: the unit, its labels in the order of LANGUAGES, and its other spellings.
_UNITS: dict[str, tuple[Unit, str, str]] = {
    "um": (1e-6 * METRE, "µm мкм мкм", "μm"),
    "mm": (1e-3 * METRE, "mm мм мм", "millimeter millimetre millimeters millimetres"),
    "cm": (1e-2 * METRE, "cm см см", ""),
    "dm": (0.1 * METRE, "dm дм дм", ""),
    "m": (METRE, "m м м", "meter metre meters metres"),
    "km": (1e3 * METRE, "km км км", ""),
    "l": (1e-3 * METRE**3, "l л л", ""),
    "g": (1e-3 * KILOGRAM, "g г г", ""),
    "kg": (KILOGRAM, "kg кг кг", ""),
    "t": (1e3 * KILOGRAM, "t т т", ""),
    "ms": (1e-3 * SECOND, "ms мс мс", ""),
    "s": (SECOND, "s с с", "sec сек"),
    "min": (60 * SECOND, "min хв мин", ""),
    "h": (3600 * SECOND, "h год ч", "hr hour hours час"),
    "Hz": (SECOND**-1, "Hz Гц Гц", ""),
    "mN": (1e-3 * NEWTON, "mN мН мН", ""),
    "N": (NEWTON, "N Н Н", "H newton newtons"),
    "kN": (1e3 * NEWTON, "kN кН кН", ""),
    "MN": (1e6 * NEWTON, "MN МН МН", ""),
    "kgf": (_KILOGRAM_FORCE, "kgf кгс кгс", ""),
    "tf": (1e3 * _KILOGRAM_FORCE, "tf тс тс", ""),
    "Pa": (_PASCAL, "Pa Па Па", ""),
    "kPa": (1e3 * _PASCAL, "kPa кПа кПа", ""),
    "MPa": (1e6 * _PASCAL, "MPa МПа МПа", ""),
    "GPa": (1e9 * _PASCAL, "GPa ГПа ГПа", ""),
    "bar": (1e5 * _PASCAL, "bar бар бар", ""),
    "J": (NEWTON * METRE, "J Дж Дж", ""),
    "kJ": (1e3 * NEWTON * METRE, "kJ кДж кДж", ""),
    "mW": (1e-3 * _WATT, "mW мВт мВт", ""),
    "W": (_WATT, "W Вт Вт", ""),
    "kW": (1e3 * _WATT, "kW кВт кВт", ""),
    "MW": (1e6 * _WATT, "MW МВт МВт", ""),
    "mA": (1e-3 * _AMPERE, "mA мА мА", ""),
    "A": (_AMPERE, "A А А", ""),
    "mV": (1e-3 * _VOLT, "mV мВ мВ", ""),
    "V": (_VOLT, "V В В", ""),
    "kV": (1e3 * _VOLT, "kV кВ кВ", ""),
    "MV": (1e6 * _VOLT, "MV МВ МВ", ""),
    "mohm": (1e-3 * _OHM, "mΩ мОм мОм", ""),
    "ohm": (_OHM, "Ω Ом Ом", "ohms"),
    "kohm": (1e3 * _OHM, "kΩ кОм кОм", ""),
    "Mohm": (1e6 * _OHM, "MΩ МОм МОм", ""),
    "rad": (RADIAN, "rad рад рад", "radian radians радіан радиан"),
    "deg": (
        _DEGREE,
        "° ° °",
        "º ˚ degree degrees гр град градус градуса градуси градусів градусов",
    ),
    "revolution": (TURN, "rev об об", "turn turns оберт оберти обертів оборот оборота оборотов"),
    "rpm": ((1 / 60) * TURN * SECOND**-1, "rpm об/хв об/мин", ""),
    "%": (0.01 * ONE, "% % %", "percent"),
    "count": (ONE, "pcs шт шт", "times раз рази раза разів"),
    # A scale with its own zero converts by no factor, so it is a dimension of its own.
    "degC": (_base("celsius"), "°C °C °C", "°С"),
}
LATIN_TO_CYRILLIC = str.maketrans("aceopxyABCEHKMOPTXkm", "асеорхуАВСЕНКМОРТХкм")
SPELT = {
    spelling: unit
    for name, (unit, labels, others) in _UNITS.items()
    for spelling in (name, *labels.split(), *others.split())
}
# Letter case may be ignored only where it tells no two units apart, as it does mN and MN.
CASELESS = {
    spelling.lower(): unit
    for spelling, unit in SPELT.items()
    if all(other == unit for name, other in SPELT.items() if name.lower() == spelling.lower())
}


def label_of(name: str, language: str) -> str:
    return _UNITS[name][1].split()[LANGUAGES.index(language)] if name in _UNITS else name


@lru_cache(maxsize=1024)
def unit_named(name: str) -> Unit | None:
    return _common_unit(name) or _force_by_length(name) or _ask_pint(name)


def _common_unit(name: str) -> Unit | None:
    cyrillic = name.translate(LATIN_TO_CYRILLIC)
    return (
        SPELT.get(name)
        or CASELESS.get(name.lower())
        or SPELT.get(cyrillic)
        or CASELESS.get(cyrillic.lower())
    )


def _force_by_length(name: str) -> Unit | None:
    """``Nm``, ``кНм``, ``Нхмм``: a moment written with no sign of multiplication, or with an x."""
    for cut in range(1, min(len(name), 4)):
        force, length = _common_unit(name[:cut]), _common_unit(name[cut:].lstrip("xх"))
        if force and length and (force.powers, length.powers) == (NEWTON.powers, METRE.powers):
            return force * length
    return None


def _ask_pint(name: str) -> Unit | None:
    # After a number, "e" is a mistyped exponent and not Pint's elementary charge.
    if name == "e" or not (name.isascii() and name.isidentifier()):
        return None
    from pint.errors import PintError

    try:
        one, zero = (_registry().Quantity(number, name).to_base_units() for number in (1.0, 0.0))
    except (PintError, ValueError):
        return None
    powers = dict(one.unit_items())
    if zero.magnitude or not 1e-30 < one.magnitude < 1e30 or any(p % 1 for p in powers.values()):
        return None
    return Unit(one.magnitude, frozenset((base, int(power)) for base, power in powers.items()))


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()
