// What the classroom's pages add to plain forms: drafts that save themselves, and a guard against double clicks.
(() => {
  "use strict";
  for (const button of document.querySelectorAll("[data-print]")) {
    button.hidden = false;
    button.addEventListener("click", () => print());
  }

  // The server takes a repeated attempt once, but a page of passwords is shown only to the first click.
  let lastSent = -Infinity;
  document.addEventListener("submit", (event) => {
    if (event.defaultPrevented || (event.submitter?.getAttribute("formmethod") ?? event.target.method) !== "post") return;
    if (event.timeStamp - lastSent < 2000) event.preventDefault();
    else lastSent = event.timeStamp;
  });

  const standing = document.getElementById("standing");
  let scrolled = 0;
  standing?.addEventListener("htmx:beforeSwap", (event) => {
    // An expired session answers with the sign-in page.
    event.detail.shouldSwap = event.detail.serverResponse.includes('class="standing"');
    document.getElementById("offline").hidden = event.detail.shouldSwap;
    scrolled = document.getElementById("works").scrollLeft;
  });
  standing?.addEventListener("htmx:afterSwap", () => (document.getElementById("works").scrollLeft = scrolled));
  standing?.addEventListener("htmx:sendError", () => (document.getElementById("offline").hidden = false));

  const status = document.querySelector("[data-draft]");
  if (!status) return;
  const form = status.closest("form");
  for (const field of form.querySelectorAll("details input:read-write")) field.closest("details").open = true;
  let timer;
  let unsaved = false;
  let saving = Promise.resolve();

  function draft() {
    const body = new URLSearchParams(new FormData(form));
    body.set("csrfmiddlewaretoken", status.dataset.token);
    body.set("quietly", "yes");
    return body;
  }

  function saveIn(milliseconds) {
    unsaved = true;
    clearTimeout(timer);
    // One at a time, so that an older draft cannot overtake a newer one.
    timer = setTimeout(() => (saving = saving.then(save)), milliseconds);
  }

  async function save() {
    unsaved = false;
    const reply = await fetch(status.dataset.draft, { method: "POST", body: draft(), keepalive: true }).catch(() => null);
    status.className = reply?.status === 204 ? "hint" : "error";
    if (reply?.status === 204) {
      status.textContent = unsaved ? "" : "Черновик сохранён.";
    } else if (reply && reply.status < 500) {
      status.textContent = "Черновик не сохранён: вход истёк или выдан другой вариант. Запишите ответы и обновите страницу.";
    } else {
      status.textContent = "Нет связи с сервером. Не закрывайте страницу: черновик сохранится, когда связь вернётся.";
      saveIn(4000);
    }
  }

  form.addEventListener("input", () => {
    status.textContent = "";
    saveIn(1000);
  });
  document.addEventListener("submit", (event) => {
    if (event.target !== form || event.defaultPrevented) return;
    clearTimeout(timer);
    unsaved = false;
  });
  document.addEventListener("visibilitychange", () => {
    if (unsaved && document.hidden) navigator.sendBeacon(status.dataset.draft, draft());
  });
})();
