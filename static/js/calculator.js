// What a calculator's page adds to htmx. The form is never swapped, so no update can take a keystroke.
(() => {
  "use strict";
  document.documentElement.classList.add("scripted");
  const form = document.getElementById("inputs");
  const output = document.getElementById("output");
  const results = document.getElementById("results");
  const status = document.getElementById("status");
  const edited = () => form.dispatchEvent(new Event("input", { bubbles: true }));
  const unfold = (field) => field.closest("details")?.setAttribute("open", "");

  const stepValues = () => new Map([...results.querySelectorAll("[data-step]")].map((step) => [step.dataset.step, step.dataset.value]));
  const keyOf = (details) => details.closest("[data-step]")?.dataset.step;
  let before = stepValues();
  let opened = new Set();

  function showErrors(errors) {
    for (const slot of form.querySelectorAll("[data-error]")) {
      const name = slot.dataset.error;
      const field = form.elements.namedItem(name);
      slot.textContent = errors.get(name) ?? "";
      field?.setAttribute("aria-invalid", errors.has(name));
      if (errors.has(name)) unfold(slot);
    }
  }

  function markStale(message) {
    output.classList.toggle("stale", Boolean(message));
    status.textContent = message && message + (results.querySelector(".verdict") ? " Показан последний верный расчёт." : "");
  }

  // The lines of the title page and the like are in the form, but are no part of the calculation.
  const isAside = (element) => element?.closest?.("[data-aside]");
  form.addEventListener("input", (event) => {
    if (event.target.type === "range") event.target.parentNode.querySelector("output").value = event.target.value.replace(".", ",");
    if (event.target.name === "norm") form.submit();
    else if (!isAside(event.target)) htmx.trigger(form, "edited");
  });
  form.addEventListener("htmx:configRequest", (event) => {
    for (const element of form.elements) if (isAside(element)) delete event.detail.parameters[element.name];
  });
  form.addEventListener("submit", (event) => {
    if (event.submitter?.hasAttribute("formaction")) return;
    event.preventDefault();
    htmx.trigger(form, "edited");
  });

  results.addEventListener("htmx:beforeSwap", (event) => {
    if (event.detail.isError) return markStale("Сервер не смог выполнить расчёт.");
    const reply = event.detail.serverResponse;
    const refusal = reply.startsWith('<ul class="refusal"') && new DOMParser().parseFromString(reply, "text/html");
    const lines = refusal ? [...refusal.querySelectorAll("[data-field]")] : [];
    showErrors(new Map(lines.map((line) => [line.dataset.field, line.dataset.message])));
    markStale(lines.length ? lines[0].textContent : "");
    event.detail.shouldSwap = !refusal;
    before = stepValues();
    opened = new Set([...results.querySelectorAll("details[open]")].map(keyOf));
  });
  results.addEventListener("htmx:afterSwap", () => {
    for (const step of results.querySelectorAll("[data-step]")) {
      if (before.get(step.dataset.step) !== step.dataset.value) step.classList.add("changed");
    }
    for (const details of results.querySelectorAll("details")) if (opened.has(keyOf(details))) details.open = true;
    document.getElementById("spoken").textContent = results.querySelector(".verdict")?.innerText ?? "";
  });

  let retry;
  for (const name of ["htmx:sendError", "htmx:timeout"]) {
    form.addEventListener(name, () => {
      markStale("Нет связи с сервером. Введённое не потеряно: расчёт обновится, когда связь вернётся.");
      clearTimeout(retry);
      retry = setTimeout(() => htmx.trigger(form, "edited"), 3000);
    });
  }

  results.addEventListener("click", (event) => {
    const link = event.target.closest("[data-field], [data-focus]");
    const field = link && form.elements.namedItem(link.dataset.field ?? link.dataset.focus);
    if (!field) return;
    event.preventDefault();
    unfold(field);
    if (link.dataset.focus) return field.focus();
    const unit = field.closest(".field")?.querySelector(".unit")?.textContent;
    const typed = link.dataset.typed;
    field.value = unit && typed.endsWith(` ${unit}`) ? typed.slice(0, -unit.length - 1) : typed;
    edited();
  });

  form.addEventListener("click", (event) => {
    const table = event.target.closest("[data-rows]");
    if (event.target.matches("[data-remove-row]")) {
      event.target.closest(".row").remove();
      table.querySelector("[data-add-row]").focus();
      edited();
    } else if (event.target.matches("[data-add-row]")) {
      const blank = table.querySelector("template");
      blank.insertAdjacentHTML("beforebegin", blank.innerHTML.replaceAll(".NEW.", `.${++table.dataset.rows}.`));
      blank.previousElementSibling.querySelector("input, select").focus();
    }
  });
})();
