// Units, read as grader/units reads them, and with its tables. A unit is { size, powers }.

const ONE = { size: 1, powers: {} };
const listedUnit = (table, name) => Object.hasOwn(table, name) && rules.units[table[name]];
const [METRE, SECOND, NEWTON, RADIAN, TURN] = ["m", "s", "N", "rad", "rev"].map(commonUnit);

function product(unit, other, exponent = 1) {
  const powers = { ...unit.powers };
  for (const [base, power] of Object.entries(other.powers)) {
    powers[base] = (powers[base] ?? 0) + power * exponent;
  }
  return { size: unit.size * other.size ** exponent, powers };
}

const isLike = (unit, other) => !Object.values(product(unit, other, -1).powers).some(Boolean);

// A number, or why there is none.
function unitFactor(typed, wanted) {
  const spellings = [..."234"].map((power) => typed.replaceAll("?", power));
  const sources = spellings.map(parseUnit).filter(Boolean);
  const target = rules.wanted[wanted];
  if (!sources.length || !target) return "unknown-unit";
  for (const source of sources) {
    const [from, to] = [asRotation(source, target), asRotation(target, source)];
    if (isLike(from, to)) return from.size / to.size;
  }
  return "wrong-dimension";
}

// Beside a speed of rotation, min⁻¹ counts turns, and so does s⁻¹ unless that is rad/s.
function asRotation(unit, other) {
  if (!isLike(product(unit, SECOND), ONE) || !isLike(product(other, SECOND), RADIAN)) return unit;
  return product(unit, unit.size === 1 && other.size === 1 ? RADIAN : TURN);
}

function parseUnit(typed) {
  let rest = typed.trim().replace(/[⁰¹²³⁴-⁹⁻]/g, (sign) => rules.tables.lowered[sign]);
  if (rest.length > 40) return null;
  let [unit, bracketSign] = [ONE, 1];
  while (rest) {
    const term = patterns.term.exec(rest);
    if (term?.index !== 0) return null;
    const { sign, open, name, power = "1", close } = term.groups;
    const named = name === "1" ? ONE : commonUnit(name) || forceByLength(name);
    if (!named) return null;
    const side = sign.includes("/") ? -bracketSign : bracketSign;
    unit = product(unit, named, side * Number(power.replace(/[()]/g, "")));
    bracketSign = close ? 1 : open ? side : bracketSign;
    rest = rest.slice(term[0].length);
  }
  return unit.size > 1e-60 && unit.size < 1e60 ? unit : null;
}

function commonUnit(name) {
  const find = (text) =>
    listedUnit(rules.spelt, text) || listedUnit(rules.caseless, text.toLowerCase());
  return find(name) || find(translated(name, rules.tables.cyrillic));
}

// Nm, кНм, Нхмм: a moment written with no sign of multiplication, or with an x.
function forceByLength(name) {
  for (let cut = 1; cut < Math.min(name.length, 4); cut++) {
    const force = commonUnit(name.slice(0, cut));
    const length = commonUnit(name.slice(cut).replace(/^[xх]+/, ""));
    if (force && length && isLike(force, NEWTON) && isLike(length, METRE)) {
      return product(force, length);
    }
  }
  return null;
}
