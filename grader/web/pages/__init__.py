"""The pages, in the order in which a teacher meets them."""

from grader.web.pages import (
    choosing,
    class_list,
    courses,
    exports,
    files,
    grid,
    issuing,
    review,
    settings,
    students,
    work,
)

_MODULES = (
    courses,
    choosing,
    class_list,
    issuing,
    work,
    grid,
    review,
    exports,
    settings,
    students,
    files,
)
PAGES = [module.pages for module in _MODULES]
