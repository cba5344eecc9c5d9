"use strict";

const form = document.querySelector("form");
const { query, kind, citations, count } = form.elements;

// Lower case without accents or apostrophes; a bar still parts an entry's keys.
function plain(text) {
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\u0300-\u036f'’‘ʻʼ`]/g, "")
    .replace(/[^\p{L}\p{N}|]+/gu, " ");
}

// "xiangyu" finds "xiang yu". Latin letters must start a word, or "he" would find every "the".
function pattern(text) {
  const letters = [...plain(text).replace(/[ |]/g, "")];
  const start = /^[a-z]/.test(letters[0] ?? "") ? "(?:^|[^a-z])" : "";
  return new RegExp(start + letters.join(" ?"), "u");
}

const entries = [...document.querySelectorAll("article")].map((element) => ({
  element,
  keys: plain(element.dataset.keys),
}));

function search() {
  const wanted = pattern(query.value);
  let shown = 0;
  for (const { element, keys } of entries) {
    const matches = wanted.test(keys) && (!kind.value || kind.value === element.dataset.kind);
    element.hidden = !matches;
    shown += matches;
  }
  const all = `${entries.length} ${entries.length === 1 ? "entry" : "entries"}`;
  count.value = shown === entries.length ? all : `${shown} of ${all}`;
  document.getElementById("nothing").hidden = shown > 0;
}

query.addEventListener("input", search);
kind.addEventListener("change", search);
citations.addEventListener("change", () => {
  for (const details of document.querySelectorAll("details")) details.open = citations.checked;
});
// A search may be hiding the entry that a link leads to.
document.querySelector("main").addEventListener("click", (event) => {
  if (!event.target.closest("a[href]")) return;
  query.value = kind.value = "";
  search();
});
form.addEventListener("submit", (event) => event.preventDefault());
form.hidden = false;
search();
