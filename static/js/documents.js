// A sign of progress while a document waits for its turn and is made. The download itself stays the browser's own.
(() => {
  "use strict";
  const cookie = (name) => document.cookie.match(`(?:^|; )${name}=([^;]*)`)?.[1];
  const isDocument = (address) => /\.(pdf|docx)$/.test(new URL(address, location.href).pathname);
  let ticking;

  function hide() {
    clearInterval(ticking);
    document.getElementById("making").hidden = true;
  }

  function show() {
    // It lets the server tell apart the browsers of a class that shares one address.
    if (!cookie("browser")) document.cookie = `browser=${Math.random().toString(36).slice(2)}; path=/; samesite=lax`;
    const sign = document.getElementById("making");
    const [before, started] = [cookie("document_done"), Date.now()];
    hide();
    sign.hidden = false;
    sign.querySelector("time").textContent = "";
    ticking = setInterval(() => {
      const seconds = Math.floor((Date.now() - started) / 1000);
      if (cookie("document_done") !== before || seconds > 900) hide();
      sign.querySelector("time").textContent = seconds ? `${seconds} с` : "";
    }, 200);
  }

  document.addEventListener("click", (event) => {
    const link = event.target.closest("a[href]");
    if (link && !event.defaultPrevented && isDocument(link.href)) show();
  });
  document.addEventListener("submit", (event) => {
    // A button that saves first, and is then redirected to a document, names it in data-document.
    const address = event.submitter?.dataset.document ?? event.submitter?.getAttribute("formaction") ?? event.target.getAttribute("action") ?? "";
    if (!event.defaultPrevented && isDocument(address)) show();
  });
  window.addEventListener("pageshow", hide);
})();
