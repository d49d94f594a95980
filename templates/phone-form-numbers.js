// Typed numbers, read as grader/intake reads them, and with its patterns.

const rules = JSON.parse(document.getElementById("rules").textContent);
const patterns = Object.fromEntries(
  Object.entries(rules.patterns).map(([name, pattern]) => [name, new RegExp(...pattern)]),
);
const UNREADABLE = { kind: "unreadable" };

const translated = (text, table) => [...text].map((sign) => table[sign] ?? sign).join("");
const partsOf = (pattern, text) => pattern.exec(text)?.groups;
const otherMark = (mark) => ({ ".": ",", ",": "." })[mark] ?? "";
const tidy = (text) =>
  text.split(patterns.invisible).join("").normalize("NFC").replace(/\s+/g, " ").trim();

// An entry is { text, unit, nouns }. The marks that the entries prove decide 238,153;
// failing those, the form's own does.
function readEntries(entries, formMark) {
  const texts = entries.map((entry) => tidy(entry.text));
  const marks = texts.map((text) => (text.length > rules.longest ? {} : marksIn(text)));
  const proven = new Set(marks.map((mark) => mark.proven));
  const decide = (doubtful) =>
    [doubtful, otherMark(doubtful)].find((mark) => proven.has(mark)) ??
    (doubtful === "." ? "." : formMark);
  return entries.map((entry, place) => {
    const { doubtful } = marks[place];
    return readEntry({ ...entry, text: texts[place] }, doubtful ? decide(doubtful) : "");
  });
}

function readEntry({ text, unit, nouns }, mark) {
  if (text.length > rules.longest) return UNREADABLE;
  if (patterns.blank.test(text)) return { kind: "missing" };
  const [, count, noun] = patterns.counted.exec(text) ?? [];
  const stem = noun && translated(noun.toLowerCase(), rules.tables.byLook).slice(0, 4);
  return readNumber(nouns.includes(stem) ? count : text, unit, mark);
}

function marksIn(typed) {
  const text = resultOf(typed);
  const angle = partsOf(patterns.angle, text);
  if (angle) return { proven: /[.,]/.exec(angle.seconds ?? angle.minutes)?.[0] };
  const number = partsOf(patterns.number, text);
  if (!number?.digits || patterns.date.test(text)) return {};
  const twoWays = patterns.twoWays.exec(number.digits)?.[1];
  if (twoWays && !(number.e || number.power)) return { doubtful: twoWays };
  const parts = partsOf(patterns.grouped, number.digits);
  if (!parts || /[.,][0-9]/.test(number.unit)) return {};
  return { proven: twoWays ?? parts.mark ?? otherMark(parts.gap) };
}

function readNumber(typed, unit, mark) {
  const text = resultOf(typed);
  if (patterns.several.test(typed) || patterns.date.test(text)) return UNREADABLE;
  const angle = partsOf(patterns.angle, text);
  if (angle) return readAngle(angle, unit);
  const found = partsOf(patterns.number, text);
  if (!found) return UNREADABLE;
  const power = found.e ?? found.power ?? found.alone;
  const exponent = translated(power ?? "0", rules.tables.lowered).replace(/^[*^]+/, "");
  const digits = plainDigits(found.digits ?? "1", power ? "" : mark);
  if (!digits || exponent.length > 4) return UNREADABLE;
  const value = Number(`${found.sign}${digits}e${exponent}`);
  if (!value && /[1-9]/.test(digits)) return UNREADABLE;
  const typedUnit = found.unit.replace(/^[ ,]+/, "").replace(/^\((.*)\)$|^\[(.*)\]$/, "$1$2");
  return converted(value, typedUnit.trim(), unit);
}

// What follows the last sign of equality, without the punctuation around it.
function resultOf(typed) {
  const last = translated(typed, rules.tables.signs).split(patterns.equals).pop();
  const text = last.replace(/^[' ]+|[.,; ]+$/g, "").replace(/^"(.+)"$/, "$1").trim();
  const bound = patterns.bound.exec(text);
  return bound?.index === 0 ? text.slice(bound[0].length) : text;
}

function plainDigits(digits, mark) {
  const twoWays = patterns.twoWays.exec(digits)?.[1];
  if (twoWays) return digits.replace(twoWays, mark === otherMark(twoWays) ? "" : ".");
  const parts = partsOf(patterns.grouped, digits);
  return parts && `${parts.whole.replaceAll(parts.gap ?? " ", "")}.${parts.decimals ?? ""}0`;
}

function readAngle({ sign, degrees, minutes, seconds }, unit) {
  const [inMinutes, inSeconds] = [minutes, seconds ?? "0"].map((x) => Number(x.replace(",", ".")));
  if (inMinutes >= 60 || inSeconds >= 60 || (seconds && /[.,]/.test(minutes))) return UNREADABLE;
  const value = Number(degrees) + inMinutes / 60 + inSeconds / 3600;
  return converted(sign === "-" ? -value : value, "°", unit);
}

function converted(number, typed, wanted) {
  const factor = typed && typed !== wanted ? unitFactor(typed, wanted) : 1;
  if (factor === "wrong-dimension") return { kind: factor };
  if (factor === "unknown-unit") {
    return /^\p{L}/u.test(typed) && !/[0-9]{2}| [0-9]/.test(typed) ? { kind: factor } : UNREADABLE;
  }
  const value = number * factor;
  return Number.isFinite(value) ? { kind: "number", value } : UNREADABLE;
}
