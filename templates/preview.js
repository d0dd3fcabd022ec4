// Reloads the preview when the server reports a newer version of the bank.
const shownVersion = document.currentScript.dataset.version;
setInterval(async () => {
  const reply = await fetch("version").catch(() => null);
  if (reply?.ok && (await reply.text()) !== shownVersion) location.reload();
}, 500);

// On a phone the index would push the problems off the screen.
const index = document.querySelector("nav details");
if (index && matchMedia("(max-width: 800px)").matches) index.open = false;
index?.querySelector("[aria-current]").scrollIntoView({ block: "nearest" });

// The browser keeps the page's own place over a reload, but not that of the worksheet inside it.
const worksheet = document.querySelector("iframe");
if (worksheet) {
  const place = `scroll ${location.search}`;
  addEventListener("load", () => worksheet.contentWindow.scrollTo(0, Number(sessionStorage.getItem(place))));
  addEventListener("pagehide", () => sessionStorage.setItem(place, worksheet.contentWindow.scrollY));
}
