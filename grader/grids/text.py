"""Text out of bytes. Detection libraries take short cp1251 files for Chinese, hence these rules."""

import codecs
import re

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SAMPLE = 20_000
_CYRILLIC_WORD = re.compile(r"(?<![^\W\d])[а-яёіїєґ]+(?![^\W\d])", re.IGNORECASE)
_WESTERN_SIGN = re.compile(
    r"(?<=[A-Za-z]{2})[À-ÿ](?![À-ÿ]{2})|(?<![À-ÿ])[À-ÿ](?=[a-z]{2})|\d ?× ?\d|m[²³]"
)
_FENCE = re.compile(r"^```\w*", re.MULTILINE)
_HTML = re.compile(r"\s*(?:<\?xml[^>]*>\s*)?<(?:!doctype html|html|body|meta|table|div|p)\b", re.I)


def decode(content: bytes) -> tuple[str, str]:
    """The text, and the codec that would write it back. A web page gives the text that it shows."""
    encoding = wide_encoding(content) or _narrow_encoding(content)
    # Tools that join or re-save files leave further byte order marks, and DOS an end-of-file one.
    text = content.decode(encoding, "replace").replace("\ufeff", "").rstrip("\0\x1a")
    if text.startswith("```"):  # Copied from a chat.
        text = _FENCE.sub("", text)
    if _HTML.match(text):
        from grader.grids.html_text import shown_text

        text = shown_text(text)
    return text, encoding


def wide_encoding(content: bytes) -> str | None:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if content.startswith(mark):
            return encoding
    # With no mark, UTF-16 shows in every other byte: 0 for Latin letters, 4 for Cyrillic.
    for encoding, high_bytes in (("utf-16-le", content[1:400:2]), ("utf-16-be", content[:400:2])):
        plain = high_bytes.count(0) + high_bytes.count(4)
        if plain > 0.8 * len(high_bytes) and not re.search(rb"\0\0\0", content[:400]):
            return encoding
    return None


def _narrow_encoding(content: bytes) -> str:
    if content.startswith(codecs.BOM_UTF8):
        return "utf-8-sig"
    as_utf8 = content.decode("utf-8", "replace")
    faults = as_utf8.count("\ufffd") - content.count("\ufffd".encode())
    # One damaged letter does not turn a UTF-8 file into another encoding.
    if len(as_utf8) - len(as_utf8.encode("ascii", "ignore")) >= 5 * faults:
        return "utf-8"
    sample = content[:_SAMPLE]
    windows, dos = (
        _CYRILLIC_WORD.findall(sample.decode(e, "replace")) for e in ("cp1251", "cp866")
    )
    evidence = {
        "cp1251": sum(map(len, windows)),
        # A lone no-break space or dash of cp1251 is a letter in cp866, so only words count.
        "cp866": sum(len(word) for word in dos if len(set(word)) > 2),
        "cp1252": 2 * len(_WESTERN_SIGN.findall(sample.decode("cp1252", "replace"))),
    }
    return max(evidence, key=evidence.__getitem__)
