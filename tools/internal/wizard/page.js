
// The page. Controls stay in place while they are used, so that they keep the keyboard's focus.

const root = fromItems(model.selected);
const byId = id => document.getElementById(id);

function make(tag, attributes, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

function docOf(type) {
  return forms.get(type).doc ? [make("p", {class: "doc"}, forms.get(type).doc)] : [];
}

function tree(selection, prefix) {
  const rows = selection.form.fields.map(field => row(selection, field, prefix + field.name, () => rows.forEach(r => r.refresh())));
  return make("ul", {}, ...rows.map(r => r.item));
}

function row(selection, field, path, refreshRows) {
  const optional = field.kind !== "replaceable";
  const mark = optional ? make("input", {type: "checkbox", "data-path": path}) : make("span", {class: "always", role: "img", "aria-label": "always there"});
  const only = field.offers.length === 1 ? field.usual : "";
  const remark = (only && ` : ${only}`) + (field.excludes.length > 0 ? `, not with ${field.excludes.join(" or ")}` : "");
  const item = make("li", {}, make(optional ? "label" : "span", {}, mark, make("b", {}, field.name), make("span", {class: "type"}, remark)), ...(only ? docOf(only) : []));

  const radios = only ? [] : field.offers.map(offer => make("input", {type: "radio", name: path, value: offer.type}));
  if (radios.length > 0) {
    item.append(make("div", {role: "radiogroup", "aria-label": `The type of ${path}`}, ...radios.map(radio => make("div", {},
      make("label", {}, radio, radio.value, make("span", {class: "type"}, radio.value === field.usual ? " (default)" : "")), ...docOf(radio.value)))));
  }

  let shown, branch;
  function refresh() {
    const inner = selection.choices.get(field);
    mark.checked = selection.choices.has(field);
    for (const radio of radios) radio.checked = radio.value === inner?.form.type;
    if (inner === shown) return;
    branch?.remove();
    [shown, branch] = [inner, inner?.form.fields.length > 0 ? item.appendChild(tree(inner, path + ".")) : null];
  }
  function decide(type) {
    const gone = type === null ? [] : take(selection, field, type);
    if (type === null) selection.choices.delete(field);
    selection.latest = field;
    refreshRows();
    show(`${path} is ${type === null ? "left out" : type ? `taken as ${type}` : "taken"}${gone.map(other => `, so ${other.name} is left out`).join("")}.`);
  }
  mark.addEventListener("change", () => decide(mark.checked ? field.usual : null));
  for (const radio of radios) radio.addEventListener("change", () => decide(radio.value));
  refresh();
  return {item, refresh};
}

// viewOf finds the drawn variant that is nearest to a selection. It lacks the items that are omitted.
function viewOf(selection) {
  const album = model.albums[selection.form.type];
  let items = itemsOf(selection, Math.max(album.depth, 1));
  if (album.depth === 0 && items.length > 1) {
    items = [items.find(item => item.split("=")[0] === selection.latest?.name) ?? items.at(-1)];
  }
  const key = items.join(",");
  return {...(Object.hasOwn(album.views, key) ? album.views[key] : {}), omitted: itemsOf(selection).filter(item => !items.includes(item))};
}

// levels has the selection, and each within it of which something is chosen.
function levels(selection, path) {
  return [{path, type: selection.form.type, ...viewOf(selection)}, ...takenFields(selection).flatMap(field => {
    const inner = selection.choices.get(field);
    return inner && itemsOf(inner).length > 0 ? levels(inner, (path && path + ".") + field.name) : [];
  })];
}

function figure(level, name) {
  const caption = level.path ? [make("b", {}, level.path), ` : ${level.type}`] : [make("b", {}, name), ` extends ${level.type}`];
  const drawn = make("figure", {"data-level": level.path}, make("figcaption", {}, ...caption));
  if (!level.lines) {
    drawn.append(make("p", {class: "notice"}, level.fault ? `No diagram: ${level.fault}.` : "No diagram, since a block has no default type."));
    return drawn;
  }
  const svg = new DOMParser().parseFromString(level.lines.map(i => model.lines[i]).join(""), "image/svg+xml").documentElement;
  svg.style.setProperty("--width", svg.getAttribute("width") + "px");
  drawn.append(make("div", {class: "view"}, svg));
  if (level.omitted.length > 0) {
    drawn.append(make("p", {class: "notice"}, `There are too many combinations to draw each, so this diagram leaves out ${level.omitted.join(", ")}. The text has all.`));
  }
  return drawn;
}

function problemOf(name, all) {
  const open = undecided(root);
  // The outermost diagram that has all of its selection decides.
  const faulty = all.find(level => level.omitted.length === 0);
  if (open.length > 0) return `Choose a type for ${open.join(" and ")}.`;
  if (faulty?.fault) return `These features do not go together: ${faulty.fault}.`;
  if (!/^[a-zA-Z][a-zA-Z0-9_]*$/.test(name)) return "A name is a letter followed by letters, digits and underscores.";
  if (model.keywords.includes(name)) return `${name} is a keyword.`;
  if (model.types.some(type => type.toLowerCase() === name.toLowerCase())) return `There is a type ${name} already.`;
  return "";
}

// fileOf is never that of a library.
function fileOf(name) {
  return model.files.some(file => file.toLowerCase() === `${name}.dia`.toLowerCase()) ? fileOf(name + "_") : `${name}.dia`;
}

function commands(name) {
  const quoted = word => /^[\w.,=+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
  const library = model.files.map(quoted).join(" ");
  const select = itemsOf(root).length > 0 ? ` --select ${itemsOf(root).join(",")}` : "";
  return `plcert features ${library} --pou ${model.base}${select} --name ${name} -o ${fileOf(name)}\n` +
    `plcert translate ${library} ${fileOf(name)} --pou ${name} --to st -o ${name}.st`;
}

function show(status) {
  const name = byId("name").value.trim();
  const all = levels(root, "");
  const problem = problemOf(name, all);
  byId("diagrams").replaceChildren(...all.map(level => figure(level, name)));
  byId("text").textContent = undecided(root).length > 0 ? problem : specialisation(root, name);
  byId("commands").textContent = problem || commands(name);
  byId("status").textContent = status;
  byId("problem").textContent = problem;
  byId("save").setAttribute("aria-disabled", problem !== "");
  return problem === "";
}

function save(event) {
  event.preventDefault();
  if (!show("")) return;
  const file = fileOf(byId("name").value.trim());
  make("a", {href: URL.createObjectURL(new Blob([byId("text").textContent], {type: "application/octet-stream"})), download: file}).click();
  byId("status").textContent = `${file} has been handed to your browser to save.`;
}

byId("tree").append(tree(root, ""));
byId("name").addEventListener("input", () => show(""));
byId("saving").addEventListener("submit", save);
show("");
