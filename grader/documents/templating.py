"""The shipped templates, a teacher's replacements for them, and Jinja in a sandbox."""

import traceback
from collections.abc import Mapping
from pathlib import Path
from typing import Any, ClassVar

from jinja2 import BaseLoader, Environment, StrictUndefined, TemplateNotFound, TemplateSyntaxError
from jinja2.sandbox import ImmutableSandboxedEnvironment

from grader.errors import GraderError, InputError
from grader.files import explain_os_error, shipped_folder
from grader.i18n import _

_TEMPLATE_SUFFIXES = (".typ", ".tex", ".j2", ".css", ".js")
_NOT_REPLACEABLE = ("phone-form", "report")
_PICTURE_SUFFIXES = (".png", ".jpg", ".jpeg", ".pdf", ".svg")


class Templates(BaseLoader):
    """Files by name: the teacher's where there is one, else the shipped one."""

    def __init__(self, folder: Path | None = None) -> None:
        self._shipped = _files_in(shipped_folder("templates"), _TEMPLATE_SUFFIXES)
        self._own = _own_files(folder, self._shipped) if folder else {}

    def path(self, name: str) -> Path:
        return self._own.get(name) or self._shipped[name]

    def own(self, *names: str) -> list[Path]:
        """Those of the templates that the teacher has replaced."""
        return [self._own[name] for name in names if name in self._own]

    def text(self, name: str) -> str:
        try:
            return _read(self.path(name)).decode("utf-8-sig").replace("\r\n", "\n")
        except UnicodeDecodeError as error:
            cause = _("a template must be saved in the UTF-8 encoding")
            raise InputError(cause, str(self.path(name))) from error

    def pictures(self) -> dict[str, bytes]:
        """The teacher's pictures, such as a logo, which templates can name."""
        return {name: _read(path) for name, path in self._own.items() if name not in self._shipped}

    def get_source(self, environment: Environment, template: str) -> tuple[str, str, None]:
        if template not in self._shipped:
            raise TemplateNotFound(template)
        return self.text(template), str(self.path(template)), None

    def environment(self, **options: Any) -> Environment:
        return _Sandbox(
            loader=self, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True, **options
        )

    def fill(self, environment: Environment, name: str, context: Mapping[str, object]) -> str:
        try:
            return environment.get_template(name).render(context)
        except GraderError:
            raise
        except TemplateSyntaxError as error:
            raise broken_template(str(error.message), f"{error.filename}:{error.lineno}") from error
        except Exception as error:
            # A template's expression can raise anything; only a teacher's is theirs to mend.
            own = set(map(str, self._own.values()))
            frames = [x for x in traceback.extract_tb(error.__traceback__) if x.filename in own]
            if not frames:
                raise
            place = f"{frames[-1].filename}:{frames[-1].lineno}"
            raise broken_template(str(error), place) from error


class _Sandbox(ImmutableSandboxedEnvironment):
    """Jinja's verdict depends on the type and the name alone, and takes half a page's time."""

    _verdicts: ClassVar[dict[tuple[type, str], bool]] = {}

    def is_safe_attribute(self, obj: Any, attr: str, value: Any) -> bool:
        key = (type(obj), attr)
        if key not in self._verdicts or isinstance(obj, type):
            self._verdicts[key] = super().is_safe_attribute(obj, attr, value)
        return self._verdicts[key]


def broken_template(cause: str, place: str) -> InputError:
    return InputError(_("the template is broken: {cause}", cause=cause), place)


def _own_files(folder: Path, shipped: Mapping[str, Path]) -> dict[str, Path]:
    found = _files_in(folder, _TEMPLATE_SUFFIXES)
    names = [name for name in shipped if not name.startswith(_NOT_REPLACEABLE)]
    strangers = [path for name, path in found.items() if name not in names]
    if strangers:
        raise InputError(
            _("this replaces no template; their names are: {names}", names=", ".join(names)),
            str(strangers[0]),
        )
    return found | _files_in(folder, _PICTURE_SUFFIXES)


def _files_in(folder: Path, suffixes: tuple[str, ...]) -> dict[str, Path]:
    try:
        paths = sorted(folder.iterdir())
    except OSError as error:
        raise InputError(explain_os_error(error), str(folder)) from error
    return {x.name: x for x in paths if x.suffix.lower() in suffixes and x.name[0] != "."}


def _read(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        raise InputError(explain_os_error(error), str(path)) from error
