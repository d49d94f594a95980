// Looking at things: finding a student, opening the work behind a cell, fitting the sample sheet.

const folded = (text) => text.toLocaleLowerCase().replace(/[’ʼ]/g, "'").trim();

for (const search of document.querySelectorAll("[data-filters]")) {
  search.hidden = false;
  search.addEventListener("input", () => {
    for (const row of document.querySelectorAll("[data-filtered] tbody tr")) {
      row.hidden = !folded(row.cells[0].textContent).includes(folded(search.value));
    }
  });
}

const map = document.querySelector(".map table");

function stepOf(cell) {
  return cell.matches("tbody td") && statusOf(cell) && map.tHead.rows[0].cells[cell.cellIndex];
}

function statusOf(cell) {
  return document.querySelector(`.legend [data-status="${cell.className}"] span`)?.textContent;
}

map?.addEventListener("mouseover", ({ target }) => {
  const step = stepOf(target);
  if (step) target.title = `${step.title}: ${statusOf(target)}`;
});

map?.addEventListener("click", ({ target }) => {
  const step = stepOf(target);
  if (step) location.assign(`${target.parentElement.querySelector("a").href}#step-${step.dataset.step}`);
});

document.addEventListener("keydown", ({ key }) => {
  const popup = key === "Escape" && document.querySelector(".popup[open]");
  if (!popup) return;
  popup.open = false;
  popup.querySelector("summary").focus();
});

const sheet = document.querySelector("iframe.sheet");

function fitSheet() {
  const frame = sheet.offsetHeight - sheet.contentWindow.innerHeight;
  sheet.style.height = `${sheet.contentDocument.documentElement.offsetHeight + frame + 1}px`;
}

if (sheet) for (const name of ["load", "resize"]) addEventListener(name, fitSheet);
