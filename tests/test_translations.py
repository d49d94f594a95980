import re

import pytest

from grader.i18n import _, use_language
from tools.messages import domains, messages_in, translations

pytestmark = pytest.mark.parametrize("language", ["uk", "ru"])


def fields(text):
    return sorted(set(re.findall(r"\{\w*\}", text)))


@pytest.mark.parametrize("domain", domains())
def test_every_message_is_translated_with_the_same_fields(language, domain):
    known = translations(language, domain)
    assert sorted(known) == sorted(messages_in(domain)), "run python -m tools.messages"
    assert [x for x, text in known.items() if not text or fields(text) != fields(x)] == []


@pytest.mark.parametrize("domain", domains())
def test_the_program_reads_a_catalogue_as_babel_does(language, domain):
    known = translations(language, domain)
    with use_language(language):
        assert {message: _(message) for message in known} == known


def test_a_message_has_one_translation(language):
    """The catalogues are merged, so a second one would never be shown."""
    seen = {}
    pairs = [pair for domain in domains() for pair in translations(language, domain).items()]
    assert [(x, text, seen[x]) for x, text in pairs if seen.setdefault(x, text) != text] == []
