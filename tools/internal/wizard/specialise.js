"use strict";
// Selections, and their text. It is what package features writes, and a test compares the two on every variant.

const model = JSON.parse(document.getElementById("model").textContent);
const forms = new Map(model.forms.map(form => [form.type, form]));

// A selection maps each field that is taken to the selection for its type, or to null while it has no type.
function openSelection(type) {
  const selection = {form: forms.get(type), choices: new Map()};
  for (const field of selection.form.fields) {
    if (field.kind === "replaceable") take(selection, field, field.usual);
  }
  return selection;
}

// take returns the fields that had to give way.
function take(selection, field, type) {
  const excluded = [...selection.choices.keys()].filter(other => field.excludes.includes(other.name));
  excluded.forEach(other => selection.choices.delete(other));
  if (field.kind === "mixin") {
    selection.choices.set(field, {form: {type, fields: []}, choices: new Map()});
  } else if (selection.choices.get(field)?.form.type !== type) {
    selection.choices.set(field, type ? openSelection(type) : null);
  }
  return excluded;
}

function fromItems(items) {
  const root = openSelection(model.base);
  for (const item of items) {
    const [path, type] = item.split("=");
    const names = path.split(".");
    const fieldOf = (selection, name) => selection.form.fields.find(field => field.name === name);
    const holder = names.slice(0, -1).reduce((selection, name) => selection.choices.get(fieldOf(selection, name)), root);
    const field = fieldOf(holder, names.at(-1));
    take(holder, field, type ?? field.usual);
  }
  return root;
}

function takenFields(selection) {
  return selection.form.fields.filter(field => selection.choices.has(field));
}

// itemsOf lists what --select needs, down to a depth.
function itemsOf(selection, depth = Infinity) {
  return depth < 1 ? [] : takenFields(selection).flatMap(field => {
    const inner = selection.choices.get(field);
    const within = inner ? itemsOf(inner, depth - 1).map(item => `${field.name}.${item}`) : [];
    if (inner && inner.form.type !== field.usual) return [`${field.name}=${inner.form.type}`, ...within];
    return field.kind === "replaceable" ? within : [field.name, ...within];
  });
}

// undecided lists the paths of the features that still need a type.
function undecided(selection) {
  return takenFields(selection).flatMap(field => {
    const inner = selection.choices.get(field);
    return inner ? undecided(inner).map(path => `${field.name}.${path}`) : [field.name];
  });
}

// draft finds the parts of a specialisation. Its added inputs are those that its base lacks.
function draft(selection, margin) {
  const d = {mixins: [], parameters: [], blocks: [], flows: [], added: []};
  const ofKind = kind => takenFields(selection).filter(field => field.kind === kind);
  for (const field of ofKind("mixin")) {
    d.mixins.push(field);
    d.added.push(...field.offers[0].adds.filter(input => !d.added.some(other => other.origin === input.origin)));
  }
  const declares = name => selection.form.names.includes(name) || [...d.parameters, ...d.added].some(input => input.name === name);
  const declaredByWirings = [];
  for (const field of [...ofKind("option"), ...ofKind("replaceable")]) {
    const chosen = selection.choices.get(field);
    const offer = field.offers.find(offer => offer.type === chosen.form.type);
    const inner = draft(chosen, margin + "  ");
    const lines = [...inner.mixins.map(mixin => `feature ${mixin.name}`), ...inner.blocks, ...inner.flows];
    if (offer.type === field.declared && lines.length === 0) continue;
    const anonymous = `${signature(inner)} ${body(lines, margin + "  ")}`.trimStart();
    d.blocks.push(lines.length > 0 ? `${offer.head} ${anonymous}` : offer.head);
    declaredByWirings.push(...offer.adds);
    for (const input of [...offer.open, ...inner.added]) {
      const stem = field.name + input.name[0].toUpperCase() + input.name.slice(1);
      let name = stem;
      for (let n = 2; declares(name); n++) name = stem + n;
      d.parameters.push({name, type: input.type});
      d.flows.push(`connect(${name}, ${field.name}.${input.name})`);
    }
  }
  d.added.push(...d.parameters, ...declaredByWirings);
  return d;
}

function signature(d) {
  return d.parameters.length > 0 ? `(${d.parameters.map(input => `${input.name}: ${input.type}`).join(", ")})` : "";
}

function body(lines, margin) {
  return `{\n${lines.map(line => `${margin}  ${line};\n`).join("")}${margin}}`;
}

function specialisation(selection, name) {
  const d = draft(selection, "");
  const supers = [selection.form.type, ...d.mixins.map(mixin => mixin.offers[0].type)];
  return `diagramtype ${name}${signature(d)} extends ${supers.join(", ")} ${body([...d.blocks, ...d.flows], "")}\n`;
}
