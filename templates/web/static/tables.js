// Finding a student in a long table, and opening the work behind a cell of the grid.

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
