import math

import pint
import pytest

from grader import units
from grader.i18n import use_language

REGISTRY = pint.UnitRegistry()


@pytest.mark.parametrize(
    ("typed", "meant", "wanted"),
    [
        ("мкм", "micrometer", "mm"),
        ("дм", "dm", "cm"),
        ("см²", "cm**2", "mm^2"),
        ("мм4", "mm**4", "cm**4"),
        ("мм?", "mm**3", "cm^3"),
        ("л", "liter", "m^3"),
        ("т", "tonne", "kg"),
        ("мН", "mN", "N"),
        ("МН", "MN", "N"),
        ("кгс/см²", "kgf/cm**2", "MPa"),
        ("kNm", "kN*m", "N*mm"),
        ("Нхмм", "N*mm", "N*m"),
        ("Н-м", "N*m", "N*mm"),
        ("бар", "bar", "kPa"),
        ("кДж", "kJ", "J"),
        ("Н/(мм·с)", "N/(mm*s)", "N/m/s"),
        ("м/хв", "m/min", "m/s"),
        ("год", "hour", "s"),
        ("рад/с", "rad/s", "rpm"),
        ("об/мин", "rpm", "rad/s"),
        ("град", "degree", "rad"),
        ("кОм", "kohm", "ohm"),
        ("МОм", "Mohm", "kohm"),
        ("мВ/мА", "mV/mA", "ohm"),
        ("psi", "psi", "MPa"),
        ("inch", "inch", "mm"),
    ],
)
def test_factors_agree_with_pint(typed, meant, wanted):
    assert units.factor(typed, wanted) == pytest.approx(REGISTRY.Quantity(1, meant).m_as(wanted))


def test_a_bare_reciprocal_time_beside_a_speed_of_rotation():
    assert units.factor("1/min", "rpm") == units.factor("с⁻¹", "rad/s") == 1
    assert units.factor("хв^-1", "rad/s") == pytest.approx(math.pi / 30)


@pytest.mark.parametrize(("typed", "wanted"), [("kN", "mm"), ("кг", "N"), ("°", ""), ("°C", "deg")])
def test_another_dimension(typed, wanted):
    with pytest.raises(units.WrongDimension):
        units.factor(typed, wanted)


@pytest.mark.parametrize("typed", ["папуг", "2*mm", "mm**99", "mm + mm", "__import__", "degF"])
def test_no_unit(typed):
    assert not units.is_known(typed)
    with pytest.raises(units.UnknownUnit):
        units.factor(typed, "mm")


@pytest.mark.parametrize(
    ("code", "labels"),
    [("en", "N·mm mm² ° rpm"), ("uk", "Н·мм мм² ° об/хв"), ("ru", "Н·мм мм² ° об/мин")],
)
def test_labels(code, labels):
    with use_language(code):
        assert " ".join(map(units.label, ("N*mm", "mm^2", "deg", "rpm"))) == labels
