/* Adds a toolbar and keys to Vardump's dumps. This file is inlined in pages that may be parsed as
   XML, so it must be ASCII with no less-than sign and no ampersand. */
(() => {
  const adopt = (root, css) => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(css);
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  };
  if (window.vardumpLoaded) return;
  window.vardumpLoaded = true;

  /* Keep the styles even if htmx or Turbo removes the dump that brought them. */
  const style = document.currentScript?.previousElementSibling;
  if (style?.matches(".vardump > style")) adopt(document, style.textContent);
  adopt(document, `@layer vardump{
.vardump:focus-visible,.vardump [data-selected]{outline:2px solid #58ea!important;border-radius:4px!important}}`);

  const toolbar = document.createElement("div");
  const shadow = toolbar.attachShadow({ mode: "open" });
  adopt(shadow, `
div{position:fixed;inset:auto;margin:0;padding:2px;display:flex;align-items:center;gap:2px;
max-width:calc(100vw - 16px);box-sizing:border-box;border:1px solid #8886;border-radius:7px;background:var(--vd-b,Canvas);
color:var(--vd-p,CanvasText);box-shadow:0 1px 4px #0003;font:12px/1.5 system-ui,sans-serif;white-space:nowrap}
output{overflow:hidden;text-overflow:ellipsis;font-family:ui-monospace,monospace;color:var(--vd-c)}
output:not(:empty){padding:0 6px}
button{padding:1px 7px;border:0;border-radius:5px;background:none;color:inherit;font:inherit;cursor:pointer}
button:hover{background:#8883}
button:disabled{opacity:.4;cursor:default}`);
  const bar = shadow.appendChild(document.createElement("div"));
  bar.popover = "manual";
  bar.role = "toolbar";
  bar.onmousedown = (event) => event.preventDefault(); /* keeps the focus on the selected value */
  const status = bar.appendChild(document.createElement("output"));

  let dump = null; /* the dump that has the toolbar */
  let selected = null; /* the value in it that the reader chose, if any */

  const dumpOf = (node) => node.closest?.(".vardump[tabindex]");
  const valuesIn = (node) => [...node.querySelectorAll("[data-step]")];
  const lineOf = (value) => (value.matches("details") ? value.firstElementChild : value);

  /* Each value has the last step of its path, or "?" if the language cannot express that step. */
  const pathOf = (value) => {
    const steps = [];
    for (let at = value; at; at = at.parentElement.closest("[data-step]")) steps.unshift(at.dataset.step);
    return steps.includes("?") ? "" : steps.join("");
  };
  const currentPath = () => pathOf(selected ?? valuesIn(dump)[0]);

  const textOf = (node, indent) => {
    if (node.nodeType === Node.TEXT_NODE) return node.data;
    if (node === toolbar || node.matches("style, script")) return "";
    if (node.matches("br")) return "\n" + indent;
    const nested = node.matches("ul, .vd-hex");
    const inner = nested ? indent + "  " : indent;
    const text = [...node.childNodes].map((child) => textOf(child, inner)).join("");
    if (nested) return text + "\n" + indent;
    if (node.matches("td + td")) return "  " + text;
    return node.matches("li, div, tr") ? "\n" + indent + text : text;
  };

  const copy = async (text) => {
    try {
      await navigator.clipboard.writeText(text);
    } catch {
      /* A page that is served over plain HTTP has no clipboard API. */
      const fill = (event) => {
        event.clipboardData.setData("text/plain", text);
        event.preventDefault();
      };
      document.addEventListener("copy", fill);
      const copied = document.execCommand("copy");
      document.removeEventListener("copy", fill);
      if (!copied) return (status.value = "The browser refused to copy");
    }
    status.value = "Copied";
  };

  const foldAll = (open) => {
    const top = selected?.closest("details[data-step]") ?? dump;
    if (top !== dump) top.open = open;
    top.querySelectorAll("details").forEach((fold) => (fold.open = open));
    if (top !== dump) select(top, true);
  };

  const actions = new Map([
    ["p", ["Copy path", () => copy(currentPath())]],
    ["+", ["Expand all", () => foldAll(true)]],
    ["-", ["Collapse all", () => foldAll(false)]],
    ["c", ["Copy dump", () => copy(textOf(dump, "").trim())]],
  ].map(([key, [label, run]]) => {
    const button = bar.appendChild(document.createElement("button"));
    Object.assign(button, { type: "button", textContent: label, title: "Key: " + key, onclick: run });
    return [key, button];
  }));

  /* The toolbar sits on the dump's top edge, and stays in view while a long dump scrolls. */
  const place = () => {
    if (!dump) return;
    const box = dump.getBoundingClientRect();
    const room = document.documentElement.clientWidth - bar.offsetWidth - 8;
    bar.style.top = Math.min(Math.max(box.top - 18, 4), box.bottom - 28) + "px";
    bar.style.left = Math.max(Math.min(box.right - 8 - bar.offsetWidth, room), 8) + "px";
  };

  const select = (value, focus) => {
    selected?.removeAttribute("data-selected");
    selected?.firstElementChild?.removeAttribute("data-selected");
    selected = value;
    if (value) {
      const line = lineOf(value);
      line.dataset.selected = "";
      if (line === value) line.tabIndex = -1;
      if (focus) line.focus();
    }
    if (!dump) return;
    status.value = value ? currentPath() : "";
    actions.get("p").disabled = !currentPath();
    actions.get("+").disabled = actions.get("-").disabled = !dump.querySelector("details");
    place();
  };

  const attach = (next) => {
    if (next === dump) return;
    dump = next;
    toolbar.remove();
    dump?.prepend(toolbar);
    if (dump) bar.showPopover?.();
    select(null);
  };

  const choose = (event) => {
    if (event.target === toolbar) return;
    attach(dumpOf(event.target));
    if (!dump) return;
    /* A press on a value focuses the dump first, and the click that follows selects the value. */
    select(event.target.closest("[data-step]"), event.type === "click" ? !event.target.closest("a") : false);
  };

  /* Up and Down go from line to line. Left and Right also visit the values within a line. */
  const move = (key) => {
    const all = valuesIn(dump).filter((value) => !value.parentElement.closest("details:not([open])"));
    const at = all.indexOf(selected);
    const ahead = /Down|Right/.test(key) ? all.slice(at + 1) : all.slice(0, Math.max(at, 0)).reverse();
    const next = ahead.find((value) => /Left|Right/.test(key) || value.matches("details, li, div > span"));
    if (next) select(next, true);
    return next;
  };

  const onKey = (event) => {
    if (!dumpOf(event.target) || event.ctrlKey || event.metaKey || event.altKey) return;
    attach(dumpOf(event.target));
    const button = actions.get(event.key === "=" ? "+" : event.key);
    if (event.key === "Escape") dump.focus();
    button?.click();
    if (event.key.startsWith("Arrow") ? move(event.key) : button) event.preventDefault();
  };

  /* A call tree has each method's source once. A later call links to it, and lists its own lines. */
  const showSource = (row) => {
    const link = row.querySelector(":scope > div > p.ran > a[href^='#method-']");
    const source = link ? document.querySelector(link.hash + " > .source")?.cloneNode(true) : null;
    if (!source) return;
    const ran = link.textContent.match(/\d+/g) ?? [];
    for (const line of source.querySelectorAll("tr")) {
      const number = line.cells[0].textContent;
      line.className = link.textContent.endsWith("threw at " + number) ? "failed" : ran.includes(number) ? "executed" : "";
    }
    link.parentElement.replaceWith(source);
  };
  const showOpenSources = () => document.querySelectorAll("details.row[open]").forEach(showSource);

  document.addEventListener("DOMContentLoaded", showOpenSources);
  document.addEventListener("toggle", (event) => (event.target.open ? showSource(event.target) : null), true);
  document.addEventListener("click", choose);
  document.addEventListener("focusin", choose);
  document.addEventListener("keydown", onKey);
  document.addEventListener("mouseover", (event) => attach(dumpOf(event.target) ?? dumpOf(document.activeElement)));
  addEventListener("scroll", place, true);
  addEventListener("resize", place);
})();
