// Draws a profile that the engine has worked out, at one scale along and across.
/* exported drawing */

const FIGURE = { width: 400, profile: 250, margin: 22, line: 14 };

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {(Node | string)[]} children
 * @returns {SVGElement}
 */
function shape(tag, attributes, ...children) {
  return filled(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
}

/**
 * @param {Profile} profile
 * @param {boolean} isScrew whether the metal is below the outline
 * @returns {HTMLElement}
 */
function drawing(profile, isScrew) {
  const { points } = profile;
  const radii = points.flatMap((point) => point.slice(1));
  const highest = Math.max(...radii);
  const scale = FIGURE.profile / points[points.length - 1][0];
  const y = (/** @type {number} */ radius) => FIGURE.margin + (highest - radius) * scale;
  const height = y(Math.min(...radii)) + FIGURE.margin;
  const outline = (/** @type {number} */ which) => points.map((point) => `${point[0] * scale},${y(point[which])}`);
  const [most, least] = [outline(1), outline(2)];
  const edge = isScrew ? height : 0;
  const pitchAt = isScrew ? FIGURE.margin - 8 : height - 6;

  const picture = shape(
    'svg',
    { viewBox: `0 0 ${FIGURE.width} ${height}`, role: 'img', 'aria-label': 'The profile, to scale' },
    shape('polygon', { class: 'metal', points: [...least, `${FIGURE.profile},${edge}`, `0,${edge}`].join(' ') }),
    shape('polygon', { class: 'band', points: [...most, ...[...least].reverse()].join(' ') }),
    shape('polyline', { class: 'outline', points: most.join(' ') }),
    shape('path', { class: 'rule', d: `M0.5,${pitchAt - 4}v8m0,-4H${FIGURE.profile / 2}m0,-4v8` }),
    shape('text', { x: FIGURE.profile / 2 + 6, y: pitchAt + 3 }, `pitch ${profile.pitch}`),
  );
  // The labels keep their distance however shallow the thread is, and a leader joins each to its level.
  const step = (height - 2 * FIGURE.line - 6) / Math.max(1, profile.levels.length - 1);
  profile.levels.forEach((level, index) => {
    const at = FIGURE.line + 3 + index * step;
    const x = FIGURE.profile + 18;
    picture.append(
      shape('path', { class: 'level', d: `M0,${y(level.radius)}H${FIGURE.profile + 4}L${x - 3},${at}` }),
      shape('text', { x, y: at - 2 }, level.name),
      shape('text', { x, y: at + FIGURE.line - 3, class: 'figures' }, level.limits),
    );
  });
  const remark = profile.hasLimits ? 'The band is the tolerance.' : 'It starts at the gauge plane, and the band is only a guide.';
  const caption = `To scale, with flat crests and roots. ${remark}`;
  return element('figure', {}, picture, element('figcaption', {}, caption));
}
