"""Keys under which different spellings of one thing are equal."""

import re
import unicodedata

INVISIBLE = re.compile("[\u00ad\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufeff]")
BY_LOOK = str.maketrans("авеёкмнорстухії’‘ʼ`´′‐‑‒–—−", "abeekmhopctyxiï''''''------")
_BY_SOUND = str.maketrans(
    dict(zip("абвгґдезиіїйклмнопрстуфыэ", "abvhgdezyiiiklmnoprstufye", strict=True))
    | {"є": "ie", "ё": "e", "ж": "zh", "х": "kh", "ц": "ts", "ч": "ch", "ш": "sh", "щ": "shch"}
    | {"ю": "iu", "я": "ia", "ь": "", "ъ": ""}
)


def tidy(text: str) -> str:
    """One Unicode form, single plain spaces, and nothing that cannot be seen."""
    if not text.isascii():
        # Not NFKC, which turns 10³ into 103.
        text = unicodedata.normalize("NFC", INVISIBLE.sub("", text))
    return " ".join(text.split())


def by_look(text: str) -> str:
    """Without letter case, and with one sign for Cyrillic and Latin ones that look alike."""
    return tidy(text).casefold().translate(BY_LOOK)


def by_sound(text: str) -> str:
    """In Latin letters, roughly as a passport has it."""
    return tidy(text).casefold().translate(_BY_SOUND)


def id_key(text: str) -> str:
    """An id, a login or an e-mail address as it is compared. Leading zeros count."""
    return by_look(text).replace(" ", "")


def has_cyrillic(text: str) -> bool:
    return re.search("[Ѐ-ӿ]", text) is not None


def letters_and_digits(text: str) -> str:
    return "".join(filter(str.isalnum, by_look(text)))


def shortened(text: str) -> str:
    """Users' text, fit to be quoted in a message."""
    text = "".join(filter(str.isprintable, tidy(text[:200])))
    return text if len(text) <= 60 else f"{text[:59]}…"
