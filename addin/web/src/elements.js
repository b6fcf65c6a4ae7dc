// Builds elements. Text goes in as text nodes only, so nothing that a user types can become markup.
/* exported byId, element, tableOf */

/**
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} type
 * @returns {T}
 */
function byId(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof type)) {
    throw new Error(`The page lacks ${id}`);
  }
  return found;
}

/**
 * @template {Element} T
 * @param {T} made
 * @param {Record<string, string | number>} attributes
 * @param {(Node | string)[]} children
 * @returns {T}
 */
function filled(made, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    made.setAttribute(name, String(value));
  }
  made.append(...children);
  return made;
}

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Record<string, string>} attributes
 * @param {(Node | string)[]} children
 * @returns {HTMLElementTagNameMap[K]}
 */
function element(tag, attributes, ...children) {
  return filled(document.createElement(tag), attributes, children);
}

/**
 * A table whose rows begin with their names.
 * @param {string} kind
 * @param {string[]} headings
 * @param {(Node | string)[][]} rows
 * @returns {HTMLTableElement}
 */
function tableOf(kind, headings, rows) {
  const table = element('table', { class: kind });
  if (headings.length > 0) {
    table.createTHead().append(element('tr', {}, ...headings.map((text) => element('th', { scope: 'col' }, text))));
  }
  const body = table.createTBody();
  for (const [name, ...cells] of rows) {
    body.append(element('tr', {}, element('th', { scope: 'row' }, name), ...cells.map((cell) => element('td', {}, cell))));
  }
  return table;
}
