// Sends forms without leaving the page, takes dropped files, follows a job, and shows a problem in a dialog.
const SEARCH_PAUSE = 250;
const PROGRESS_PAUSE = 400;
const byId = (id) => document.getElementById(id);
const sample = byId("sample");
let sending = Promise.resolve();
let searchTimer;
let isReplacing = false;
/** A form with changes that were not sent. Its `data-on-leaving` says whether a link saves them, or asks first. */
let unsentForm = null;

/** Put a new page's content in, and keep the scrolling, the focus, and what is being typed. */
function replaceContent(html, form) {
  const focused = document.activeElement;
  const scrolled = [...document.querySelectorAll(".scroll")].map((each) => [each.id, each.scrollTop]);
  const examLength = document.querySelectorAll("#exam-list li").length;
  const page = new DOMParser().parseFromString(html, "text/html");
  isReplacing = true;
  document.querySelector("main").replaceWith(page.querySelector("main"));
  isReplacing = false;
  const isNewList = form.getAttribute("role") === "search";
  for (const [id, top] of scrolled) byId(id)?.scrollTo(0, isNewList && id === "bank-list" ? 0 : top);
  const questions = document.querySelectorAll("#exam-list li");
  if (questions.length > examLength) questions[questions.length - 1].scrollIntoView({ block: "nearest" });
  const invalid = document.querySelector("[aria-invalid]");
  const twin = byId(focused.id);
  (invalid ?? twin)?.focus({ preventScroll: !invalid });
  if (twin && !invalid && focused.matches("input:not([type=checkbox])")) {
    const isUnsent = focused.form !== form && focused.value !== focused.defaultValue;
    if (isUnsent || focused.type === "search") twin.value = focused.value;
    twin.setSelectionRange(focused.selectionStart, focused.selectionEnd);
  }
}

async function sendInPlace(form, fields) {
  // An earlier form may have changed the file since this one was sent.
  const version = document.querySelector('[name="version"]');
  if (version && fields.has("version")) fields.set("version", version.value);
  const address = form.getAttribute("action") ?? location.pathname;
  const request = form.method === "get" ? fetch(`${address}?${fields}`) : fetch(address, { method: "POST", body: fields });
  const response = await request;
  const html = await response.text();
  if (response.headers.has("Refresh")) return location.assign(response.url);
  history.replaceState(null, "", response.url);
  replaceContent(html, form);
}

document.addEventListener("submit", (event) => {
  const form = event.target;
  if (form === unsentForm) unsentForm = null;
  if (!form.matches("[data-in-place]")) return;
  event.preventDefault();
  const fields = new URLSearchParams(new FormData(form, event.submitter));
  const isAboutPosition = fields.has("index");
  // A question is named by its position, which is unknown while a move or a removal is on its way.
  if (isAboutPosition && document.querySelector(".icons[data-sent]")) return;
  if (form.dataset.sent === fields.toString()) return;
  form.dataset.sent = fields.toString();
  sending = sending.then(() => sendInPlace(form, fields)).catch(() => (byId("offline").hidden = false));
});

document.addEventListener("change", ({ target }) => {
  if (target.matches("[data-send]:not([type=search])") && !isReplacing) target.form.requestSubmit();
  if (target.matches(".drop input")) sendFiles(target);
});

// A value that was put back by `replaceContent` raises no "change" when the focus leaves it.
document.addEventListener("focusout", ({ target }) => {
  const isEdited = target.matches("input[data-send]:not([type=search])") && target.value !== target.defaultValue;
  if (isEdited && !isReplacing) target.form.requestSubmit();
});

document.addEventListener("input", ({ target }) => {
  if (target.form?.dataset.onLeaving) unsentForm = target.form;
  if (!target.matches("[data-send][type=search]")) return;
  clearTimeout(searchTimer);
  searchTimer = setTimeout(() => byId(target.id).form.requestSubmit(), SEARCH_PAUSE);
});

addEventListener("beforeunload", (event) => unsentForm && event.preventDefault());

function sendFiles(input) {
  const size = [...input.files].reduce((sum, file) => sum + file.size, 0);
  const isTooLarge = size > Number(input.dataset.maxBytes);
  input.form.querySelector("[data-too-large]").hidden = !isTooLarge;
  if (isTooLarge || !input.files.length) return;
  input.form.querySelector("progress").hidden = false;
  input.form.submit();
}

// A file may be dropped anywhere on the page. Otherwise the browser would open it in place of the app.
for (const name of ["dragover", "dragleave", "drop"]) {
  document.addEventListener(name, (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.toggle("is-dragging", name === "dragover");
    const input = document.querySelector(".drop input");
    if (name !== "drop" || !input) return;
    input.files = event.dataTransfer.files;
    sendFiles(input);
  });
}

function showSample(link) {
  const frame = sample.querySelector("iframe");
  const adder = () => byId(link.dataset.sample);
  let draw = 0;
  const show = () => frame.contentWindow.location.replace(`${link.href}&draw=${draw}`);
  byId("sample-title").textContent = link.textContent;
  byId("sample-add").hidden = !adder()?.matches("button");
  byId("sample-add").onclick = () => {
    sample.close();
    adder().click();
  };
  byId("sample-again").onclick = () => {
    draw += 1;
    show();
  };
  byId("sample-close").onclick = () => sample.close();
  sample.onclose = () => frame.contentWindow.location.replace("about:blank");
  sample.showModal();
  show();
}

document.addEventListener("click", (event) => {
  const link = event.target.closest("a[href]");
  for (const menu of document.querySelectorAll(".menu[open]")) menu.open = menu.contains(event.target);
  if (event.target === sample) sample.close();
  if (link?.matches("[data-sample]")) {
    event.preventDefault();
    showSample(link);
  } else if (link?.matches("[data-discards]")) {
    unsentForm = null;
  } else if (link && unsentForm?.dataset.onLeaving === "save") {
    event.preventDefault();
    unsentForm.elements.next.value = link.href;
    unsentForm.requestSubmit();
  } else if (link && !link.target && document.querySelector("[data-sent]")) {
    event.preventDefault();
    sending.then(() => document.querySelector("[aria-invalid]") || location.assign(link.href));
  }
});

async function followJob(card) {
  const bar = card.querySelector("progress");
  for (;;) {
    const job = await (await fetch(card.dataset.progress)).json();
    if (!job.running) return location.reload();
    byId("step").textContent = job.label;
    if (job.share) bar.value = job.share;
    else bar.removeAttribute("value");
    await new Promise((resolve) => setTimeout(resolve, PROGRESS_PAUSE));
  }
}

const busy = document.querySelector("[data-progress]");
if (busy) followJob(busy).catch(() => (byId("offline").hidden = false));
