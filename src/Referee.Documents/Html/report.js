// Filters the cards and steps through the pictures. The page is complete without it.
"use strict";
{
  const all = (selector, root = document) => [...root.querySelectorAll(selector)];
  const form = document.getElementById("filter");
  const search = form.querySelector("[type=search]");
  const plain = (text) => text.normalize("NFKC").toLowerCase();
  const wording = (card) => all(":scope > :not(.pictures), figcaption", card).map((part) => part.textContent);
  const cards = all("article").map((card) => ({ card, text: plain(wording(card).join(" ")) }));
  const hasCards = (section) => section.querySelector("article:not([hidden])") !== null;

  function filter() {
    const verdicts = all(":checked", form).map((box) => box.value);
    const words = plain(search.value).split(/\s+/);
    for (const { card, text } of cards)
      card.hidden = !verdicts.includes(card.dataset.verdict) || !words.every((word) => text.includes(word));
    for (const group of all(".group")) group.hidden = !hasCards(group);
    for (const note of all(".nothing")) note.hidden = hasCards(note.parentElement);
    for (const contents of all(".contents")) contents.hidden = cards.some(({ card }) => card.hidden);
    form.querySelector("output").textContent =
      `Showing ${all(".claim:not([hidden])").length} of ${all(".claim").length}`;
  }

  // A link to a card that the filter hides would lead nowhere.
  function reveal(event) {
    const link = event.target.closest("a[href^='#']");
    if (!link || !document.getElementById(link.getAttribute("href").slice(1)).closest("[hidden]")) return;
    form.reset();
    filter();
  }

  function enableSteps(stepper) {
    const slider = stepper.querySelector("input");
    const parts = all("[data-step]", stepper.closest("figure"));
    const show = (step) => {
      slider.value = step;
      for (const part of parts) part.classList.toggle("later", Number(part.dataset.step) > slider.valueAsNumber);
      stepper.querySelector("output").textContent = `Step ${slider.value} of ${slider.max}`;
    };
    // The picture opens complete, so going on from the last step starts again.
    const move = (by) => {
      const positions = Number(slider.max) + 1;
      show((slider.valueAsNumber + by + positions) % positions);
    };
    slider.addEventListener("input", () => show(slider.value));
    for (const button of all("button", stepper)) {
      button.addEventListener("click", () => move(Number(button.dataset.move)));
      button.addEventListener("keydown", (event) => {
        const by = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
        if (!by || event.altKey || event.metaKey) return;
        event.preventDefault();
        move(by);
      });
    }
    show(slider.max);
    stepper.hidden = false;
  }

  form.addEventListener("input", filter);
  form.addEventListener("submit", (event) => event.preventDefault());
  document.addEventListener("click", reveal);
  document.addEventListener("keydown", (event) => {
    if (event.key !== "/" || event.target === search || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    search.focus();
  });
  all(".stepper").forEach(enableSteps);
  filter();
  form.hidden = false;
}
