// The thread table: takes a column from a spreadsheet, and gives the table back in a form that pastes unharmed.
/* exported pastedRows, listParts, copyTable, ROWS_SHOWN */

/** More would make typing slow. All of them are copied. */
const ROWS_SHOWN = 500;

/**
 * Splits what a spreadsheet puts on the clipboard. It quotes a cell that has a line break, but not always one with an inch mark.
 * @param {string} text
 * @returns {string[][]}
 */
function pastedRows(text) {
  const rows = /** @type {string[][]} */ ([[]]);
  for (const [, quoted, plain, end] of text.matchAll(/(?:"((?:[^"]|"")*)"(?=[\t\n]|$)|([^\t\n]*))([\t\n]|$)/g)) {
    rows[rows.length - 1].push(plain ?? quoted.replace(/""/g, '"'));
    if (end === '\n') {
      rows.push([]);
    }
  }
  while (rows.length > 0 && rows[rows.length - 1].join('').trim() === '') {
    rows.pop();
  }
  return rows;
}

/**
 * @param {ThreadTable} table
 * @returns {HTMLElement[]}
 */
function listParts(table) {
  const cell = (/** @type {string | [string]} */ value) =>
    typeof value === 'string' ? element('td', {}, value) : element('td', { class: 'length' }, value[0]);
  const rows = table.rows
    .slice(0, ROWS_SHOWN)
    .map((row, index) => element('tr', table.refused[index] ? { class: 'refused' } : {}, ...row.map(cell)));
  const headings = table.headings.map((text) => element('th', { scope: 'col' }, text));
  return [element('thead', {}, element('tr', {}, ...headings)), element('tbody', {}, ...rows)];
}

/**
 * A cell that tells Excel and Calc its type. Left to guess, they would read the drill 5/16 as a date and a text that begins
 * with = as a formula, drop trailing zeros, and misread the point where a comma is the decimal mark.
 * @param {string | [string]} value
 * @returns {HTMLElement}
 */
function typedCell(value) {
  if (typeof value === 'string') {
    return element('td', { style: 'mso-number-format:"\\@"', sdnum: '1033;0;@' }, withoutFormula(value));
  }
  const [digits] = value;
  const format = digits.replace(/^-?\d+/, '0').replace(/\d/g, '0');
  return element('td', { style: `mso-number-format:"${format}"`, 'x:num': digits, sdval: digits, sdnum: `1033;0;${format}` }, digits);
}

/**
 * @param {string} text
 * @returns {string}
 */
function withoutFormula(text) {
  return text.replace(/\s+/g, ' ').trim().replace(/^[=+\-@"]/, "'$&");
}

/**
 * @param {ThreadTable} table
 * @returns {boolean} whether the browser allowed it
 */
function copyTable(table) {
  const rows = [table.headings, ...table.rows];
  const html = element('table', {});
  rows.forEach((row) => html.append(element('tr', {}, ...row.map(typedCell))));
  const text = rows.map((row) => row.map((value) => (typeof value === 'string' ? withoutFormula(value) : value[0])).join('\t'));
  const fill = (/** @type {ClipboardEvent} */ event) => {
    event.clipboardData?.setData('text/html', `<html xmlns:x="urn:schemas-microsoft-com:office:excel"><body>${html.outerHTML}</body></html>`);
    event.clipboardData?.setData('text/plain', text.join('\n') + '\n');
    event.preventDefault();
  };
  // Unlike navigator.clipboard, this keeps the cells' types, and needs no permission in Excel's task pane.
  document.addEventListener('copy', fill);
  const copied = document.execCommand('copy');
  document.removeEventListener('copy', fill);
  return copied;
}
