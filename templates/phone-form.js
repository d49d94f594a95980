// The page: its fields, the draft and the answer file.

const byId = (id) => document.getElementById(id);
const [header, words] = ["header", "words"].map((id) => JSON.parse(byId(id).textContent));
const steps = [...document.querySelectorAll("[data-step]")];
const numberFields = [...document.querySelectorAll("input[data-unit]")];

// A corrected name or another language is still the same task; a retake is not.
const taskOf = (file) =>
  JSON.stringify([file.assignment, file.student, file.variant, file.shuffle, file.givens]);
const draftKey = `step-grader ${taskOf(header)}`;

function answerOf(step) {
  const field = step.querySelector("[id^=step-]");
  if (field) return field.value.trim();
  return [...step.querySelectorAll(":checked")].map((box) => box.value).join(", ");
}

function putAnswers(answers) {
  for (const step of steps) {
    const saved = answers[step.dataset.step];
    const text = typeof saved === "string" ? saved : "";
    const field = step.querySelector("[id^=step-]");
    if (field) field.value = text;
    for (const box of step.querySelectorAll("[type=checkbox]")) {
      box.checked = text.includes(box.value);
    }
  }
}

// On one line, as an editor of online text would put no-break spaces in place of indents.
function answerFile() {
  const answers = Object.fromEntries(steps.map((step) => [step.dataset.step, answerOf(step)]));
  return JSON.stringify({ ...header, answers });
}

// Thousands are set apart by spaces, so that the only mark shown is the decimal one.
function shownNumber(value) {
  const [digits, exponent] = String(Number(value.toPrecision(10))).split("e");
  const [whole, decimals] = digits.split(".");
  const grouped = whole.replace(/\B(?=(\d{3})+$)/g, "\u202f").replace("-", "−");
  const number = decimals ? grouped + header.decimal_mark + decimals : grouped;
  return exponent ? `${number}·10^${Number(exponent)}` : number;
}

function showReading(field, reading) {
  const output = field.closest(".step").querySelector("output");
  const unit = field.nextElementSibling.textContent;
  const value = reading.kind === "number" && withUnit(shownNumber(reading.value), unit);
  const text = field.value.trim() && fill(words[reading.kind], { value });
  // A screen reader speaks whatever is set here, even the same words again.
  if (output.textContent !== text) output.textContent = text;
  field.dataset.read = reading.kind;
  field.setAttribute("aria-invalid", !["number", "missing"].includes(reading.kind));
}

const withUnit = (number, unit) => (["", "°"].includes(unit) ? number + unit : `${number} ${unit}`);
const fill = (text, fields) => text.replace(/\{(\w+)\}/g, (_all, name) => fields[name]);
const isBlank = (step) => !answerOf(step) || step.querySelector("[data-read=missing]");
const isFaulty = (step) => step.querySelector("[aria-invalid=true]");
const say = (text) => (byId("outcome").textContent = text);

function refresh() {
  // One entry's decimal mark decides how the others are read, so all are read again.
  const entries = numberFields.map(({ value, dataset: { unit, nouns } }) => ({
    text: value,
    unit,
    nouns: nouns?.split(" ") ?? [],
  }));
  readEntries(entries, header.decimal_mark).forEach((reading, place) =>
    showReading(numberFields[place], reading),
  );
  const count = steps.filter((step) => !isBlank(step)).length;
  byId("progress").textContent = `${count}\u00a0/\u00a0${steps.length}`;
  byId("text").value = answerFile();
}

function withDraft(use) {
  try {
    use(localStorage);
  } catch {
    byId("no-draft").hidden = false;
  }
}

function restoreDraft() {
  withDraft((storage) => putAnswers(JSON.parse(storage.getItem(draftKey))?.answers ?? {}));
  refresh();
}

function changed() {
  refresh();
  withDraft((storage) => storage.setItem(draftKey, answerFile()));
  say("");
}

function listed(sentence, chosen) {
  const numbers = chosen.map((step) => parseInt(step.querySelector(".number").textContent));
  const first = numbers.length > 8 ? [...numbers.slice(0, 8), "…"] : numbers;
  return numbers.length ? fill(sentence, { steps: first.join(", ") }).replace("….", "…") : "";
}

function save() {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([answerFile()], { type: "application/json" }));
  link.download = words.file;
  link.click();
  const faulty = listed(words.faulty, steps.filter(isFaulty));
  const blank = listed(words.blank, steps.filter(isBlank));
  say([fill(words.saved, words), faulty, blank].filter(Boolean).join("\n"));
}

async function load({ target }) {
  const [file] = target.files;
  if (!file) return;
  const saved = await file.text().then(JSON.parse).catch(() => null);
  target.value = "";
  if (!saved?.answers || taskOf(saved) !== taskOf(header)) return say(words.foreign);
  putAnswers(saved.answers);
  changed();
  say(words.loaded);
}

function copy() {
  byId("text").select();
  // The newer clipboard interface is closed to a page that a phone opens from a file.
  if (document.execCommand("copy")) say(words.copied);
}

// A phone's number pad has no letters, and often no minus.
function useKeyboard(full) {
  byId("keyboard").setAttribute("aria-pressed", full);
  for (const field of numberFields) field.inputMode = full ? "text" : "decimal";
}

function toNextStep(event) {
  if (event.key !== "Enter") return;
  const next = steps[steps.indexOf(event.target.closest(".step")) + 1];
  (next?.querySelector("input, select") ?? byId("save")).focus();
  event.preventDefault();
}

for (const field of numberFields) {
  Object.assign(field, { autocomplete: "off", autocapitalize: "off", enterKeyHint: "next" });
  Object.assign(field, { spellcheck: false, onkeydown: toNextStep });
}
for (const step of steps) step.oninput = changed;
byId("save").onclick = save;
// The givens and tables are wanted at every step, without losing one's place.
const dialog = document.querySelector("dialog");
dialog.append(...byId("reference").cloneNode(true).children);
byId("look-up").onclick = () => dialog.showModal();
byId("copy").onclick = copy;
byId("load").onchange = load;
byId("keyboard").onclick = ({ target }) => useKeyboard(target.matches("[aria-pressed=false]"));
// The field in use keeps the focus, so that its keyboard stays open.
byId("keyboard").onmousedown = (event) => event.preventDefault();
// The same form open in another tab must not write an older draft over this one.
window.onstorage = ({ key }) => key === draftKey && restoreDraft();

useKeyboard(false);
restoreDraft();
byId("no-script").hidden = true;
document.querySelector("footer").hidden = false;
