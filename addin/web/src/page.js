// Joins the fields to the engine, and keeps the address a link to what is shown.

const callout = byId('callout', HTMLInputElement);
const column = byId('column', HTMLTextAreaElement);
const options = {
  class: byId('class', HTMLInputElement),
  unit: byId('unit', HTMLSelectElement),
  edition: byId('edition', HTMLSelectElement),
};
const refusal = byId('refusal', HTMLElement);
const article = byId('sheet', HTMLElement);
const list = byId('list', HTMLElement);
const copy = byId('copy', HTMLButtonElement);
const count = byId('count', HTMLElement);
const editions = ThreadSheet.editions();
let view = 'sheet';

/**
 * Gives the engine's answer, or shows why there is none.
 * @template {object} T
 * @param {() => T | Refused} question
 * @returns {T | undefined}
 */
function ask(question) {
  try {
    const answer = question();
    if (!('refusal' in answer)) {
      return answer;
    }
    refusal.textContent = answer.refusal;
  } catch (defect) {
    refusal.textContent = String(defect);
  }
  return undefined;
}

/** @param {Choices} choices */
function showSheet(choices) {
  const typed = callout.value.trim();
  const sheet = typed ? ask(() => ThreadSheet.sheet(typed, ...choices)) : undefined;
  byId('examples', HTMLElement).hidden = typed !== '';
  article.hidden = !sheet;
  article.replaceChildren(...(sheet ? sheetParts(sheet, choices) : []));
  if (sheet) {
    byId('classes', HTMLElement).replaceChildren(...sheet.classes.map((value) => element('option', { value })));
  }
  document.title = sheet ? `${sheet.name} - ThreadSheet` : 'ThreadSheet';
}

/** @param {Choices} choices */
function showList(choices) {
  const rows = pastedRows(column.value);
  const table = rows.length > 0 ? ask(() => ThreadSheet.table(rows, ...choices)) : undefined;
  list.replaceChildren(...(table ? listParts(table) : []));
  byId('classes', HTMLElement).replaceChildren(...['external', 'internal'].map((value) => element('option', { value })));
  copy.disabled = !table;
  count.textContent = '';
  if (table) {
    const shown = rows.length > ROWS_SHOWN ? ` The first ${ROWS_SHOWN} are shown, and all are copied.` : '';
    count.textContent = `Rows: ${rows.length}. Without limits: ${table.refused.filter(Boolean).length}.${shown}`;
    copy.onclick = () => {
      count.textContent = copyTable(table) ? 'Copied. Paste it into the spreadsheet.' : 'Select the table, and copy it by hand.';
    };
  }
}

function show() {
  refusal.textContent = '';
  (view === 'sheet' ? showSheet : showList)([options.class.value.trim(), options.unit.value, options.edition.value]);
}

/** @param {string} name */
function switchTo(name) {
  view = name;
  for (const part of document.querySelectorAll('[data-view]')) {
    part.toggleAttribute('hidden', part.getAttribute('data-view') !== name);
  }
  for (const button of document.querySelectorAll('nav button')) {
    button.setAttribute('aria-pressed', String(button.id === `show-${name}`));
  }
  show();
}

/**
 * @param {string} text
 * @returns {string}
 */
function decoded(text) {
  try {
    return decodeURIComponent(text);
  } catch {
    // A percent sign that was typed into the address stands for itself.
    return text.replace(/%20/g, ' ');
  }
}

/** Reads a link such as #1/4-20%20UNC&class=3A&unit=mm&edition=1989. */
function followLink() {
  const [typed, ...settings] = location.hash.slice(1).split(/&(?=(?:class|unit|edition)=)/);
  const given = new URLSearchParams(settings.join('&'));
  callout.value = decoded(typed);
  for (const [name, field] of Object.entries(options)) {
    const value = given.get(name) ?? (name === 'edition' ? editions[0] : '');
    if (field instanceof HTMLSelectElement && ![...field.options].some((option) => option.value === value)) {
      // The engine then reads or refuses it, where dropping it would answer another question.
      field.append(element('option', { value }, value));
    }
    field.value = value;
  }
  switchTo('sheet');
}

function updateLink() {
  const chosen = Object.entries(options).filter(([name, field]) => field.value !== (name === 'edition' ? editions[0] : ''));
  const settings = chosen.map(([name, field]) => `&${name}=${encodeURIComponent(field.value)}`);
  // Office's script removes replaceState.
  history.replaceState?.(null, '', `#${encodeURIComponent(callout.value).replace(/%2F/g, '/')}${settings.join('')}`);
}

options.edition.append(...editions.map((year) => element('option', { value: year }, year)));
for (const field of [callout, column, ...Object.values(options)]) {
  field.addEventListener(field instanceof HTMLSelectElement ? 'change' : 'input', () => {
    show();
    updateLink();
  });
}
for (const [name, field] of Object.entries({ sheet: callout, list: column })) {
  byId(`show-${name}`, HTMLElement).addEventListener('click', () => {
    switchTo(name);
    field.focus();
  });
}
window.addEventListener('hashchange', followLink);
followLink();
if (!callout.value) {
  callout.focus();
}
