// Turns the pages of the viewer.
function startViewer(viewer) {
  const tabs = [...viewer.querySelectorAll(".tabs button")];
  const pages = [...viewer.querySelectorAll(".page")];

  function show(shown) {
    pages.forEach((page, index) => (page.hidden = index !== shown));
    tabs.forEach((tab, index) => tab.setAttribute("aria-pressed", index === shown));
    viewer.querySelector(".window").scrollTop = 0;
  }

  tabs.forEach((tab, index) => {
    tab.addEventListener("click", () => show(index));
    // The focus stays in the form, where Enter decides.
    tab.addEventListener("mousedown", (event) => event.preventDefault());
  });
  document.addEventListener("keydown", (event) => {
    if (event.key !== "F4" || event.altKey || event.ctrlKey) return;
    event.preventDefault();
    const current = pages.findIndex((page) => !page.hidden);
    show((current + (event.shiftKey ? pages.length - 1 : 1)) % pages.length);
  });
}

document.querySelectorAll(".viewer").forEach(startViewer);
