// Asks before a page is left with words that were typed and not saved.
(() => {
  "use strict";
  const form = document.querySelector("[data-guarded]");
  let unsaved = form.dataset.guarded === "unsaved";
  form.addEventListener("input", () => { unsaved = true; });
  form.addEventListener("submit", () => { unsaved = false; });
  window.addEventListener("beforeunload", (event) => { if (unsaved) event.preventDefault(); });
})();
