// A preset fills the lines that belong to the university or the course, and leaves the student's own alone.
(() => {
  "use strict";
  const preset = document.getElementById("title_preset");
  preset?.addEventListener("change", () => {
    const presets = JSON.parse(document.getElementById("title-presets").textContent);
    const shown = preset.form.elements.namedItem("title_shown");
    const before = presets[shown.value] ?? {};
    const after = presets[preset.value];
    if (!after) return;
    for (const [name, text] of Object.entries(after.lines)) {
      const field = document.getElementById(`title_${name}`);
      if (field && (after.sets.includes(name) || field.value === before.lines?.[name])) field.value = text;
    }
    shown.value = preset.value;
  });
})();
