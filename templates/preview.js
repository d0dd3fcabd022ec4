// Reloads the preview when the server reports a newer version of the bank.
const shownVersion = document.currentScript.dataset.version;
setInterval(async () => {
  const reply = await fetch("/version").catch(() => null);
  if (reply?.ok && (await reply.text()) !== shownVersion) location.reload();
}, 500);
