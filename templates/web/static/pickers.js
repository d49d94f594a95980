// Choosing files: says what was chosen, and takes dropped files and whole folders.

const NAMES_SHOWN = 3;

for (const picker of document.querySelectorAll(".picker")) {
  const inputs = [...picker.querySelectorAll("input")];

  const describe = () => {
    const names = inputs.flatMap((input) => [...input.files]).map((file) => file.name);
    picker.querySelector("output").value =
      names.length > NAMES_SHOWN ? `${picker.dataset.count} ${names.length}` : names.join(", ");
  };
  // A file that was mended and chosen again must be read anew.
  const clear = () => {
    for (const input of inputs) input.value = "";
    describe();
  };

  for (const input of inputs) input.addEventListener("click", clear);
  picker.addEventListener("change", describe);
  addEventListener("pageshow", describe);
  picker.addEventListener("dragover", () => picker.classList.add("over"));
  picker.addEventListener("dragleave", () => picker.classList.remove("over"));
  picker.addEventListener("drop", async ({ dataTransfer }) => {
    picker.classList.remove("over");
    const files = (await Promise.all([...dataTransfer.items].map(filesOf))).flat();
    const chosen = new DataTransfer();
    for (const file of inputs[0].multiple ? files : files.slice(0, 1)) chosen.items.add(file);
    clear();
    inputs[0].files = chosen.files;
    describe();
  });
}

// A file dropped beside its place would otherwise replace the page.
for (const name of ["dragover", "drop"]) {
  addEventListener(name, (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
}

function filesOf(item) {
  const entry = item.webkitGetAsEntry();
  return entry?.isDirectory ? filesUnder(entry) : (item.getAsFile() ?? []);
}

// A file is named by its path, since Moodle's folders say whose it is.
async function filesUnder(entry) {
  if (entry.isFile) {
    const file = await new Promise((resolve, reject) => entry.file(resolve, reject));
    return [new File([file], entry.fullPath.slice(1))];
  }
  const reader = entry.createReader();
  const files = [];
  for (;;) {
    const batch = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    if (!batch.length) return files;
    files.push(...(await Promise.all(batch.map(filesUnder))).flat());
  }
}
