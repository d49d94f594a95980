// Sends each form in the background, so that a long job shows its progress and a refused form
// keeps what was typed. grader/web/replies.py is the other half.

const busy = document.getElementById("busy");
const POLL_MS = 400;
let isSending = false;

document.addEventListener("submit", async (event) => {
  const form = event.target;
  event.preventDefault();
  if (isSending || (form.dataset.confirm && !confirm(form.dataset.confirm))) return;
  const body = new FormData(form, event.submitter);
  if (isTooLarge(body)) return show(form, complaint(busy.dataset.tooLarge));

  isSending = true;
  const job = crypto.randomUUID();
  const watch = setInterval(() => showProgress(form, job), POLL_MS);
  const reply = await fetch(form.action, { method: "POST", body, headers: { "X-Job": job } })
    .then((response) => response.json())
    .catch(() => ({}));
  clearInterval(watch);
  if (reply.go) return visit(reply.go);
  finish();
  show(form, reply.notice ? parsed(reply.notice) : complaint(busy.dataset.lost));
});

// The Back button may bring a page back as it was left.
addEventListener("pageshow", (event) => event.persisted && finish());
busy.addEventListener("cancel", (event) => event.preventDefault());

function finish() {
  isSending = false;
  busy.close();
}

function isTooLarge(body) {
  const files = [...body.values()].filter((value) => value instanceof File);
  const bytes = files.reduce((sum, file) => sum + file.size, 0);
  return bytes > busy.dataset.mostBytes || files.length > busy.dataset.mostFiles;
}

async function showProgress(form, job) {
  const [bar, count] = busy.querySelectorAll("progress, output");
  if (!busy.open) {
    busy.querySelector("h2").textContent = form.dataset.busy ?? busy.dataset.working;
    bar.removeAttribute("value");
    count.value = "";
    busy.showModal();
  }
  const { done, total } = await fetch(busy.dataset.progress + job)
    .then((response) => response.json())
    .catch(() => ({}));
  // Between a job's phases there is nothing to count.
  if (done < total) bar.value = done / total;
  else bar.removeAttribute("value");
  count.value = done < total ? `${done} / ${total}` : "";
}

function visit(address) {
  const target = new URL(address, location.href);
  const isThisPage = target.pathname === location.pathname && target.search === location.search;
  if (!(isThisPage && target.hash)) return location.assign(target);
  // Going to a place on the same page would not load it anew.
  history.replaceState(null, "", target);
  location.reload();
}

function parsed(html) {
  const holder = document.createElement("template");
  holder.innerHTML = html;
  return holder.content.firstElementChild;
}

function complaint(text) {
  const notice = parsed('<div class="notice error" role="alert" tabindex="-1"></div>');
  notice.textContent = text;
  return notice;
}

function show(form, notice) {
  document.querySelector(".notice.reply")?.remove();
  notice.classList.add("reply");
  form.append(notice);
  notice.focus();
  notice.querySelector("a[download]")?.click();
}

// A block with data-when="field" and data-is="a b" is shown while that field has such a value.
function showWhatApplies() {
  for (const block of document.querySelectorAll("[data-when]")) {
    const { value } = block.closest("form").elements[block.dataset.when];
    block.hidden = !block.dataset.is.split(" ").includes(value);
  }
  for (const field of document.querySelectorAll("[data-when] :is(input, select)")) {
    field.disabled = Boolean(field.closest("[hidden]"));
  }
}

document.addEventListener("change", showWhatApplies);
addEventListener("pageshow", showWhatApplies);
showWhatApplies();
