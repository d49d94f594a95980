"""Writing assignments: a first draft, its defects, and how its answers vary."""

from grader.authoring.findings import Finding
from grader.authoring.linting import lint, require_sound

__all__ = ["Finding", "lint", "require_sound"]
