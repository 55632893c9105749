/**
 * What is wrong with the layout of the page, as sentences. It runs in the browser, so it uses nothing from outside.
 * `mainHeight` is the least height of the main plot within its axes, in pixels.
 */
export function layoutFaults({ mainHeight }) {
  const LEAST_PLOT = 60;
  /** Boxes are rounded, and that of a line of text is higher than its letters. */
  const [SLACK, LEADING] = [1.5, 0.2];
  const AXES = [
    ['left', 'right', 'overflowX'],
    ['top', 'bottom', 'overflowY'],
  ];

  const faults = new Set();
  const all = (selector, scope = document) =>
    [...scope.querySelectorAll(selector)].filter((element) => element.checkVisibility());
  const boxOf = (element) => element.getBoundingClientRect().toJSON();
  const placeOf = (element) => element.closest('section, aside')?.ariaLabel ?? 'the page';
  const overlap = (a, b) =>
    AXES.every(([low, high]) => Math.min(a[high], b[high]) - Math.max(a[low], b[low]) > SLACK);

  /** What is left of a box where the elements around it scroll. It is a fault if one of them cuts it off for good. */
  function visiblePart(box, element, name) {
    for (const [low, high, overflow] of AXES) {
      for (let outer = element; outer !== document.body; outer = outer.parentElement) {
        const style = getComputedStyle(outer);
        const isEdge = outer.matches(low === 'left' ? '.card, .button, .app' : '.card, .button');
        if (style.display === 'contents' || (style[overflow] === 'visible' && !isEdge)) continue;
        const frame = boxOf(outer);
        const sticksOut = box[low] < frame[low] - SLACK || box[high] > frame[high] + SLACK;
        if (sticksOut && !['auto', 'scroll'].includes(style[overflow]))
          faults.add(`${name} is clipped in ${placeOf(element)}.`);
        [box[low], box[high]] = [Math.max(box[low], frame[low]), Math.min(box[high], frame[high])];
        if (box[high] <= box[low]) return undefined;
      }
    }
    return box;
  }

  /** A pinned panel, a sheet or a table's heading is meant to cover what scrolls under it. */
  function layerOf(element) {
    while (element && !['sticky', 'fixed'].includes(getComputedStyle(element).position))
      element = element.parentElement;
    return element;
  }

  const lines = [];
  const walker = document.createTreeWalker(document.querySelector('.app'), NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const node = walker.currentNode;
    const element = node.parentElement;
    const isSeen = element.checkVisibility({ visibilityProperty: true, opacityProperty: true });
    // These are for screen readers, or are laid out by KaTeX.
    if (!node.data.trim() || !isSeen || element.closest('h1, .katex, .key-hint')) continue;
    const name = `“${node.data.trim().slice(0, 40)}”`;
    const range = document.createRange();
    range.selectNodeContents(node);
    for (const { left, right, top, bottom } of range.getClientRects()) {
      const isUpright = element.matches('.ytitle');
      const [dx, dy] = isUpright ? [LEADING * (right - left), 0] : [0, LEADING * (bottom - top)];
      const letters = { left: left + dx, right: right - dx, top: top + dy, bottom: bottom - dy };
      const box = visiblePart(letters, element, name);
      if (box) lines.push({ name, box, element, layer: layerOf(element) });
    }
  }
  lines.forEach((a, i) => {
    for (const b of lines.slice(i + 1))
      if (a.layer === b.layer && overlap(a.box, b.box))
        faults.add(`${a.name} overlaps ${b.name} in ${placeOf(a.element)}.`);
  });

  const ruler = document.createElement('canvas').getContext('2d');
  for (const control of all('.app :is(.button, .input)')) {
    const name = `The control “${control.ariaLabel ?? control.textContent}”`;
    visiblePart(boxOf(control), control.parentElement, name);
    const { font, paddingLeft, paddingRight } = getComputedStyle(control);
    const room = control.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight);
    if (
      control.matches('input') &&
      Object.assign(ruler, { font }).measureText(control.value).width > room + SLACK
    )
      faults.add(`${name} is too narrow for its value.`);
  }

  /** The area within a chart's axes, or all of a drawing. */
  const plotOf = (element) => boxOf(element.querySelector('.nsewdrag') ?? element);
  for (const picture of all('main :is(.chart, .stage)')) {
    const [plot, frame] = [plotOf(picture), boxOf(picture)];
    const axes = picture.querySelector('.main-svg');
    if (
      picture.matches('.chart') &&
      !(axes && AXES.every(([, end]) => Math.abs(boxOf(axes)[end] - frame[end]) < 3))
    )
      faults.add(`The axes do not fit their chart in ${placeOf(picture)}.`);
    if (Math.min(plot.width, plot.height) < LEAST_PLOT)
      faults.add(`A plot has collapsed in ${placeOf(picture)}.`);
    if (all('.button', picture.closest('.card')).some((button) => overlap(boxOf(button), plot)))
      faults.add(`A button lies on the plot in ${placeOf(picture)}.`);
  }

  const main = document.querySelector('.main-panel');
  if (!main) return [...faults, 'There is no main panel.'];
  const plots = all('.chart, .stage, .scroll', main).map(plotOf);
  const height = Math.max(...plots.map(({ bottom }) => bottom)) - Math.min(...plots.map(({ top }) => top));
  if (!main.querySelector('.scroll') && !(height >= mainHeight))
    faults.add(`The main plot is ${Math.round(height)} px high.`);

  /** Whether nothing lies over the middle of a box's top and bottom edges. */
  const isInView = (element, { left, right, top, bottom } = boxOf(element)) =>
    [top + 2, bottom - 2].every((y) => element.contains(document.elementFromPoint((left + right) / 2, y)));
  document.activeElement?.blur();
  const scrolled = [document.documentElement, ...all('.side')].map((each) => [each, each.scrollTop]);
  for (const control of all('.side :is(input, select, [role=radio])')) {
    control.scrollIntoView({ block: 'nearest' });
    if (
      !isInView(control) ||
      !plots.length ||
      !all('.chart, .stage', main).every((each) => isInView(main, boxOf(each)))
    )
      faults.add('A control and the main plot cannot be in view together.');
  }
  for (const [element, top] of scrolled) element.scrollTop = top;
  return [...faults];
}
