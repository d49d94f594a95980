"""The teacher's scale: what a score becomes in a gradebook."""

import re
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Decimal

from grader.errors import InputError
from grader.i18n import _
from grader.marking.result import Result

Grade = float | str

_THRESHOLDS = {
    "5": "90=5, 74=4, 60=3, 0=2",
    "12": "98=12, 94=11, 90=10, 85=9, 80=8, 74=7, 69=6, 64=5, 60=4, 40=3, 20=2, 0=1",
    "ects": "90=A, 82=B, 74=C, 64=D, 60=E, 35=FX, 0=F",
}
SCALES = ("points", "percent", *_THRESHOLDS)
_TRANSLATED = {
    **dict.fromkeys(("бали", "баллы"), "points"),
    **dict.fromkeys(("відсотки", "проценты", "%"), "percent"),
    **dict.fromkeys(("єктс", "ектс"), "ects"),
}
_NUMBER = re.compile(r"[0-9]{1,6}([.,][0-9]{1,6})?")


def hundredths(value: float) -> float:
    """Halves round up, as on paper; twelve digits hide binary noise."""
    return float(Decimal(f"{value:.12g}").quantize(Decimal("0.01"), ROUND_HALF_UP))


def written(grade: Grade, decimal_mark: str = ".") -> str:
    if isinstance(grade, str):
        return grade
    return f"{grade:.2f}".rstrip("0").rstrip(".").replace(".", decimal_mark)


def out_of(maximum: float, result: Result) -> float:
    return hundredths(result.score / result.max_score * maximum)


@dataclass(frozen=True, slots=True)
class Scale:
    """``thresholds`` pairs the least per cent with its grade, from the top down."""

    name: str
    thresholds: tuple[tuple[float, Grade], ...] = ()

    def grade(self, result: Result) -> Grade:
        if self.name == "points":
            return hundredths(result.score)
        percent = out_of(100, result)
        return next((grade for least, grade in self.thresholds if percent >= least), percent)

    def require_numbers(self) -> None:
        """Moodle would take a letter for a zero, or refuse the whole file."""
        if any(isinstance(grade, str) for _least, grade in self.thresholds):
            raise InputError(
                _("this format takes numbers only; choose a scale of numbers, or csv or xlsx"),
                self.name,
            )

    def grade_out_of(self, maximum: float, result: Result, place: str) -> Grade:
        """For an LMS item with its own maximum. Whole grades cannot be stretched to fit it."""
        if not self.thresholds:
            return out_of(maximum, result)
        top = max(float(grade) for _least, grade in self.thresholds)
        if top != maximum:
            raise InputError(
                _(
                    "the maximum there is {maximum}, but the scale ends at {top}; "
                    "change one of them, or choose the scale “points”",
                    maximum=written(maximum),
                    top=written(top),
                ),
                place,
            )
        return self.grade(result)


def read_scale(text: str) -> Scale:
    """One of ``SCALES``, or own thresholds in per cent, such as ``90=5, 75=4, 60=3, 0=2``."""
    name = _TRANSLATED.get(text.strip().casefold(), text.strip().casefold())
    if name in ("points", "percent"):
        return Scale(name)
    listed = _THRESHOLDS.get(name, text)
    pairs = listed.split(";" if ";" in listed else ",")
    thresholds = [_threshold(pair, text) for pair in pairs if pair.strip()]
    starts = [least for least, _grade in thresholds]
    if 0 not in starts or max(starts) > 100 or len(set(starts)) < len(starts):
        raise InputError(
            _("thresholds are different percentages up to 100, and the lowest must be 0"), text
        )
    return Scale(text.strip(), tuple(sorted(thresholds, reverse=True)))


def _threshold(pair: str, scale: str) -> tuple[float, Grade]:
    least, _sign, grade = (part.strip() for part in pair.partition("="))
    start, number = _number(least.rstrip("% ")), _number(grade)
    if start is None or not grade or "=" in grade:
        raise InputError(
            _(
                "a scale is one of {scales}, or thresholds in per cent such as {example} "
                "(with decimal commas, separate them with semicolons)",
                scales=", ".join(SCALES),
                example="90=5,75=4,60=3,0=2",
            ),
            scale,
        )
    return start, grade if number is None else number


def _number(text: str) -> float | None:
    return float(text.replace(",", ".")) if _NUMBER.fullmatch(text) else None
