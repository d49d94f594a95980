import pytest

from grader.intake import Directory, Identity, Submission

CLASS = Directory(
    [
        ("bob", Identity(id="s6", name="Bob Smith", email="bob@example.org", canvas_id="41")),
        ("olena", Identity(id="007", name="Тестенко Олена Іванівна")),
        ("yulia", Identity(id="s2", name="Гайова Юлія")),
        ("yulia", Identity(id="old-2", name="Лис Юлія")),
        ("john", Identity(name="John Michael Doe")),
        ("nameless", Identity(id="s9")),
    ]
)


def match(student="", name="", email="", sender=None):
    return CLASS.match(Submission("a.csv", (), student, name, email, sender=sender))


@pytest.mark.parametrize(
    ("stated", "likely", "foreign"),
    [
        (("s99", "Bob Smith"), "bob", "s99"),
        (("s99", "", "bob@example.org"), "bob", "s99"),
        (("s6", "Ганна Чужа"), "bob", "Ганна Чужа"),
        (("s6", "Bob Jones"), "bob", "Bob Jones"),
        (("s6", "Mary Smith"), "bob", "Mary Smith"),
        (("007", "Петренко Олена Іванівна"), "olena", "Петренко"),
        (("Ганна Чужа", "", "bob@example.org"), "bob", "Ганна Чужа"),
        (("", "Bob Smith", "bob2@example.org"), "bob", "bob2@"),
        (("bob2@example.org", "Bob Smith"), "bob", "bob2@"),
    ],
)
def test_what_is_nobodys_still_contradicts(stated, likely, foreign):
    found = match(*stated)
    assert (found.owner, found.likely) == (None, (likely,))
    assert foreign in found.reason


@pytest.mark.parametrize(
    ("stated", "owner"),
    [
        (("7", "Олена Тестенко"), "olena"),
        (("S-6", "Bob Smith"), "bob"),
        (("s6", "Smtih, Bob"), "bob"),
        (("s6", "Bobby"), "bob"),
        (("s6", "Боб Сміт"), "bob"),
        (("s6", "Bob Smith KM-21"), "bob"),
        (("007", "Olena Testenko"), "olena"),
        (("007", "Testenko OI"), "olena"),
        (("007", "Тестенко Елена Ивановна"), "olena"),
        (("007", "Тестенко Олена ?ван?вна"), "olena"),
        (("s2", "Julia Gayova"), "yulia"),
        (("old-2", "Лис Юлія"), "yulia"),
        (("", "Bob Smith", "smith@example.com"), "bob"),
        (("", "Bob Smith", "s6@example.org"), "bob"),
        (("Bob Smth", "", "bob@example.org"), "bob"),
        (("s99", "John Doe", "john@example.org"), "john"),
        (("s9", "Ганна Чужа"), "nameless"),
    ],
)
def test_another_form_of_the_same_thing_does_not(stated, owner):
    found = match(*stated)
    assert (found.owner, found.reason) == (owner, "")


def test_a_sender_outweighs_a_wrong_id_but_not_a_strangers_name():
    bob = Identity(name="Bob Smith", participant="4")
    mistyped = match("s99", "Bob Smith", sender=bob)
    assert (mistyped.owner, "s99" in mistyped.reason) == ("bob", True)
    stranger = match("s6", "Ганна Чужа", sender=bob)
    assert (stranger.owner, stranger.likely) == (None, ("bob",))


def test_another_canvas_account_is_a_namesakes():
    found = match(sender=Identity(name="smithbob", canvas_id="42"))
    assert (found.owner, found.likely) == (None, ("bob",))


@pytest.mark.parametrize(
    ("name", "owner"),
    [
        ("Bob Smith Jones", None),
        ("Mary Bob Smith", None),
        ("John Michael", None),
        ("Гайова Юлія Коваль", None),
        ("Гайова Коваль Юлія", None),
        ("Гайова Юлія Іллівна", "yulia"),
        ("Smith Bob Petrovych", "bob"),
        ("Smith, Bob Lee", "bob"),
        ("Doe John M.", "john"),
    ],
)
def test_only_a_patronymic_or_a_middle_name_may_be_left_out(name, owner):
    assert match(sender=Identity(name=name, participant="4")).owner == owner
