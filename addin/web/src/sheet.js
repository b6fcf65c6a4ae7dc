// Lays out a data sheet.
/* exported sheetParts */

/** What has been typed for each side and diameter. It outlasts a change of class, unit or thread. */
const measurements = /** @type {Map<string, string>} */ (new Map());

/**
 * @param {Sheet} sheet
 * @param {Choices} choices
 * @returns {HTMLElement[]}
 */
function sheetParts(sheet, choices) {
  const basics = sheet.basics.map(([name, value]) => element('div', {}, element('dt', {}, name), element('dd', {}, value)));
  const worked = sheet.sides.filter((side) => side.working?.length);
  const sidesPart = element('div', { class: 'sides' }, ...sheet.sides.map((side) => sideSection(side, sheet.unit, choices)));
  const basicsPart = element('dl', { class: 'basics' }, ...basics);
  return [
    element('h2', {}, sheet.name, ' ', element('small', {}, `${sheet.standard}, in ${sheet.unit}`)),
    ...caveatNotes(sheet.caveats),
    // A taper has no limits, and its main figures are among the basics.
    ...(sheet.sides.some((side) => side.limits) ? [sidesPart, basicsPart] : [basicsPart, sidesPart]),
    element('div', { class: 'sides' }, ...worked.map(workingSection)),
  ];
}

/**
 * @param {string[]} caveats
 * @returns {HTMLElement[]}
 */
function caveatNotes(caveats) {
  return caveats.map((caveat) => element('p', { class: 'caveat' }, caveat));
}

/**
 * @param {SideSheet} side
 * @param {string} unitName
 * @param {Choices} choices
 * @returns {HTMLElement}
 */
function sideSection(side, unitName, choices) {
  const kind = side.isMate ? `Its usual mate, ${side.side}` : { external: 'External', internal: 'Internal' }[side.side];
  const heading = element('h3', {}, element('small', {}, kind), ' ', side.name);
  const section = element('section', { id: side.side, class: side.isMate ? 'mate' : '' }, heading);
  if (side.refusal) {
    section.append(element('p', { class: 'refusal' }, side.refusal));
  }
  section.append(...caveatNotes(side.caveats ?? []));
  if (side.limits) {
    section.append(tableOf('limits', ['', 'max', 'min', 'tolerance'], side.limits));
  }
  section.append(tableOf('values', [], side.figures ?? []));
  if (side.profile) {
    section.append(drawing(side.profile, side.side === 'external'));
  }
  if (side.inspect) {
    section.append(inspection(side.side, side.inspect, unitName, choices));
  }
  return section;
}

/**
 * A field for each diameter, judged by THREAD_INSPECT as it is typed.
 * @param {string} side
 * @param {string[]} thread
 * @param {string} unitName
 * @param {Choices} choices
 * @returns {HTMLElement}
 */
function inspection(side, [callout, threadClass], unitName, [, unit, edition]) {
  const fields = element('fieldset', {}, element('legend', {}, `Measured diameter, in ${unitName}`));
  for (const feature of ['major', 'pitch', 'minor']) {
    const id = `${side}-${feature}`;
    const input = element('input', { id, inputmode: 'decimal', autocomplete: 'off', placeholder: ' ' });
    const verdict = element('output', { for: id });
    const reason = element('p', { class: 'refusal', role: 'status' });
    const judge = () => {
      measurements.set(id, input.value);
      // Leading zeros are a reading on its way, and no cause for a refusal.
      const measured = /^[0.,]*$/.test(input.value) ? '' : input.value;
      const result = ThreadSheet.call('THREAD_INSPECT', [callout, feature, measured, threadClass, unit, edition]);
      verdict.value = verdict.className = typeof result === 'string' ? result : '';
      reason.textContent = typeof result === 'string' ? '' : /** @type {Failure} */ (result).reason;
    };
    input.addEventListener('input', judge);
    input.value = measurements.get(id) ?? '';
    if (input.value) {
      judge();
    }
    fields.append(element('div', {}, element('label', { for: id }, feature), input, verdict), reason);
  }
  return fields;
}

/**
 * @param {SideSheet} side
 * @returns {HTMLElement}
 */
function workingSection(side) {
  const steps = (side.working ?? []).map(([quantity, formula, value, source]) => [
    element('span', {}, quantity, ' ', element('small', {}, formula)),
    value,
    source,
  ]);
  return element(
    'section',
    { class: side.isMate ? 'working mate' : 'working' },
    element('h3', {}, element('small', {}, `Working, ${side.side}`), ' ', side.name),
    tableOf('steps', ['', 'value', 'source'], steps),
  );
}
