"""Students and their marks in; gradebook files for spreadsheets, Moodle, Canvas and CI out."""

from grader.gradebook.formats import DIALECTS, FORMATS, IDENTIFIERS, export
from grader.gradebook.junit_xml import junit
from grader.gradebook.records import Column, Export, File, Gradebook, Mark, Student
from grader.gradebook.scales import SCALES

__all__ = [
    "DIALECTS",
    "FORMATS",
    "IDENTIFIERS",
    "SCALES",
    "Column",
    "Export",
    "File",
    "Gradebook",
    "Mark",
    "Student",
    "export",
    "junit",
]
