// Added to each page by `termwise serve`, and never part of a built site.
(() => {
  const edition = document.currentScript.dataset.edition;
  const placeKey = "termwise-place:" + location.pathname;
  const folds = () => [...document.querySelectorAll("details")];

  function showErrors() {
    const errors = document.getElementById("termwise-errors");
    if (!errors) return;
    errors.style.cssText = `position: fixed; inset: auto 0 0; z-index: 1000; box-sizing: border-box; max-height: 60vh;
      margin: 0; padding: 1rem 1.5rem; overflow: auto; border-top: 4px solid #e5484d; border-radius: 0;
      background: #2a1214; color: #ffe9e9; font: 14px/1.5 ui-monospace, Consolas, monospace; white-space: pre`;
    const heading = document.createElement("strong");
    heading.textContent = "The build failed. Mend this and save again.\n\n";
    errors.prepend(heading);
  }

  function reload() {
    sessionStorage.setItem(placeKey, JSON.stringify({ top: scrollY, open: folds().map((fold) => fold.open) }));
    location.reload();
  }

  function returnToPlace() {
    const place = JSON.parse(sessionStorage.getItem(placeKey));
    if (!place) return;
    sessionStorage.removeItem(placeKey);
    folds().forEach((fold, i) => (fold.open = place.open[i] ?? fold.open));
    const scroll = () => scrollTo({ top: place.top, behavior: "instant" });
    scroll();
    addEventListener("load", () => document.fonts.ready.then(scroll));
  }

  // The server holds each question until there is news. A browser allows only six such at once, so hidden tabs ask none.
  async function listen() {
    let question = new AbortController();
    document.addEventListener("visibilitychange", () => question.abort());
    for (;;) {
      question = new AbortController();
      if (!document.hidden) {
        const answer = await fetch("/.termwise/edition?" + edition, { signal: question.signal })
          .then((reply) => reply.text())
          .catch(() => edition);
        if (answer !== edition) return reload();
      }
      await new Promise((resume) => setTimeout(resume, 250));
    }
  }

  showErrors();
  returnToPlace();
  listen();
})();
